import { distance, pointOf, type Point } from '../../base/dom/boxes.js';
import { listen, prevent, type Handlers } from '../../base/dom/listen.js';
import { spendRelease } from '../layers/input/spent-input.js';

export type Axis = 'x' | 'y';

/** How far a pointer may drift and still be standing still. */
export const SLOP = 10;
/** Velocity is measured over this many milliseconds. */
const RECENT = 100;

export interface GestureListener {
  move?(event: Event): void;
  /** It was let go, or else cancelled: by the browser, another finger or another gesture. */
  end?(isReleased: boolean, event?: Event): void;
}

const gestures = new Set<Gesture>();

/** One finger, pen or mouse button, from its press. Several may watch one press, until one of them takes it. */
export class Gesture {
  readonly start: Point;
  readonly byTouch: boolean;
  point: Point;
  isTaken = false;
  /** Whether to go on following a finger that the browser scrolls with. */
  outlastsScrolling = false;

  readonly #down: PointerEvent;
  readonly #target: EventTarget;
  readonly #end = new AbortController();
  readonly signal = this.#end.signal;
  readonly #listeners = new Set<GestureListener>();
  #touches?: TouchList;
  #event?: Event;
  #samples: (Point & { time: number })[] = [];

  constructor(down: PointerEvent) {
    this.#down = down;
    this.#target = down.composedPath()[0]!;
    this.start = this.point = pointOf(down);
    this.byTouch = /touch|pen/.test(down.pointerType);
    gestures.add(this);

    const isOurs = (event: PointerEvent): boolean =>
      this.byTouch ? event.pointerId === down.pointerId : event.pointerType === 'mouse';
    const ourTouch = ({ changedTouches }: TouchEvent): Touch | undefined =>
      [...changedTouches].find(({ identifier }) => identifier === this.#touches?.[0]!.identifier);
    // Pointer events end when the browser starts to scroll. Touch events go on.
    const goesOn = (): unknown => this.#touches && (this.isTaken || this.outlastsScrolling);
    const touches: Handlers = {
      touchmove: (event) => this.#move(event, ourTouch(event)),
      touchend: (event) => ourTouch(event) && this.#finish(true, event),
      touchcancel: (event) => event.isTrusted && ourTouch(event) && this.cancel(),
    };
    const pointers: Handlers = {
      touchstart: (event) => (this.#touches ??= event.changedTouches),
      pointerdown: (event) => (this.isTaken && !event.isPrimary) || this.cancel(),
      pointermove: (event) => isOurs(event) && (event.buttons ? this.#move(event, event) : this.cancel()),
      mousemove: (event) => this.isTaken && event.stopPropagation(),
      pointerup: (event) => isOurs(event) && this.#finish(true, event),
      pointercancel: (event) => event.isTrusted && isOurs(event) && !goesOn() && this.cancel(),
    };
    listen(window, { ...pointers, ...touches }, this.signal, { capture: true, passive: false });
    // A touch stays with its target, even once a render has taken that out of the page.
    const ifRemoved = (event: Event): unknown =>
      !(this.#target as Node).isConnected && (touches[event.type as 'touchmove'] as EventListener)(event);
    listen(this.#target, { touchmove: ifRemoved, touchend: ifRemoved, touchcancel: ifRemoved }, this.signal);
  }

  get distance(): number {
    return distance(this.point, this.start);
  }

  /** The axis that it has mostly moved along. */
  get axis(): Axis {
    return Math.abs(this.offset('x')) > Math.abs(this.offset('y')) ? 'x' : 'y';
  }

  offset(axis: Axis): number {
    return this.point[axis] - this.start[axis];
  }

  /** In pixels per millisecond. */
  velocity(axis: Axis): number {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)];
    return first && last!.time > first.time ? (last![axis] - first[axis]) / (last!.time - first.time) : 0;
  }

  /** A gesture that was taken stays so to its end, though `until` aborts. */
  listen(listener: GestureListener, until?: AbortSignal): this {
    this.#listeners.add(listener);
    until?.addEventListener('abort', () => this.#listeners.delete(listener), { signal: this.signal });
    return this;
  }

  /**
   * Takes the pointer from our other gestures and from the page's. Those hear a cancel, as when the browser starts
   * to scroll, and then no move and no click. Other fingers no longer matter.
   */
  take(): void {
    this.isTaken = true;
    for (const other of gestures) if (other !== this) other.cancel();
    this.#keep(this.#event);
    const { pointerId, pointerType, isPrimary, clientX, clientY } = this.#down;
    const travels = { bubbles: true, composed: true };
    const pointer = { ...travels, pointerId, pointerType, isPrimary, clientX, clientY };
    this.#target.dispatchEvent(new PointerEvent('pointercancel', pointer));
    // WebKit takes only a `TouchList` here, and the others take that too.
    const changedTouches = this.#touches as unknown as Touch[] | undefined;
    if (changedTouches)
      this.#target.dispatchEvent(new TouchEvent('touchcancel', { ...travels, changedTouches }));
  }

  cancel(): void {
    this.#finish(false);
  }

  #keep(move: Event | undefined): void {
    move?.stopPropagation();
    if (move?.type === 'touchmove' && move.cancelable) prevent(move);
  }

  #move(event: Event, at: PointerEvent | Touch | undefined): void {
    if (this.isTaken) this.#keep(event);
    if (!at) return;
    this.#event = event;
    const time = event.timeStamp;
    const isRecent = (sample: { time: number }, index: number): boolean =>
      time - sample.time < RECENT || index === this.#samples.length - 1;
    this.#samples = [...this.#samples.filter(isRecent), { ...(this.point = pointOf(at)), time }];
    for (const listener of this.#listeners) listener.move?.(event);
  }

  #finish(isReleased: boolean, event?: Event): void {
    if (this.signal.aborted) return;
    if (!event || event.timeStamp - (this.#samples.at(-1)?.time ?? 0) > RECENT) this.#samples = [];
    gestures.delete(this);
    this.#end.abort();
    if (this.isTaken && isReleased) spendRelease();
    for (const listener of this.#listeners) listener.end?.(isReleased, event);
  }
}
