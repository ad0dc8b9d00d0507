import { CAPTURE, listen, onAbort, type Handlers } from '../../base/dom/listen.js';
import { cameFrom } from '../../base/dom/tree.js';
import { childrenOf, isInside, stack } from '../layers/stack.js';
import { isHeadingFor, TRAVEL_PATIENCE } from '../positioning/safe-triangle.js';
import { matches, pointOf, type Match, type TriggerTarget } from './targets.js';

/** For this long after one tooltip, the next shows with no delay. */
const WARM_MS = 400;

const hovers = new WeakMap<TriggerTarget, { anchor: Element; end: AbortController; wasPressed?: boolean }>();
let warmUntil = 0;

/** Whether the mouse has pressed a tooltip's anchor, and is still on it. */
export function isDismissedByPress(target: TriggerTarget): boolean {
  return !!hovers.get(target)?.wasPressed;
}

function delayFor({ isHint, host }: TriggerTarget): number {
  const warm = performance.now() < warmUntil || stack.some(({ view }) => view.kind === 'hint');
  return isHint && warm ? 0 : (host.showDelay ?? 0);
}

/** Follows the pointer from when it enters an anchor until it has left both that and the surface. */
function startHover(match: Match, entered: PointerEvent): void {
  const { target, anchor } = match;
  const { host, layer } = target;
  const end = new AbortController();
  hovers.get(target)?.end.abort();
  hovers.set(target, { anchor, end });
  let point = pointOf(entered);
  let showTimer: number | undefined;
  let hideTimer: number | undefined;

  const stay = (): void => {
    clearTimeout(hideTimer);
    hideTimer = undefined;
  };
  const finish = (): void => {
    if (target.isHint && layer.isOpen) warmUntil = performance.now() + WARM_MS;
    end.abort();
    target.view.release?.('hover');
  };
  const leave = (travelling: boolean): void => {
    if (!layer.isOpen) return finish();
    // An open menu or popover inside keeps its parent.
    if (childrenOf(layer).some(({ view }) => view.kind !== 'hint')) return;
    if (travelling) stay();
    hideTimer ??= setTimeout(finish, Math.max(host.hideDelay ?? 0, travelling ? TRAVEL_PATIENCE : 0));
  };
  const track = (event: PointerEvent): void => {
    if (event.pointerType === 'touch') return;
    const onSurface = isInside(layer, event);
    if (onSurface || cameFrom(event, anchor)) {
      point = pointOf(event);
      return stay();
    }
    const surface = layer.isOpen && !host.nonInteractive && layer.view.surface.getBoundingClientRect();
    leave(!!surface && isHeadingFor(surface, point, pointOf(event)));
  };

  // Someone who presses the anchor has no more need of its tooltip.
  const pointerdown = (event: PointerEvent): void => {
    if (!target.isHint || host.trigger.includes('click') || event.pointerType === 'touch') return;
    if (!cameFrom(event, anchor) || isInside(layer, event)) return;
    hovers.set(target, { anchor, end, wasPressed: true });
    clearTimeout(showTimer);
    void layer.hide('trigger');
  };

  const pointerout = (event: PointerEvent): unknown => event.relatedTarget || leave(false);
  listen(window, { pointermove: track, pointerover: track, pointerout, pointerdown }, end.signal, CAPTURE);
  listen(host, { 'overlay-hidden': () => anchor.isConnected || end.abort() }, end.signal);
  onAbort(end.signal, () => {
    clearTimeout(showTimer);
    stay();
    hovers.delete(target);
  });

  const show = (): void => target.view.request({ ...match, trigger: 'hover', point });
  const delay = delayFor(target);
  if (delay) showTimer = setTimeout(show, delay);
  else show();
}

export const hoverHandlers: Handlers = {
  pointerover(event) {
    if (event.pointerType === 'touch') return;
    const found = matches('hover');
    const innermostHint = found.find(({ target }) => target.isHint);
    for (const match of found) {
      const hover = hovers.get(match.target);
      if (match.target.isHint && match !== innermostHint) hover?.end.abort();
      else if (hover?.anchor !== match.anchor) startHover(match, event);
    }
  },
};
