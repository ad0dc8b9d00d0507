import { PopupView } from '../../anchored/popup.js';
import { popupConduct } from '../../anchored/popup-conduct.js';
import type { ArrowStyle } from '../../anchored/settings.js';
import { cardStyles } from '../../anchored/styles.js';
import type { View } from '../../layers/view.js';
import { text } from '../../settings/kinds.js';
import { setting } from '../../settings/setting.js';
import { Binding } from '../../triggers/binding.js';
import { AnchoredElement, arrows } from '../anchored-element.js';

const conduct = popupConduct('dialog');

/**
 * A card beside an anchor, for forms, menus and suggestions.
 *
 * @tag anchor-popover
 */
export class AnchorPopover extends AnchoredElement {
  /** @internal */
  static override surfaceStyles = cardStyles;

  /** `none`, `sharp` or `rounded`. */
  @setting(arrows, 'sharp') override arrow!: ArrowStyle;

  /** Its accessible name. By default, the anchor's. */
  @setting(text) label?: string;

  readonly #binding = new Binding(this, conduct);

  /** @internal */
  protected createView(): View {
    const view = new PopupView(this, this, this.#binding);
    view.isDialog = true;
    return view;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'anchor-popover': AnchorPopover;
  }
}
