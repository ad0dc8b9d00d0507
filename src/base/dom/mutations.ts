// One observer serves every element, so that a closed overlay has none of its own.

import { attempt, onAbort } from './listen.js';
import { ancestorsInLayer } from './tree.js';

export interface Watcher {
  /** Gets the changes under the watched node, and no others. */
  mutated(records: MutationRecord[]): void;
}

const OPTIONS = { subtree: true, childList: true, characterData: true, attributeFilter: ['id', 'slot'] };

/** Nearly every node has one watcher at most, and a set for each would double an overlay's memory. */
const watchers = new WeakMap<Node, Watcher | Set<Watcher>>();
let observer: MutationObserver | undefined;

function notify(records: MutationRecord[]): void {
  const news = new Map<Watcher, MutationRecord[]>();
  for (const record of records) {
    for (let node: Node | null = record.target; node; node = node.parentNode) {
      const found = watchers.get(node);
      if (!found) continue;
      for (const watcher of found instanceof Set ? found : [found]) {
        if (!news.get(watcher)?.push(record)) news.set(watcher, [record]);
      }
    }
  }
  news.forEach((own, watcher) => attempt(() => watcher.mutated(own)));
}

/** Tells `watcher` of changes to the nodes and text under `node`. */
export function watch(node: Node, watcher: Watcher): void {
  const found = watchers.get(node);
  if (found === watcher) return;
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

/** The elements that a change has added or removed, without their descendants. */
export function movedElements({ addedNodes, removedNodes }: MutationRecord): Element[] {
  return [...removedNodes, ...addedNodes].filter((node) => node instanceof Element);
}

/** The same, or for a change of an attribute, the element that has it. */
export function changedElements(record: MutationRecord): Element[] {
  return record.attributeName ? [record.target as Element] : movedElements(record);
}

/** Gives a function that has a node observed, until `signal` aborts. */
export function onMutations(
  options: MutationObserverInit,
  callback: (records: MutationRecord[]) => unknown,
  signal: AbortSignal,
): (node: Node) => Node {
  const observer = new MutationObserver(callback);
  onAbort(signal, () => observer.disconnect());
  return (node) => (observer.observe(node, options), node);
}

/** Calls back when `element` or anything around it gets other attributes or children, and tells whether it has moved. */
export function onChangeAround(
  element: Element,
  callback: (hasMoved: boolean) => void,
  signal: AbortSignal,
): void {
  const around = new Set<Node>();
  const changed = (records: MutationRecord[]): void => {
    const hasMoved = records.some(({ removedNodes }) => [...removedNodes].some((node) => around.has(node)));
    if (hasMoved) observeAround();
    callback(hasMoved);
  };
  const observe = onMutations({ attributes: true, childList: true }, changed, signal);
  const observeAround = (): void => {
    for (const node of ancestorsInLayer(element))
      for (const one of [node, node.parentNode ?? node]) if (!around.has(one)) around.add(observe(one));
  };
  observeAround();
}
