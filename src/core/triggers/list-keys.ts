import { delegatedPath } from '../../base/dom/delegation.js';
import { prevent, type Handlers } from '../../base/dom/listen.js';
import { matches, type Match, type StartAt } from './targets.js';

/** The closed overlay that the focused control announces as a `popup`. */
function closedList(popup: string): Match | undefined {
  if (delegatedPath()[0]!.ariaHasPopup !== popup) return;
  return matches().find(({ target: { isHint, host, layer } }) => {
    const opensByKey = popup === 'menu' ? host.trigger.includes('click') : host.trigger !== 'manual';
    return !isHint && opensByKey && !layer.isOpen;
  });
}

function open(match: Match | undefined, startAt: StartAt): void {
  match?.target.view.request({ ...match, trigger: 'click', startAt });
}

/** Arrow keys open a menu button or a combobox, and typing opens a combobox. */
export const listKeyHandlers: Handlers = {
  keydown(event) {
    if ((event.key !== 'ArrowDown' && event.key !== 'ArrowUp') || event.defaultPrevented) return;
    const listbox = closedList('listbox');
    const match = listbox ?? closedList('menu');
    if (!match || event.isComposing) return;
    prevent(event);
    open(match, listbox && event.altKey ? 'none' : event.key === 'ArrowUp' ? 'last' : 'first');
  },

  input: () => open(closedList('listbox'), 'none'),
};
