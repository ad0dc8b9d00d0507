import { LitElement, type TemplateResult } from 'lit';
import { keepAttributes } from '../../base/dom/overrides.js';
import { labelOf } from '../../core/lists/item-list.js';
import { forgetTexts } from '../../core/lists/listbox/matching.js';
import { Membership } from '../../core/lists/membership.js';
import { flag, text } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { OPTION_ROW, rowStyles } from '../../core/style/lists.js';

/**
 * One suggestion in an `<overlay-listbox>`.
 *
 * @tag overlay-option
 * @slot - The label.
 * @slot icon - Before the label.
 * @slot description - A second line. It describes the option, and is no part of its name or value.
 * @slot shortcut - After the label. It only shows the keys; the page listens for them.
 */
export class OverlayOption extends LitElement {
  static override styles = rowStyles;

  /** What fills the field, or what the form gets from a listbox that has a `name`. By default, the label. */
  @setting(text, labelOf) value!: string;

  /** Cannot be chosen, and the arrow keys pass over it. */
  @setting(flag, false, { reflect: true }) disabled!: boolean;

  /** It is in the listbox's value at the start and after a reset, unless the listbox has a `value` attribute. */
  @setting(flag, false) selected!: boolean;

  /** More words by which `filter` finds it. */
  @setting(text, '') keywords!: string;

  constructor() {
    super();
    new Membership(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    keepAttributes(this, { role: 'option', 'aria-selected': this.ariaSelected || 'false' });
    this.performUpdate();
  }

  protected override willUpdate(): void {
    forgetTexts(this);
    keepAttributes(this, { 'aria-disabled': this.disabled ? 'true' : null });
  }

  protected override render(): TemplateResult {
    return OPTION_ROW;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-option': OverlayOption;
  }
}
