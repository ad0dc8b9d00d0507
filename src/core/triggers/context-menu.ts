import { pointOf, type Point } from '../../base/dom/boxes.js';
import { prevent, type Handlers } from '../../base/dom/listen.js';
import { isMenuKey } from '../../base/platform/keys.js';
import { Gesture } from './gesture.js';
import { isTouchHolding } from './long-press.js';
import { isIgnored, isLeftToField, matches, requestAfter } from './targets.js';

function open(event: Event, point?: Point): void {
  const [match] = matches('context-menu');
  if (!match || event.defaultPrevented || isLeftToField(match)) return;
  if (event instanceof MouseEvent && isIgnored(match)) return;
  prevent(event);
  const held = (event as MouseEvent).buttons ? new Gesture(event as PointerEvent) : undefined;
  requestAfter(event, match, { trigger: 'context-menu', point, held });
}

export const contextMenuHandlers: Handlers = {
  contextmenu(event) {
    // Android sends one during a hold, which the long press has in hand.
    if (isTouchHolding()) return;
    open(event, event.clientX || event.clientY ? pointOf(event) : undefined);
  },

  // macOS turns neither key into a `contextmenu` event.
  keydown(event) {
    if (isMenuKey(event)) open(event);
  },
};
