import type { Attributes } from '../../base/dom/attributes.js';
import { bringIntoView } from '../../base/dom/boxes.js';
import { overrideUntil } from '../../base/dom/overrides.js';
import { textInSlot } from '../../base/dom/text.js';
import { descendants, parentOf } from '../../base/dom/tree.js';
import { isSupported } from '../../base/platform/browser.js';
import { isCharacterKey } from '../../base/platform/keys.js';
import type { StartAt } from '../triggers/targets.js';
import { listAround, lists, type List, type ListOpening } from './registry.js';
import { Typeahead } from './typeahead.js';

export interface Item extends HTMLElement {
  readonly disabled: boolean;
  readonly value: string;
  readonly pinned?: boolean;
}

export function labelOf(item: Element): string {
  return item.ariaLabel || textInSlot(item, '');
}

/** An item's second line is its description, and no part of its name. */
export function descriptionOf(item: Element): Attributes {
  return { 'aria-description': textInSlot(item, 'description') || undefined };
}

/** The list that an item belongs to, however a framework has wrapped it. */
export function listOf(item: Element): List | undefined {
  return lists.get(listAround(parentOf(item))!);
}

/** What menus and listboxes share: items that may change at any time, and the ways to move among them. */
export abstract class ItemList<T extends Item, Host extends HTMLElement = HTMLElement> implements List {
  readonly host: Host;
  protected readonly typeahead = new Typeahead();
  /** The item that has focus, or had it last, and where it stood. */
  protected current?: T;
  #index = 0;
  readonly #tag: string;
  #items?: T[];
  #isSettling = false;

  constructor(host: Host, tag: string) {
    this.host = host;
    this.#tag = tag;
    lists.set(host, this);
  }

  /** Kept until an item comes or goes. */
  get items(): T[] {
    const holdsOurs = (element: Element): boolean => element.localName !== this.#tag && !lists.has(element);
    return (this.#items ??= [...descendants(this.host, holdsOurs)]
      .filter((element): element is T => element.localName === this.#tag)
      .sort((a, b) => Number(!!a.pinned) - Number(!!b.pinned)));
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
    return item.checkVisibility({ visibilityProperty: true });
  }

  /** Names a list that the page has not named, until `signal` aborts. */
  protected nameUntil(name: string, signal: AbortSignal): void {
    const { host } = this;
    if (!name || host.ariaLabel || host.hasAttribute('aria-labelledby')) return;
    overrideUntil(host, { 'aria-label': name }, signal);
  }

  /** Notes where the current item stands, before it may be taken away. */
  protected notePosition(): void {
    if (this.#items && this.current) this.#index = this.#items.indexOf(this.current);
  }

  /** The current item, or whatever has taken its place. */
  protected get survivor(): T | undefined {
    const { items, current } = this;
    return current && items.includes(current) ? current : items[Math.min(this.#index, items.length - 1)];
  }

  protected start(at: StartAt): void {
    if (at === 'none') this.moveTo(undefined);
    else this.step(undefined, at === 'first' ? 1 : -1);
  }

  /** Goes to the next item that can be reached, around the ends. With no `from`, starts at an end. */
  step(from: T | undefined, by: 1 | -1): T | undefined {
    const { items } = this;
    const found = items.indexOf(from!);
    const origin = found < 0 && by < 0 ? 0 : found;
    this.typeahead.reset();
    for (let steps = 1; steps <= items.length; steps++) {
      const item = items.at((origin + steps * by) % items.length)!;
      if (this.canReach(item)) return this.reveal(item);
    }
    this.moveTo(undefined);
  }

  /** Home, End and typing. Tells whether it has taken the key. */
  protected jump(event: KeyboardEvent, from: T | undefined): boolean {
    const { key } = event;
    if (key === 'Home' || key === 'PageUp') this.start('first');
    else if (key === 'End' || key === 'PageDown') this.start('last');
    else if (!isCharacterKey(event)) return false;
    else {
      const items = this.items.filter((item) => this.canReach(item));
      const found =
        items[this.typeahead.find(key, event.timeStamp, items.map(labelOf), items.indexOf(from!))];
      if (found) this.reveal(found);
      // A letter that leads nowhere is the page's, which may have a shortcut for it.
      return !!found || key === ' ';
    }
    return true;
  }

  protected reveal(item: T): T {
    const group = item.closest('overlay-group');
    this.moveTo(item);
    if (group && this.items.find((other) => group.contains(other) && this.canReach(other)) === item)
      bringIntoView(group.shadowRoot?.querySelector('[part=label]') ?? undefined);
    bringIntoView(item);
    return item;
  }
}
