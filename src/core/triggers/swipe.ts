import { boxesOf, canScroll, isScroller, type Point } from '../../base/dom/boxes.js';
import { isEditable } from '../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { isPinched } from '../../base/platform/keyboard.js';
import { fixedRect } from '../../base/platform/viewport.js';
import { Gesture, type Axis, type GestureListener } from './gesture.js';

/** Less than the ten pixels at which the page's own gestures usually start. */
export const DRAG_START = 6;
const FAR_ENOUGH = 80;
/** Pixels per millisecond at which a short flick is enough. */
const FAST_ENOUGH = 0.5;
const SLIDERS = 'input[type=range],[role=slider]:not([part=handle]),[controls],iframe';

export interface SwipeListener {
  /** How far it must go along each axis, if not the usual distance. */
  farEnough?: Point;
  /** Whether a drag that sets out this way is a swipe. */
  accepts(axis: Axis, sign: number): boolean;
  /** The surface is `offset` pixels from its place. */
  drag(offset: number, axis: Axis): void;
  /** It was let go, either thrown `away` or not. */
  drop(offset: number, axis: Axis, away: boolean): void;
}

/** A mouse selects text, works fields and holds scrollbars. */
function isMouseBusy({ x, y, offsetX }: PointerEvent, pressed: Element): boolean {
  const nodes = pressed instanceof HTMLSlotElement ? pressed.assignedNodes() : [...pressed.childNodes];
  const lines = nodes.filter((node) => node instanceof Text && !pressed.closest('button')).flatMap(boxesOf);
  return (
    lines.some(({ left, right, top, bottom }) => x > left - 4 && x < right + 4 && y >= top && y <= bottom) ||
    pressed.matches('input,textarea,select') ||
    (pressed.scrollHeight > pressed.clientHeight && !!pressed.clientWidth && offsetX >= pressed.clientWidth)
  );
}

/** A finger pans to the part of it that a pinch has put out of view. */
function isCutOff(surface: Element): boolean {
  const { left, top, right, bottom } = fixedRect(surface.getBoundingClientRect());
  const { offsetLeft: x, offsetTop: y, width, height } = visualViewport!;
  return Math.max(x - left, y - top, right - x - width, bottom - y - height) > 1;
}

/** Asks `follow` about each press on `surface` that may drag it, and the elements that were pressed, up to itself. */
export function onDragStart(
  surface: HTMLElement,
  follow: (gesture: Gesture, path: Element[]) => GestureListener,
  signal: AbortSignal,
): void {
  const pointerdown = (event: PointerEvent): void => {
    const path = pathOf(event, surface);
    const isMouse = event.pointerType === 'mouse';
    if (event.button || !event.isPrimary || (isMouse && isMouseBusy(event, path[0] ?? surface))) return;
    if (path.some((inner) => inner.matches(SLIDERS) || (isEditable(inner) && inner.matches(':focus'))))
      return;
    if (!isMouse && !path[0]?.matches('[part=handle]') && isPinched() && isCutOff(surface)) return;
    const gesture = new Gesture(event);
    if (isMouse) listen(surface, { dragstart: prevent, selectstart: prevent }, gesture.signal, CAPTURE);
    gesture.listen(follow(gesture, [...path, surface]), signal);
  };
  // iOS lets a later listener cancel moves only if an active one was there before the finger landed.
  listen(surface, { pointerdown, touchmove: () => undefined }, signal, { passive: false });
}

function followSwipe(gesture: Gesture, path: Element[], listener: SwipeListener): GestureListener {
  let axis: Axis;
  return {
    move() {
      if (!gesture.isTaken) {
        if (gesture.distance < DRAG_START) return;
        axis = gesture.axis;
        const sign = Math.sign(gesture.offset(axis));
        const scrolls =
          gesture.byTouch && axis === 'y' && path.some((box) => isScroller(box) && canScroll(box, -sign));
        if (scrolls || !listener.accepts(axis, sign)) return gesture.cancel();
        gesture.take();
      }
      listener.drag(gesture.offset(axis), axis);
    },
    end(isReleased) {
      if (!gesture.isTaken) return;
      const offset = gesture.offset(axis);
      const sign = Math.sign(offset);
      const isFlick = gesture.velocity(axis) * sign > FAST_ENOUGH;
      const isFar = offset * sign > (listener.farEnough?.[axis] ?? FAR_ENOUGH) / (isFlick ? 2 : 1);
      listener.drop(offset, axis, isReleased && isFar && listener.accepts(axis, sign));
    },
  };
}

export function onSwipe(surface: HTMLElement, listener: SwipeListener, signal: AbortSignal): void {
  onDragStart(surface, (gesture, path) => followSwipe(gesture, path, listener), signal);
}
