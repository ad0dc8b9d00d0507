import { boxesOf } from '../../base/dom/boxes.js';
import { NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { SLOP } from './long-press.js';

const FAR_ENOUGH = 80;
/** Pixels per millisecond at which a short flick is enough. */
const FAST_ENOUGH = 0.5;

export interface SwipeListener {
  /** The surface is `dx` pixels from its place. */
  drag(dx: number): void;
  /** It was let go at `dx`, either thrown `away` or not. */
  drop(dx: number, away: boolean): void;
}

function isOnText(event: PointerEvent): boolean {
  const [pressed] = pathOf(event);
  const { x, y } = event;
  const nodes = pressed instanceof HTMLSlotElement ? pressed.assignedNodes() : [...pressed!.childNodes];
  const lines = nodes.filter((node) => node instanceof Text).flatMap(boxesOf);
  return lines.some(
    ({ left, right, top, bottom }) => x > left - 4 && x < right + 4 && y >= top && y <= bottom,
  );
}

/** Reports sideways drags that do not start on a control, nor with a mouse on text. */
export function onSwipe(surface: HTMLElement, listener: SwipeListener, signal: AbortSignal): void {
  let down: PointerEvent | undefined;
  let dx = 0;

  const pointerdown = (event: PointerEvent): void => {
    const onControl = pathOf(event, surface).some((element) => element.matches(NATIVE_CONTROL));
    const selects = event.pointerType === 'mouse' && isOnText(event);
    down = event.button || onControl || selects ? undefined : event;
    dx = 0;
  };
  const pointermove = (event: PointerEvent): void => {
    if (event.pointerId !== down?.pointerId || (!dx && Math.abs(event.x - down.x) < SLOP)) return;
    // Capturing at the press would take the click from what was pressed.
    if (!dx) surface.setPointerCapture(event.pointerId);
    listener.drag((dx = event.x - down.x));
  };
  const finish = (event: PointerEvent): void => {
    if (down && dx) {
      const far = Math.abs(dx);
      const thrown =
        far > FAR_ENOUGH || (far > FAR_ENOUGH / 2 && far / (event.timeStamp - down.timeStamp) > FAST_ENOUGH);
      listener.drop(dx, thrown && event.type === 'pointerup');
    }
    down = undefined;
  };
  listen(surface, { pointerdown, mousedown: (event) => down && prevent(event) }, signal);
  listen(window, { pointermove, pointerup: finish, pointercancel: finish }, signal, CAPTURE);
}
