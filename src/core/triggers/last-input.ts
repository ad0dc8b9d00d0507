import { CAPTURE, listen, pathOf } from '../../base/dom/listen.js';

/** How long after a press or key a call from the page's code still counts as its answer. */
const FRESH_MS = 1000;

let last: { until: number; source: WeakRef<Element>; pointerType?: string } | undefined;

function note(event: Event): void {
  const [source] = pathOf(event);
  const { pointerType } = event as Partial<PointerEvent>;
  const until = event.type === 'pointerdown' ? Infinity : performance.now() + FRESH_MS;
  last = source && { until, source: new WeakRef(source), pointerType };
}

/** Starts to keep track for `lastInput`. More calls do nothing. */
export function watchInput(): void {
  listen(window, { pointerdown: note, pointerup: note, keydown: note }, undefined, CAPTURE);
}

/** What a person is pressing or has just pressed, and with what. Keys have no `pointerType`. */
export function lastInput(): { source?: Element; pointerType?: string } {
  return last && performance.now() < last.until
    ? { source: last.source.deref(), pointerType: last.pointerType }
    : {};
}
