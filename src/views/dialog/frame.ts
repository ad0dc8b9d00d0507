import { setStyles } from '../../base/dom/attributes.js';
import { Tweens } from '../../base/motion/tween.js';
import { onViewRefit } from '../../base/platform/keyboard.js';
import { viewRect } from '../../base/platform/viewport.js';
import { MODAL } from '../../core/layers/modes.js';
import type { ModalPieces } from '../../core/layers/sheets.js';
import type { Frame } from '../../core/layers/view.js';
import { inherited } from '../../core/settings/defaults.js';
import { fitInto } from './cramped.js';

/** Stands a card in the middle of what a person can see, above the keyboard too. */
export class CentredFrame implements Frame {
  readonly mode = MODAL;
  readonly floats: [HTMLElement];
  readonly backdrop: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #tweens: Tweens;
  #height = Infinity;

  constructor({ dialog, backdrop, surface }: ModalPieces, signal: AbortSignal) {
    this.floats = [dialog];
    this.backdrop = backdrop;
    this.#surface = surface;
    this.#tweens = new Tweens(signal);
  }

  place(): void {
    const [dialog] = this.floats;
    const { x, y, width, height } = viewRect(dialog, inherited(dialog, 'viewPadding') ?? 16);
    setStyles(dialog, {
      // A new value restyles all that is inside, and a menu allows for the usual padding by itself.
      '--_room': width < innerWidth - 48 ? width : '',
      padding: `${y}px ${dialog.offsetWidth - x - width}px ${dialog.offsetHeight - y - height}px ${x}px`,
    });
    this.#height = height;
    this.update();
  }

  update(): void {
    fitInto(this.#surface, this.#height);
  }

  activate(signal: AbortSignal): void {
    onViewRefit(() => this.place(), signal);
  }

  animate(opening: boolean): Animation[] {
    const tween = this.#tweens.toward(opening);
    const timing = { curve: 'cubic-bezier(0.2, 0.8, 0.2, 1)', duration: opening ? 260 : 160 };
    return [
      tween(this.backdrop, { opacity: '0' }, { opacity: '1' }, timing),
      tween(this.#surface, { opacity: '0', scale: '0.95' }, { opacity: '1', scale: '1' }, timing),
    ];
  }
}
