// A framework's modal makes nothing inert, but keeps focus to itself, and closes on Escape and on a press outside.

import { FOCUSABLE, isFocusLost } from '../../base/dom/focusable.js';
import { closest, focusedElement } from '../../base/dom/tree.js';
import { topModal } from './top-layer.js';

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

/** The modal that people are in now, of either kind. */
export function frontModal(): HTMLElement | undefined {
  const isInFront = (modal: Element): boolean =>
    isModal(modal) && modal.checkVisibility({ visibilityProperty: true }) && !modal.closest(SHUT);
  return (
    topModal() ??
    (isFocusLost()
      ? [...document.querySelectorAll<HTMLElement>(DIALOGS)].findLast(isInFront)
      : closest(focusedElement(), isInFront))
  );
}
