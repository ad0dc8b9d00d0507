// A dialog's content scrolls between its heading and its actions. With large text or in a low view, those leave
// too little for it, and the whole surface scrolls instead.

import { isKeyboardUp } from '../../base/platform/keyboard.js';

/** The room for the content, in ems: enough to read in, and enough for one field. */
export const [TO_READ, TO_TYPE] = [7, 2.5];

function sum(element: Element, ...properties: string[]): number {
  const style = getComputedStyle(element);
  return properties.reduce((total, name) => total + parseFloat(style.getPropertyValue(name)), 0);
}

/** Whether a surface of this `height` leaves its content less than `ems`. */
export function leavesLess(surface: HTMLElement, height: number, ems: number): boolean {
  const bars = [...surface.querySelectorAll<HTMLElement>(':is(h2,.actions):not([hidden])')];
  const edges = sum(surface, 'padding-top', 'padding-bottom', 'border-top-width', 'border-bottom-width');
  const taken = bars.reduce(
    (total, bar) => total + bar.offsetHeight + sum(bar, 'margin-top', 'margin-bottom'),
    edges,
  );
  return bars.length > 0 && height - taken < ems * sum(surface, 'font-size');
}

/** `height` is the most that the surface can have. Above a keyboard, the actions stay in view for as long as can be. */
export function fitInto(surface: HTMLElement, height: number): void {
  surface.classList.toggle('cramped', leavesLess(surface, height, isKeyboardUp() ? TO_TYPE : TO_READ));
}
