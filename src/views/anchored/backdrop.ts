import { boxHolder, bringIntoView, type Rect } from '../../base/dom/boxes.js';
import { clipOutside, grow } from '../../base/shape/outline.js';
import { radiusOf } from '../../base/shape/paint.js';

const SPOTLIGHT_MARGIN = 6;

/** Cuts a hole that is a little larger than the anchor, with corners to match. */
export function aimSpotlight(backdrop: HTMLElement, { x, y, width, height }: Rect, anchor?: Element): void {
  const radius = anchor ? radiusOf(getComputedStyle(anchor), { width, height }) : 0;
  backdrop.style.clipPath = clipOutside(grow({ x, y, width, height, radius }, SPOTLIGHT_MARGIN));
}

/** Behind a backdrop, nobody can scroll to an anchor that is out of view. */
export function scrollToAnchor(anchor: Element): void {
  const box = boxHolder(anchor);
  const { y } = box.getBoundingClientRect();
  bringIntoView(box);
  if (box.getBoundingClientRect().y !== y) box.scrollIntoView({ block: 'center', behavior: 'instant' });
}
