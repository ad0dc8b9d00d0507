import { removeIfRestored } from '../../base/dom/transient.js';
import { presentations, type SheetPresentation } from '../../core/layers/sheets.js';
import type { View } from '../../core/layers/view.js';
import { warmUp } from '../../core/layers/warm-up.js';
import { setting } from '../../core/settings/setting.js';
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
  static override warmUp = warmUp;

  /** `sheet` shows it as a bottom sheet, and `auto` does so in a view under 600 px wide. Both need `<overlay-sheet>` imported. */
  @setting(presentations, 'default') presentation!: SheetPresentation;

  override connectedCallback(): void {
    super.connectedCallback();
    removeIfRestored(this);
  }

  /** @internal */
  protected createView(): View {
    return new DialogView(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-dialog': OverlayDialog;
  }
}
