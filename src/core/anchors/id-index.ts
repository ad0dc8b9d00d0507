import type { Undo } from '../../base/dom/attributes.js';
import { movedElements, watch, type Watcher } from '../../base/dom/mutations.js';

const indexes = new WeakMap<Node, IdIndex>();

/** The overlays of one root by the id in their `for`, so that a change wakes only those that it concerns. */
class IdIndex implements Watcher {
  readonly watchers = new Map<string, Set<Watcher>>();

  mutated(records: MutationRecord[]): void {
    if (!this.watchers.size) return;
    const changed = records.flatMap((record) =>
      record.attributeName
        ? (record.target as Element)
        : movedElements(record).flatMap((element) => [element, ...element.querySelectorAll('[id]')]),
    );
    const concerned = changed.flatMap(({ id }) => [...(this.watchers.get(id) ?? [])]);
    for (const watcher of new Set(concerned)) watcher.mutated([]);
  }
}

/** Tells `watcher` when an element with this id comes to `root` or leaves it, until the result is called. */
export function watchId(root: Node, id: string, watcher: Watcher): Undo {
  const index = indexes.get(root) ?? new IdIndex();
  const watchers = index.watchers.get(id) ?? new Set();
  indexes.set(root, index);
  index.watchers.set(id, watchers.add(watcher));
  watch(root, index);
  return () => watchers.delete(watcher) && !watchers.size && index.watchers.delete(id);
}
