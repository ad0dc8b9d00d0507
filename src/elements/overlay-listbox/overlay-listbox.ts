import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { PropertyValues } from '@lit/reactive-element';
import { setAttributes } from '../../base/dom/attributes.js';
import { keepAttributes } from '../../base/dom/overrides.js';
import { isSupported } from '../../base/platform/browser.js';
import type { Status } from '../../core/lists/listbox/data-support.js';
import { listboxHandlers } from '../../core/lists/listbox/input.js';
import { Listbox } from '../../core/lists/listbox/listbox.js';
import type { Filter, OptionFilter } from '../../core/lists/listbox/matching.js';
import type { OptionData, OptionRenderer, OptionSource } from '../../core/lists/listbox/option-data.js';
import { isSameList } from '../../core/lists/listbox/selection.js';
import { callback, flag, text, tidy, type Kind } from '../../core/settings/kinds.js';
import { givenValue, setting } from '../../core/settings/setting.js';
import { ListElement } from '../list-element.js';
import { styles } from './styles.js';

const filters: Kind<Filter> = {
  expects: '',
  parse: (raw) =>
    typeof raw === 'function' ? (raw as OptionFilter) : tidy(raw) === 'words' ? 'words' : flag.parse(raw),
};

/** Data is checked where it is read, so that bad data can leave the good in place. */
const unchecked: Kind<unknown> = { expects: '', parse: (raw) => raw };

const values: Kind<string | string[]> = {
  expects: '',
  parse: (raw) =>
    Array.isArray(raw) ? (raw.every((one) => typeof one === 'string') ? raw : raw.map(String)) : String(raw),
};

/**
 * Suggestions. In an overlay that is anchored to a text field, it makes that field a combobox.
 *
 * @tag overlay-listbox
 * @slot - `<overlay-option>` and `<overlay-group>` elements.
 * @slot empty - What it says when there is no option.
 * @slot loading - What it says while options are on their way.
 * @slot error - What it says when its `source` has failed.
 * @fires {OverlayQueryEvent} overlay-query - It has opened, or its field's text has changed. It has `query`, and a `signal` that aborts once that is out of date.
 * @fires {OverlayCreateEvent} overlay-create - With `creatable`: the text in `value` is about to become a value. Bubbles. Cancel it to refuse.
 * @fires {Event} input - With a `name`, a `value` or `multiple`: a person has changed the value.
 * @fires {Event} change - Follows `input`.
 * @fires {FocusEvent} blur - Focus has left its field or button.
 */
export class OverlayListbox extends ListElement {
  static override styles = styles;

  /** @internal */
  static formAssociated = true;

  /** Shows only the options that contain the field's text, whatever the case and accents. With `words`, each typed word may stand anywhere. The property also takes `(option, query) => boolean`. */
  @setting(filters, false) filter!: boolean | 'words' | OptionFilter;

  /** The options as data, in place of elements: `{ value, label, description, group, keywords, disabled }`. Only the rows in view are rendered. */
  @setting(unchecked, undefined, { attribute: false }) options?: readonly (OptionData | string)[];

  /** Gets the options from a server: `async ({ query, signal, cursor }) => options`, or `{ options, cursor }` where there are more. */
  @setting(callback, undefined, { attribute: false }) source?: OptionSource;

  /** Gives a node or text for the row of one of `options`, or of a `source`'s. */
  @setting(callback, undefined, { attribute: false }) renderOption?: OptionRenderer;

  /** Options are on their way: it shows its `loading` slot, and Enter waits. A `source` needs none. */
  @setting(flag, false, { read: (given, listbox: OverlayListbox) => given || listbox.isFetching })
  loading!: boolean;

  /** Offers to add typed text that names no option. */
  @setting(flag, false) creatable!: boolean;

  /** Makes the first match active, so that Enter takes it. */
  @setting(flag, false) autoHighlight!: boolean;

  /** The id of a field that drives it where it stands, as in a command palette. */
  @setting(text, undefined, { reflect: true }) for?: string;

  /** Makes it a form control of that name. The form gets the option's value, and the field shows its label. */
  @setting(text, '') name!: string;

  /** The chosen option's value; with `multiple`, an array. `null` empties it. The attribute, with commas between several, is what a reset goes back to. */
  @setting({ ...values, nullable: true }, '', { read: (_given, listbox: OverlayListbox) => listbox.chosen })
  value!: string | string[];

  /** The value at the start and after a reset, for frameworks that set properties and no attributes. */
  @setting(values, undefined, { attribute: false }) defaultValue?: string | string[];

  /** A choice toggles an option, and the list stays open. */
  @setting(flag, false) multiple!: boolean;

  /** The form is invalid until it has a value. */
  @setting(flag, false) required!: boolean;

  /** Leaves it out of the form, and disables its field or button. */
  @setting(flag, false, { reflect: true }) disabled!: boolean;

  readonly #listbox: Listbox = new Listbox(this);
  #chosen: string[] = [];
  #status?: Status;
  #statusWords = '';

  /** @internal */
  get isFetching(): boolean {
    return this.#listbox.data?.status === 'loading';
  }

  /** @internal The same array for as long as it holds the same. */
  get chosen(): string | string[] {
    const { values } = this.#listbox;
    if (!isSameList(values, this.#chosen)) this.#chosen = values;
    return this.multiple ? this.#chosen : (values[0] ?? '');
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form ?? null;
  }

  // React 19 sets the property for `form="id"`.
  set form(id: HTMLFormElement | string | null | undefined) {
    setAttributes(this, { form: typeof id === 'string' ? id : null });
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.#internals.labels ?? new DocumentFragment().childNodes;
  }

  /** As on a `<select>`. */
  get validity(): ValidityState {
    return this.#internals.validity!;
  }

  /** Why it is invalid, or an empty text. */
  get validationMessage(): string {
    return (this.willValidate && this.#internals.validationMessage) || '';
  }

  /** Whether its form validates it, which it does unless it is disabled. */
  get willValidate(): boolean {
    return !!this.#internals.willValidate;
  }

  /** Tells whether it is valid. */
  checkValidity(): boolean {
    return this.#internals.checkValidity?.() ?? true;
  }

  /** The same, and shows the browser's message if it is not. */
  reportValidity(): boolean {
    return this.#internals.reportValidity?.() ?? true;
  }

  /** Makes it invalid with that message, or with an empty one, takes that back. */
  setCustomValidity(message: string): void {
    this.#listbox.form.customError = `${message}`;
    this.#listbox.update();
  }

  /** @internal A closed select has no box to focus. */
  override focus(options?: FocusOptions): void {
    const { control } = this.#listbox.binding;
    if (control && !this.checkVisibility()) control.focus(options);
    else super.focus(options);
  }

  get #internals(): Partial<ElementInternals> {
    return this.#listbox.form.internals;
  }

  /** @internal */
  formResetCallback(): void {
    this.#listbox.update(() => this.#listbox.state.reset());
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = JSON.parse(state) as string[];
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#listbox.form.isDisabled = isDisabled;
    this.#listbox.itemsChanged();
  }

  /** @internal */
  showStatus(status: Status | undefined, words: string): void {
    if (status === this.#status && words === this.#statusWords) return;
    this.#status = status;
    this.#statusWords = words;
    this.requestUpdate();
    this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) keepAttributes(this, { tabindex: '0' });
    this.join(this.#listbox, 'listbox', listboxHandlers);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listbox.itemsChanged();
  }

  /** @internal A page may change it and send the form in one go. */
  override requestUpdate(...change: Parameters<ListElement['requestUpdate']>): void {
    const [name] = change;
    const given = givenValue(this, 'value');
    if (name === 'value') this.#listbox.setValue(given === null ? '' : given);
    if (name === 'options') this.#listbox.data?.forget();
    super.requestUpdate(...change);
    if (!name || !this.hasUpdated || !isSupported()) return;
    if (name === 'disabled') this.toggleAttribute(name, this.disabled);
    this.#listbox.settle();
  }

  protected override updated(changed: PropertyValues): void {
    // Frameworks set the property, and a form reads the attribute.
    if (changed.has('name') && this.name) this.setAttribute('name', this.name);
    if (changed.has('multiple'))
      keepAttributes(this, { 'aria-multiselectable': this.multiple ? 'true' : null });
  }

  protected override render(): TemplateResult {
    const status = this.#status
      ? html`<div role="option" aria-disabled="true">
          <slot name=${this.#status} .textContent=${this.#statusWords}></slot>
        </div>`
      : nothing;
    return html`<slot></slot>${status}<slot name="last-row"></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-listbox': OverlayListbox;
  }
}
