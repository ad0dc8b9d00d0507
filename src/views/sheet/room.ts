// The room that a sheet has is its dialog's content box. The margin is what the page wants left free, and the
// padding is what a keyboard or a zoom hides of the rest. The sheet itself reaches under the safe area at its edge.

import { setStyles } from '../../base/dom/attributes.js';
import type { Padding } from '../../base/dom/boxes.js';

export function leaveFree(dialog: HTMLElement, surface: HTMLElement, padding: Padding = 0): void {
  const [top = 0, right = top, bottom = top, left = right] = [padding].flat();
  for (const [side, size] of Object.entries({ top, right, bottom, left })) {
    setStyles(dialog, { [`margin-${side}`]: size ? `calc(${size}px + env(safe-area-inset-${side}))` : '' });
    setStyles(surface, { [`border-${side}-width`]: size && side === dialog.dataset.side ? 0 : '' });
  }
}

/** How far the sheet's own edge is from that of the screen. */
export function offsetOf(dialog: HTMLElement): number {
  return parseFloat(getComputedStyle(dialog).getPropertyValue(`margin-${dialog.dataset.side}`)) || 0;
}

export function fitToView(dialog: HTMLElement): void {
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  const [left, top] = [offsetLeft - dialog.offsetLeft, offsetTop - dialog.offsetTop];
  const sides = [top, dialog.offsetWidth - left - width, dialog.offsetHeight - top - height, left];
  const padding = sides.map((side) => `${Math.max(side, 0)}px`);
  setStyles(dialog, {
    '--_room': width < innerWidth - 48 ? width : '',
    padding: padding.some(parseFloat) ? padding.join(' ') : '',
  });
}

/** The greatest height that a sheet can have. */
export function heightIn(dialog: HTMLElement): number {
  const { paddingTop, paddingBottom, scrollMarginTop } = getComputedStyle(dialog);
  return [paddingTop, paddingBottom, scrollMarginTop].reduce(
    (rest, size) => rest - (parseFloat(size) || 0),
    dialog.offsetHeight,
  );
}
