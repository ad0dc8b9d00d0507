import { closest, elementAt, focusedElement } from '../../base/dom/tree.js';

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

/** Puts an element in front of the whole top layer. A `<dialog>` goes there modally if `modal`. */
export function raise(element: HTMLElement, modal = false): void {
  lower(element);
  if (!element.isConnected) return;
  if (modal && element instanceof HTMLDialogElement) return element.showModal();
  element.popover = 'manual';
  element.showPopover();
}

/** The modal dialog in front. The platform does not say which, but only it can have focus or be hit. */
export function topModal(): HTMLElement | undefined {
  const isModal = (element: Element): boolean => element.matches('dialog:modal');
  const focused = focusedElement();
  return closest(focused === document.body ? elementAt(0, 0) : focused, isModal);
}
