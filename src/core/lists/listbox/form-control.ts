import { create } from '../../../base/dom/attributes.js';
import { valuesOf, type Choice, type Option } from './selection.js';
import { markerFor } from './validation-message.js';

export interface FormHost extends HTMLElement {
  readonly name: string;
  readonly multiple: boolean;
  readonly required: boolean;
}

/** A listbox as its form sees it. */
export class FormControl {
  /** What `setCustomValidity` was given. */
  customError = '';
  /** Whether it or a fieldset around it is disabled. */
  isDisabled = false;
  /** Why it is invalid. */
  message = '';
  /** From then on it is kept up to date, though the listbox may lose its name. */
  isWritten = false;
  readonly #host: FormHost;
  #internals?: Partial<ElementInternals>;

  constructor(host: FormHost) {
    this.#host = host;
  }

  /** The stand-ins for a browser in unit tests have little of it. */
  get internals(): Partial<ElementInternals> {
    return (this.#internals ??= (this.#host as Partial<HTMLElement>).attachInternals?.() ?? {});
  }

  /** The browser shows its message at `control`. */
  write(choices: Choice[], options: Option[], control: HTMLElement | undefined): void {
    const { name, multiple, required } = this.#host;
    const chosen = new Set(choices.map(({ option }) => option));
    const inOrder = [
      ...(chosen.size ? options.filter((option) => chosen.has(option) && !option.disabled) : []),
      ...choices.filter(({ option }) => !option),
    ];
    const data = new FormData();
    this.isWritten = true;
    if (name)
      for (const { value } of multiple || choices.length ? inOrder : [{ value: '' }])
        data.append(name, value);
    this.internals.setFormValue?.(data, JSON.stringify(valuesOf(choices)));

    const valueMissing = required && !choices.length;
    // The browser's own words, in its language.
    this.message =
      this.customError || (valueMissing ? create('select', { required: '' }).validationMessage : '');
    const marker = this.message && control ? markerFor(this.#host) : undefined;
    this.internals.setValidity?.({ valueMissing, customError: !!this.customError }, this.message, marker);
  }
}
