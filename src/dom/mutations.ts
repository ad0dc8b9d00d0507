// One observer serves every element, so that a closed overlay has none of its own.

export interface Watcher {
  mutated(): void;
}

const OPTIONS = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['id', 'slot', 'data-tooltip'],
};

const watchers = new WeakMap<Node, Set<Watcher>>();
let observer: MutationObserver | undefined;

function notify(records: MutationRecord[]): void {
  const changed = new Set<Node>();
  for (const { target } of records) {
    for (let node: Node | null = target; node && !changed.has(node); node = node.parentNode) changed.add(node);
  }
  for (const node of changed) watchers.get(node)?.forEach((watcher) => watcher.mutated());
}

/** Tells `watcher` of changes to the nodes and text under `node`. */
export function watch(node: Node, watcher: Watcher): void {
  if (!watchers.has(node)) {
    watchers.set(node, new Set());
    (observer ??= new MutationObserver(notify)).observe(node, OPTIONS);
  }
  watchers.get(node)!.add(watcher);
}

export function unwatch(node: Node, watcher: Watcher): void {
  watchers.get(node)?.delete(watcher);
}
