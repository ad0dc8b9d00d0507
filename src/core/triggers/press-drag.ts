import { delegatedPath } from '../../base/dom/delegation.js';
import { isEditable } from '../../base/dom/focusable.js';
import { CAPTURE, listen, prevent, type Handlers } from '../../base/dom/listen.js';
import { cameFrom, contains } from '../../base/dom/tree.js';
import { isOnCommandButton } from '../layers/input/commands.js';
import { spendRelease } from '../layers/input/spent-input.js';
import { Gesture, SLOP } from './gesture.js';
import { matches, type Match } from './targets.js';

/** A button that is down for longer than this is not being clicked. */
const CLICK_MS = 250;

function waitForDrag(match: Match, gesture: Gesture): void {
  const { target, anchor } = match;
  let isOpen = false;
  const open = (): void => {
    if (isOpen || target.openLayer || gesture.signal.aborted) return;
    isOpen = true;
    target.view.request({ ...match, trigger: 'click', point: gesture.start, held: gesture });
  };
  setTimeout(open, CLICK_MS);
  listen(window, { dragstart: () => gesture.cancel(), selectstart: prevent }, gesture.signal, CAPTURE);
  gesture.listen({
    move: (event) => gesture.distance > SLOP && !cameFrom(event, anchor) && open(),
    // The click that ends this press must neither close the menu again, nor land on what is around both.
    end(isReleased, event) {
      if (isReleased && isOpen && target.openLayer)
        spendRelease(cameFrom(event!, anchor) ? target.layer : undefined);
    },
  });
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
      waitForDrag(match, new Gesture(event));
  },
};
