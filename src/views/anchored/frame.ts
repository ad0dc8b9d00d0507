import { onAbort, signalSeries } from '../../base/dom/listen.js';
import { Tweens } from '../../base/motion/tween.js';
import type { Mode } from '../../core/layers/modes.js';
import type { Frame } from '../../core/layers/view.js';
import { OverlayPositionEvent } from '../../core/positioning/events.js';
import { follow, onAnchorScroll } from '../../core/positioning/follow.js';
import { virtualReference, type Reference } from '../../core/positioning/reference.js';
import { aimSpotlight } from './backdrop.js';
import type { Pieces } from './surface.js';
import type { AnchoredView } from './view.js';
import { passWheelOn } from './wheel.js';

/** Stands a surface beside its anchor, and follows that. */
export class AnchorFrame implements Frame {
  readonly floats: HTMLElement[];
  readonly #view: AnchoredView;
  readonly #backdrop?: HTMLElement;
  readonly #tweens: Tweens;
  readonly #framed: AbortSignal;
  #target?: object;
  #reference!: Reference;
  #reported?: string;
  /** Starts to follow anew, if what it follows has changed. */
  #track?: () => void;

  constructor(
    view: AnchoredView,
    readonly mode: Mode,
    { dialog, backdrop, surface }: Pieces,
    signal: AbortSignal,
  ) {
    this.#view = view;
    this.#framed = signal;
    this.#backdrop = backdrop;
    this.floats = [dialog, backdrop, surface].filter((float) => !!float);
    this.#tweens = new Tweens(signal);
    onAbort(signal, () => view.host.removeAttribute('data-placement'));
  }

  /** A backdrop that took the pointer would end the hover that opened it. */
  get backdrop(): HTMLElement | undefined {
    return this.#view.host.layer.opening.intent?.trigger === 'hover' ? undefined : this.#backdrop;
  }

  async place(): Promise<void> {
    this.#view.box.element.classList.remove('clipped');
    this.#backdrop?.classList.toggle('passive', !this.backdrop);
    this.#target = undefined;
    await this.#stand();
    if (this.#view.host.layer.isOpen && this.#view.refit?.()) await this.place();
  }

  update(): void {
    this.#stand().catch(reportError);
  }

  activate(signal: AbortSignal): void {
    const { host, settings, box } = this.#view;
    const { layer } = host;
    const nextSignal = signalSeries(signal);
    let tracked: unknown[] = [];
    const track = (): void => {
      if (signal.aborted || (tracked[0] === this.#reference && tracked[1] === settings.scrollBehavior))
        return;
      const tracking = nextSignal();
      tracked = [this.#reference, settings.scrollBehavior];
      follow(this.#reference, box.element, () => tracking.aborted || this.update(), tracking);
      if (settings.scrollBehavior === 'close')
        onAnchorScroll(this.#reference, () => layer.hide('scroll'), tracking);
    };
    layer.opening.afterFirstFrame(() => (this.#track = track)(), signal);
    if (layer.anchor && this.mode.kind !== 'modal') passWheelOn(box.element, layer.anchor, signal);
  }

  animate(opening: boolean): Animation[] {
    const { box, settings } = this.#view;
    const { animation, animationCurve: curve, animationDuration } = settings;
    const timing = { curve, duration: animation === 'none' ? 0 : animationDuration };
    const tween = this.#tweens.toward(opening);
    const rest = { opacity: '1', transform: 'none' };
    const animations = [tween(box.element, box.awayPose(animation), rest, timing)];
    if (this.#backdrop) animations.push(tween(this.#backdrop, { opacity: '0' }, { opacity: '1' }, timing));
    return animations;
  }

  async #stand(): Promise<void> {
    const view = this.#view;
    const { host, box, settings, target } = view;
    const { layer } = host;
    if (view.isAnchorGone) return layer.forceHide('removed');
    // While it stays open on one target, it keeps the line or point that it was opened at.
    if (target !== this.#target)
      this.#reference = target instanceof Element ? view.referenceFor(target) : virtualReference(target);
    this.#target = target;
    this.#track?.();
    const geometry = await box.placeAt(this.#reference, settings, view.mayOverlap);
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
