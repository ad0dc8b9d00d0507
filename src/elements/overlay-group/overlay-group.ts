import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { keepAttributes } from '../../base/dom/overrides.js';
import { oneOf, text } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { styles } from './styles.js';

/**
 * A named group of items in a menu, or of options in a listbox.
 *
 * @tag overlay-group
 * @slot - The items or options.
 * @csspart label - The heading.
 */
export class OverlayGroup extends LitElement {
  static override styles = styles;

  /** Its heading and accessible name. A horizontal group shows no heading. */
  @setting(text, '') label!: string;

  /** `vertical`, or `horizontal` for a row of icon buttons. */
  @setting(oneOf(['vertical', 'horizontal']), 'vertical') orientation!: 'vertical' | 'horizontal';

  override connectedCallback(): void {
    super.connectedCallback();
    // Its items are found through its slot.
    this.performUpdate();
  }

  protected override willUpdate(): void {
    keepAttributes(this, {
      role: 'group',
      'aria-label': this.label || undefined,
      'data-row': this.orientation === 'horizontal' ? '' : null,
    });
  }

  protected override render(): TemplateResult {
    const hasHeading = this.label && this.orientation === 'vertical';
    return html`${hasHeading ? html`<div part="label" aria-hidden="true" .textContent=${this.label}></div>` : nothing}<slot
      ></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-group': OverlayGroup;
  }
}
