import { create, type Attributes } from '../../base/dom/attributes.js';
import { isTextField } from '../../base/dom/focusable.js';
import { addOverride, removeOverride, type AttributeSource } from '../../base/dom/overrides.js';
import { squeeze } from '../../base/dom/text.js';
import { typedValues } from '../triggers/list-keys.js';
import { labelOf, type Item } from './item-list.js';
import { optionNamed } from './matching.js';
import { showValue } from './shown-value.js';

export interface ValueHost extends HTMLElement {
  readonly name: string;
  readonly multiple: boolean;
  readonly required: boolean;
  readonly disabled: boolean;
  value: string | string[];
  /** Tells the form. With a `problem`, it is invalid. */
  setFormValue(values: string[], problem: string): void;
}

const HOLDER = '[data-overlay-value]';

const valuesIn = (value: string | string[]): string[] => [value].flat().filter(Boolean);

/** Sets a value so that React, which wraps the field's own setter, sees a change too. */
export function fill(field: HTMLInputElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  field.dispatchEvent(
    new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' }),
  );
  typedValues.delete(field);
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** A listbox's chosen values: what the form gets, and what its field or button shows of them. */
export class ListboxValue implements AttributeSource {
  control?: HTMLElement;
  readonly #host: ValueHost;
  /** The labels of chosen options, which a server's next answer may no longer hold. */
  #labels = new Map<string, string>();
  /** The values that the control last showed, or that its text stood for. */
  #shown?: string;
  /** What it last put in the field. */
  #text = '';
  #isTyped = false;

  constructor(host: ValueHost) {
    this.#host = host;
  }

  /** Without any of these, a choice only fills the field. */
  get isKept(): boolean {
    return !!(this.#host.name || this.#host.multiple || this.control?.querySelector(HOLDER));
  }

  get values(): string[] {
    return valuesIn(this.#host.value);
  }

  get #field(): HTMLInputElement | undefined {
    return isTextField(this.control) ? this.control : undefined;
  }

  attributesFor(): Attributes {
    const { disabled, required } = this.#host;
    return {
      disabled: disabled ? '' : undefined,
      'aria-required': required && this.#field ? 'true' : undefined,
    };
  }

  setControl(control: HTMLElement | undefined): void {
    if (this.control !== control) {
      if (this.control) removeOverride(this.control, this);
      this.control = control;
      this.reset();
    }
    if (control && this.isKept) addOverride(control, this);
  }

  /** Takes up a value or options that have changed. */
  update(options: Item[]): void {
    if (!this.isKept) return;
    const { values } = this;
    // A key may open the list, and so lead here, before its `input` event has been heard.
    const isEdited = !this.#host.multiple && (this.#field?.value ?? this.#text) !== this.#text;
    if (this.#shown !== JSON.stringify(values)) this.#isTyped = false;
    else if (this.#isTyped || isEdited) return this.typed(options);
    const labelFor = (value: string): string => {
      const option = options.find((other) => other.value === value);
      return option ? labelOf(option) : (this.#labels.get(value) ?? '');
    };
    this.#labels = new Map(values.map((value) => [value, labelFor(value)]));
    this.#show([...this.#labels.values()].filter(Boolean).join(', '));
    this.#report();
  }

  /** The field's text has changed. Text that names no option is no value. */
  typed(options: Item[]): void {
    const text = squeeze(this.#field?.value);
    if (!this.isKept || this.#host.multiple) return;
    const [value = ''] = this.values;
    const isStill = !!text && text === this.#labels.get(value);
    this.#isTyped = true;
    this.#change(isStill ? value : ((text && optionNamed(text, options)?.value) ?? ''));
  }

  /** Tells whether the option is chosen now. */
  choose(option: Item, options: Item[]): boolean {
    const { values } = this;
    const { multiple } = this.#host;
    const isChosen = !multiple || !values.includes(option.value);
    const others = values.filter((value) => value !== option.value);
    const field = this.#field;
    this.#isTyped = false;
    this.#labels.set(option.value, (this.#text = labelOf(option)));
    if (field && !(multiple && field.readOnly)) fill(field, multiple ? '' : labelOf(option));
    this.#change(multiple ? others.concat(isChosen ? option.value : []) : option.value);
    this.update(options);
    return isChosen;
  }

  /** Whatever was typed no longer counts. */
  reset(): void {
    this.#shown = undefined;
  }

  #change(value: string | string[]): void {
    const host = this.#host;
    const isNew = JSON.stringify(value) !== JSON.stringify(host.value);
    this.#shown = JSON.stringify(valuesIn(value));
    if (isNew) host.value = value;
    this.#report();
    if (!isNew) return;
    host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #report(): void {
    const { values } = this;
    const isMissing = this.#host.required && !values.length;
    this.#shown = JSON.stringify(values);
    // The browser's own words, in its language.
    this.#host.setFormValue(values, isMissing ? create('select', { required: '' }).validationMessage : '');
  }

  #show(text: string): void {
    const field = this.#field;
    const holder = this.control?.querySelector(HOLDER);
    this.#text = text;
    // With several values, a field that takes text is only for searching.
    if (field && (field.readOnly || !this.#host.multiple) && field.value !== text) field.value = text;
    if (holder) showValue(holder, text);
  }
}
