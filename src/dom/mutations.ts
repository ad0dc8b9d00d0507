// One observer serves every element, so that a closed overlay has none of its own.

export interface Watcher {
  mutated(): void;
}

const OPTIONS = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['id', 'slot', 'data-tooltip', 'aria-describedby'],
};

/** Nearly every node has one watcher at most, and a set for each would double an overlay's memory. */
const watchers = new WeakMap<Node, Watcher | Set<Watcher>>();
let observer: MutationObserver | undefined;

function notify(records: MutationRecord[]): void {
  const changed = new Set<Node>();
  for (const { target } of records) {
    for (let node: Node | null = target; node && !changed.has(node); node = node.parentNode)
      changed.add(node);
  }
  for (const node of changed) {
    const found = watchers.get(node);
    if (found instanceof Set) for (const watcher of [...found]) watcher.mutated();
    else found?.mutated();
  }
}

/** Tells `watcher` of changes to the nodes and text under `node`. */
export function watch(node: Node, watcher: Watcher): void {
  const found = watchers.get(node);
  if (found) watchers.set(node, (found instanceof Set ? found : new Set([found])).add(watcher));
  else {
    watchers.set(node, watcher);
    (observer ??= new MutationObserver(notify)).observe(node, OPTIONS);
  }
}

export function unwatch(node: Node, watcher: Watcher): void {
  const found = watchers.get(node);
  if (found instanceof Set) found.delete(watcher);
  else if (found === watcher) watchers.delete(node);
}
