// Native scroll snapping cannot do this: a browser latches a gesture to the scroller that it starts on, so content
// that reaches its top would never hand over to the sheet.

import { canScroll, isScroller } from '../../base/dom/boxes.js';
import { afterBubbling } from '../../base/dom/listen.js';
import { cameFrom } from '../../base/dom/tree.js';
import { FLOATING } from '../../core/layers/stack/top-layer.js';
import type { Gesture, GestureListener } from '../../core/triggers/gesture.js';
import { DRAG_START } from '../../core/triggers/swipe.js';
import type { SheetFrame } from './frame.js';
import type { Edge } from './position.js';

/** Whether a press is on something that has a drag of its own. */
function hasOwnDrag(path: Element[], { axis }: Edge): boolean {
  const selection = getSelection();
  if (selection && `${selection}` && path[0] && selection.containsNode(path[0], true)) return true;
  return path.some(
    (element) =>
      element.matches(`[draggable=true],${FLOATING}`) ||
      getComputedStyle(element).touchAction === 'none' ||
      (axis === 'x' && isScroller(element) && element.scrollWidth > element.clientWidth),
  );
}

/** Decides between scrolling and dragging, and hands over from each to the other. */
export function followDrag(gesture: Gesture, path: Element[], sheet: SheetFrame): GestureListener {
  const { axis, outward } = sheet.edge;
  const scrollers = gesture.byTouch && axis === 'y' ? path.filter(isScroller) : [];
  const scrolls = (fingerSign: number): boolean => scrollers.some((one) => canScroll(one, -fingerSign));
  const mayGrow = sheet.growsFrom(path);
  let isScrolling = false;
  let [from, last] = [0, 0];
  let content: { scroller: Element; top: number } | undefined;

  const take = (): void => {
    gesture.take();
    sheet.dragStart(mayGrow);
    const scroller = scrollers.find((one) => canScroll(one, outward)) ?? scrollers[0];
    content = scroller && { scroller, top: scroller.scrollTop };
  };
  const decide = (event: Event): void => {
    // The content has claimed it, or the finger is stretching a selection.
    if (event.defaultPrevented || hasOwnDrag(path.slice(0, -1), sheet.edge)) return gesture.cancel();
    if (gesture.distance < DRAG_START) return;
    if (gesture.axis !== axis) return gesture.cancel();
    const sign = Math.sign(gesture.offset(axis));
    const growsFirst = sign !== outward && mayGrow && sheet.canGrow && !scrolls(outward);
    isScrolling = scrolls(sign) && !growsFirst;
    if (!isScrolling) take();
  };
  const move = (event: Event): void => {
    const offset = gesture.offset(axis);
    if (!gesture.isTaken && !isScrolling) decide(event);
    else if (!gesture.isTaken && Math.sign(offset - last) === outward && !scrolls(outward)) {
      from = offset;
      take();
    }
    last = offset;
    if (!gesture.isTaken) return;
    const excess = sheet.dragMove((from - offset) * outward);
    // Past the largest point the content takes over. Until then it stays, though the browser began to scroll it.
    content?.scroller.scrollTo({ top: content.top + excess * outward, behavior: 'instant' });
  };

  gesture.outlastsScrolling = true;
  return {
    move(event) {
      if (gesture.isTaken || !gesture.byTouch || !cameFrom(event, sheet.surface)) move(event);
      else if (event.type === 'touchmove') afterBubbling(event, sheet.surface, () => move(event));
    },
    end: (isReleased) =>
      gesture.isTaken && sheet.dragEnd(isReleased ? -gesture.velocity(axis) * outward : undefined),
  };
}
