import { attempt, CAPTURE, listen } from '../../base/dom/listen.js';

const ownCancels = new WeakSet<Event>();

/** Whether a `pointercancel` is the browser's, and not the one that tells the page of a takeover. */
export function isRealCancel(event: Event): boolean {
  return !ownCancels.has(event);
}

/**
 * Call on `pointerdown`. The result takes that pointer from the page's own gestures, such as a sheet's drag: they
 * hear a cancel, as when the browser starts to scroll, and no more moves until `signal` aborts.
 */
export function prepareTakeOver(down: PointerEvent, signal: AbortSignal): () => void {
  const [target] = down.composedPath();
  const { pointerId, pointerType, isPrimary, clientX, clientY } = down;
  // WebKit's `TouchEvent` takes only a `TouchList`, and the others take that too.
  let touches: Touch[] | undefined;
  listen(window, { touchstart: (event) => (touches = event.changedTouches as unknown as Touch[]) }, signal, {
    capture: true,
    passive: true,
  });

  return () => {
    const travels = { bubbles: true, composed: true };
    const cancel = new PointerEvent('pointercancel', {
      ...travels,
      pointerId,
      pointerType,
      isPrimary,
      clientX,
      clientY,
    });
    const stop = (event: Event): void => event.stopPropagation();
    listen(window, { pointermove: stop, touchmove: stop, mousemove: stop }, signal, CAPTURE);
    ownCancels.add(cancel);
    target!.dispatchEvent(cancel);
    if (touches)
      attempt(() =>
        target!.dispatchEvent(new TouchEvent('touchcancel', { ...travels, changedTouches: touches })),
      );
  };
}
