import type { Undo } from '../../base/dom/attributes.js';
import { bringIntoView, distance, type Point } from '../../base/dom/boxes.js';
import { tryFocus } from '../../base/dom/focusable.js';
import { CAPTURE, childController, listen, onAbort } from '../../base/dom/listen.js';
import { closest, contains, elementAt } from '../../base/dom/tree.js';
import { effectTiming } from '../../base/motion/tween.js';
import { SLOP } from './long-press.js';
import { pointOf } from './targets.js';

const ACTION = 'button,a[href],[role=button],[role^=menuitem],[data-overlay-close]';
const CLOSED_SUBMENU = 'overlay-menu-item[aria-expanded=false]';
/** How long a finger rests on an item before its submenu opens. */
const SUBMENU_DELAY = 300;
/** An action may appear under a resting finger, which drifts further than `SLOP` without meaning anything. */
const DELIBERATE = 3 * SLOP;
const UNAVAILABLE = ':disabled,[aria-disabled=true],[aria-hidden=true]';

/** A menu item shows it by taking focus. The page's own buttons swell a little. */
function highlight(action: HTMLElement): Undo {
  action.setAttribute('data-overlay-active', '');
  const isItem = action.role?.startsWith('menuitem') && tryFocus(action);
  // Its neighbour comes into view, so that a finger can slide along a list that scrolls.
  if (isItem) bringIntoView(action);
  const timing = effectTiming({ curve: 'ease-out', duration: 100 });
  const swell = isItem
    ? undefined
    : action.animate({ scale: 1.08, filter: 'brightness(0.9)' }, { ...timing, fill: 'forwards' });
  return () => {
    action.removeAttribute('data-overlay-active');
    swell?.cancel();
  };
}

/** A submenu that a pointer opens starts with nothing lit, and tells a pointer's click by its count. */
function press(action: HTMLElement): void {
  if (!action.matches('overlay-menu-item[aria-haspopup]')) return action.click();
  action.dispatchEvent(
    new PointerEvent('click', { detail: 1, bubbles: true, cancelable: true, composed: true }),
  );
}

function actionAt({ x, y }: Point, panels: Element[]): HTMLElement | undefined {
  const hit = elementAt(x, y, panels[0]);
  const action = closest(hit, (element) => element.matches(ACTION) && !element.matches('[aria-hidden=true]'));
  return panels.some((panel) => contains(panel, action)) && !action?.matches(UNAVAILABLE)
    ? action
    : undefined;
}

/**
 * Lets the finger or button that opened an overlay slide onto an action in `panels`, and choose it by letting
 * go. Until it has moved it chooses nothing, whatever has appeared under it.
 */
export function slideToChoose(start: Point, panels: Element[], tick: () => void, signal: AbortSignal): void {
  const end = childController(signal);
  const stop = (): void => end.abort();
  /** The furthest that it has been from `start`. */
  let travel = 0;
  let point = start;
  let action: HTMLElement | undefined;
  let unmark: Undo | undefined;
  let timer: number | undefined;

  // It may open under the finger, which must move anew to choose anything in it.
  const openSubmenu = (): void => {
    if (action!.matches(CLOSED_SUBMENU)) press(action!);
    travel = 0;
    start = point;
  };
  const pointermove = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    if (!event.buttons) return stop();
    point = pointOf(event);
    travel = Math.max(travel, distance(point, start));
    if (travel <= SLOP) return;
    const under = actionAt(point, panels);
    const next = travel < DELIBERATE && under === actionAt(start, panels) ? undefined : under;
    if (next === action) return;
    unmark?.();
    action = next;
    unmark = action && highlight(action);
    clearTimeout(timer);
    if (action) tick();
    if (action?.matches(CLOSED_SUBMENU)) timer = setTimeout(openSubmenu, SUBMENU_DELAY);
  };
  const pointerup = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    stop();
    if (action) press(action);
  };

  listen(window, { pointermove, pointerup, pointercancel: stop, pointerdown: stop }, end.signal, CAPTURE);
  onAbort(end.signal, () => {
    clearTimeout(timer);
    unmark?.();
  });
}
