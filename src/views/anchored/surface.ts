import { create, setStyles } from '../../base/dom/attributes.js';
import { clamp, isScroller } from '../../base/dom/boxes.js';
import { onAbort } from '../../base/dom/listen.js';
import { isRtl } from '../../base/dom/tree.js';
import type { Pose } from '../../base/motion/tween.js';
import type { Side } from '../../base/shape/outline.js';
import { paintOutline } from '../../base/shape/paint.js';
import { createBackdrop } from '../../core/layers/dismiss/backdrop.js';
import type { ModalPieces } from '../../core/layers/sheets.js';
import { forgetSize, place, type Geometry } from '../../core/positioning/place.js';
import type { Reference } from '../../core/positioning/reference.js';
import type { AnchoredSettings, AnimationName, BackdropStyle } from './settings.js';

/** For each side: the surface's edge that faces the anchor, and the way to the anchor. */
const FACING = {
  top: ['bottom', '0,8px'],
  right: ['left', '-8px,0'],
  bottom: ['top', '0,-8px'],
  left: ['right', '8px,0'],
} as const;

export type Pieces = Partial<ModalPieces> & Pick<ModalPieces, 'surface'>;

/** The box that stands beside an anchor, with its arrow. */
export class Surface {
  readonly slot: HTMLSlotElement;
  readonly content: HTMLElement;
  readonly element: HTMLElement;
  /** A menu or listbox inside, which scrolls by itself. */
  list?: HTMLElement;
  readonly #outline = create('div', { class: 'outline', hidden: '' });
  #side: Side = 'bottom';
  #painted?: string;

  constructor(slot: string) {
    this.slot = create('slot', { name: slot });
    this.content = create('div', { class: 'content', part: 'content' }, this.slot);
    this.element = create(
      'div',
      { class: 'surface', part: 'surface', popover: 'manual' },
      this.#outline,
      this.content,
    );
  }

  /** Puts it in `root` over a backdrop, and if it is modal, in a dialog. Those two go when `signal` aborts. */
  putIn(root: ParentNode, look: BackdropStyle, isModal: boolean, signal: AbortSignal): Pieces {
    const surface = this.element;
    const backdrop = look === 'none' ? undefined : createBackdrop({ class: `backdrop ${look}` });
    const dialog = isModal ? root.appendChild(create('dialog')) : undefined;
    // Moving the slot would restart animations and lose scroll positions in the content.
    if (surface.parentNode !== (dialog ?? root)) (dialog ?? root).append(surface);
    if (backdrop) surface.before(backdrop);
    onAbort(signal, () => [backdrop, dialog].forEach((piece) => piece?.remove()));
    return { dialog, backdrop, surface };
  }

  /** The theme or the content may have changed, so the next placing measures and paints again. */
  invalidate(): void {
    this.#painted = undefined;
    forgetSize(this.element);
  }

  async placeAt(reference: Reference, settings: AnchoredSettings, overlaps: boolean): Promise<Geometry> {
    const hasArrow = !!settings.arrow && settings.arrow !== 'none';
    const probe = hasArrow ? getComputedStyle(this.#outline) : undefined;
    const width = parseFloat(probe?.scrollPaddingTop ?? '') || 0;
    const length = parseFloat(probe?.scrollPaddingLeft ?? '') || 0;
    const geometry = await place(reference, this.element, settings, settings.offset + length, overlaps);

    // `overscroll-behavior` stops a scroll from going further out, even where there is nothing to scroll. So only
    // the outermost box that scrolls has it, and none while a zoomed view may need panning.
    const scroller =
      visualViewport!.scale > 1 ? undefined : [this.content, this.list].find((box) => box && isScroller(box));
    this.element.classList.toggle('scrolls', !!scroller);
    this.element.classList.toggle('list-scrolls', !!scroller && scroller === this.list);
    this.#side = geometry.placement.split('-')[0] as Side;
    const [edge] = FACING[this.#side];
    const at = this.#pointOnEdge(geometry, settings.arrowPosition);
    const arrow = hasArrow ? { edge, at, width, length, rounded: settings.arrow === 'rounded' } : undefined;
    const picture = JSON.stringify([geometry.width, geometry.height, edge, at, arrow]);
    if (picture !== this.#painted) {
      this.#painted = picture;
      setStyles(this.element, {
        'transform-origin': this.#isVertical ? `${at}px ${edge}` : `${edge} ${at}px`,
      });
      paintOutline(this.element, this.#outline, geometry, arrow);
    }
    return geometry;
  }

  /** How it looks just before it appears. */
  awayPose(animation: AnimationName): Pose {
    const moves = { scale: 'scale(0.88)', slide: `translate(${FACING[this.#side][1]})` } as Record<
      string,
      string
    >;
    return { opacity: '0', transform: moves[animation] ?? 'none' };
  }

  get #isVertical(): boolean {
    return this.#side === 'top' || this.#side === 'bottom';
  }

  #pointOnEdge(geometry: Geometry, position: number | undefined): number {
    const [axis, extent] = this.#isVertical ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const { anchorRect, placement, [extent]: span } = geometry;
    if (position === undefined || !placement.includes('-')) {
      return clamp(anchorRect[axis] + anchorRect[extent] / 2 - geometry[axis], 0, span);
    }
    const fromFarEnd = placement.endsWith('end') !== (this.#isVertical && isRtl(this.element));
    return span * (fromFarEnd ? 1 - position : position);
  }
}
