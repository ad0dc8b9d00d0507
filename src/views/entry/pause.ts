import { onAbort } from '../../base/dom/listen.js';
import { descendants } from '../../base/dom/tree.js';

/** Holds the animations and media in `container` until `signal` aborts. */
export function pauseInside(container: Element, signal: AbortSignal): void {
  for (const element of [container, ...descendants(container)]) {
    for (const animation of element.getAnimations()) {
      if (animation.playState !== 'running') continue;
      animation.pause();
      onAbort(signal, () => animation.playState === 'paused' && animation.play());
    }
    if (element instanceof HTMLMediaElement && !element.paused) {
      element.pause();
      // A browser may refuse to resume without a gesture; the controls then show it as paused.
      onAbort(signal, () => element.isConnected && element.play().catch(() => undefined));
    }
  }
}
