import { childController, onAbort } from '../../base/dom/listen.js';
import { Tweens } from '../../base/motion/tween.js';
import type { Mode } from '../../core/layers/modes.js';
import type { Frame } from '../../core/layers/view.js';
import { OverlayPositionEvent } from '../../core/positioning/events.js';
import { follow, onAnchorScroll } from '../../core/positioning/follow.js';
import { virtualReference, type Reference, type VirtualAnchor } from '../../core/positioning/reference.js';
import { aimSpotlight } from './backdrop.js';
import type { AnchoredHost, AnchoredSettings } from './settings.js';
import type { Pieces, Surface } from './surface.js';
import { passWheelOn } from './wheel.js';

/** What an anchor frame needs to know of its view. */
export interface Aim {
  readonly host: AnchoredHost;
  readonly settings: AnchoredSettings;
  readonly box: Surface;
  /** The anchor, or what stands in for one. */
  readonly target: Element | VirtualAnchor;
  /** Whether it may cover its anchor when there is no room beside it. */
  readonly overlaps: boolean;
  readonly isAnchorGone: boolean;
  referenceFor(anchor: Element): Reference;
  /** Now that its size is known: tells whether it has changed its settings, and must be placed again. */
  refit?(): boolean;
}

/** Stands a surface beside its anchor, and follows that. */
export class AnchorFrame implements Frame {
  readonly floats: HTMLElement[];
  readonly #aim: Aim;
  readonly #backdrop?: HTMLElement;
  readonly #tweens = new Tweens();
  readonly #framed: AbortSignal;
  #target?: object;
  #reference!: Reference;
  #reported?: string;
  /** Starts to follow anew, if what it follows has changed. */
  #track?: () => void;

  constructor(
    aim: Aim,
    readonly mode: Mode,
    { dialog, backdrop, surface }: Pieces,
    signal: AbortSignal,
  ) {
    this.#aim = aim;
    this.#framed = signal;
    this.#backdrop = backdrop;
    this.floats = [dialog, backdrop, surface].filter((float) => !!float);
    onAbort(signal, () => {
      this.#tweens.clear();
      aim.host.removeAttribute('data-placement');
    });
  }

  /** A backdrop that took the pointer would end the hover that opened it. */
  get backdrop(): HTMLElement | undefined {
    return this.#aim.host.layer.opening.intent?.trigger === 'hover' ? undefined : this.#backdrop;
  }

  async place(): Promise<void> {
    this.#aim.box.element.classList.remove('clipped');
    this.#backdrop?.classList.toggle('passive', !this.backdrop);
    this.#target = this.#track = undefined;
    await this.#stand();
    if (this.#aim.host.layer.isOpen && this.#aim.refit?.()) await this.place();
  }

  update(): void {
    this.#stand().catch(reportError);
  }

  activate(signal: AbortSignal): void {
    const { host, settings, box } = this.#aim;
    const { layer } = host;
    let tracking: { reference: Reference; closes: boolean; end: AbortController } | undefined;
    const track = (): void => {
      const [reference, closes] = [this.#reference, settings.scrollBehavior === 'close'];
      if (signal.aborted || (tracking?.reference === reference && tracking.closes === closes)) return;
      tracking?.end.abort();
      const end = childController(signal);
      tracking = { reference, closes, end };
      follow(reference, box.element, () => end.signal.aborted || this.update(), end.signal);
      if (closes) onAnchorScroll(reference, () => layer.hide('scroll'), end.signal);
    };
    layer.opening.afterFirstFrame(() => (this.#track = track)(), signal);
    if (layer.anchor && this.mode.kind !== 'modal') passWheelOn(box.element, layer.anchor, signal);
  }

  animate(opening: boolean): Animation[] {
    const { box, settings } = this.#aim;
    const { animation, animationCurve: curve, animationDuration } = settings;
    const timing = { curve, duration: animation === 'none' ? 0 : animationDuration };
    const tween = this.#tweens.toward(opening);
    const rest = { opacity: '1', transform: 'none' };
    const animations = [tween(box.element, box.awayPose(animation), rest, timing)];
    if (this.#backdrop) animations.push(tween(this.#backdrop, { opacity: '0' }, { opacity: '1' }, timing));
    return animations;
  }

  async #stand(): Promise<void> {
    const aim = this.#aim;
    const { host, box, settings, target } = aim;
    const { layer } = host;
    if (aim.isAnchorGone) return layer.forceHide('removed');
    // While it stays open on one target, it keeps the line or point that it was opened at.
    if (target !== this.#target)
      this.#reference = target instanceof Element ? aim.referenceFor(target) : virtualReference(target);
    this.#target = target;
    this.#track?.();
    const geometry = await box.placeAt(this.#reference, settings, aim.overlaps);
    if (this.#framed.aborted) return;
    if (this.#backdrop && settings.backdrop === 'spotlight')
      aimSpotlight(this.#backdrop, geometry.anchorRect, layer.anchor);
    const report = JSON.stringify(geometry);
    if (report === this.#reported) return;
    this.#reported = report;
    for (const { dataset } of [host, box.element])
      if (dataset.placement !== geometry.placement) dataset.placement = geometry.placement;
    host.dispatchEvent(new OverlayPositionEvent(geometry));
  }
}
