// Where the pointer and focus are now. Hover, focus and a toast's pause are decided from this, and decided again
// whenever it changes, so that nothing waits for an event that may never come.

import { pointOf, type Point } from '../../base/dom/boxes.js';
import { CAPTURE, listen, onAbort, pathOf, type Handlers } from '../../base/dom/listen.js';
import { closedRootAround, contains, elementAt, focusedElement } from '../../base/dom/tree.js';
import { onStackChange } from '../layers/stack/stack.js';

let watchers = 0;
let pointer: { point: Point; source: Element } | undefined;
let press: { source: Element; isDown: boolean } | undefined;

export function notePointer(event: PointerEvent): void {
  const source = pathOf(event)[0]!;
  if (event.type === 'pointerdown') press = { source, isDown: true };
  if (press && event.isTrusted && /up|cancel/.test(event.type)) press.isDown = false;
  if (event.pointerType === 'touch' || event.type === 'pointercancel') return;
  pointer =
    event.type === 'pointerout' && !event.relatedTarget ? undefined : { point: pointOf(event), source };
}

/** Where the mouse or pen is, and on what. `near` lets it see into the closed shadow root that holds it. */
export function hovered(near: Element): { point?: Point; element?: Element | null } {
  if (!pointer) return {};
  const { point, source } = pointer;
  const isKnown = source.isConnected && !closedRootAround(near);
  return { point, element: isKnown ? source : elementAt(point.x, point.y, near) };
}

export function isPressed(element: Element): boolean {
  return !!press?.isDown && contains(element, press.source);
}

/** Whether the pointer is on an element, or focus is in it that no press has just left there. */
export function isInUse(element: Element): boolean {
  const focused = focusedElement(element)!;
  return (
    contains(element, hovered(element).element) ||
    (contains(element, focused) && (focused.matches(':focus-visible') || !contains(focused, press?.source)))
  );
}

/** Calls `decide` when the pointer, focus or the open layers change. Focus that moves within a shadow root is heard only on `near`. */
export function onPresenceChange(near: Element[], decide: () => void, signal: AbortSignal): void {
  const check = (): unknown => signal.aborted || decide();
  const moved = (event: PointerEvent): void => {
    notePointer(event);
    decide();
  };
  const pointers: Handlers = {
    pointerover: moved,
    pointermove: moved,
    pointerdown: moved,
    pointerup: moved,
    pointercancel: moved,
  };
  listen(
    window,
    { ...pointers, pointerout: (event) => event.relatedTarget || moved(event) },
    signal,
    CAPTURE,
  );
  // During `focusout` nothing has focus yet.
  for (const node of [window, ...near])
    listen(node, { focusin: decide, focusout: () => setTimeout(check) }, signal, CAPTURE);
  onStackChange(() => setTimeout(check), signal);
  watchers++;
  onAbort(signal, () => --watchers || (pointer = press = undefined));
}
