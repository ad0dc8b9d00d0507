import { effectTiming } from '../../base/motion/tween.js';

/** The child sinking under a finger. */
export class Press {
  #animation?: Animation;
  #child?: Element;

  /** Sinks to `scale` over `duration`, starting after `delay`. */
  sink(child: Element, scale: number, duration: number, delay: number): Animation {
    this.#animation?.cancel();
    this.#child = child;
    const timing = effectTiming({ curve: 'ease-out', duration });
    const keyframes = { scale: ['1', `${timing.duration ? scale : 1}`] };
    return (this.#animation = child.animate(keyframes, { ...timing, delay, fill: 'forwards' }));
  }

  /** Ends the sinking at once, and tells how deep it had got. */
  take(): number {
    const scale = this.#animation ? parseFloat(getComputedStyle(this.#child!).scale) || 1 : 1;
    this.#animation?.cancel();
    this.#animation = undefined;
    return scale;
  }

  /** Returns to full size in the page. */
  relax(duration: number): void {
    const scale = this.take();
    if (scale !== 1)
      this.#child!.animate({ scale: [`${scale}`, '1'] }, effectTiming({ curve: 'ease-out', duration }));
  }
}
