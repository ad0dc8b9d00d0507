import { PopupView } from '../../anchored/popup.js';
import { popupConduct } from '../../anchored/popup-conduct.js';
import { anchoredStyles } from '../../anchored/styles.js';
import type { View } from '../../layers/view.js';
import { Binding } from '../../triggers/binding.js';
import { AnchoredElement } from '../anchored-element.js';

const conduct = popupConduct();

/**
 * Places any content beside an anchor, with no look and no role of its own.
 *
 * @tag anchor-overlay
 */
export class AnchorOverlay extends AnchoredElement {
  /** @internal */
  static override surfaceStyles = anchoredStyles;

  readonly #binding = new Binding(this, conduct);

  /** @internal */
  protected createView(): View {
    return new PopupView(this, this, this.#binding);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'anchor-overlay': AnchorOverlay;
  }
}
