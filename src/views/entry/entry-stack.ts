import { tryFocus } from '../../base/dom/focusable.js';
import { contains } from '../../base/dom/tree.js';
import { isSupported } from '../../base/platform/browser.js';
import { stack } from '../../core/layers/stack/stack.js';
import { raise } from '../../core/layers/stack/top-layer.js';
import { coverPage } from './cover.js';
import { lowestVisible, placed, type Coverable, type EntryPosition } from './order.js';

export interface StackedEntry extends HTMLElement, Coverable {
  /** Shows it, or with `false`, takes it to be covered. */
  present(visible: boolean): void;
}

const owners = new WeakMap<Element, EntryStack<StackedEntry>>();

const stacks = new WeakMap<Element, EntryStack<StackedEntry>>();

export function stackIn<Entry extends StackedEntry>(host: Element): EntryStack<Entry> {
  if (!stacks.has(host)) stacks.set(host, new EntryStack(host));
  return stacks.get(host) as EntryStack<Entry>;
}

export function stackOf(entry: Element): EntryStack<StackedEntry> | undefined {
  return owners.get(entry);
}

/** The entries of one host. Their order is kept here and in the top layer, so reordering moves no node. */
class EntryStack<Entry extends StackedEntry> {
  readonly host: Element;
  order: Entry[] = [];
  /** The order that the top layer has them in. */
  #raised: Entry[] = [];
  #hasCover = false;
  #state: 'idle' | 'syncing' | 'stale' = 'idle';

  constructor(host: Element) {
    this.host = host;
  }

  isVisible(entry: Entry): boolean {
    return entry.isConnected && this.order.indexOf(entry) >= lowestVisible(this.order);
  }

  insert(entries: Entry[], position: EntryPosition<Entry>): void {
    this.#check(entries, false);
    const goesOnTop = !position.above && !position.below && !entries.some(({ opaque }) => opaque);
    if (goesOnTop && this.#state === 'idle' && !this.#hasCover && this.host.isConnected && isSupported())
      this.#append(entries);
    else this.#commit(placed(this.order, entries, position));
  }

  /** Entries that are not named keep their order, on top or at `position`. */
  rearrange(entries: Entry[], position: EntryPosition<Entry>): void {
    this.#check(entries, true);
    const others = this.order.filter((entry) => !entries.includes(entry));
    this.#commit(placed(entries, others, position));
  }

  /** Takes in an entry from markup, under those that come after it there. */
  join(entry: Entry): void {
    const others = this.order.filter((other) => other !== entry);
    const below = others.find(
      (other) => entry.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    owners.set(entry, this);
    this.order = placed(others, [entry], { below });
    this.sync();
  }

  leave(entry: Entry): void {
    owners.delete(entry);
    this.order = this.order.filter((other) => other !== entry);
    this.sync();
  }

  /** Makes the screen agree with the order. A builder that changes the stack meanwhile starts it over. */
  sync(): void {
    if (!isSupported()) return;
    if (this.#state !== 'idle') {
      this.#state = 'stale';
      return;
    }
    this.#state = 'syncing';
    const order = this.order.filter((entry) => entry.isConnected);
    const lowest = lowestVisible(order);
    this.#restack(order);
    order.forEach((entry, index) => owners.get(entry) === this && entry.present(index >= lowest));
    this.#hasCover = !!order[lowest]?.opaque;
    coverPage(this.host, this.#hasCover ? order.slice(lowest) : undefined);
    this.#finishSync();
  }

  #finishSync(): void {
    const isStale = this.#state === 'stale';
    this.#state = 'idle';
    if (isStale) this.sync();
  }

  #restack(order: Entry[]): void {
    const [wanted, shown] = [new Set(order), new Set(this.#raised)];
    const standing = this.#raised.filter((entry) => wanted.has(entry) && entry.matches(':popover-open'));
    const first = order.findIndex((entry, index) => entry !== standing[index]);
    this.#raised = order;
    for (const entry of first < 0 ? [] : order.slice(first)) this.#raise(entry, !shown.has(entry));
  }

  #raise(entry: Entry, isNew: boolean): void {
    raise(entry);
    if (isNew) tryFocus(entry.querySelector<HTMLElement>('[autofocus]'));
    for (const layer of stack) if (layer.kind !== 'modal' && contains(entry, layer.host)) layer.raise();
  }

  #check(entries: Entry[], mayBeOurs: boolean): void {
    for (const [index, entry] of entries.entries()) {
      if (entry?.localName !== 'overlay-entry')
        throw new TypeError('An <overlay-host> takes only <overlay-entry> elements.');
      const owner = owners.get(entry);
      if (entries.indexOf(entry) < index) throw new Error('The same entry is given twice.');
      if (owner && owner !== this) throw new Error('The entry is already in another host. Remove it first.');
      if (owner && !mayBeOurs)
        throw new Error('The entry is already in this host. Use rearrange() to move it.');
      if (entry.contains(this.host)) throw new Error('An entry cannot go into a host that it contains.');
    }
  }

  /** Puts new entries in the host. Each asks for a sync on connecting, which the caller answers once for all. */
  #adopt(entries: Entry[]): void {
    const wasIdle = this.#state === 'idle';
    for (const entry of entries) owners.set(entry, this);
    if (wasIdle) this.#state = 'syncing';
    this.host.append(...entries);
    if (wasIdle) this.#state = 'idle';
  }

  /** The common case, in which nothing below changes, and so need not be visited. */
  #append(entries: Entry[]): void {
    this.order.push(...entries);
    this.#adopt(entries);
    this.#state = 'syncing';
    for (const entry of entries) {
      if (owners.get(entry) !== this) continue;
      this.#raised.push(entry);
      this.#raise(entry, true);
      entry.present(true);
    }
    this.#finishSync();
  }

  #commit(order: Entry[]): void {
    this.order = order;
    // All are in place before any is built, so that one which arrives covered never is.
    this.#adopt(order.filter((entry) => !owners.has(entry)));
    this.sync();
  }
}
