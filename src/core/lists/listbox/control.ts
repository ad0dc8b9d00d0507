import { uniqueId } from '../../../base/dom/attributes.js';
import { isTextField } from '../../../base/dom/focusable.js';
import { keepAttributes } from '../../../base/dom/overrides.js';
import { typedValues } from '../../triggers/list-keys.js';
import type { Binding } from './binding.js';
import { showValue } from './shown-value.js';

export function keepId(element: Element): string {
  if (!element.id) keepAttributes(element, { id: uniqueId() });
  return element.id;
}

/** Sets a value so that React, which wraps the field's own setter, sees a change too. */
export function fill(field: HTMLInputElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  typedValues.delete(field);
  field.dispatchEvent(
    new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' }),
  );
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

export function showLabel({ control, holder }: Binding, label: string, multiple: boolean): void {
  // With several values, a field that takes text is only for searching.
  if (isTextField(control) && (control.readOnly || !multiple) && control.value !== label)
    control.value = label;
  if (holder) showValue(holder, label);
}
