// A toast is in front of everything, so it must keep off whatever a person is about to choose.

import { isScroller, overlap, type Rect } from '../../base/dom/boxes.js';
import { FOCUSABLE } from '../../base/dom/focusable.js';
import { listen, onResize, signalSeries } from '../../base/dom/listen.js';
import { closest, descendants } from '../../base/dom/tree.js';
import type { Layer } from '../../core/layers/layer.js';
import { layerAround, onStackChange, stack } from '../../core/layers/stack/stack.js';

export const GAP = 10;

const ITEM = 'overlay-menu-item,overlay-option,overlay-listbox [role=option]';

/** The modal that the toasts are in, if it is the page's own. */
let pageModal: HTMLElement | undefined;

export function noteModal(modal: HTMLElement | undefined): void {
  const isOfPage = !stack.some(({ floats }) => floats[0] === modal) && !modal?.matches(':fullscreen');
  pageModal = isOfPage ? modal : undefined;
}

function layersInReach(): Layer[] {
  const lowest = stack.findLastIndex(({ kind }) => kind === 'modal');
  return stack.filter(({ kind }, index) => index >= lowest && kind !== 'hint');
}

/** Where a panel stands once it has sprung or slid into place. */
function restingRect(panel: HTMLElement): Rect {
  // The page may centre its own by a transform.
  if (panel === pageModal) return panel.getBoundingClientRect();
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight, offsetParent } = panel;
  return {
    x: offsetLeft,
    y: offsetTop - (offsetParent?.scrollTop ?? 0),
    width: offsetWidth,
    height: offsetHeight,
  };
}

function controlsIn(panel: HTMLElement, mayScroll: boolean): Rect[] {
  const [resting, now] = [restingRect(panel), panel.getBoundingClientRect()];
  const counts = (control: Element): boolean =>
    mayScroll || closest(control, (box) => box === panel || isScroller(box)) === panel;
  // A toast waits for a menu to close, but would wait for ever for a list in a sheet that stays.
  const stays = layerAround(panel)?.view.persistent;
  return [...descendants(panel, (inner) => !inner.hasAttribute('data-overlay-toasts'))]
    .filter((one) =>
      one.matches(ITEM) ? !stays || counts(one) : one.matches(FOCUSABLE) && one.tabIndex >= 0 && counts(one),
    )
    .map((control) => control.getBoundingClientRect())
    .map(({ x, y, width, height }) => ({ x: x + resting.x - now.x, y: y + resting.y - now.y, width, height }))
    .filter((rect) => rect.width && overlap(rect, resting));
}

/**
 * What to keep clear of, from the most to the least that will do: the open overlays; their controls; and those of
 * their controls that a person could not scroll out from under a toast.
 */
export function obstacles(): (() => Rect[])[] {
  const panels = layersInReach().flatMap(({ panels }) => panels.filter(({ hidden }) => !hidden));
  if (pageModal) panels.push(pageModal);
  return [
    () => panels.map(restingRect),
    () => panels.flatMap((panel) => controlsIn(panel, true)),
    () => panels.flatMap((panel) => controlsIn(panel, false)),
  ].map((find) => {
    let found: Rect[] | undefined;
    return () => (found ??= find());
  });
}

/** The first of the `wanted` heights at which `block` is clear, or else the nearest to its own that is in `view`. */
export function clearPlace(block: Rect, wanted: number[], view: Rect, rects: Rect[]): number | undefined {
  const between = rects
    .flatMap(({ y, height }) => [y - GAP - block.height, y + height + GAP])
    .filter((y) => y >= view.y && y + block.height <= view.y + view.height)
    .sort((a, b) => Math.abs(a - block.y) - Math.abs(b - block.y));
  return [...wanted, ...between].find((y) => !rects.some((rect) => overlap({ ...block, y }, rect)));
}

/** Calls back when an overlay opens, closes, moves or changes size. */
export function onObstacleChange(callback: () => void, signal: AbortSignal): void {
  const nextSignal = signalSeries(signal);
  const watch = (): void => {
    const watching = nextSignal();
    for (const { host, panels } of layersInReach()) {
      listen(host, { 'overlay-position': callback, 'overlay-shown': callback }, watching);
      onResize(panels, callback, watching);
    }
    callback();
  };
  let isDue = false;
  const watchSoon = (): void => {
    if (!isDue) queueMicrotask(() => ((isDue = false), signal.aborted || watch()));
    isDue = true;
  };
  onStackChange(watchSoon, signal);
  watch();
}
