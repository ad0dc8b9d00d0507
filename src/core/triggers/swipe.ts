import { FOCUSABLE } from '../../base/dom/focusable.js';
import { listen } from '../../base/dom/listen.js';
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

/** Reports sideways drags that do not start on a control. */
export function onSwipe(surface: HTMLElement, listener: SwipeListener, signal: AbortSignal): void {
  let down: PointerEvent | undefined;
  let dx = 0;

  const pointerdown = (event: PointerEvent): void => {
    const path = event.composedPath();
    const onControl = path
      .slice(0, path.indexOf(surface))
      .some((node) => (node as Element).matches?.(FOCUSABLE));
    down = event.button || onControl ? undefined : event;
    dx = 0;
    if (down) surface.setPointerCapture(event.pointerId);
  };
  const pointermove = (event: PointerEvent): void => {
    if (event.pointerId !== down?.pointerId || (!dx && Math.abs(event.x - down.x) < SLOP)) return;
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
  listen(surface, { pointerdown, pointermove, pointerup: finish, pointercancel: finish }, signal);
}
