import { isFocusLost, tryFocus } from '../../base/dom/focusable.js';
import { onMutations } from '../../base/dom/mutations.js';
import { overrideUntil } from '../../base/dom/overrides.js';
import { contains, descendants, focusedElement } from '../../base/dom/tree.js';
import { focusInto } from '../../core/layers/focus/inside.js';
import { lockScroll } from '../../core/layers/modal/scroll-lock.js';
import { stack } from '../../core/layers/stack/stack.js';

/** For each host with an opaque entry, oldest first: the entries that show, starting with that one. */
const covers = new Map<Element, HTMLElement[]>();
let covering: { end: AbortController; cover: HTMLElement } | undefined;
let focusBefore: HTMLElement | null = null;

function disablePageAround(visible: HTMLElement[], signal: AbortSignal): void {
  const holdsVisible = (element: Element): boolean => visible.some((entry) => contains(element, entry));
  const leadsToVisible = (element: Element): boolean =>
    !visible.includes(element as HTMLElement) && holdsVisible(element);
  const seen = new WeakSet<Element>();
  const disableNew = (): void => {
    for (const element of descendants(document.body, leadsToVisible))
      if (!seen.has(element)) disable(element);
  };
  const observe = onMutations({ childList: true }, disableNew, signal);
  const disable = (element: Element): void => {
    seen.add(element);
    // Entries see to themselves, toasts stay in reach, and an inert dialog could not be opened over the cover.
    const isSpared = element.matches('dialog:not([open]),[data-overlay-toasts],[data-overlay-covered]');
    if (leadsToVisible(element)) watchChildren(element);
    else if (!isSpared && !holdsVisible(element)) overrideUntil(element, { inert: '' }, signal);
  };
  const watchChildren = (element: Element): void => {
    for (const parent of [element, element.shadowRoot]) if (parent) observe(parent);
  };
  watchChildren(document.body);
  disableNew();
}

/** Puts the page out of reach behind the newest opaque entry. With no `visible`, this host has none. */
export function coverPage(host: Element, visible: HTMLElement[] | undefined): void {
  if (visible) covers.set(host, visible);
  else if (!covers.delete(host)) return;
  const showing = [...covers.values()].at(-1);
  const cover = showing?.[0];
  const before = covering;
  covering = cover && { end: new AbortController(), cover };
  if (!before) focusBefore = focusedElement();
  if (covering) lockScroll(covering.end.signal);
  before?.end.abort();

  if (!showing) {
    if (isFocusLost() || contains(before?.cover, focusedElement())) tryFocus(focusBefore);
    focusBefore = null;
    return;
  }
  const isVisible = (node: Element | null): boolean => showing.some((entry) => contains(entry, node));
  if (cover !== before?.cover) {
    for (const layer of [...stack]) if (!isVisible(layer.host)) layer.forceHide('replaced');
  }
  disablePageAround(showing, covering!.end.signal);
  if (cover !== before?.cover && !isVisible(focusedElement())) focusInto(cover!);
}
