import { isTextField } from '../../base/dom/focusable.js';
import { prevent } from '../../base/dom/listen.js';
import { isRtl } from '../../base/dom/tree.js';
import { isCharacterKey, isImeKey } from '../../base/platform/keys.js';

export interface ChipRow {
  /** Each chip's button. */
  buttons: HTMLElement[];
  field: HTMLElement | undefined;
  remove(at: number): void;
}

/** A key on a chip, or in the field after the chips. */
export function pressChipKey(event: KeyboardEvent, { buttons, field, remove }: ChipRow): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const target = event.composedPath()[0] as HTMLElement;
  const stops = field ? [...buttons, field] : buttons;
  const at = stops.indexOf(target);
  const isOnChip = target !== field;
  const [back, forth] = isRtl(target.parentElement!)
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
  // What is typed on a chip goes into the field.
  if (isOnChip && ((isCharacterKey(event) && key !== ' ') || key === 'ArrowDown')) return field?.focus();
  if (at < 0 || !buttons.length || isImeKey(event) || altKey || ctrlKey || metaKey || shiftKey) return;

  const text = !isOnChip && isTextField(target) ? target : undefined;
  const goals: Record<string, number> = isOnChip
    ? { [back]: Math.max(at - 1, 0), [forth]: at + 1, Home: 0, End: stops.length - 1 }
    : { [back]: text?.selectionEnd ? -1 : at - 1 };
  const removes = isOnChip ? key === 'Backspace' || key === 'Delete' : key === 'Backspace' && !text?.value;
  const goal = stops[goals[key] ?? -1];
  if (goal || removes) prevent(event);
  goal?.focus();
  // A key that is held to empty the field stops there.
  if (removes && !event.repeat) remove(isOnChip ? at : at - 1);
}
