import { clamp, type Point } from '../../../base/dom/boxes.js';
import { onAbort } from '../../../base/dom/listen.js';
import { effectTiming, Tweens, type Pose, type Timing } from '../../../base/motion/tween.js';
import type { Panels } from '../panels.js';
import type { LiftHost } from '../settings.js';

const FADE = { curve: 'ease-out', duration: 240 };
const CLEAR = { opacity: '0' };
const OPAQUE = { opacity: '1' };
const ARRIVED = { translate: '0px 0px' };
/** How far a drag goes before the panels have faded away. */
const DRAG_FADE = 200;

interface Pieces {
  backdrop: HTMLElement;
  holder: HTMLElement;
  background: HTMLElement;
  panels: Panels;
}

/** How the pieces of a lift move. Each stands in its final place, and is animated from elsewhere. */
export class LiftAnimations {
  readonly #host: LiftHost;
  readonly #pieces: Pieces;
  readonly #tweens: Tweens;
  #glides: Animation[] = [];

  constructor(host: LiftHost, pieces: Pieces, signal: AbortSignal) {
    this.#host = host;
    this.#pieces = pieces;
    this.#tweens = new Tweens(signal);
    onAbort(signal, () => this.#endGlides());
  }

  get #flight(): Timing {
    return { curve: this.#host.repositionCurve, duration: this.#host.repositionDuration };
  }

  /** The child with its background, or the preview that stands in for them. */
  get #flying(): HTMLElement[] {
    const { holder, background, panels } = this.#pieces;
    return panels.preview.hidden ? [holder, background] : [panels.preview];
  }

  get #panels(): HTMLElement[] {
    const { top, bottom } = this.#pieces.panels;
    return [top, bottom].filter(({ hidden }) => !hidden);
  }

  /** To or from the child's place in the page, which is `home` away and at `homeScale`. */
  fly(opening: boolean, home: Point, homeScale: number, pressed: number): Animation[] {
    const { backdrop, holder, background, panels } = this.#pieces;
    const { releaseCurve, releaseDuration } = this.#host;
    const tween = this.#tweens.toward(opening);
    const travel = { translate: `${home.x}px ${home.y}px` };
    const animations = [tween(backdrop, CLEAR, OPAQUE, FADE)];
    for (const piece of this.#flying) {
      const rest = { ...ARRIVED, transform: piece.style.transform };
      animations.push(tween(piece, { ...travel, transform: `scale(${homeScale})` }, rest, this.#flight));
    }
    const release = { curve: releaseCurve, duration: releaseDuration };
    for (const piece of opening && pressed !== 1 ? [holder, background] : [])
      animations.push(tween(piece, { scale: `${pressed}` }, { scale: '1' }, release));
    if (panels.preview.hidden) animations.push(tween(background, CLEAR, OPAQUE, FADE));
    else animations.push(tween(panels.preview, CLEAR, OPAQUE, FADE), tween(holder, OPAQUE, CLEAR, FADE));
    for (const panel of this.#panels)
      animations.push(...this.spring(panel, opening), tween(panel, travel, ARRIVED, this.#flight));
    // The flight has set out from wherever these had got to.
    this.#endGlides();
    return animations;
  }

  spring(panel: HTMLElement, opening: boolean): Animation[] {
    const tween = this.#tweens.toward(opening);
    const curve = panel === this.#pieces.panels.top ? this.#host.topCurve : this.#host.bottomCurve;
    const timing = opening ? { curve } : { curve: 'ease-out', duration: 180 };
    return [
      tween(panel, { transform: 'scale(0.7)' }, { transform: 'scale(1)' }, timing),
      // On a spring's rebound the panel would turn translucent again.
      tween(panel, CLEAR, OPAQUE, { ...FADE, duration: 140 }),
    ];
  }

  /** Takes a piece that has been given a new place there, on top of any other movement. */
  glide(piece: HTMLElement, from: Point): void {
    const keyframes = { translate: [`${from.x}px ${from.y}px`, '0px 0px'] };
    this.#glides = this.#glides.filter(({ playState }) => playState !== 'finished');
    this.#glides.push(piece.animate(keyframes, { ...effectTiming(this.#flight), composite: 'add' }));
  }

  /** Holds all at `offset` below its place, under a finger. */
  drag(offset: number): void {
    const translate = `0px ${offset}px`;
    const faded = clamp(offset / DRAG_FADE, 0, 1);
    for (const piece of this.#flying)
      this.#tweens.hold(piece, { translate, transform: piece.style.transform });
    for (const panel of this.#panels) {
      const poses: Pose[] = [
        { translate },
        { transform: `scale(${1 - 0.3 * faded})` },
        { opacity: `${1 - faded}` },
      ];
      for (const pose of poses) this.#tweens.hold(panel, pose);
    }
  }

  clear(): void {
    this.#tweens.clear();
    this.#endGlides();
  }

  #endGlides(): void {
    for (const glide of this.#glides.splice(0)) glide.cancel();
  }
}
