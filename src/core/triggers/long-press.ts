import { distance } from '../../base/dom/boxes.js';
import { CAPTURE, consume, listen, onAbort, prevent, type Handlers } from '../../base/dom/listen.js';
import { lockScrollersAround, refuseSelection } from './ios.js';
import { isRealCancel, prepareTakeOver } from './take-over.js';
import { isIgnored, isLeftToField, matches, pointOf, type Match } from './targets.js';

/** How far a pointer may drift and still be standing still. */
export const SLOP = 10;

const DEFAULT_DELAY = 500;

let press: { end: AbortController; byTouch: boolean } | undefined;

export function isTouchHolding(): boolean {
  return !!press?.byTouch;
}

/** Keeps from the page the click that ends the present press, if one comes. */
export function swallowClick(): void {
  const end = new AbortController();
  const stop = (): void => end.abort();
  const click = (event: MouseEvent): void => {
    if (!event.isTrusted) return;
    consume(event);
    stop();
  };
  // A cancelled `touchend` brings no mouse events, which would move focus.
  const touchend = (event: TouchEvent): void => {
    if (event.cancelable) prevent(event);
  };
  const pointerup = (): unknown => setTimeout(stop, 100);
  listen(
    window,
    { click, touchend, pointerup, pointercancel: stop, pointerdown: stop, keydown: stop },
    end.signal,
    CAPTURE,
  );
}

function startPress(match: Match, down: PointerEvent): void {
  const { target, anchor } = match;
  const byTouch = down.pointerType !== 'mouse';
  const start = pointOf(down);
  const end = new AbortController();
  const waiting = new AbortController();
  press = { end, byTouch };
  let point = start;
  let fired = false;
  const takeOver = prepareTakeOver(down, end.signal);

  const stop = (): void => end.abort();
  const fire = (): void => {
    if (waiting.signal.aborted) return;
    target.view.request({ ...match, trigger: 'long-press', point, held: true });
    waiting.abort();
    if (!target.layer.isOpen) return stop();
    fired = true;
    if (byTouch) lockScrollersAround(match.source, end.signal);
    else getSelection()?.removeAllRanges();
    takeOver();
    swallowClick();
  };
  const timer = setTimeout(fire, target.host.pressDelay ?? DEFAULT_DELAY);

  const handlers: Handlers = {
    pointermove(event) {
      point = pointOf(event);
      if (!fired && distance(point, start) > SLOP) stop();
    },
    pointerup: stop,
    pointercancel: (event) => isRealCancel(event) && stop(),
    pointerdown: stop,
    // Android starts its own drag before the hold is over.
    dragstart: (event) => (byTouch || fired ? consume(event) : stop()),
    // A finger that scrolls is cancelled by the browser. A page that scrolls by itself ends no hold.
    wheel: () => fired || stop(),
    selectstart: (event) => (byTouch || fired) && prevent(event),
    // Android's own long press: the person's system setting says that the hold is long enough.
    contextmenu(event) {
      if (!byTouch && !fired) return stop();
      consume(event);
      fire();
    },
    touchmove: (event) => fired && event.cancelable && prevent(event),
  };
  listen(window, handlers, end.signal, { capture: true, passive: false });
  onAbort(waiting.signal, () => clearTimeout(timer));
  onAbort(end.signal, () => {
    press = undefined;
    waiting.abort();
    if (fired) target.view.release?.('long-press');
  });
  if (byTouch) refuseSelection(anchor, end.signal);
  target.view.pressing?.(match, waiting.signal);
}

export const longPressHandlers: Handlers = {
  pointerdown(event) {
    if (event.button || !event.isPrimary) return;
    const isMouse = event.pointerType === 'mouse';
    // A mouse that can hover has no need to hold, and a slow click must stay a click.
    const match = matches('long-press').find(
      ({ target }) => !isMouse || !(target.holdsByTouchOnly || target.host.trigger.includes('hover')),
    );
    if (!match || isLeftToField(match) || isIgnored(match)) return;
    // People rest on a slider while they aim, and in a list that they have opened.
    if (match.source !== match.anchor && match.source.matches('[type=range],[role=slider],select')) return;
    press?.end.abort();
    startPress(match, event);
  },
};
