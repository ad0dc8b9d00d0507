// Native scroll snapping cannot do this: a browser latches a gesture to the scroller that it starts on, so content
// that reaches its top would never hand over to the sheet.

import { clamp, distance, isScroller, type Point } from '../../base/dom/boxes.js';
import { isEditable, NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { CAPTURE, childController, listen, pathOf, prevent, type Handlers } from '../../base/dom/listen.js';
import { FLOATING } from '../../core/layers/top-layer.js';
import { swallowClick } from '../../core/triggers/long-press.js';
import { isOnText } from '../../core/triggers/swipe.js';
import { pointOf } from '../../core/triggers/targets.js';
import type { Edge } from './position.js';

const START = 5;
/** A release's speed is measured over this many milliseconds. */
const RECENT = 100;
const SLIDERS = 'input[type=range],[role=slider]:not([part=handle]),[controls],iframe,[draggable=true]';

export interface DragListener {
  readonly edge: Edge;
  /** Whether the sheet has a larger point to go to. */
  readonly canGrow: boolean;
  dragStart(): void;
  /** The finger has gone `distance` into the view. Gives how much of that was past the largest point. */
  dragMove(distance: number): number;
  /** `speed` is in pixels per millisecond, into the view. */
  dragEnd(speed: number): void;
}

/** Whether a press is on something that has a drag of its own. */
function hasOwnDrag(path: Element[], { axis }: Edge): boolean {
  const selection = getSelection();
  if (selection && `${selection}` && path[0] && selection.containsNode(path[0], true)) return true;
  return path.some(
    (element) =>
      element.matches(`${SLIDERS},${FLOATING}`) ||
      (isEditable(element) && element.matches(':focus')) ||
      (!element.matches('[part=handle]') && getComputedStyle(element).touchAction === 'none') ||
      (axis === 'x' && isScroller(element) && element.scrollWidth > element.clientWidth),
  );
}

function canScroll({ scrollTop, scrollHeight, clientHeight }: Element, fingerSign: number): boolean {
  return fingerSign > 0 ? scrollTop > 0.5 : scrollTop < scrollHeight - clientHeight - 1;
}

/** One finger or mouse button, from its press: decides between scrolling and dragging, and reports the drag. */
class Gesture {
  state: 'undecided' | 'scrolling' | 'dragging' | 'ignored' = 'undecided';
  readonly #listener: DragListener;
  readonly #scrollers: Element[];
  #start: Point;
  #samples: { at: number; time: number }[] = [];
  #scrollTop = 0;

  constructor(listener: DragListener, start: Point, scrollers: Element[]) {
    this.#listener = listener;
    this.#start = start;
    this.#scrollers = listener.edge.axis === 'y' ? scrollers : [];
  }

  move(point: Point, time: number): void {
    const { axis, outward } = this.#listener.edge;
    const step = Math.sign(point[axis] - (this.#samples.at(-1)?.at ?? this.#start[axis]));
    this.#samples = [
      ...this.#samples.filter(
        (sample, index, all) => time - sample.time < RECENT || index === all.length - 1,
      ),
      { at: point[axis], time },
    ];
    if (this.state === 'undecided') this.#decide(point);
    else if (this.state === 'scrolling' && step === outward && !this.#scrolls(step)) {
      this.#start = point;
      this.#drag();
    }
    if (this.state !== 'dragging') return;
    const excess = this.#listener.dragMove((this.#start[axis] - point[axis]) * outward);
    // Past the largest point the content takes over. Until then it stays, though the browser began to scroll it.
    const [scroller] = this.#scrollers;
    const top = this.#scrollTop + excess * outward;
    if (scroller && scroller.scrollTop !== top) scroller.scrollTo({ top, behavior: 'instant' });
  }

  end(time: number): void {
    if (this.state !== 'dragging') return;
    const [first, last] = [this.#samples[0]!, this.#samples.at(-1)!];
    const speed = time - last.time > RECENT ? 0 : (first.at - last.at) / (last.time - first.time) || 0;
    this.#listener.dragEnd(clamp(speed, -9, 9) * this.#listener.edge.outward);
  }

  #scrolls(fingerSign: number): boolean {
    return this.#scrollers.some((scroller) => canScroll(scroller, fingerSign));
  }

  #decide(point: Point): void {
    const { edge, canGrow } = this.#listener;
    const moved = point[edge.axis] - this.#start[edge.axis];
    const far = distance(point, this.#start);
    if (far < START) return;
    const sign = Math.sign(moved);
    const growsFirst = sign !== edge.outward && canGrow && !this.#scrolls(edge.outward);
    if (Math.abs(moved) < far * Math.SQRT1_2) this.state = 'ignored';
    else if (this.#scrolls(sign) && !growsFirst) this.state = 'scrolling';
    else this.#drag();
  }

  #drag(): void {
    this.state = 'dragging';
    this.#listener.dragStart();
    this.#scrollTop = this.#scrollers[0]?.scrollTop ?? 0;
  }
}

function followTouch(
  surface: HTMLElement,
  start: TouchEvent,
  listener: DragListener,
  signal: AbortSignal,
): void {
  const path = pathOf(start, surface);
  if (start.touches.length > 1 || hasOwnDrag(path, listener.edge)) return;
  const scrollers = path.filter(
    (element) => isScroller(element) && element.scrollHeight > element.clientHeight,
  );
  const gesture = new Gesture(listener, pointOf(start.touches[0]!), scrollers);
  const end = childController(signal);
  const touchmove = (event: TouchEvent): void => {
    // The content has claimed it, or the finger is stretching a selection.
    if (gesture.state === 'undecided' && (event.defaultPrevented || hasOwnDrag(path, listener.edge)))
      return end.abort();
    gesture.move(pointOf(event.touches[0]!), event.timeStamp);
    if (gesture.state !== 'dragging') return;
    event.stopPropagation();
    if (event.cancelable) prevent(event);
  };
  const finish = ({ timeStamp }: Event): void => {
    end.abort();
    gesture.end(timeStamp);
  };
  const handlers = { touchmove, touchend: finish, touchcancel: finish };
  listen(surface, handlers, end.signal, { passive: false });
  // A touch stays with its target, even once a render has taken that out of the sheet.
  const target = path[0];
  listen(
    target,
    { touchmove: (event) => target!.isConnected || touchmove(event), touchend: finish, touchcancel: finish },
    end.signal,
    { passive: false },
  );
}

function followMouse(
  surface: HTMLElement,
  down: PointerEvent,
  listener: DragListener,
  signal: AbortSignal,
): void {
  const path = pathOf(down, surface);
  // A mouse selects text, works controls and holds scrollbars.
  const isTaken =
    isOnText(down) ||
    path.some((element) => element.matches(NATIVE_CONTROL)) ||
    (!!path[0] && isScroller(path[0]) && down.offsetX >= path[0].clientWidth);
  if (down.pointerType !== 'mouse' || down.button || isTaken || hasOwnDrag(path, listener.edge)) return;
  const gesture = new Gesture(listener, pointOf(down), []);
  const end = childController(signal);
  const pointermove = (event: PointerEvent): void => {
    gesture.move(pointOf(event), event.timeStamp);
    if (gesture.state === 'dragging' && !surface.hasPointerCapture(event.pointerId))
      surface.setPointerCapture(event.pointerId);
  };
  const finish = ({ timeStamp }: Event): void => {
    end.abort();
    if (gesture.state === 'dragging') swallowClick();
    gesture.end(timeStamp);
  };
  listen(
    window,
    { pointermove, pointerup: finish, pointercancel: finish, selectstart: prevent },
    end.signal,
    CAPTURE,
  );
}

export function onDrag(surface: HTMLElement, listener: DragListener, signal: AbortSignal): void {
  const handlers: Handlers = {
    touchstart: (event) => followTouch(surface, event, listener, signal),
    pointerdown: (event) => event.pointerType === 'mouse' && followMouse(surface, event, listener, signal),
    // iOS lets a later listener cancel moves only if an active one was there before the finger landed.
    touchmove: () => undefined,
  };
  listen(surface, handlers, signal, { passive: false });
}
