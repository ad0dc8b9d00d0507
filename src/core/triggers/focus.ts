import { delegatedPath } from '../../base/dom/delegation.js';
import { CAPTURE, listen, type Handlers } from '../../base/dom/listen.js';
import { contains, focusedElement } from '../../base/dom/tree.js';
import { isReturningFocus } from '../layers/focus-return.js';
import type { Layer } from '../layers/layer.js';
import { holds } from '../layers/stack.js';
import { FLOATING } from '../layers/top-layer.js';
import { isDismissedByPress } from './hover.js';
import { matches, type Match, type TriggerTarget } from './targets.js';

const focuses = new WeakMap<TriggerTarget, { anchor: Element; end: AbortController }>();

/** The dialog or popover that focus was last in. */
let lastFloating: WeakRef<Element> | undefined;

/** Calls back when focus has left both `anchor` and the layer, until `signal` aborts. */
export function onFocusLeave(layer: Layer, anchor: Element, callback: () => void, signal: AbortSignal): void {
  const check = (): void => {
    const focused = focusedElement(anchor);
    if (!signal.aborted && !contains(anchor, focused) && !holds(layer, focused)) callback();
  };
  // During `focusout` nothing has focus yet.
  const focusout = (): unknown => setTimeout(check);
  for (const node of [window, anchor, layer.host])
    listen(node, { focusout, focusin: check }, signal, CAPTURE);
}

/** One visit of focus to an anchor shows the overlay once, so that one which was dismissed stays away. */
function startFocus(match: Match): void {
  const { target, anchor } = match;
  const visit = focuses.get(target);
  if (visit?.anchor === anchor && !visit.end.signal.aborted) return;
  const end = new AbortController();
  visit?.end.abort();
  focuses.set(target, { anchor, end });
  const leave = (): void => {
    end.abort();
    target.view.release?.('focus');
  };
  onFocusLeave(target.layer, anchor, leave, end.signal);
  listen(target.host, { 'overlay-hidden': () => anchor.isConnected || end.abort() }, end.signal);
  if (!isDismissedByPress(target)) target.view.request({ ...match, trigger: 'focus' });
}

/** New input means that the next focus is a person's own doing. */
function forgetClosed(): void {
  if (!lastFloating?.deref()?.matches(FLOATING)) lastFloating = undefined;
}

export const focusHandlers: Handlers = {
  keydown: forgetClosed,
  pointerdown: forgetClosed,
  focusin() {
    const path = delegatedPath();
    const left = lastFloating?.deref();
    const floating = path.find((node) => node.matches(FLOATING));
    lastFloating = floating && new WeakRef(floating);
    // Focus that comes back from something that closed is nobody's wish to see an overlay.
    if (isReturningFocus() || (left && !left.matches(FLOATING))) return;
    const byKeyboard = path[0]!.matches(':focus-visible');
    for (const match of matches('focus').reverse()) if (byKeyboard || !match.target.isHint) startFocus(match);
  },
};
