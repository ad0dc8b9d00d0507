import { CAPTURE, consume, listen, onAbort } from '../../base/dom/listen.js';
import { isIos } from '../../base/platform/browser.js';
import type { Layer } from './layer.js';

const DOUBLE_TAP_MS = 350;
/** Longer than any system lets a double click take. */
const LONGEST_MS = 1000;

let guard: AbortController | undefined;

/** The second click of a double click would land on whatever the first has opened, or has uncovered. */
export function ignoreRestOfDoubleClick(): void {
  guard?.abort();
  const end = (guard = new AbortController());
  const since = performance.now();
  const swallow = (event: MouseEvent): void => {
    // iOS counts every tap as a first.
    const isRepeat =
      event.detail > 1 || (event.detail > 0 && isIos() && event.timeStamp - since < DOUBLE_TAP_MS);
    if (isRepeat && !event.button) consume(event);
    else if (event.type === 'mousedown') end.abort();
  };
  listen(
    window,
    { mousedown: swallow, mouseup: swallow, click: swallow, dblclick: swallow },
    end.signal,
    CAPTURE,
  );
  setTimeout(() => end.abort(), LONGEST_MS);
}

/** The page gets no part of a double click that has closed the layer from inside. */
export function ignoreClickAfterClosing({ view }: Layer, signal: AbortSignal): void {
  let clickedAt = -Infinity;
  const mouseup = ({ detail }: MouseEvent): unknown => detail === 1 && (clickedAt = performance.now());
  for (const area of [view.surface, view.backdrop]) listen(area, { mouseup }, signal, CAPTURE);
  onAbort(signal, () => performance.now() - clickedAt < DOUBLE_TAP_MS && ignoreRestOfDoubleClick());
}
