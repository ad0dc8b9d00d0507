import { isScroller } from '../../../base/dom/boxes.js';
import { overrideUntil } from '../../../base/dom/overrides.js';
import { closest, contains, parentOf } from '../../../base/dom/tree.js';
import { layerAround } from '../../layers/stack/stack.js';

/** Two rows under a finger. */
const LEAST_HEIGHT = 88;

/** Of `options`, the furthest that is in view together with the first, or else the second. */
export function endOfPage<T>(options: T[], rowOf: (option?: T) => Element | undefined): T | undefined {
  const first = rowOf(options[0]);
  if (!first) return;
  const height = closest(parentOf(first), isScroller)?.clientHeight ?? innerHeight;
  const { top, bottom } = first.getBoundingClientRect();
  const beyond = options.findIndex((option) => {
    const rect = rowOf(option)?.getBoundingClientRect();
    return !rect || Math.max(rect.bottom - top, bottom - rect.top) > height;
  });
  return beyond < 0 ? options.at(-1) : options[Math.max(beyond - 1, 1)];
}

/** In an overlay, has a list scroll by itself, so that its field does not scroll away with it. */
export function fitBeside(field: Element, list: HTMLElement, signal: AbortSignal): void {
  const surface = layerAround(list)?.view.surface;
  const scroller = surface && closest(parentOf(list), isScroller);
  if (!scroller || !contains(surface, scroller) || !contains(scroller, field)) return;
  const { scrollHeight, clientHeight } = scroller;
  // In a long form, there is much else to scroll.
  const height = Math.max(list.offsetHeight - (scrollHeight - clientHeight), clientHeight / 2, LEAST_HEIGHT);
  // With half a pixel left over, Chromium never passes a swipe on from the end of the list.
  if (height < list.offsetHeight - 1)
    overrideUntil(list, { 'style.max-height': `${Math.floor(height)}px!` }, signal);
}
