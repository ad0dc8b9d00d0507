import { squeeze } from '../../../base/dom/text.js';
import { label } from '../../settings/defaults.js';
import { OverlayCreateEvent } from '../events.js';
import { createRow } from './drawn.js';
import type { Listbox } from './listbox.js';
import { optionNamed } from './matching.js';
import type { Option, OptionElement } from './selection.js';

/** The row after the options, which offers to add the typed text, or to ask a source again. */
export class LastRow {
  element?: OptionElement;
  readonly #listbox: Listbox;

  constructor(listbox: Listbox) {
    this.#listbox = listbox;
  }

  /** The query, unless an option or a value has it as its name, or one may yet come that does. */
  get #newText(): string {
    const { host, state, search } = this.#listbox;
    const text = host.creatable && !search.isWaiting ? squeeze(state.query) : '';
    const known = text ? [...state.choices, ...state.options] : [];
    return optionNamed(text, known, true) || known.some(({ value }) => value === text) ? '' : text;
  }

  get #hasFailed(): boolean {
    return this.#listbox.data?.status === 'error';
  }

  draw(): void {
    const { host } = this.#listbox;
    const text = this.#newText;
    const words = this.#hasFailed ? label(host, 'retry') : text && label(host, 'addOption', { text });
    if (!words) {
      this.element?.remove();
      this.element = undefined;
      return;
    }
    const element = (this.element ??= createRow('last-row'));
    if (element.textContent !== words) element.textContent = words;
    if (element.parentNode !== host) host.append(element);
  }

  /** Does what it offers. Gives the option that is to be chosen, if any. */
  press(): Option | undefined {
    const { host, data } = this.#listbox;
    const value = this.#newText;
    if (this.#hasFailed) data!.request();
    else if (value && host.dispatchEvent(new OverlayCreateEvent(value))) return { value, label: value };
  }
}
