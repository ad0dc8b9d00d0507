import type { Undo } from '../../base/dom/attributes.js';
import { bringIntoView, distance, type Point } from '../../base/dom/boxes.js';
import { tryFocus } from '../../base/dom/focusable.js';
import { onAbort } from '../../base/dom/listen.js';
import { closest, contains, descendants, elementAt } from '../../base/dom/tree.js';
import { effectTiming } from '../../base/motion/tween.js';
import { isIos } from '../../base/platform/browser.js';
import { SLOP, type Gesture } from './gesture.js';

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

/** A browser opens a tab only for a gesture that it counts, and iOS does not count the end of a hold. */
function needsTap(action: HTMLElement): boolean {
  const opensTab = [action, ...descendants(action)].some((link) =>
    link.matches('a[target]:not([target=""],[target=_self],[target=_top],[target=_parent])'),
  );
  return opensTab && !action.ariaHasPopup && (isIos() || navigator.userActivation?.isActive === false);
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
export function slideToChoose(
  gesture: Gesture,
  panels: Element[],
  tick: () => void,
  signal: AbortSignal,
): void {
  let start = gesture.point;
  /** The furthest that it has been from `start`. */
  let travel = 0;
  let action: HTMLElement | undefined;
  let unmark: Undo | undefined;
  let timer: number | undefined;

  const leave = (): void => {
    clearTimeout(timer);
    unmark?.();
    action = unmark = undefined;
  };
  // It may open under the finger, which must move anew to choose anything in it.
  const openSubmenu = (): void => {
    if (action!.matches(CLOSED_SUBMENU)) press(action!);
    travel = 0;
    start = gesture.point;
  };
  onAbort(signal, leave);
  gesture.listen({
    move() {
      travel = Math.max(travel, distance(gesture.point, start));
      if (travel <= SLOP || signal.aborted) return;
      const under = actionAt(gesture.point, panels);
      const next = travel < DELIBERATE && under === actionAt(start, panels) ? undefined : under;
      if (next === action) return;
      leave();
      if (!(action = next)) return;
      unmark = highlight(action);
      tick();
      if (action.matches(CLOSED_SUBMENU)) timer = setTimeout(openSubmenu, SUBMENU_DELAY);
    },
    end(isReleased) {
      const chosen = action;
      leave();
      if (chosen && isReleased && !needsTap(chosen)) press(chosen);
    },
  });
}
