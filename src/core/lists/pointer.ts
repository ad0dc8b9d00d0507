import { distance, pointOf, type Point } from '../../base/dom/boxes.js';
import { listen } from '../../base/dom/listen.js';

const tracked = new WeakSet<Element>();

/**
 * Follows a mouse until it leaves `list`. Browsers also report a move when items scroll or appear under a
 * pointer that is still; those are left out, or they would fight the keyboard.
 */
export function trackPointer(
  list: HTMLElement,
  entered: PointerEvent,
  move: (event: PointerEvent, from: Point) => void,
  leave: (event: PointerEvent) => void,
): void {
  if (entered.pointerType === 'touch' || tracked.has(list)) return;
  tracked.add(list);
  const end = new AbortController();
  let last = pointOf(entered);
  let isFirst = true;
  const pointermove = (event: PointerEvent): void => {
    const from = last;
    last = pointOf(event);
    // A real entry sends its move in the same instant; anything later from the same spot is no movement.
    if (distance(from, last) || (isFirst && event.timeStamp - entered.timeStamp < 4)) move(event, from);
    isFirst = false;
  };
  const pointerleave = (event: PointerEvent): void => {
    end.abort();
    tracked.delete(list);
    leave(event);
  };
  listen(list, { pointermove, pointerleave }, end.signal);
}
