import { delegatedPath } from '../../base/dom/delegation.js';
import { CAPTURE, listen, type Handlers } from '../../base/dom/listen.js';
import { contains, focusedElement } from '../../base/dom/tree.js';
import { isReturningFocus } from '../layers/focus.js';
import { holds } from '../layers/stack.js';
import { FLOATING } from '../layers/top-layer.js';
import { matches, type Match, type TriggerTarget } from './targets.js';

const focuses = new WeakMap<TriggerTarget, AbortController>();

/** The dialog or popover that focus was last in. */
let lastFloating: WeakRef<Element> | undefined;

function startFocus(match: Match): void {
  const { target, anchor } = match;
  const end = new AbortController();
  focuses.get(target)?.abort();
  focuses.set(target, end);
  const check = (): void => {
    const focused = focusedElement(anchor);
    if (end.signal.aborted || contains(anchor, focused) || holds(target.layer, focused)) return;
    end.abort();
    target.view.release?.('focus');
  };
  // During `focusout` nothing has focus yet.
  const focusout = (): unknown => setTimeout(check);
  for (const node of [window, anchor, target.host]) listen(node, { focusout }, end.signal, CAPTURE);
  listen(target.host, { 'overlay-hidden': () => end.abort() }, end.signal);
  target.view.request({ ...match, trigger: 'focus' });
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
