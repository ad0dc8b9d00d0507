// Tells when a surface must be placed again. Nothing here polls.

import { distance } from '../../base/dom/boxes.js';
import { listen, onAbort, onOwnResize, onResize } from '../../base/dom/listen.js';
import { ancestorsInLayer, parentOf } from '../../base/dom/tree.js';
import { onViewChange } from '../../base/platform/viewport.js';
import type { Reference } from './reference.js';

/** So many that any change in how much of an element shows is reported. */
const THRESHOLDS = Array.from({ length: 101 }, (_, step) => step / 100);

/** The element's own scrolling counts too: a virtual anchor may be in it, as a selection is in its editor. */
function onScrollAround(element: Element | undefined, scroll: () => void, signal: AbortSignal): void {
  listen(element?.ownerDocument ?? document, { scroll }, signal);
  for (const node of ancestorsInLayer(element)) listen(node, { scroll }, signal);
}

/** No observer tells of a move. But one whose root is cut down to an element's box tells when it leaves that. */
function onMove(element: Element, callback: () => void, signal: AbortSignal): void {
  let observer: IntersectionObserver;
  const watch = (): void => {
    const box = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const insets = [box.top, clientWidth - box.right, clientHeight - box.bottom, box.left];
    const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(' ');
    const check = (): void => {
      if (signal.aborted || !distance(box, element.getBoundingClientRect())) return;
      observer.disconnect();
      watch();
      callback();
    };
    observer = new IntersectionObserver(check, { root: document, rootMargin, threshold: THRESHOLDS });
    observer.observe(element);
  };
  watch();
  onAbort(signal, () => observer.disconnect());
}

/**
 * Calls `update` before the next frame, and when scrolling, resizing or a layout shift may have moved things.
 * One call may come after `signal` has aborted.
 */
export function follow(
  { contextElement }: Reference,
  surface: HTMLElement,
  update: () => void,
  signal: AbortSignal,
): void {
  onOwnResize([surface], update, signal);
  // A virtual anchor with no context is likely to scroll with the overlay's own element.
  onScrollAround(contextElement ?? parentOf(surface), update, signal);
  if (contextElement) {
    onMove(contextElement, update, signal);
    // Placing resizes the surface, and the browser would report a loop if that is no deeper than the anchor.
    onResize([contextElement], () => requestAnimationFrame(update), signal);
  }
  listen(window, { resize: update }, signal);
  onViewChange(update, signal);
}

/** Calls back when a scroller around the anchor scrolls. */
export function onAnchorScroll(reference: Reference, callback: () => void, signal: AbortSignal): void {
  const { contextElement } = reference;
  const start = reference.getBoundingClientRect();
  // The event for a scroll that came just before opening arrives after it.
  const scroll = (): unknown =>
    (!contextElement || distance(start, reference.getBoundingClientRect())) && callback();
  onScrollAround(contextElement, scroll, signal);
}
