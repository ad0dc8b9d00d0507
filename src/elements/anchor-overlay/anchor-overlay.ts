import { Anchors } from '../../core/anchors/anchors.js';
import type { View } from '../../core/layers/view.js';
import { warmUp } from '../../core/layers/warm-up.js';
import { findControl, popupAnchors } from '../../views/anchored/popup-anchors.js';
import { PopupView } from '../../views/anchored/popup.js';
import { anchoredStyles } from '../../views/anchored/styles.js';
import { AnchoredElement } from '../anchored-element.js';

const behavior = popupAnchors();

/**
 * Places any content beside an anchor, with no look and no role of its own.
 *
 * @tag anchor-overlay
 */
export class AnchorOverlay extends AnchoredElement {
  /** @internal */
  static override surfaceStyles = anchoredStyles;

  /** @internal */
  static override warmUp = warmUp;

  readonly #anchors = new Anchors(this, behavior);

  /** @internal The anchor's control, for a listbox that is a form control while it is closed too. */
  get anchorControl(): HTMLElement | undefined {
    return findControl(this.#anchors);
  }

  /** @internal */
  protected createView(): View {
    return new PopupView(this, this, this.#anchors);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'anchor-overlay': AnchorOverlay;
  }
}
