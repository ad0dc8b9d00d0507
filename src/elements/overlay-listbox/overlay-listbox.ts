import { html, nothing, type TemplateResult } from 'lit/html.js';
import { keepAttributes } from '../../base/dom/overrides.js';
import { Listbox, listboxHandlers } from '../../core/lists/listbox.js';
import { label } from '../../core/settings/defaults.js';
import { flag } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { ListElement } from '../list-element.js';
import { styles } from './styles.js';

/**
 * Suggestions. In an overlay that is anchored to a text field, it makes that field a combobox.
 *
 * @tag overlay-listbox
 * @slot - `<overlay-option>` and `<overlay-group>` elements.
 * @slot empty - What it says when there is no option.
 */
export class OverlayListbox extends ListElement {
  static override styles = styles;

  /** Shows only the options that contain the field's text, whatever the case and accents. */
  @setting(flag, false) filter!: boolean;

  readonly #listbox: Listbox = new Listbox(this);
  #isEmpty = false;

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
  }

  protected override updated(changed: Map<string, unknown>): void {
    if (changed.has('filter')) this.#listbox.itemsChanged();
  }

  protected override render(): TemplateResult {
    const empty = this.#isEmpty
      ? html`<div role="option" aria-disabled="true">
          <slot name="empty">${label(this, 'noOptions')}</slot>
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
