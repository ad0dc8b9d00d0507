import { isRtl } from '../../base/dom/tree.js';

export type Align = 'start' | 'center' | 'end' | 'left' | 'right';

/** How far across from the left an alignment is, 0 to 1, in the direction of `element`'s text. */
export function fractionAcross(align: Align, element: Element): number {
  const start = isRtl(element) ? 1 : 0;
  return { start, end: 1 - start, left: 0, center: 0.5, right: 1 }[align];
}
