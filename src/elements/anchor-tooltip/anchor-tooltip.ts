import { Anchors } from '../../core/anchors/anchors.js';
import type { View } from '../../core/layers/view.js';
import type { Placement } from '../../core/positioning/place.js';
import { flag, text } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { tooltipAnchors } from '../../views/anchored/tooltip-anchors.js';
import { TooltipView } from '../../views/anchored/tooltip.js';
import { AnchoredElement, placements, triggers } from '../anchored-element.js';
import { styles } from './styles.js';

/**
 * A short description of its anchor, on hover, keyboard focus and long press.
 *
 * @tag anchor-tooltip
 */
export class AnchorTooltip extends AnchoredElement {
  /** @internal */
  static override surfaceStyles = styles;

  /** The text. With a `selector`, each anchor's `data-tooltip` comes first. */
  @setting(text, '') message!: string;

  /** Makes the text the anchor's accessible name, not its description. */
  @setting(flag, false) label!: boolean;

  /** Shows only when the anchor's text is cut off. With no message, shows that text. */
  @setting(flag, false) truncatedOnly!: boolean;

  /** Stands at the pointer and moves with it. From the keyboard it stands at the anchor. */
  @setting(flag, false) followPointer!: boolean;

  /** Any of `hover`, `focus`, `click`, `long-press` and `context-menu`, or `manual`. */
  @setting(triggers, 'hover focus long-press') override trigger!: string;

  /** `top`, `right`, `bottom`, `left`, `inline-start` or `inline-end`, each also with `-start` or `-end`. */
  @setting(placements, 'top') override placement!: Placement;

  readonly #anchors: Anchors<AnchorTooltip> = new Anchors<AnchorTooltip>(this, tooltipAnchors);

  /** @internal */
  protected createView(): View {
    return new TooltipView(this, this, this.#anchors);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'anchor-tooltip': AnchorTooltip;
  }
}
