// What a select's button or field shows and tells of it.

import { uniqueId, type Attributes } from '../../../base/dom/attributes.js';
import { isTextField } from '../../../base/dom/focusable.js';
import { keepAttributes, ownAttribute } from '../../../base/dom/overrides.js';
import { squeeze } from '../../../base/dom/text.js';
import { rootOf } from '../../../base/dom/tree.js';
import { typedValues } from '../../triggers/list-keys.js';
import type { Binding } from './binding.js';
import { placeholderIn, showValue } from './shown-value.js';

export interface LabelledHost extends HTMLElement {
  readonly name: string;
  readonly multiple: boolean;
  readonly labels: NodeList;
}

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

function textAround(holder: Element | undefined, parent: Node): string {
  const read = (node: Node): string => {
    if (node instanceof Text) return node.data;
    const { ariaHidden, ariaLabel, alt } = node as HTMLImageElement;
    return node === holder || ariaHidden === 'true' ? '' : ariaLabel || alt || textAround(holder, node);
  };
  return [...((parent as Partial<HTMLSlotElement>).assignedNodes?.() ?? parent.childNodes)]
    .map(read)
    .join('');
}

/** The name that the page has given the listbox itself. */
export function givenName(host: LabelledHost): string {
  const labelledBy = (host.getAttribute('aria-labelledby') ?? '').split(/\s+/).filter(Boolean);
  const labels = labelledBy.length
    ? labelledBy.map((id) => rootOf(host).getElementById(id))
    : [...host.labels];
  return squeeze(
    labels.map((label) => label && textAround(host, label)).join(' ') || ownAttribute(host, 'aria-label'),
  );
}

/** A combobox gets no name from its content, which is its value. So a button's words become its name. */
export function nameFor(control: HTMLElement, holder: Element | undefined, host: LabelledHost): Attributes {
  const isNamed = ['aria-label', 'aria-labelledby'].some((name) => ownAttribute(control, name));
  if (isNamed || (control as HTMLInputElement).labels?.length) return {};
  const given = givenName(host);
  if (isTextField(control)) return { 'aria-label': given || undefined };
  const names = [
    given,
    textAround(holder, control),
    holder && placeholderIn(holder),
    control.title,
    host.name,
  ];
  return { 'aria-label': squeeze(names.find((name) => /[\p{L}\p{N}]/u.test(name ?? ''))) || undefined };
}
