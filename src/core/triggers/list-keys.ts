import { delegatedPath } from '../../base/dom/delegation.js';
import { isTextField } from '../../base/dom/focusable.js';
import { prevent, type Handlers } from '../../base/dom/listen.js';
import { focusedElement } from '../../base/dom/tree.js';
import { isCharacterKey, isImeKey } from '../../base/platform/keys.js';
import type { Intent } from '../layers/opening.js';
import { matches, requestAfter, type Match } from './targets.js';

/** The closed overlay that the focused control announces as a `popup`. */
function closedList(popup: string): Match | undefined {
  const { ariaHasPopup, role } = delegatedPath()[0]!;
  // A select with a search field in its dropdown announces a dialog.
  if ((role === 'combobox' && ariaHasPopup === 'dialog' ? 'listbox' : ariaHasPopup) !== popup) return;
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

/** Whether an `input` event tells of a choice that we have put in a field. */
export function isFilling(event: Event): boolean {
  return !event.isTrusted && (event as InputEvent).inputType === 'insertReplacementText';
}

/** Arrow keys open a menu button or a combobox, and typing opens a combobox. */
export const listKeyHandlers: Handlers = {
  keydown(event) {
    const isArrow = event.key === 'ArrowDown' || event.key === 'ArrowUp';
    const control = delegatedPath()[0]!;
    // Space clicks a button by itself.
    const isTyped = isCharacterKey(event) && (event.key !== ' ' || isTextField(control));
    const isJump =
      (isTyped || /^(Home|End)$/.test(event.key)) && control.matches('[role=combobox]:read-only');
    if ((!isArrow && !isJump) || event.defaultPrevented || isImeKey(event)) return;
    const listbox = closedList('listbox');
    const match = listbox ?? (isArrow ? closedList('menu') : undefined);
    if (!match) return;
    prevent(event);
    if (isJump) open(event, match, { startAt: 'none', typed: event });
    else
      open(event, match, {
        startAt: listbox && event.altKey ? 'none' : event.key === 'ArrowUp' ? 'last' : 'first',
      });
  },

  input(event) {
    const field = delegatedPath()[0] as HTMLInputElement;
    // Autofill also changes fields that nobody is in.
    if (field.ariaHasPopup !== 'listbox' || focusedElement(field) !== field || isFilling(event)) return;
    typedValues.set(field, field.value);
    open(event, closedList('listbox'), { startAt: 'none' });
  },
};
