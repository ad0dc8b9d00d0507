import { afterPaint } from '../../../base/dom/listen.js';
import { effectTiming } from '../../../base/motion/tween.js';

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
    const animation = this.#animation;
    if (!animation) return 1;
    const scale = parseFloat(getComputedStyle(this.#child!).scale) || 1;
    this.#animation = undefined;
    // Losing its transform lays the whole list out again, which can wait until the lift shows.
    (animation.effect as KeyframeEffect).setKeyframes({ scale: ['1', '1'], composite: 'add' });
    void afterPaint().then(() => animation.cancel());
    return scale;
  }

  /** Returns to full size in the page. */
  relax(duration: number): void {
    const scale = this.take();
    if (scale !== 1)
      this.#child!.animate({ scale: [`${scale}`, '1'] }, effectTiming({ curve: 'ease-out', duration }));
  }
}
