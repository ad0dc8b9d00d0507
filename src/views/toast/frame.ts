import { onAbort } from '../../base/dom/listen.js';
import { effectTiming, Tweens } from '../../base/motion/tween.js';
import { closeOnEscape } from '../../core/layers/dismiss/escape.js';
import type { Layer } from '../../core/layers/layer.js';
import type { Mode } from '../../core/layers/modes.js';
import type { Frame } from '../../core/layers/view.js';
import { onSwipe, type SwipeListener } from '../../core/triggers/swipe.js';
import { addToColumn } from './columns.js';
import type { ToastView } from './view.js';

/** Out of the stack. It takes Escape only while it has focus. */
const TOAST: Mode = { kind: 'toast', open: closeOnEscape };

/** Stands a toast in its column, and lets it be swiped away. */
export class ColumnFrame implements Frame {
  readonly mode = TOAST;
  readonly floats: [HTMLElement];
  readonly #layer: Layer;
  readonly #toast: ToastView;
  readonly #tweens: Tweens;
  /** Where a swipe has sent it. */
  #thrown?: string;

  constructor(layer: Layer, toast: ToastView, signal: AbortSignal) {
    const { surface } = toast;
    this.#layer = layer;
    this.#toast = toast;
    this.floats = [surface];
    this.#tweens = new Tweens(signal);
    onAbort(signal, () => {
      surface.removeAttribute('style');
      surface.classList.remove('behind', 'cramped');
    });
  }

  get #isAtTop(): boolean {
    return this.#toast.position.startsWith('top');
  }

  place(): void {
    this.#thrown = undefined;
    addToColumn(this.#toast, this.#layer.opening.signal);
  }

  activate(signal: AbortSignal): void {
    const [surface] = this.floats;
    const swipe: SwipeListener = {
      accepts: (axis, sign) => axis === 'x' || sign < 0 === this.#isAtTop,
      // There is little room between a toast and its edge.
      farEnough: { x: 80, y: 24 },
      drag: (offset, axis) => {
        this.#tweens.clear();
        surface.style.transform = `translate${axis}(${offset}px)`;
      },
      drop: (offset, axis, away) => {
        this.#thrown = away ? `translate${axis}(${Math.sign(offset) * 100}%)` : undefined;
        if (away) void this.#layer.hide('trigger');
        if (!this.#layer.isOpen) return;
        const transform = [`translate${axis}(${offset}px)`, 'none'];
        this.#thrown = undefined;
        surface.style.transform = '';
        surface.animate({ transform }, effectTiming({ curve: 'ease-out', duration: 200 }));
      },
    };
    onSwipe(surface, swipe, signal);
  }

  animate(opening: boolean): Animation[] {
    const [surface] = this.floats;
    const fromEdge = `translateY(${this.#isAtTop ? -100 : 100}%)`;
    const away = { opacity: '0', transform: opening ? fromEdge : (this.#thrown ?? 'scale(0.92)') };
    const rest = { opacity: '1', transform: surface.style.transform || 'none' };
    const timing = { curve: 'cubic-bezier(0.2, 0.9, 0.3, 1)', duration: opening ? 400 : 200 };
    return [this.#tweens.toward(opening)(surface, away, rest, timing)];
  }
}
