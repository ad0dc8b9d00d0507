// The keys of the ARIA practices' comboboxes: the select-only one, and the one with a list under its text field.

import { prevent } from '../../../base/dom/listen.js';
import { isImeKey, isTabKey } from '../../../base/platform/keys.js';
import { tabStops } from '../../../base/platform/tab-stops.js';
import { layerAround } from '../../layers/stack/stack.js';
import type { Listbox } from './listbox.js';

/** Whether leaving by Tab or Alt+Up takes the active option. */
function choosesOnLeaving({ host, state, binding }: Listbox): boolean {
  if (binding.mode !== 'select' || host.multiple || !state.active) return false;
  const surface = binding.control && layerAround(host)?.view.surface;
  // Tab may lead on to a footer.
  const isAlone =
    surface &&
    tabStops(surface).every(
      (stop) => stop === host || stop === binding.field || stop.matches('[data-focus-guard]'),
    );
  // What only `auto-highlight` has marked is nobody's choice.
  const isMeant = !binding.takesText || state.isAimed || !!state.query;
  return !!isAlone && isMeant && state.active !== state.choices[0]?.option;
}

/** Tells whether the key is the listbox's. */
function handle(listbox: Listbox, event: KeyboardEvent): boolean {
  const { key, altKey } = event;
  const { mode, control, field, takesText } = listbox.binding;
  const { active } = listbox.state;
  const isMention = mode === 'mention';
  const close = (reason: 'escape' | 'select'): unknown => layerAround(listbox.host)?.hide(reason);
  const isSpace = key === ' ' && !takesText && !listbox.typeahead.isTyping(event.timeStamp);

  if (isTabKey(event)) {
    const completes = isMention && !event.shiftKey && !!active;
    if (completes || choosesOnLeaving(listbox)) listbox.choose(active!);
    return completes;
  }
  if (key === 'ArrowUp' && altKey) {
    if (choosesOnLeaving(listbox)) listbox.choose(active!);
    else close('escape');
  }
  // An editor would take Escape for itself.
  else if (key === 'Escape' && isMention) close('escape');
  else if (key === 'ArrowDown' || key === 'ArrowUp') {
    if (!altKey) listbox.moveBy(key === 'ArrowDown' ? 1 : -1);
  } else if ((key === 'PageDown' || key === 'PageUp') && !isMention)
    listbox.turnPage(key === 'PageDown' ? 1 : -1);
  else if (key === 'Enter' && listbox.search.enter()) return true;
  else if (active && isSpace) listbox.choose(active);
  else if (!takesText && !(field && key === 'Enter')) return listbox.jump(event, active);
  // A dropdown's search field is none of the form's.
  else if (key !== 'Enter' || !control || field === control) {
    // These are the field's.
    if (key === 'Enter' && !listbox.host.for) close('select');
    else if (/^(Arrow|Home|End)/.test(key)) listbox.moveTo(undefined);
    return false;
  }
  return true;
}

/** A key in the listbox, or in its field. */
export function pressKey(listbox: Listbox, event: KeyboardEvent): void {
  const isMention = listbox.binding.mode === 'mention';
  const isOff = listbox.form.isDisabled || !listbox.host.checkVisibility();
  if (isImeKey(event) || event.defaultPrevented || isOff || !handle(listbox, event)) return;
  prevent(event);
  // The page's composer must not send on the Enter that chose.
  if (isMention) event.stopPropagation();
}
