import { distance } from '../../base/dom/boxes.js';
import { delegatedPath } from '../../base/dom/delegation.js';
import { isEditable } from '../../base/dom/focusable.js';
import { CAPTURE, listen, prevent, type Handlers } from '../../base/dom/listen.js';
import { cameFrom, contains } from '../../base/dom/tree.js';
import { isOnCommandButton } from '../layers/commands.js';
import { skipClick } from './click.js';
import { SLOP, swallowClick } from './long-press.js';
import { matches, pointOf, type Match } from './targets.js';

/** A button that is down for longer than this is not being clicked. */
const CLICK_MS = 250;

function waitForDrag(match: Match, down: PointerEvent): void {
  const { target, anchor } = match;
  const end = new AbortController();
  let isOpen = false;
  const open = (): void => {
    if (isOpen || target.openLayer) return;
    isOpen = true;
    target.view.request({ ...match, trigger: 'click', point: pointOf(down), held: true });
  };
  const timer = setTimeout(open, CLICK_MS);
  const stop = (): void => {
    clearTimeout(timer);
    end.abort();
  };
  const handlers: Handlers = {
    pointermove: (event) => distance(event, down) > SLOP && !cameFrom(event, anchor) && open(),
    pointerup(event) {
      stop();
      if (!isOpen || !target.openLayer) return;
      // The click that ends this press must neither close the menu again, nor land on what is around both.
      if (cameFrom(event, anchor)) skipClick(target);
      else swallowClick();
    },
    pointercancel: stop,
    dragstart: stop,
    selectstart: prevent,
  };
  listen(window, handlers, end.signal, CAPTURE);
}

/** With a mouse: press a menu button, drag onto an item, and let go to choose it. A plain click is left as it is. */
export const pressDragHandlers: Handlers = {
  pointerdown(event) {
    if (event.pointerType !== 'mouse' || event.button || event.ctrlKey) return;
    const match = matches('click').find(({ target }) => !target.isHint);
    const isMenuButton = delegatedPath().some(
      (element) =>
        element.ariaHasPopup === 'menu' &&
        contains(match?.anchor, element) &&
        !isEditable(element) &&
        !element.matches(':disabled'),
    );
    if (match && isMenuButton && !isOnCommandButton(event, match.target.host) && !match.target.openLayer)
      waitForDrag(match, event);
  },
};
