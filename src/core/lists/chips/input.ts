import { delegatedPath } from '../../../base/dom/delegation.js';
import { isTextField, tryFocus } from '../../../base/dom/focusable.js';
import { prevent, type Handlers } from '../../../base/dom/listen.js';
import { isRtl } from '../../../base/dom/tree.js';
import { isCharacterKey, isImeKey } from '../../../base/platform/keys.js';
import { chipRows, type Chips } from './chips.js';

function locate(): { chips?: Chips; target: HTMLElement; isOurs: boolean } {
  const path = delegatedPath();
  const chips = path.map((node) => chipRows.get(node)).find((found) => found);
  const target = path[0] as HTMLElement;
  return { chips, target, isOurs: !!chips?.base.contains(target) };
}

/** A key on a chip, or in the field after the chips. */
function pressKey(chips: Chips, target: HTMLElement, event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const { buttons, field } = chips;
  const stops = field ? [...buttons, field] : buttons;
  const at = stops.indexOf(target);
  const isOnChip = target !== field;
  if (at < 0 || !buttons.length || isImeKey(event)) return;
  // What is typed on a chip goes into the field.
  if (isOnChip && ((isCharacterKey(event) && key !== ' ') || key === 'ArrowDown')) return field?.focus();
  if (altKey || ctrlKey || metaKey || shiftKey) return;

  const [back, forth] = isRtl(chips.base) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const text = isTextField(target) ? target : undefined;
  const goals: Record<string, number> = isOnChip
    ? { [back]: Math.max(at - 1, 0), [forth]: at + 1, Home: 0, End: stops.length - 1 }
    : { [back]: text?.selectionEnd ? -1 : at - 1 };
  const removes = isOnChip ? key === 'Backspace' || key === 'Delete' : key === 'Backspace' && !text?.value;
  const goal = stops[goals[key] ?? -1];
  if (goal || removes) prevent(event);
  goal?.focus();
  chips.markTabStop();
  // A key that is held to empty the field stops there.
  if (removes && !event.repeat) chips.remove(isOnChip ? at : at - 1, event);
}

export const chipHandlers: Handlers = {
  keydown(event) {
    const { chips, target } = locate();
    if (chips) pressKey(chips, target, event);
  },

  // Focus stays where it is, so that a removal neither closes the list nor brings up a keyboard.
  mousedown(event) {
    const { chips, isOurs } = locate();
    if (isOurs && chips!.field) prevent(event);
  },

  click(event) {
    const { chips, target, isOurs } = locate();
    const at = isOurs ? chips!.buttons.indexOf(target as HTMLButtonElement) : -1;
    if (at >= 0) chips!.remove(at, event);
    else if (isOurs) tryFocus(chips!.field);
  },
};
