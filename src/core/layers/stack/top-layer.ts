import { create } from '../../../base/dom/attributes.js';
import { isFocusLost, tryFocus } from '../../../base/dom/focusable.js';
import { closest, descendants, elementAt, focusedElement } from '../../../base/dom/tree.js';

/** Matches whatever floats in the top layer, ours or the page's. */
export const FLOATING = ':popover-open,dialog[open]';

const unzoomed = new WeakSet<HTMLElement>();

/** CSS `zoom` reaches into the top layer, where it would multiply every position. `lower` brings it back. */
export function undoZoom(element: HTMLElement): void {
  const zoom = element.currentCSSZoom ?? 1;
  if (Math.abs(zoom - 1) < 0.001) return;
  element.style.zoom = `${1 / zoom}`;
  unzoomed.add(element);
}

export function lower(element: HTMLElement): void {
  if (element.matches(':popover-open')) element.hidePopover();
  if (unzoomed.delete(element)) element.style.zoom = '';
  if (element instanceof HTMLDialogElement) {
    element.close();
    element.popover = null;
  }
}

/** Counts them, since a dialog that is shown again comes in front of the toasts inside it. */
export let modalsShown = 0;

/** The browser would focus the first control, and scroll to it. Layers choose for themselves. */
function showModal(dialog: HTMLDialogElement): void {
  const decoy = create('span', { tabindex: '-1', 'data-focus-guard': '' });
  dialog.prepend(decoy);
  decoy.autofocus = true;
  modalsShown++;
  try {
    dialog.showModal();
  } finally {
    decoy.remove();
  }
}

/** The browser would move focus into a `<dialog>`, and to anything that has `autofocus`. */
function showPopover(element: HTMLElement): void {
  const { inert } = element;
  const focused = focusedElement();
  element.inert ||= element.matches('dialog') || [...descendants(element)].some(({ autofocus }) => autofocus);
  try {
    element.popover = 'manual';
    element.showPopover();
  } finally {
    element.inert = inert;
  }
  // Chromium 123 drops focus when it finds nothing to focus in a dialog.
  if (focused !== document.body && isFocusLost()) tryFocus(focused);
}

const early = new WeakSet<HTMLElement>();

/** Raises an element ahead of time. Its next raising leaves it there, and so keeps its layout. */
export function raiseEarly(element: HTMLElement): void {
  raise(element);
  early.add(element);
}

/** Puts an element in front of the whole top layer, and focuses nothing in it. A `<dialog>` may go modally. */
export function raise(element: HTMLElement, modal = false): void {
  if (early.delete(element) && !modal && element.matches(':popover-open')) return;
  lower(element);
  if (!element.isConnected) return;
  if (modal && element instanceof HTMLDialogElement) showModal(element);
  else showPopover(element);
}

/**
 * The modal dialog or fullscreen element in front, outside which all is inert. The platform does not say which,
 * but only it can have focus or be hit.
 */
export function topModal(): HTMLElement | undefined {
  const isModal = (element: Element): boolean => element.matches('dialog:modal,:fullscreen:not(:root)');
  const focused = focusedElement();
  return (
    closest(focused, isModal) ??
    (focused === document.body || document.fullscreenElement ? closest(elementAt(0, 0), isModal) : undefined)
  );
}
