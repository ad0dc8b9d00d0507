import { css } from '@lit/reactive-element';
import type { Padding, Rect } from '../dom/boxes.js';
import { listen } from '../dom/listen.js';
import { isWebKit } from './browser.js';

/** Script cannot read `env()`, so an element that is measured carries it in a property that does no harm. */
export const safeAreaProbe = css`
  scroll-margin: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
    env(safe-area-inset-left);
`;

const WIDEST_GUTTER = 48;

/** What a person can see: the visual viewport, less safe areas and `padding`. */
export function viewRect(probe: Element, padding: Padding): Rect {
  const [top = 0, right = top, bottom = top, left = right] = [padding].flat();
  const style = getComputedStyle(probe);
  const safe = (side: string): number => parseFloat(style.getPropertyValue(`scroll-margin-${side}`)) || 0;
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  // A locked page keeps its scrollbar's gutter, which the visual viewport counts as its own.
  const root = document.documentElement;
  const gutter = /stable/.test(getComputedStyle(root).scrollbarGutter) ? width - root.offsetWidth : 0;
  // In vertical writing, the root is only as wide as its content.
  const usable = gutter > 0 && gutter < WIDEST_GUTTER ? width - gutter : width;
  const x = left + safe('left');
  const y = top + safe('top');
  return {
    x: offsetLeft + x,
    y: offsetTop + y,
    width: Math.max(usable - x - right - safe('right'), 0),
    height: Math.max(height - y - bottom - safe('bottom'), 0),
  };
}

/** Calls back on resize, rotation, zoom and the on-screen keyboard. */
export function onViewChange(callback: () => void, signal: AbortSignal): void {
  listen(visualViewport, { resize: callback, scroll: callback }, signal);
}

/**
 * A client rectangle in the coordinates of fixed positioning, which `viewRect` uses too. WebKit measures from
 * the visual viewport, so the two differ when the keyboard or a zoom has panned the page.
 */
export function fixedRect({ x, y, width, height }: Rect): DOMRect {
  const { offsetLeft, offsetTop } = visualViewport!;
  const isPanned = (offsetLeft || offsetTop) && isWebKit();
  return new DOMRect(isPanned ? x + offsetLeft : x, isPanned ? y + offsetTop : y, width, height);
}
