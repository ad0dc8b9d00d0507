// The browser moves focus on Tab. This is for the moments when script must pick a stop: on opening, and where
// the order jumps. It names candidates, and lets the browser refuse those that cannot take focus.

import { isScroller } from '../dom/boxes.js';
import { FOCUSABLE } from '../dom/focusable.js';
import { descendants, rootOf } from '../dom/tree.js';
import { isFirefox, isWebKit } from './browser.js';

export type Direction = 1 | -1;

function tabindexOf(element: Element): number {
  return parseInt(element.getAttribute('tabindex')!) || 0;
}

function isPassedOver(radio: HTMLInputElement): boolean {
  if (radio.type !== 'radio' || radio.checked || !radio.name) return false;
  const checked = rootOf(radio).querySelectorAll<HTMLInputElement>(
    `[name="${CSS.escape(radio.name)}"]:checked`,
  );
  return [...checked].some(({ form }) => form === radio.form);
}

function isTabStop(element: HTMLElement): boolean {
  if (tabindexOf(element) < 0 || element.matches(':disabled,[inert]')) return false;
  if (!element.checkVisibility({ visibilityProperty: true })) return false;
  if (element.matches(FOCUSABLE)) return !isPassedOver(element as HTMLInputElement);
  // WebKit stops at no scroller, Firefox at each, and Chromium at those with no stop inside.
  return !isWebKit() && isScroller(element) && (isFirefox() || !hasTabStop(element));
}

/** What Tab may visit in `container`, in its order, leaving out what is inside `skip`. */
function candidates(container: Element, skip?: Element): HTMLElement[] {
  const canEnter = (element: Element): boolean =>
    element !== skip && !(element as HTMLElement).inert && !(element.shadowRoot && tabindexOf(element) < 0);
  const rank = (element: Element): number => (tabindexOf(element) > 0 ? tabindexOf(element) : 1e9);
  return [...descendants(container, canEnter)].sort((a, b) => rank(a) - rank(b));
}

export function tabStops(container: Element): HTMLElement[] {
  return candidates(container).filter(isTabStop);
}

export function hasTabStop(container: Element): boolean {
  return candidates(container).some(isTabStop);
}

/** Focuses as Tab would: it scrolls, selects a field's text, and goes into a frame that can be seen into. */
function tabTo(element: HTMLElement, direction: Direction): boolean {
  if (!isTabStop(element)) return false;
  const inner = (element as Partial<HTMLIFrameElement>).contentDocument?.body;
  if (inner && focusEdge(inner, direction)) return true;
  element.focus();
  if (rootOf(element).activeElement !== element) return false;
  if (element.matches('input:read-write')) (element as HTMLInputElement).select();
  return true;
}

/** Focuses the stop at which someone who tabs in `direction` enters `container`. Tells whether there is one. */
export function focusEdge(container: Element, direction: Direction, except: Element[] = []): boolean {
  const order = candidates(container).filter((element) => !except.includes(element));
  return (direction > 0 ? order : order.reverse()).some((element) => tabTo(element, direction));
}

/** Focuses the next stop in `container` from `origin`, passing over all in `skip`. */
export function focusNext(
  container: Element,
  origin: HTMLElement,
  direction: Direction,
  skip: Element,
): boolean {
  const order = candidates(container, skip);
  if (direction < 0) order.reverse();
  const at = order.indexOf(origin);
  return at >= 0 && order.slice(at + 1).some((element) => tabTo(element, direction));
}
