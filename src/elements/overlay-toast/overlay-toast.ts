import { removeIfRestored } from '../../base/dom/transient.js';
import type { View } from '../../core/layers/view.js';
import { flag, oneOf, text, time } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { POSITIONS, type ToastPosition } from '../../views/toast/columns.js';
import { restoreRegion } from '../../views/toast/region.js';
import { ToastView, VARIANTS, type ToastVariant } from '../../views/toast/view.js';
import { OverlayElement } from '../overlay-element.js';
import { styles } from './styles.js';

/**
 * A short message at the edge of the screen.
 *
 * @tag overlay-toast
 * @slot - The message. May be a `<template>`.
 * @slot actions - Buttons after the message.
 * @slot icon - In place of the variant's icon.
 * @csspart surface - The card.
 * @csspart icon - The variant's icon.
 * @csspart heading - The heading.
 * @csspart content - The heading and the message.
 * @csspart close - The close button.
 */
export class OverlayToast extends OverlayElement {
  /** @internal */
  static override surfaceStyles = styles;

  /** A bold first line. */
  @setting(text, '') heading!: string;

  /** `info`, `success`, `warning`, `error`, or `loading`, which stays until it is changed. */
  @setting(oneOf(VARIANTS), 'neutral') variant!: ToastVariant;

  /** How long it stays. 0 means until it is dismissed. */
  @setting(time, 4000, { inherits: 'toastDuration' }) duration!: number;

  /** `top` or `bottom`, with `-start`, `-center`, `-end`, `-left` or `-right`. */
  @setting(oneOf(POSITIONS), 'bottom-end', { inherits: 'toastPosition' }) position!: ToastPosition;

  /** Leaves out the card, the variant's icon and the close button, and clips nothing. */
  @setting(flag, false, { reflect: true }) plain!: boolean;

  override connectedCallback(): void {
    super.connectedCallback();
    removeIfRestored(this);
  }

  override disconnectedCallback(): void {
    // This comes first, so that a toast whose dialog was removed is back before it counts as gone.
    if (this.open) queueMicrotask(restoreRegion);
    super.disconnectedCallback();
  }

  /** @internal */
  protected createView(): View {
    return new ToastView(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-toast': OverlayToast;
  }
}
