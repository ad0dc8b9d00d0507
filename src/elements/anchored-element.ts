import type { Padding } from '../base/dom/boxes.js';
import type { Middleware } from '../core/positioning/middleware.js';
import { PLACEMENTS, type Placement } from '../core/positioning/place.js';
import type { VirtualAnchor } from '../core/positioning/reference.js';
import { curve } from '../core/settings/curve.js';
import {
  anyOf,
  cssSelector,
  flag,
  fraction,
  length,
  list,
  oneOf,
  padding,
  text,
  time,
  type Kind,
} from '../core/settings/kinds.js';
import { setting } from '../core/settings/setting.js';
import type { AnimationName, ArrowStyle, BackdropStyle } from '../views/anchored/settings.js';
import { OverlayElement } from './overlay-element.js';

const anchors: Kind<object> = {
  expects: 'an element or a rectangle such as { x, y }. An id goes in for',
  parse: (raw) =>
    typeof raw === 'object' && raw && ('x' in raw || 'getBoundingClientRect' in raw) ? raw : undefined,
};

export const triggers = anyOf(['hover', 'focus', 'click', 'long-press', 'context-menu', 'manual']);
export const placements = oneOf(PLACEMENTS);
export const arrows = oneOf(['none', 'sharp', 'rounded'], 'sharp');

/**
 * The settings of every overlay that stands beside an anchor.
 *
 * @slot - The anchor.
 * @slot content - What it shows. A `<template>` is rendered on each opening.
 * @slot backdrop - Content on the backdrop.
 * @csspart surface - The box that floats.
 * @csspart content - The scrolling area inside it.
 * @csspart backdrop - What covers the page.
 * @fires {OverlayPositionEvent} overlay-position - The surface has a new place or size.
 */
export abstract class AnchoredElement extends OverlayElement {
  /** The id of the anchor, in place of a wrapped one. */
  @setting(text) for?: string;

  /** The anchor as an element or a rectangle. It wins over `for`. */
  @setting(anchors, undefined, { attribute: false }) anchor?: Element | VirtualAnchor | null;

  /** Serves every descendant that matches, present or future. */
  @setting(cssSelector) selector?: string;

  /** Any of `hover`, `focus`, `click`, `long-press` and `context-menu`, or `manual`. */
  @setting(triggers, 'click') trigger!: string;

  /** `top`, `right`, `bottom`, `left`, `inline-start` or `inline-end`, each also with `-start` or `-end`. */
  @setting(placements, 'bottom') placement!: Placement;

  /** The gap from the anchor to the surface, or to the arrow's tip. */
  @setting(length, 8) offset!: number;

  /** A move along the side: inward for start and end, toward the end when centred. */
  @setting(length, 0) crossOffset!: number;

  /** Kept clear at the edges, on top of safe areas and the keyboard. */
  @setting(padding, 8, { inherits: true }) viewPadding!: Padding;

  /** Stays on its side even when there is no room. */
  @setting(flag, false) noFlip!: boolean;

  /** Does not slide along its side to stay in view. */
  @setting(flag, false) noShift!: boolean;

  /** Takes the anchor's width. */
  @setting(flag, false) matchWidth!: boolean;

  /** Whether to `follow` an anchor that scrolls, or `close`. */
  @setting(oneOf(['follow', 'close']), 'follow') scrollBehavior!: 'follow' | 'close';

  /** How long the pointer must rest before a hover opens it. */
  @setting(time, 0, { inherits: true }) showDelay!: number;

  /** How long it stays after the pointer has left. */
  @setting(time, 100) hideDelay!: number;

  /** How long a long press takes. */
  @setting(time, 500) pressDelay!: number;

  /** Closes by itself after this time, which stands still while the pointer is on the surface. */
  @setting(time) duration?: number;

  /** The pointer passes through the surface. */
  @setting(flag, false) nonInteractive!: boolean;

  /** `fade`, `scale`, `slide` or `none`. */
  @setting(oneOf(['fade', 'scale', 'slide', 'none']), 'fade') animation!: AnimationName;

  /** How long the animation takes. */
  @setting(time, 150) animationDuration!: number;

  /** The animation's curve. */
  @setting(curve, 'ease-out') animationCurve!: string;

  /** `dim`, `blur`, `spotlight` or `none`. */
  @setting(oneOf(['none', 'dim', 'blur', 'spotlight'], 'dim'), 'none') backdrop!: BackdropStyle;

  /** Traps focus and makes the page inert. Tooltips ignore it. */
  @setting(flag, false) modal!: boolean;

  /** `none`, `sharp` or `rounded`. A bare `arrow` means `sharp`. */
  @setting(arrows, 'none') arrow!: ArrowStyle;

  /** For start and end placements: where the arrow is, 0 to 1 from the aligned edge. */
  @setting(fraction) arrowPosition?: number;

  /** Floating UI middleware, in place of the built-in offset, flip, shift and size. */
  @setting(list, undefined, { inherits: true, attribute: false }) middleware?: Middleware[];

  /** The anchor of this opening, from `overlay-show` until after `overlay-hidden`. With a `selector`, the element that matched. */
  get contextTarget(): Element | undefined {
    return this.openedFor;
  }

  /** @internal */
  protected override createClosedContent(): Node[] {
    return [document.createElement('slot')];
  }
}
