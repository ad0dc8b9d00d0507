import { removeIfRestored } from '../../base/dom/transient.js';
import type { View } from '../../core/layers/view.js';
import { dialogStyles } from '../../views/dialog/styles.js';
import { DialogView } from '../../views/dialog/view.js';
import { DialogElement } from '../dialog-element.js';

/**
 * A modal dialog.
 *
 * @tag overlay-dialog
 */
export class OverlayDialog extends DialogElement {
  /** @internal */
  static override surfaceStyles = dialogStyles;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    removeIfRestored(this);
  }

  protected createView(): View {
    return new DialogView(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-dialog': OverlayDialog;
  }
}
