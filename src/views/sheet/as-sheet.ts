import { create, setStyles } from '../../base/dom/attributes.js';
import { onAbort } from '../../base/dom/listen.js';
import { adoptRules } from '../../base/dom/page-styles.js';
import { onViewRefit } from '../../base/platform/viewport.js';
import type { Layer } from '../../core/layers/layer.js';
import type { AsSheet, SheetParts } from '../../core/layers/sheets.js';
import { onDragStart } from '../../core/triggers/swipe.js';
import { followDrag, type DragListener } from './drag.js';
import { revealField } from './keyboard.js';
import { resist, restingStop } from './points.js';
import { SheetPosition, type Edge } from './position.js';
import { asSheetStyles } from './styles.js';

/** Another view's surface as a bottom sheet that fits its content. */
export class BottomSheet implements AsSheet, DragListener {
  readonly canGrow = false;
  readonly surface: HTMLElement;
  readonly #layer: Layer;
  readonly #frame: HTMLElement;
  readonly #position: SheetPosition;
  #isPlaced = false;
  #dragFrom = 0;

  constructor(layer: Layer, { frame, surface, backdrop }: SheetParts, signal: AbortSignal) {
    const handle = create('div', { class: 'handle', part: 'handle' });
    this.surface = surface;
    this.#layer = layer;
    this.#frame = frame;
    this.#position = new SheetPosition({ surface, backdrop });
    const dress = (isSheet: boolean): void => {
      for (const piece of [frame, surface, backdrop]) piece.removeAttribute('style');
      surface.classList.toggle('as-sheet', isSheet);
      if (isSheet) frame.dataset.side = 'bottom';
      else delete frame.dataset.side;
    };
    dress(true);
    surface.append(handle);
    adoptRules(layer.host.shadowRoot!, asSheetStyles.cssText, signal);
    onAbort(signal, () => {
      this.#position.hold();
      handle.remove();
      dress(false);
    });
  }

  get edge(): Edge {
    return this.#position.edge;
  }

  /** It stands on the on-screen keyboard. */
  place(): void {
    const { offsetLeft, offsetTop, width, height } = visualViewport!;
    const frame = this.#frame;
    setStyles(this.surface, {
      left: offsetLeft,
      right: Math.max(frame.offsetWidth - offsetLeft - width, 0),
      bottom: Math.max(frame.offsetHeight - offsetTop - height, 0),
      '--_view': height,
    });
  }

  activate(signal: AbortSignal): void {
    onDragStart(this.surface, (gesture, path) => followDrag(gesture, path, this), signal);
    onViewRefit(() => (this.place(), revealField(this.surface)), signal);
  }

  animate(opening: boolean): Animation[] {
    const position = this.#position;
    const from = this.#isPlaced ? position.extent : 0;
    const size = this.#measure();
    const animations = position.glide(from, opening ? size : 0);
    this.#isPlaced = true;
    if (opening)
      animations[0]!.finished.then(
        () => position.rest(undefined),
        () => undefined,
      );
    return animations;
  }

  dragStart(): void {
    this.#dragFrom = this.#position.extent;
    this.#measure();
    this.#position.hold(this.#dragFrom);
  }

  dragMove(distance: number): number {
    const position = this.#position;
    const extent = this.#dragFrom + distance;
    position.hold(resist(extent, this.#layer.view.persistent ? position.lowest : 0, position.lowest));
    return Math.max(extent - position.lowest, 0);
  }

  dragEnd(speed: number | undefined): void {
    const { extent, lowest } = this.#position;
    const mayClose = speed !== undefined && !this.#layer.view.persistent;
    if (mayClose && !restingStop([0, lowest], extent, speed)) void this.#layer.hide('trigger');
    if (this.#layer.isOpen) this.animate(true);
  }

  #measure(): number {
    this.#position.resize(undefined);
    return (this.#position.lowest = this.#position.size);
  }
}
