import type { View } from '../../core/layers/view.js';
import { fraction, oneOf } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { watchInput } from '../../core/triggers/last-input.js';
import { pointsIn, snapPoints } from '../../views/sheet/points.js';
import { sheetStyles } from '../../views/sheet/styles.js';
import { SheetView, type SheetSide } from '../../views/sheet/view.js';
import { DialogElement } from '../dialog-element.js';

/**
 * A modal panel that comes from an edge, and follows the finger.
 *
 * @tag overlay-sheet
 * @csspart handle - The grip at its inner edge.
 * @fires {OverlaySnapEvent} overlay-snap - It has another snap point.
 */
export class OverlaySheet extends DialogElement {
  /** @internal */
  static override surfaceStyles = sheetStyles;

  /** The edge: `bottom`, `top`, `start` or `end`. */
  @setting(oneOf(['bottom', 'top', 'start', 'end']), 'bottom') side!: SheetSide;

  /** Fractions of the view, such as `0.4 0.9`. It opens at the first. With none it fits its content. */
  @setting(snapPoints, '') snapPoints!: string;

  /** The present snap point. Set it to move to the nearest, or while closed, to open there. Closing undoes any later change. */
  @setting(fraction, (sheet) => pointsIn((sheet as OverlaySheet).snapPoints)[0]!) snap?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    watchInput();
  }

  /** @internal */
  protected createView(): View {
    return new SheetView(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-sheet': OverlaySheet;
  }
}
