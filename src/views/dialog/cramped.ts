// A dialog's content scrolls between its heading and its actions. With large text or in a low view, those leave
// too little for it, and the whole surface scrolls instead.

import { isKeyboardUp } from '../../base/platform/keyboard.js';

/** The margins of the heading and the actions. */
const GAPS = 28;

/** The room for the content, in ems: enough to read in, and enough for one field. */
export const [TO_READ, TO_TYPE] = [7, 2.5];

/** Whether a surface of this `height` leaves its content less than `ems`. */
export function leavesLess(surface: HTMLElement, height: number, ems: number): boolean {
  const { paddingTop, paddingBottom, borderTopWidth, borderBottomWidth, fontSize } =
    getComputedStyle(surface);
  const bars = [...surface.querySelectorAll<HTMLElement>('h2,.actions')].map((bar) => bar.offsetHeight);
  const edges = [paddingTop, paddingBottom, borderTopWidth, borderBottomWidth].map(parseFloat);
  const left = [...bars, ...edges].reduce((rest, size) => rest - size, height - GAPS);
  return bars.some(Boolean) && left < ems * parseFloat(fontSize);
}

/** `height` is the most that the surface can have. Above a keyboard, the actions stay in view for as long as can be. */
export function fitInto(surface: HTMLElement, height: number): void {
  surface.classList.toggle('cramped', leavesLess(surface, height, isKeyboardUp() ? TO_TYPE : TO_READ));
}
