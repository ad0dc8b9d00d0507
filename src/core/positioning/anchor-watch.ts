import { boxesOf, boxHolder, distance } from '../../base/dom/boxes.js';
import { listen, onAbort } from '../../base/dom/listen.js';
import { parentOf } from '../../base/dom/tree.js';
import type { Reference } from './reference.js';

/** Whether an anchor has been removed or hidden. */
export function isGone(anchor: Element): boolean {
  return (
    !anchor.isConnected ||
    !boxesOf(anchor).length ||
    /hidden|collapse/.test(getComputedStyle(anchor).visibility)
  );
}

/** Tells whether an anchor is wholly clipped away, each time that changes. */
export function onClipping(anchor: Element, callback: (clipped: boolean) => void, signal: AbortSignal): void {
  const observer = new IntersectionObserver(
    (entries) => signal.aborted || callback(!entries.at(-1)!.isIntersecting),
  );
  observer.observe(boxHolder(anchor));
  onAbort(signal, () => observer.disconnect());
}

/** Calls back when a scroller around the anchor scrolls. */
export function onAnchorScroll(reference: Reference, callback: () => void, signal: AbortSignal): void {
  const { contextElement } = reference;
  const start = reference.getBoundingClientRect();
  // The event for a scroll that came just before opening arrives after it.
  const scroll = (): unknown =>
    (!contextElement || distance(start, reference.getBoundingClientRect())) && callback();
  listen(document, { scroll }, signal);
  for (let node = contextElement; node; node = parentOf(node)) listen(node, { scroll }, signal);
}
