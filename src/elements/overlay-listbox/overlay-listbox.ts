import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { PropertyValues } from '@lit/reactive-element';
import { setAttributes } from '../../base/dom/attributes.js';
import { onAbort } from '../../base/dom/listen.js';
import { keepAttributes } from '../../base/dom/overrides.js';
import { rootOf } from '../../base/dom/tree.js';
import { watchId } from '../../core/anchors/id-index.js';
import { Listbox, listboxHandlers, type OptionFilter } from '../../core/lists/listbox.js';
import { markerFor } from '../../core/lists/validation-message.js';
import { label } from '../../core/settings/defaults.js';
import { flag, text, type Kind } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { ListElement } from '../list-element.js';
import { styles } from './styles.js';

const filters: Kind<boolean | OptionFilter> = {
  expects: '',
  parse: (raw) => (typeof raw === 'function' ? (raw as OptionFilter) : flag.parse(raw)),
};

const values: Kind<string | string[]> = {
  expects: '',
  parse: (raw) =>
    Array.isArray(raw) ? (raw.every((one) => typeof one === 'string') ? raw : raw.map(String)) : String(raw),
};

/** An array with `multiple`, and otherwise text, in whichever order the two were set. */
function asValue(value: string | string[], { multiple }: OverlayListbox): string | string[] {
  if (Array.isArray(value)) return multiple ? value : (value[0] ?? '');
  return multiple
    ? value
        .split(',')
        .map((one) => one.trim())
        .filter(Boolean)
    : value;
}

/**
 * Suggestions. In an overlay that is anchored to a text field, it makes that field a combobox.
 *
 * @tag overlay-listbox
 * @slot - `<overlay-option>` and `<overlay-group>` elements.
 * @slot empty - What it says when there is no option.
 * @fires {Event} input - With a `name` or `multiple`: a person has changed the value.
 * @fires {Event} change - Follows `input`.
 */
export class OverlayListbox extends ListElement {
  static override styles = styles;

  /** @internal */
  static formAssociated = true;

  /** Shows only the options that contain the field's text, whatever the case and accents. The property also takes `(option, query) => boolean`. */
  @setting(filters, false) filter!: boolean | OptionFilter;

  /** Makes the first match active, so that Enter takes it. */
  @setting(flag, false) autoHighlight!: boolean;

  /** The id of a field that drives it where it stands, as in a command palette. */
  @setting(text, undefined, { reflect: true }) for?: string;

  /** Makes it a form control of that name. The form gets the option's value, and the field shows its label. */
  @setting(text, '') name!: string;

  /** The chosen option's value; with `multiple`, an array. The attribute, with commas between several, is what a reset goes back to. */
  @setting(values, (listbox) => (listbox as OverlayListbox).defaultValue ?? '', { read: asValue })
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
  #internals?: Partial<ElementInternals>;
  #standing?: { field: Element | null; end: AbortController };
  #isEmpty = false;

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#form.form ?? null;
  }

  // React 19 sets the property for `form="id"`.
  set form(id: HTMLFormElement | string | null | undefined) {
    setAttributes(this, { form: typeof id === 'string' ? id : null });
  }

  /** As on an `<input>`. */
  get validity(): ValidityState {
    return this.#form.validity!;
  }

  /** Tells whether it is valid. */
  checkValidity(): boolean {
    return this.#form.checkValidity?.() ?? true;
  }

  /** The same, and shows the browser's message if it is not. */
  reportValidity(): boolean {
    return this.#form.reportValidity?.() ?? true;
  }

  /** The stand-ins for a browser in unit tests have little of it. */
  get #form(): Partial<ElementInternals> {
    return (this.#internals ??= (this as Partial<HTMLElement>).attachInternals?.() ?? {});
  }

  /** @internal */
  setFormValue(chosen: string[], problem: string): void {
    const data = new FormData();
    for (const value of this.name ? (this.multiple || chosen.length ? chosen : ['']) : [])
      data.append(this.name, value);
    this.#form.setFormValue?.(data, JSON.stringify(chosen));
    const { control } = this.#listbox.value;
    const marker = problem && control ? markerFor(this, control) : undefined;
    this.#form.setValidity?.({ valueMissing: !!problem }, problem, marker);
  }

  /** @internal */
  formResetCallback(): void {
    this.formStateRestoreCallback();
  }

  /** @internal */
  formStateRestoreCallback(state?: string): void {
    this.value = state
      ? (JSON.parse(state) as string[])
      : (this.defaultValue ?? this.getAttribute('value') ?? '');
    this.#listbox.value.reset();
    this.#listbox.itemsChanged();
  }

  /** @internal Its field has come or gone. */
  mutated(): void {
    this.#standForField(false);
  }

  /** @internal */
  showEmpty(isEmpty: boolean): void {
    if (!isEmpty && !this.#isEmpty) return;
    this.#isEmpty = isEmpty;
    this.requestUpdate();
    this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) keepAttributes(this, { tabindex: '0' });
    this.join(this.#listbox, 'listbox', listboxHandlers);
    this.#standForField(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#standForField(true);
    this.#listbox.itemsChanged();
  }

  /** @internal A page may set the value and send the form in one go. */
  override requestUpdate(...change: Parameters<ListElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.hasUpdated && change[0]) this.#listbox.value.update(this.#listbox.items);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('for')) this.#standForField(true);
    // Frameworks set the property, and a form reads the attribute.
    if (changed.has('name') && this.name) this.setAttribute('name', this.name);
    if (changed.has('multiple'))
      keepAttributes(this, { 'aria-multiselectable': this.multiple ? 'true' : null });
    if (changed.size) this.#listbox.itemsChanged();
  }

  #standForField(isNew: boolean): void {
    const id = this.isConnected ? this.for?.trim().replace(/^#/, '') : undefined;
    const field = id ? rootOf(this).getElementById(id) : null;
    if (!isNew && field === this.#standing?.field) return;
    this.#standing?.end.abort();
    this.#standing = id ? { field, end: new AbortController() } : undefined;
    if (!this.#standing) return;
    const { signal } = this.#standing.end;
    onAbort(signal, watchId(rootOf(this), id!, this));
    if (field) this.#listbox.standFor(field, signal);
  }

  protected override render(): TemplateResult {
    const empty = this.#isEmpty
      ? html`<div role="option" aria-disabled="true">
          <slot name="empty" .textContent=${label(this, 'noOptions')}></slot>
        </div>`
      : nothing;
    return html`<slot></slot>${empty}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-listbox': OverlayListbox;
  }
}
