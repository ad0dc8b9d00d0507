import { closest, contains, descendants, isSurface } from '../../base/dom/tree.js';
import type { StartAt } from '../triggers/targets.js';

export type ListRole = 'menu' | 'listbox';

/** Has a listbox complete one word of a field, and not its whole text. */
export interface Completion {
  readonly query: string;
  insert(value: string): void;
}

export interface ListOpening {
  /** The control that the overlay belongs to. */
  control: HTMLElement | undefined;
  /** Its name, where there is no control to give one. */
  name?: string;
  startAt: StartAt;
  /** The letter, Home or End that opened it. */
  typed?: KeyboardEvent;
  completion?: Completion;
  /** Whether focus should move into the list. */
  takeFocus: boolean;
  /** Aborts when the overlay starts to close. */
  signal: AbortSignal;
}

/** A list as its items and the overlay around it see it. */
export interface List {
  opened(opening: ListOpening): void;
  itemsChanged(): void;
}

/** A select as the overlay around it sees it. */
export interface Dropdown {
  readonly refusesToOpen: boolean;
}

/** By the button or field that shows its value. */
export const dropdowns = new WeakMap<Element, Dropdown>();

export const lists = new WeakMap<Element, List>();

/** By a listbox's element: what shows its value elsewhere. */
export const followers = new WeakMap<Element, Set<{ requestUpdate(): void }>>();

const ROLES: Record<string, ListRole | undefined> = { 'overlay-menu': 'menu', 'overlay-listbox': 'listbox' };

export function listAround(node: Element | undefined): HTMLElement | undefined {
  return closest(node, (element) => lists.has(element));
}

/** The first menu or listbox that is rendered in `container`, leaving out those of overlays nested there. */
export function listIn(container: Element): HTMLElement | undefined {
  for (const element of descendants(container, (inner) => !isSurface(inner))) {
    if (roleOfList(element) && !element.closest('[hidden]')) return element;
  }
}

/** Whether a list is all that `container` shows. */
export function isAloneIn(container: Element, list: Element): boolean {
  const others = [
    ...descendants(
      container,
      (inner) => inner !== list && !isSurface(inner) && !inner.matches('dialog,overlay-toast'),
    ),
  ];
  return others.every(
    (other) =>
      contains(other, list) ||
      other.matches('template,style,dialog,overlay-dialog,overlay-sheet,overlay-toast'),
  );
}

/** Whether a form stands between a list and the overlay that it is in. */
export function isInOwnForm(list: Element): boolean {
  return list.closest('form,[slot=content]')?.localName === 'form';
}

export function roleOfList(list: Element | null | undefined): ListRole | undefined {
  // One that a field beside it drives, or that is one field of a form, is only part of the content.
  const isPart = list?.hasAttribute('for') || (list?.matches('overlay-listbox[name]') && isInOwnForm(list));
  return isPart ? undefined : ROLES[list?.localName ?? ''];
}

/** The kind of list that a closed overlay has in `slot`, be it only in a template. */
export function listRoleInSlot(host: Element, slot: string): ListRole | undefined {
  for (const child of host.children) {
    if (child.slot !== slot) continue;
    const scope = child instanceof HTMLTemplateElement ? child.content : child;
    const nested = scope.querySelector(':is(overlay-menu,overlay-listbox):not([slot])');
    const role = roleOfList(child) ?? roleOfList(nested);
    if (role) return role;
  }
}
