// A framework's modal makes nothing inert, but keeps focus to itself, and closes on Escape and on a press outside.

import { FOCUSABLE, isFocusLost } from '../../../base/dom/focusable.js';
import { CAPTURE, listen } from '../../../base/dom/listen.js';
import { cameFrom, closest, contains, focusedElement } from '../../../base/dom/tree.js';
import { isTabKey } from '../../../base/platform/keys.js';
import { containKey } from '../input/containment.js';
import type { Layer } from '../layer.js';

const DIALOGS = '[aria-modal=true],[role=dialog],[role=alertdialog]';
const SHUT = '[aria-hidden=true],[inert]';

/** Some say so with `aria-modal`. Others only shut the rest of the page away. */
function isModal(element: Element): boolean {
  if (element.matches('dialog:modal,[aria-modal=true]')) return true;
  if (!element.matches(DIALOGS) || element.matches('[popover],dialog')) return false;
  const isShut = (other: Element): boolean => other.matches(SHUT) && !!other.querySelector(FOCUSABLE);
  return (
    document.body.style.pointerEvents === 'none' ||
    !!closest(element, ({ parentElement }) => [...(parentElement?.children ?? [])].some(isShut))
  );
}

/** The modal that an element is in, be it a `<dialog>` or a framework's. */
export function modalAround(element: Element | null | undefined): HTMLElement | undefined {
  return closest(element, isModal);
}

/** The modal that has focus, or with focus lost, the framework's modal that is in front. */
export function focusedModal(): HTMLElement | undefined {
  const isInFront = (modal: Element): boolean =>
    isModal(modal) && modal.checkVisibility({ visibilityProperty: true }) && !modal.closest(SHUT);
  return isFocusLost()
    ? [...document.querySelectorAll<HTMLElement>(DIALOGS)].findLast(isInFront)
    : closest(focusedElement(), isInFront);
}

/** Keeps from a framework's modal the input that it would misread in a layer over it. */
export function keepFromPageModal(layer: Layer, signal: AbortSignal): void {
  const { floats, kind } = layer;
  const modal = focusedModal();
  if (!modal || modal.matches('dialog')) return;
  // It listens on the document. An app's own root is mostly below this.
  const root = document.documentElement;
  const stop = (event: Event): unknown =>
    floats.some((float) => cameFrom(event, float)) && event.stopPropagation();
  // Its scroll lock sees no scroller in a shadow root.
  listen(root, { wheel: stop, touchmove: stop }, signal, { passive: true });
  if (kind !== 'modal') return;
  if (!contains(modal, layer.host)) listen(root, { pointerdown: stop, focusin: stop }, signal);
  // It would wrap Tab at its own last stop.
  listen(floats[0], { keydown: (event) => isTabKey(event) && containKey(event, layer) }, signal, CAPTURE);
}
