// What a non-modal sheet owes to the page that goes on under it.

import { bringIntoView, centreOf, type Point } from '../../base/dom/boxes.js';
import { CAPTURE, childController, listen, onAbort, pathOf, signalSeries } from '../../base/dom/listen.js';
import { overrideStyles } from '../../base/dom/page-styles.js';
import type { Layer } from '../../core/layers/layer.js';
import { FLOATING } from '../../core/layers/stack/top-layer.js';
import { offsetOf } from './room.js';

/** For each side: how far each sheet there reaches into the view, and the signals of its reports. */
const insets: Record<string, [Map<AbortSignal, number>, () => AbortSignal]> = {};

/** Tells the page in `--overlay-inset-<side>` how much is covered, until `signal` aborts. */
export function reportInset(side: string, size: number, signal: AbortSignal): void {
  const [sizes, nextSignal] = (insets[side] ??= [new Map(), signalSeries()]);
  const write = (): void => {
    const inset = { [`--overlay-inset-${side}`]: `${Math.round(Math.max(...sizes.values()))}px` };
    const report = nextSignal();
    if (sizes.size) overrideStyles(document.documentElement, inset, report);
  };
  if (!sizes.has(signal)) onAbort(signal, () => (sizes.delete(signal), write()));
  sizes.set(signal, size);
  write();
}

/** Scrolls what gets focus out from under the sheet. If it is still hidden, `shrink` is called. */
export function revealFocus(layer: Layer, side: string, shrink: () => void, signal: AbortSignal): void {
  const { surface } = layer.view;
  const covers = ({ x, y }: Point): boolean => {
    const { left, right, top, bottom } = surface.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  };
  const reveal = (focused: Element): void => {
    const box = (): DOMRect => focused.getBoundingClientRect();
    const { width, height } = surface.getBoundingClientRect();
    const [size, isLarge] = /top|bottom/.test(side)
      ? [height, box().height > innerHeight - height]
      : [width, box().width > innerWidth - width];
    // A map that fills the view shows well enough.
    if (signal.aborted || isLarge || !covers(centreOf(box()))) return;
    const end = childController(signal);
    overrideStyles(
      focused,
      { [`scroll-margin-${side}`]: `${size + offsetOf(layer.floats[0]!) + 8}px` },
      end.signal,
    );
    bringIntoView(focused);
    end.abort();
    if (covers(centreOf(box()))) shrink();
  };
  const focusin = (event: Event): void => {
    const path = pathOf(event);
    // The browser scrolls to it first.
    if (!path.some((element) => element.matches(FLOATING)))
      requestAnimationFrame(() => path[0]!.matches(':focus') && reveal(path[0]!));
  };
  listen(window, { focusin }, signal, CAPTURE);
}
