import { prevent, type Handlers } from '../../base/dom/listen.js';
import { isMenuKey } from '../../base/platform/keys.js';
import { isTouchHolding } from './long-press.js';
import { isIgnored, isLeftToField, matches, pointOf, type Intent } from './targets.js';

function open(event: Event, details: Partial<Intent>): void {
  const [match] = matches('context-menu');
  if (!match || event.defaultPrevented || isLeftToField(match)) return;
  if (event instanceof MouseEvent && isIgnored(match)) return;
  prevent(event);
  match.target.view.request({ ...match, trigger: 'context-menu', ...details });
}

export const contextMenuHandlers: Handlers = {
  contextmenu(event) {
    // Android sends one during a hold, which the long press has in hand.
    if (isTouchHolding()) return;
    const point = event.clientX || event.clientY ? pointOf(event) : undefined;
    open(event, { point, held: event.buttons > 0 });
  },

  // macOS turns neither key into a `contextmenu` event.
  keydown(event) {
    if (isMenuKey(event)) open(event, {});
  },
};
