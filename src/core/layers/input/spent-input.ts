// An input that has opened or closed something is spent. What is left of it would land on whatever is there now: the
// click that ends a hold, the second click of a double click, the repeats of a key. This guard takes that rest, and
// nothing of the next input.

import { distance, pointOf, type Point } from '../../../base/dom/boxes.js';
import { isEditable } from '../../../base/dom/focusable.js';
import {
  CAPTURE,
  consume,
  listen,
  onAbort,
  pathOf,
  prevent,
  type Handlers,
} from '../../../base/dom/listen.js';
import { cameFrom } from '../../../base/dom/tree.js';
import { isIos } from '../../../base/platform/browser.js';
import type { Layer } from '../layer.js';

/** A release brings its click within this time, if it brings one. */
const CLICK_MS = 100;
const DOUBLE_TAP_MS = 350;
/** Two presses that are further apart are no double click, however soon they come. */
const DOUBLE_TAP_PX = 45;
/** Longer than any system lets a double click take. */
const DOUBLE_CLICK_MS = 1000;

interface Rest {
  /** A release that was no click: when it was, and the one overlay that must miss its click, if not everyone. */
  release?: { at: number; only?: Layer };
  /** When what lies under the pointer changed. */
  changedAt?: number;
  /** The key that is down. The page does not hear the release of one whose press was kept from it. */
  key?: { unheard?: string };
}

const rest: Rest = {};
let pressedAt: Point | undefined;

function isOfRelease({ isTrusted, timeStamp }: Event): boolean {
  return isTrusted && !!rest.release && timeStamp < rest.release.at + CLICK_MS;
}

function takeSecondClick(event: MouseEvent): void {
  const { detail, button, timeStamp, type } = event;
  const age = timeStamp - (rest.changedAt ?? -Infinity);
  // iOS counts every tap as a first.
  const isSecond = detail > 1 ? age < DOUBLE_CLICK_MS : detail > 0 && isIos() && age < DOUBLE_TAP_MS;
  if (isSecond && !button) consume(event);
  else if (type === 'mousedown') rest.changedAt = undefined;
}

const handlers: Handlers = {
  pointerdown() {
    // The browser counts a short hold as the first click of two, though nobody has heard it as one.
    if (rest.release && !rest.release.only) rest.changedAt = undefined;
    rest.release = undefined;
  },
  touchend(event) {
    // This way it brings no mouse events, which would move focus.
    if (isOfRelease(event) && event.cancelable) prevent(event);
  },
  click(event) {
    if (isOfRelease(event) && !rest.release!.only) consume(event);
    else takeSecondClick(event);
  },
  mousedown(event) {
    const point = pointOf(event);
    if (distance(point, pressedAt ?? point) > DOUBLE_TAP_PX) rest.changedAt = undefined;
    pressedAt = point;
    takeSecondClick(event);
  },
  mouseup: takeSecondClick,
  dblclick: takeSecondClick,
  keydown(event) {
    const { key, repeat } = event;
    const acts = key === 'Enter' || key === 'Escape' || (key === ' ' && !isEditable(pathOf(event)[0]));
    if (!repeat) rest.key = rest.release = undefined;
    else if (rest.key && acts) consume(event);
  },
  keyup(event) {
    if (rest.key && event.key === rest.key.unheard) event.stopPropagation();
  },
};

function guard(part: Rest): void {
  Object.assign(rest, part);
  // Adding the same listeners again does nothing.
  listen(window, handlers, undefined, CAPTURE);
}

/** Keeps the click of the present release from the page, or `only` from the trigger of one overlay. */
export function spendRelease(only?: Layer): void {
  guard({ release: { at: performance.now(), only } });
  // It would keep the overlay alive.
  if (only) setTimeout(() => rest.release?.only === only && (rest.release = undefined), CLICK_MS);
}

export function isClickSpent(click: Event, layer: Layer): boolean {
  return isOfRelease(click) && rest.release!.only === layer;
}

/** Keeps the second click of a double click from whatever the first has opened or uncovered. */
export function spendDoubleClick(): void {
  guard({ changedAt: performance.now() });
}

/** Keeps the key that is down from acting again as it repeats. The page hears no more of one that is `consumed`. */
export function spendKey(consumed?: KeyboardEvent): void {
  guard({ key: { unheard: consumed?.key ?? rest.key?.unheard } });
}

/** Spends the input that opens a layer, and the one that closes it. */
export function spendInput(layer: Layer, signal: AbortSignal): void {
  if (layer.opening.isRehearsal) return;
  let clickedAt = -Infinity;
  const mouseup = (event: MouseEvent): void => {
    const isOnLayer = cameFrom(event, layer.view.surface) || cameFrom(event, layer.frame.backdrop);
    if (isOnLayer && event.detail === 1) clickedAt = performance.now();
  };
  const usesKeys = layer.kind !== 'hint' && layer.kind !== 'toast';
  if (usesKeys) spendKey();
  if (layer.frame.backdrop) spendDoubleClick();
  listen(window, { mouseup }, signal, CAPTURE);
  onAbort(signal, () => {
    if (usesKeys) spendKey();
    if (performance.now() - clickedAt < DOUBLE_TAP_MS) spendDoubleClick();
  });
}
