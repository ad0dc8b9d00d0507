import { isScroller } from '../../base/dom/boxes.js';
import { listen, pathOf, prevent } from '../../base/dom/listen.js';
import { closest } from '../../base/dom/tree.js';

/**
 * The browser passes a wheel over the top layer on to the viewport alone. In an app whose page is a scrolling
 * element, this passes it to the scroller around the anchor, unless the surface has something to scroll.
 */
export function passWheelOn(surface: HTMLElement, anchor: Element, signal: AbortSignal): void {
  const wheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.defaultPrevented || pathOf(event, surface).some(isScroller)) return;
    const isLast = (element: Element): boolean =>
      element === document.body || element.matches('dialog:modal');
    const scroller = closest(anchor, (element) => isLast(element) || isScroller(element));
    if (!scroller || isLast(scroller)) return;
    prevent(event);
    scroller.scrollBy({ left: event.deltaX, top: event.deltaY, behavior: 'instant' });
  };
  listen(surface, { wheel }, signal, { passive: false });
}
