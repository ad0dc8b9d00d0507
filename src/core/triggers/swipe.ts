import { boxesOf, distance, type Point } from '../../base/dom/boxes.js';
import { CAPTURE, childController, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { isRealCancel, prepareTakeOver } from './take-over.js';

/** Less than the ten pixels at which the page's own gestures usually start. */
const START = 6;
const FAR_ENOUGH = 80;
/** Pixels per millisecond at which a short flick is enough. */
const FAST_ENOUGH = 0.5;

export type Axis = 'x' | 'y';

export interface SwipeListener {
  /** A selector for what a swipe cannot start on. */
  exclude: string;
  /** How far it must go along each axis, if not the usual distance. */
  farEnough?: Point;
  /** Whether a drag that sets out this way is a swipe. */
  accepts(axis: Axis, sign: number): boolean;
  /** The surface is `offset` pixels from its place. */
  drag(offset: number, axis: Axis): void;
  /** It was let go, either thrown `away` or not. */
  drop(offset: number, axis: Axis, away: boolean): void;
}

export function isOnText(event: PointerEvent): boolean {
  const [pressed] = pathOf(event);
  const { x, y } = event;
  const nodes = pressed instanceof HTMLSlotElement ? pressed.assignedNodes() : [...pressed!.childNodes];
  const lines = nodes.filter((node) => node instanceof Text).flatMap(boxesOf);
  return lines.some(
    ({ left, right, top, bottom }) => x > left - 4 && x < right + 4 && y >= top && y <= bottom,
  );
}

function follow(
  surface: HTMLElement,
  down: PointerEvent,
  listener: SwipeListener,
  signal: AbortSignal,
): void {
  const end = childController(signal);
  const takeOver = prepareTakeOver(down, end.signal);
  let axis: Axis | undefined;
  let offset = 0;

  const pointermove = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    if (!axis) {
      if (distance(event, down) < START) return;
      const along = Math.abs(event.x - down.x) > Math.abs(event.y - down.y) ? 'x' : 'y';
      if (!listener.accepts(along, Math.sign(event[along] - down[along]))) return end.abort();
      axis = along;
      // Capturing at the press would take the click from what was pressed.
      surface.setPointerCapture(event.pointerId);
      takeOver();
      event.stopPropagation();
    }
    listener.drag((offset = event[axis] - down[axis]), axis);
  };
  const finish = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId || !isRealCancel(event)) return;
    end.abort();
    const far = Math.abs(offset);
    const enough = listener.farEnough?.[axis!] ?? FAR_ENOUGH;
    const isFlick = far > enough / 2 && far / (event.timeStamp - down.timeStamp) > FAST_ENOUGH;
    const isThrown = event.type === 'pointerup' && (far > enough || isFlick);
    if (axis) listener.drop(offset, axis, isThrown && listener.accepts(axis, Math.sign(offset)));
  };
  const handlers = {
    pointermove,
    pointerup: finish,
    pointercancel: finish,
    dragstart: prevent,
    selectstart: (event: Event) => down.pointerType === 'mouse' && prevent(event),
  };
  listen(window, handlers, end.signal, CAPTURE);
}

/** Reports drags on `surface`. A mouse on text selects it instead. */
export function onSwipe(surface: HTMLElement, listener: SwipeListener, signal: AbortSignal): void {
  const pointerdown = (event: PointerEvent): void => {
    if (event.button || !event.isPrimary || (event.pointerType === 'mouse' && isOnText(event))) return;
    if (!pathOf(event, surface).some((element) => element.matches(listener.exclude)))
      follow(surface, event, listener, signal);
  };
  listen(surface, { pointerdown }, signal);
}
