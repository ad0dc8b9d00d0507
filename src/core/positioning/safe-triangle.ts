import type { Point, Rect } from '../../base/dom/boxes.js';

/** How long a pointer on its way to a surface may rest before it counts as having stopped. */
export const TRAVEL_PATIENCE = 300;

/** Whether a pointer that went from `from` to `to` is in the triangle between `from` and `target`. */
export function isHeadingFor(target: Rect, from: Point, to: Point): boolean {
  // The ray through both points must cross the target's span on each axis during the same stretch.
  let enters = 0;
  let leaves = Infinity;
  for (const [axis, extent] of [
    ['x', target.width],
    ['y', target.height],
  ] as const) {
    const step = to[axis] - from[axis];
    const near = (target[axis] - from[axis]) / step;
    const far = (target[axis] + extent - from[axis]) / step;
    enters = Math.max(enters, Math.min(near, far));
    leaves = Math.min(leaves, Math.max(near, far));
  }
  return enters <= leaves && leaves >= 1 && enters < Infinity;
}
