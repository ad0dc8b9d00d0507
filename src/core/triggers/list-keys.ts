import { delegatedPath } from '../../base/dom/delegation.js';
import { prevent, type Handlers } from '../../base/dom/listen.js';
import { focusedElement } from '../../base/dom/tree.js';
import { isCharacterKey, isImeKey } from '../../base/platform/keys.js';
import type { Intent } from '../layers/opening.js';
import { matches, requestAfter, type Match } from './targets.js';

/** The closed overlay that the focused control announces as a `popup`. */
function closedList(popup: string): Match | undefined {
  if (delegatedPath()[0]!.ariaHasPopup !== popup) return;
  return matches().find(({ target: { isHint, host, layer } }) => {
    const opensByKey = popup === 'menu' ? host.trigger.includes('click') : host.trigger !== 'manual';
    return !isHint && opensByKey && !layer.isOpen;
  });
}

function open(event: Event, match: Match | undefined, details: Pick<Intent, 'startAt' | 'typed'>): void {
  if (match) requestAfter(event, match, { trigger: 'click', ...details });
}

/** What a person last typed in each combobox. A value that a choice or the page has put there is no query. */
export const typedValues = new WeakMap<Element, string>();

/** Arrow keys open a menu button or a combobox, and typing opens a combobox. */
export const listKeyHandlers: Handlers = {
  keydown(event) {
    const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
    const isLetter = isCharacterKey(event) && delegatedPath()[0]!.matches('input[readonly]');
    if ((!isArrow && !isLetter) || event.defaultPrevented || isImeKey(event)) return;
    const listbox = closedList('listbox');
    const match = listbox ?? (isArrow ? closedList('menu') : undefined);
    if (!match) return;
    prevent(event);
    if (isLetter) open(event, match, { startAt: 'none', typed: event });
    else
      open(event, match, {
        startAt: listbox && event.altKey ? 'none' : event.key === 'ArrowUp' ? 'last' : 'first',
      });
  },

  input(event) {
    const field = delegatedPath()[0] as HTMLInputElement;
    // Autofill also changes fields that nobody is in.
    if (field.ariaHasPopup !== 'listbox' || focusedElement(field) !== field) return;
    typedValues.set(field, field.value);
    open(event, closedList('listbox'), { startAt: 'none' });
  },
};
