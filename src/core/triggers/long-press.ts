import {
  CAPTURE,
  childController,
  consume,
  listen,
  onAbort,
  prevent,
  type Handlers,
} from '../../base/dom/listen.js';
import { Gesture, SLOP } from './gesture.js';
import { lockScrollersAround, refuseSelection } from './ios.js';
import { isIgnored, isLeftToField, matches, type Match } from './targets.js';

const DEFAULT_DELAY = 500;
/** This far into a hold, a tap is over and a scroll has begun, so they pay nothing for what is done ahead. */
const LIKELY = 0.4;

let press: Gesture | undefined;

export function isTouchHolding(): boolean {
  return !!press?.byTouch;
}

function startPress(match: Match, gesture: Gesture): void {
  const { target, anchor, source } = match;
  const { byTouch, signal } = gesture;
  const waiting = childController(signal);
  const fire = (): void => {
    if (waiting.signal.aborted) return;
    target.view.request({ ...match, trigger: 'long-press', point: gesture.point, held: gesture });
    waiting.abort();
    if (!target.layer.isOpen) return gesture.cancel();
    if (byTouch) lockScrollersAround(source, signal);
    else getSelection()?.removeAllRanges();
    gesture.take();
  };
  const delay = target.host.pressDelay ?? DEFAULT_DELAY;
  const prepare = (): unknown =>
    target.view.pressing && target.layer.prepare({ ...match, trigger: 'long-press' }, waiting.signal);
  const timers = [setTimeout(fire, delay), setTimeout(prepare, delay * LIKELY)];
  const isOurs = (): boolean => byTouch || gesture.isTaken;
  const handlers: Handlers = {
    // Android starts its own drag before the hold is over.
    dragstart: (event) => (isOurs() ? consume(event) : gesture.cancel()),
    // A finger that scrolls is cancelled by the browser. A page that scrolls by itself ends no hold.
    wheel: () => gesture.isTaken || gesture.cancel(),
    selectstart: (event) => isOurs() && prevent(event),
    // Android's own long press: the person's system setting says that the hold is long enough.
    contextmenu(event) {
      if (!isOurs()) return gesture.cancel();
      consume(event);
      fire();
    },
  };
  listen(window, handlers, signal, CAPTURE);
  onAbort(waiting.signal, () => timers.forEach(clearTimeout));
  onAbort(signal, () => (press = undefined));
  press = gesture.listen({
    move: () => !gesture.isTaken && gesture.distance > SLOP && gesture.cancel(),
    end: () => gesture.isTaken && target.view.holdEnded?.(),
  });
  if (byTouch) refuseSelection(anchor, signal);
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
    press?.cancel();
    startPress(match, new Gesture(event));
  },
};
