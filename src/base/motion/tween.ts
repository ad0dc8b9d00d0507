import { onAbort } from '../dom/listen.js';
import { curveOf } from './curves.js';

export type Pose = Record<string, string>;

export interface Timing {
  curve: string;
  /** Milliseconds. A spring left without takes its own time. */
  duration?: number;
}

type Tween = (element: Element, away: Pose, rest: Pose, timing: Timing) => Animation;

function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function effectTiming({ curve, duration }: Timing): KeyframeAnimationOptions {
  const { easing, duration: natural = 300 } = curveOf(curve)!;
  return { easing, duration: prefersStillness() ? 0 : (duration ?? natural) };
}

/**
 * Adds the CSS animations that the page has given to `parts`. Ours would hide what those play on, so they last as
 * long, or if they take no time, give way.
 */
export function withPageAnimations(own: Animation[], parts: (Element | undefined)[]): Animation[] {
  const lengthOf = ({ effect }: Animation): number => effect!.getComputedTiming().endTime as number;
  const ofPage = parts
    .flatMap((part) => part?.getAnimations() ?? [])
    .filter((one) => 'animationName' in one && one.playState === 'running' && lengthOf(one) < Infinity);
  const duration = Math.max(0, ...ofPage.map(lengthOf));
  for (const animation of duration ? own : []) {
    if (!lengthOf(animation)) animation.cancel();
    else if (lengthOf(animation) < duration) animation.effect!.updateTiming({ duration });
  }
  return [...own, ...ofPage];
}

/** Resolves when all have ended, or `signal` aborts. */
export function whenFinished(animations: Animation[], signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    onAbort(signal, () => resolve(undefined));
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(resolve);
  });
}

/** The animations of one view. A new one starts from wherever the one it replaces had got to. */
export class Tweens {
  readonly #running = new Map<Element, Record<string, Animation | undefined>>();

  /** They are cleared when `signal` aborts. */
  constructor(signal: AbortSignal) {
    onAbort(signal, () => this.clear());
  }

  /**
   * Opening goes from `away` into the element's own style, which `rest` must equal. Closing goes back, and
   * stays away until cleared.
   */
  toward(opening: boolean): Tween {
    return (element, away, rest, timing) =>
      opening
        ? this.#run(element, away, rest, timing, 'backwards')
        : this.#run(element, rest, away, timing, 'both');
  }

  /** Keeps an element in a pose, from which the next tween of those properties starts. */
  hold(element: Element, pose: Pose): void {
    this.#run(element, pose, pose, { curve: 'linear', duration: 0 }, 'both');
  }

  clear(): void {
    for (const animations of this.#running.values()) {
      for (const animation of Object.values(animations)) animation?.cancel();
    }
    this.#running.clear();
  }

  #run(element: Element, from: Pose, to: Pose, timing: Timing, fill: FillMode): Animation {
    const animations = this.#running.get(element) ?? {};
    this.#running.set(element, animations);
    const names = Object.keys(to);
    const previous = animations[names.join()];
    // Reading the style would restyle the page, once for each of the layers that close together.
    const isAtRest = previous?.playState === 'finished' && previous.effect?.getTiming().fill === 'backwards';
    if (previous && !isAtRest) {
      const style = getComputedStyle(element);
      from = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
    }
    previous?.cancel();
    return (animations[names.join()] = element.animate([from, to], { ...effectTiming(timing), fill }));
  }
}
