import type { Rect } from '../dom/boxes.js';
import { parentOf } from '../dom/tree.js';
import { isWebKit } from './browser.js';
import { fixedRect } from './viewport.js';

/** How much CSS `zoom` enlarges an element. */
export function zoomOf(element: Element | undefined): number {
  if (!element) return 1;
  return element.currentCSSZoom ?? (Number(getComputedStyle(element).zoom) || 1) * zoomOf(parentOf(element));
}

/** The size of the pixels that an element's rectangles count in. WebKit, and Chromium before 128, zoom those too. */
export function pixelSizeOf(element: Element): number {
  return 'currentCSSZoom' in Element.prototype ? 1 : zoomOf(element);
}

/** A client rectangle of `element`, in the coordinates of a fixed box that has no zoom. */
export function unzoomedRect(element: Element, rect: Rect = element.getBoundingClientRect()): DOMRect {
  const by = pixelSizeOf(element);
  // WebKit takes the scroll position away after it has divided by the zoom.
  const [left, top] = isWebKit() ? [scrollX * (by - 1), scrollY * (by - 1)] : [0, 0];
  const { x, y, width, height } = rect;
  return fixedRect({ x: x * by + left, y: y * by + top, width: width * by, height: height * by });
}
