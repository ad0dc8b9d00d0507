import { centreOf, type Point, type Size } from '../../../base/dom/boxes.js';
import { CAPTURE, childController, listen, onAbort, signalSeries } from '../../../base/dom/listen.js';
import { contains, rootOf } from '../../../base/dom/tree.js';
import { isFirefox } from '../../../base/platform/browser.js';
import { fixedRect } from '../../../base/platform/viewport.js';
import { zoomOf } from '../../../base/platform/zoom.js';
import { clipOutside } from '../../../base/shape/outline.js';
import { radiusOf } from '../../../base/shape/paint.js';
import type { Layer } from '../../../core/layers/layer.js';
import { stack } from '../../../core/layers/stack/stack.js';
import { topModal } from '../../../core/layers/stack/top-layer.js';
import { isGone } from '../../../core/positioning/anchor-watch.js';
import { drawnSize, layoutSize, ownTransform, pin, type LiftedElement } from '../element/lifted-element.js';
import type { LiftFrame } from '../frames/lift-frame.js';
import {
  canHoldPicture,
  fitsInPicture,
  GROUP,
  IMAGE,
  IMAGE_PAIR,
  readyPicture,
  type TakePicture,
} from './hold.js';

/** Lifts a row that has no wrapper: a live picture of it does whatever the frame's holder does. */
export class Picture implements LiftedElement {
  readonly measured: Element;
  readonly zoom: number;

  readonly #layer: Layer;
  readonly #frame: LiftFrame;
  readonly #end: AbortController;
  #taken?: AbortController;
  #start?: TakePicture;
  readonly #nextCopies = signalSeries();
  /** From the viewport to the transition's own box, which on a phone starts under the address bar. */
  #offset?: Point;

  constructor(row: Element, layer: Layer, frame: LiftFrame, onScreen: AbortSignal) {
    const { signal } = (this.#end = childController(onScreen));
    this.measured = row;
    this.#layer = layer;
    this.#frame = frame;
    this.zoom = this.home.width / drawnSize(row, layoutSize(row)).width || 1;

    const follow = (): void => this.follow();
    listen(frame.element, { scroll: follow }, signal);
    listen(rootOf(layer.host), { 'overlay-position': follow, 'overlay-hidden': follow }, signal, CAPTURE);
    listen(
      window,
      { focusin: () => queueMicrotask(() => signal.aborted || this.#giveWayToModal()) },
      signal,
      CAPTURE,
    );
    onAbort(signal, () => this.#drop());
  }

  get home(): DOMRect {
    return fixedRect(this.measured.getBoundingClientRect());
  }

  fit(): Size {
    return layoutSize(this.measured);
  }

  follow(): void {
    const { element, holder } = this.#frame;
    const root = document.documentElement;
    if (!this.#offset) return;
    if (this.#layer.isOpen && !fitsInPicture(this.measured)) return this.#fail();
    const [first = 'none', second = 'none'] = this.#holes();
    const transform = ownTransform(this.measured);
    const { clipPath } = getComputedStyle(holder);
    const animations = holder.getAnimations();
    const place = {
      width: holder.style.width,
      height: holder.style.height,
      left: `${parseFloat(holder.style.left) + this.#offset.x}px`,
      top: `${parseFloat(holder.style.top) + this.#offset.y - element.scrollTop}px`,
      transform: holder.style.transform,
      opacity: element.classList.contains('previews') ? 0 : 1,
      clipPath: first,
    };
    const signal = this.#nextCopies();
    pin(root, place, signal, GROUP);
    pin(root, { clipPath: second, transform }, signal, IMAGE_PAIR);
    pin(root, { clipPath }, signal, IMAGE);
    for (const animation of animations) {
      const effect = animation.effect as KeyframeEffect;
      const options = { ...effect.getTiming(), composite: effect.composite, pseudoElement: GROUP };
      const copy = root.animate(effect.getKeyframes(), options as KeyframeAnimationOptions);
      if (animation.startTime === null) copy.currentTime = animation.currentTime;
      else copy.startTime = animation.startTime;
      if (animation.playState === 'paused') copy.pause();
      onAbort(signal, () => copy.cancel());
    }
  }

  /** The picture is above the whole top layer, so it is cut away under the submenus and tooltips over it. */
  #holes(): string[] {
    const { holder } = this.#frame;
    const above = stack.filter(
      (other) => stack.indexOf(other) > stack.indexOf(this.#layer) && this.#layer.isOpen,
    );
    if (!above.length) return [];
    const own = holder.getBoundingClientRect();
    const scale = own.width / holder.offsetWidth || 1;
    return above.toReversed().map(({ view: { surface } }) => {
      const { x, y, width, height } = surface.getBoundingClientRect();
      const size = { width: width / scale, height: height / scale };
      const radius = radiusOf(getComputedStyle(surface), size) / scale;
      return clipOutside({ ...size, x: (x - own.x) / scale, y: (y - own.y) / scale, radius });
    });
  }

  #giveWayToModal(): void {
    const modal = topModal();
    const isCovered = !!modal && !contains(modal, this.#frame.element) && !contains(modal, this.measured);
    if (isCovered) this.#drop();
    else if (!this.#taken && this.#layer.isOpen) this.take();
  }

  /** Does all that it can before the picture is taken. */
  ready(): TakePicture {
    const { signal } = (this.#taken ??= new AbortController());
    return (this.#start ??= readyPicture(this.measured, this.#frame.element, signal));
  }

  take(): void {
    const row = this.measured;
    if (!canHoldPicture(row)) return this.#fail();
    const viewport = `${innerWidth} ${innerHeight}`;
    const ready = (): void => {
      const { transform, width, height } = getComputedStyle(document.documentElement, GROUP);
      const { e, f } = new DOMMatrix(transform);
      const { x, y } = centreOf(this.home);
      // Chromium counts in the root's pixels.
      const zoom = isFirefox() ? 1 : zoomOf(document.documentElement);
      const offset = {
        x: (e + parseFloat(width) / 2) * zoom - x,
        y: (f + parseFloat(height) / 2) * zoom - y,
      };
      this.#offset = { x: Math.round(offset.x), y: Math.round(offset.y) };
      this.#frame.pictureChanged(true);
      this.follow();
    };
    const lost = (): void => {
      this.#drop();
      if (!this.#layer.isOpen || isGone(row)) return;
      // A resize ends every transition.
      if (viewport === `${innerWidth} ${innerHeight}`) this.#fail();
      else this.take();
    };
    this.ready()(ready, lost);
  }

  #fail(): void {
    this.#end.abort();
    this.#frame.pictureFailed();
  }

  #drop(): void {
    this.#nextCopies();
    this.#taken?.abort();
    this.#taken = this.#start = this.#offset = undefined;
    this.#frame.pictureChanged(false);
  }
}
