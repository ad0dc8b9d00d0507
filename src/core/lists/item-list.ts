import type { Attributes } from '../../base/dom/attributes.js';
import { bringIntoView, canScroll, isScroller } from '../../base/dom/boxes.js';
import { overrideUntil } from '../../base/dom/overrides.js';
import { textInSlot } from '../../base/dom/text.js';
import { closest, contains, descendants, parentOf } from '../../base/dom/tree.js';
import { isSupported } from '../../base/platform/browser.js';
import { isCharacterKey } from '../../base/platform/keys.js';
import { layerAround } from '../layers/stack/stack.js';
import type { StartAt } from '../triggers/targets.js';
import { listAround, lists, type List, type ListOpening } from './registry.js';
import { Typeahead } from './typeahead.js';

export interface Item extends HTMLElement {
  readonly disabled: boolean;
  readonly value: string;
  readonly pinned?: boolean;
}

/** An item that is only data, and need have no element. */
export interface Labelled {
  readonly label: string;
}

export function labelOf(item: Element | Labelled): string {
  return item instanceof Element ? item.ariaLabel || textInSlot(item, '') : item.label;
}

/** An item's second line is its description, and no part of its name. */
export function descriptionOf(item: Element): Attributes {
  return { 'aria-description': textInSlot(item, 'description') || undefined };
}

/** The list that an item belongs to, however a framework has wrapped it. */
export function listOf(item: Element): List | undefined {
  let parent = item.parentElement;
  // Asking for an item's slot has the browser hand out all of its siblings again.
  while (parent?.localName === 'overlay-group') parent = parent.parentElement;
  return lists.get(parent!) ?? lists.get(listAround(parentOf(item))!);
}

/** What menus and listboxes share: items that may change at any time, and the ways to move among them. */
export abstract class ItemList<
  T extends Item | Labelled,
  Host extends HTMLElement = HTMLElement,
> implements List {
  readonly host: Host;
  readonly typeahead = new Typeahead();
  readonly #tag: string;
  #items?: (T & Item)[];
  #isSettling = false;

  constructor(host: Host, tag: string) {
    this.host = host;
    this.#tag = tag;
    lists.set(host, this);
  }

  get items(): T[] {
    return this.writtenItems;
  }

  /** The page's elements. Kept until one comes or goes, which only one that is in the page hears of. */
  get writtenItems(): (T & Item)[] {
    if (!this.host.isConnected) this.#items = undefined;
    return (this.#items ??= this.#itemsIn(this.host).sort((a, b) => Number(!!a.pinned) - Number(!!b.pinned)));
  }

  itemsChanged(): void {
    this.#items = undefined;
    if (this.#isSettling || !isSupported()) return;
    this.#isSettling = true;
    queueMicrotask(() => {
      this.#isSettling = false;
      this.#items = undefined;
      this.settle();
    });
  }

  abstract opened(opening: ListOpening): void;

  /** Runs once after any number of changes. */
  protected abstract settle(): void;

  /** Makes an item the active one, or with `undefined`, none. */
  abstract moveTo(item: T | undefined): void;

  protected canReach(item: T): boolean {
    return !(item instanceof Element) || item.checkVisibility({ visibilityProperty: true });
  }

  /** The element that shows an item. */
  protected rowFor(item: T): Item {
    return item as Item;
  }

  /** Names a list that the page has not named, until `signal` aborts. */
  protected nameUntil(name: string, signal: AbortSignal): void {
    const { host } = this;
    if (!name || host.ariaLabel || host.hasAttribute('aria-labelledby')) return;
    overrideUntil(host, { 'aria-label': name }, signal);
  }

  /** The items, if they have not changed since they were last asked for. */
  protected get knownItems(): T[] | undefined {
    return this.#items;
  }

  protected start(at: StartAt): void {
    if (at === 'none') this.moveTo(undefined);
    else this.step(undefined, at === 'first' ? 1 : -1);
  }

  /** Goes to the next item that can be reached. With no `from`, starts at an end. */
  step(from: T | undefined, by: 1 | -1, wraps = true): T | undefined {
    const { items } = this;
    const found = items.indexOf(from!);
    const origin = found < 0 && by < 0 ? 0 : found;
    this.typeahead.reset();
    for (let steps = 1; steps <= items.length; steps++) {
      if (!wraps && found >= 0 && !items[origin + steps * by]) return this.reveal(from!);
      const item = items.at((origin + steps * by) % items.length)!;
      if (this.canReach(item)) return this.reveal(item);
    }
    this.moveTo(undefined);
  }

  /** Home, End and typing. Tells whether it has taken the key. */
  jump(event: KeyboardEvent, from: T | undefined): boolean {
    const { key } = event;
    if (/^Page/.test(key) && this.scrollsPast(from, key === 'PageUp' ? -1 : 1)) return true;
    if (key === 'Home' || key === 'PageUp') this.start('first');
    else if (key === 'End' || key === 'PageDown') this.start('last');
    else if (!isCharacterKey(event)) return false;
    else {
      const items = this.items.filter((item) => this.canReach(item));
      const found = this.find(event, items, from);
      if (found) this.reveal(found);
      // A letter that leads nowhere is the page's, which may have a shortcut for it.
      return !!found || key === ' ';
    }
    return true;
  }

  /** From an end of the list, turns the page of its overlay, which may hold text beyond it. Tells whether it could. */
  protected scrollsPast(from: T | undefined, by: 1 | -1): boolean {
    const { items, host } = this;
    const end = items[by > 0 ? 'findLast' : 'find']((item) => this.canReach(item));
    const scroller = from && from === end && closest(host, (box) => isScroller(box) && canScroll(box, by));
    if (!scroller || scroller === host || !contains(layerAround(host)?.floats.at(-1), scroller)) return false;
    scroller.scrollBy(0, by * scroller.clientHeight * 0.8);
    return true;
  }

  /** The one of `items` whose label is being typed. */
  find({ key, timeStamp }: KeyboardEvent, items: T[], from: T | undefined): T | undefined {
    return items[this.typeahead.find(key, timeStamp, items.map(labelOf), items.indexOf(from!))];
  }

  protected reveal(item: T): T {
    const row = this.rowFor(item);
    const group = row.closest('overlay-group');
    this.moveTo(item);
    if (group && this.#itemsIn(group).find((other) => this.canReach(other)) === row)
      bringIntoView(group.shadowRoot?.querySelector('[part=label]') ?? undefined);
    bringIntoView(row);
    return item;
  }

  #itemsIn(parent: Element): (T & Item)[] {
    const holdsOurs = (element: Element): boolean => element.localName !== this.#tag && !lists.has(element);
    return [...descendants(parent, holdsOurs)].filter(
      (element): element is T & Item => element.localName === this.#tag,
    );
  }
}
