import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { create, idIn, setAttributes, type Undo } from '../../base/dom/attributes.js';
import { arrange } from '../../base/dom/children.js';
import { FOCUSABLE, tryFocus } from '../../base/dom/focusable.js';
import { listen, prevent } from '../../base/dom/listen.js';
import { addOverride, removeOverride } from '../../base/dom/overrides.js';
import { nameOf } from '../../base/dom/text.js';
import { rootOf } from '../../base/dom/tree.js';
import { watchId } from '../../core/anchors/id-index.js';
import { speak } from '../../core/layers/stack/speak.js';
import type { Listbox } from '../../core/lists/listbox/listbox.js';
import { followers, lists } from '../../core/lists/registry.js';
import { label } from '../../core/settings/defaults.js';
import { text } from '../../core/settings/kinds.js';
import { setting, warn } from '../../core/settings/setting.js';
import { pressChipKey } from './keys.js';
import { styles } from './styles.js';

/**
 * A removable chip for each value of a listbox. With an `<input>` in it, it looks like one field.
 *
 * @tag overlay-chips
 * @slot - A field or button, which stands after the chips.
 * @csspart base - The box around the chips and the field.
 * @csspart chip - One chip.
 * @csspart label - A chip's text.
 * @csspart remove - A chip's button.
 * @cssprop [--overlay-chip-max-width=16em] - A longer label is cut off.
 */
export class OverlayChips extends ReactiveElement {
  static override styles = styles;

  /** The id of the `<overlay-listbox>`. */
  @setting(text, undefined, { reflect: true }) for?: string;

  readonly #group = create('div', { role: 'group' });
  // An overlay takes its anchor's first control for its own, so the field comes first, and is only drawn last.
  readonly #base = create('div', { part: 'base' }, create('slot'), this.#group);
  readonly #description = {
    attributesFor: () => ({ 'aria-description': this.#listbox?.state.label || undefined }),
  };
  /** By value, in order. */
  #chips = new Map<string, HTMLElement>();
  #field?: HTMLElement;
  #target?: Element | null;
  #unfollow?: Undo;

  get #listbox(): Listbox | undefined {
    return lists.get(this.#target!) as Listbox | undefined;
  }

  get #buttons(): HTMLButtonElement[] {
    return [...this.#group.querySelectorAll('button')];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // An overlay around it is about to look for the field, through the slot.
    if (!this.#base.parentNode) this.renderRoot.append(this.#base);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    listen(this.#base, {
      slotchange: () => this.requestUpdate(),
      focusin: () => this.requestUpdate(),
      keydown: (event) =>
        pressChipKey(event, {
          buttons: this.#buttons,
          field: this.#field,
          remove: (at) => this.#remove(at, event),
        }),
      // Focus stays where it is, so that a removal neither closes the list nor brings up a keyboard.
      mousedown: (event) => this.#field && !this.contains(event.target as Node) && prevent(event),
      click: (event) => {
        const at = this.#buttons.indexOf(event.target as HTMLButtonElement);
        if (at >= 0) this.#remove(at, event);
        else if (!this.contains(event.target as Node)) tryFocus(this.#field);
      },
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#follow();
    const before = this.#field;
    const field = (this.#field = this.querySelector<HTMLElement>(FOCUSABLE) ?? undefined);
    if (before && before !== field) removeOverride(before, this.#description);
    if (field) addOverride(field, this.#description);
    this.#draw();
  }

  #follow(): void {
    const id = this.isConnected && idIn(this.for);
    const found = id ? rootOf(this).getElementById(id) : null;
    const target = (this.#target = found?.localName === 'overlay-listbox' ? found : null);
    const stop = id ? watchId(rootOf(this), id, { mutated: () => this.requestUpdate() }) : undefined;
    if (this.isConnected && !this.hasUpdated && (found ? !target : !id))
      warn(this, 'for', this.for ?? '', 'expected the id of an <overlay-listbox>');
    this.#unfollow?.();
    if (target) followers.set(target, (followers.get(target) ?? new Set()).add(this));
    this.#unfollow = () => {
      stop?.();
      followers.get(target!)?.delete(this);
    };
  }

  #draw(): void {
    const { state, form, host } = this.#listbox ?? {};
    const [field, before] = [this.#field, this.#chips];
    const focusedButton = (): HTMLButtonElement | null =>
      this.shadowRoot!.activeElement as HTMLButtonElement | null;
    const focused = this.#buttons.indexOf(focusedButton()!);
    this.#chips = new Map(
      state?.choices.map(({ value, label: name }) => [value, this.#fill(before.get(value), name || value)]),
    );
    for (const [value, chip] of before) if (!this.#chips.has(value)) chip.remove();
    arrange(this.#group, [...this.#chips.values()]);

    const buttons = this.#buttons;
    const next = buttons[focused] ?? field ?? buttons.at(-1);
    if (focused >= 0 && !focusedButton()) (next ?? host)?.focus();
    // A field is the one tab stop. With none, a chip is.
    const stop = field ?? focusedButton() ?? buttons[0];
    for (const button of buttons) {
      button.tabIndex = button === stop ? 0 : -1;
      button.disabled = form!.isDisabled;
    }
    setAttributes(this.#group, {
      'aria-label': this.ariaLabel || nameOf(field) || null,
      'aria-hidden': `${!buttons.length}`,
    });
    this.#base.classList.toggle('field', field?.localName === 'input');
    this.#base.classList.toggle('disabled', !!form?.isDisabled);
    this.#base.classList.toggle('invalid', !!this.#listbox?.error);
  }

  #fill(known: HTMLElement | undefined, text: string): HTMLElement {
    const chip =
      known ??
      create(
        'span',
        { part: 'chip' },
        create('bdi', { part: 'label', 'aria-hidden': 'true' }),
        create('button', { part: 'remove', type: 'button' }, '×'),
      );
    if (chip.title === text) return chip;
    chip.firstChild!.textContent = chip.title = text;
    chip.lastElementChild!.ariaLabel = label(this, 'remove', { text });
    return chip;
  }

  #remove(at: number, event: Event): void {
    const listbox = this.#listbox!;
    const [value, chip] = [...this.#chips][at]!;
    if (listbox.form.isDisabled) return;
    listbox.dropdown.spent = event;
    speak(this, label(this, 'removed', { text: chip.title }));
    listbox.update(() => listbox.state.removed(value));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-chips': OverlayChips;
  }
}
