import { centreOf, type Point } from '../../../base/dom/boxes.js';
import { onAbort } from '../../../base/dom/listen.js';
import { effectTiming } from '../../../base/motion/tween.js';
import { layoutSize } from './lifted-element.js';

/** From an element's `transform-origin` to its centre. */
function wayToCentre(element: Element): Point {
  const { transformOrigin, transformBox } = getComputedStyle(element);
  const [x = 0, y = 0] = transformOrigin.split(' ').map(parseFloat);
  const shape = (element as Partial<SVGElement>).ownerSVGElement && (element as SVGGraphicsElement).getBBox();
  const { width, height } = shape ?? layoutSize(element);
  const centre = centreOf(shape && transformBox === 'view-box' ? shape : { x: 0, y: 0, width, height });
  return { x: centre.x - x || 0, y: centre.y - y || 0 };
}

/** The child sinking under a finger. */
export class Press {
  #sinking?: { child: Element; scale: number; animation: Animation };

  /** Sinks to `scale` over `duration`, starting after `delay`. */
  sink(child: Element, scale: number, duration: number, delay: number): Animation {
    this.#sinking?.animation.cancel();
    const timing = effectTiming({ curve: 'ease-out', duration });
    if (!timing.duration) scale = 1;
    const animation = animateScale(child, [1, scale], { ...timing, delay, fill: 'forwards' });
    this.#sinking = { child, scale, animation };
    return animation;
  }

  /** Ends the sinking at once, and tells how deep it had got. The child keeps a transform until `signal` aborts. */
  take(signal?: AbortSignal): number {
    if (!this.#sinking) return 1;
    const { scale, animation } = this.#sinking;
    const effect = animation.effect as KeyframeEffect;
    const progress = effect.getComputedTiming().progress ?? 0;
    this.#sinking = undefined;
    // Losing its transform lays the whole list out again, which can wait until the lift is over.
    effect.setKeyframes({ transform: ['scale(1)', 'scale(1)'] });
    if (signal) onAbort(signal, () => animation.cancel());
    else animation.cancel();
    return 1 + (scale - 1) * progress;
  }

  /** Returns to full size in the page. */
  relax(duration: number): void {
    const child = this.#sinking?.child;
    const scale = this.take();
    if (scale !== 1) animateScale(child!, [scale, 1], effectTiming({ curve: 'ease-out', duration }));
  }
}

/** Inside the element's own transform: the `scale` property would also scale the offset that a virtual list gives it. */
function animateScale(element: Element, scales: number[], timing: KeyframeAnimationOptions): Animation {
  const { x, y } = wayToCentre(element);
  const transform = scales.map((by) => `translate(${x * (1 - by)}px,${y * (1 - by)}px) scale(${by})`);
  return element.animate({ transform }, { ...timing, composite: 'add' });
}
