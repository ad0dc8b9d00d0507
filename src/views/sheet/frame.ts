import { setAttributes, setStyles } from '../../base/dom/attributes.js';
import { bringIntoView } from '../../base/dom/boxes.js';
import { isEditable } from '../../base/dom/focusable.js';
import { onAbort, onResize } from '../../base/dom/listen.js';
import { contains, focusedElement, isRtl } from '../../base/dom/tree.js';
import { onViewRefit } from '../../base/platform/viewport.js';
import type { Layer } from '../../core/layers/layer.js';
import { MODAL, PANEL } from '../../core/layers/modes.js';
import type { Frame } from '../../core/layers/view.js';
import { label } from '../../core/settings/defaults.js';
import { givenValue } from '../../core/settings/setting.js';
import { onDragStart } from '../../core/triggers/swipe.js';
import { followDrag } from './drag.js';
import { OverlaySnapEvent } from './events.js';
import { Handle } from './handle.js';
import { reportInset, revealFocus } from './page-inset.js';
import { fractionOf, nearest, pointsIn, resist, restingStop, type SnapPoint } from './points.js';
import { SheetPosition, type Edge, type SheetPieces } from './position.js';

export type SheetSide = 'bottom' | 'top' | 'start' | 'end';

export interface SheetSettings {
  readonly side: SheetSide;
  readonly snapPoints: string;
  readonly nonModal?: boolean;
  readonly modalFrom?: SnapPoint;
  readonly noExpand?: boolean;
  snap?: SnapPoint;
}

/** The point of each sheet that listeners last knew of, perhaps from an earlier opening. */
const reported = new WeakMap<Layer, SnapPoint | undefined>();

/** Stands a surface at an edge, at one of its snap points, and lets it follow the finger. */
export class SheetFrame implements Frame {
  readonly floats: [HTMLElement];
  readonly surface: HTMLElement;
  readonly backdrop: HTMLElement;
  mode = MODAL;

  readonly #layer: Layer;
  readonly #settings: SheetSettings;
  readonly #position: SheetPosition;
  readonly #handle = new Handle((fraction) => this.#snapTo(fraction));
  /** The point that it stands at, or is on its way to. */
  #point?: SnapPoint;
  /** The sizes that it can rest at. There are none until it has been laid out. */
  #stops: number[] = [];
  #contentSize?: number;
  #drag?: { from: number; stops: number[] };
  /** The last glide's goal, and the size that it was laid out at for that. */
  #glide?: { to: number; size?: number };
  /** Whether it has yet to come in from its edge. */
  #isAway: boolean;
  /** Aborts when it closes or turns modal. */
  #beside?: AbortSignal;

  constructor(layer: Layer, pieces: SheetPieces, settings: SheetSettings, signal: AbortSignal) {
    const { dialog, surface, backdrop } = pieces;
    const asked = givenValue(settings, 'snap');
    const clear = (): void => [dialog, surface, backdrop].forEach((piece) => piece.removeAttribute('style'));
    this.floats = [dialog];
    this.surface = surface;
    this.backdrop = backdrop;
    this.#layer = layer;
    this.#settings = settings;
    this.#position = new SheetPosition(pieces);
    this.#isAway = layer.state === 'opening';
    clear();
    // Last, so that focus starts in the content.
    surface.append(this.#handle.element);
    this.#takeSettings(false);
    // Most likely its size, and so the first layout is the only one.
    if (this.edge.axis === 'y' && typeof this.#point === 'number')
      setStyles(surface, { height: this.#point * innerHeight });
    onAbort(signal, () => {
      this.#position.hold();
      this.#handle.element.remove();
      delete dialog.dataset.side;
      clear();
      settings.snap = asked;
    });
  }

  get edge(): Edge {
    return this.#position.edge;
  }

  get canGrow(): boolean {
    return this.#fractions.some((fraction) => fraction > this.fractionOf(this.#point!));
  }

  get #points(): SnapPoint[] {
    return pointsIn(this.#settings.snapPoints);
  }

  get #fractions(): number[] {
    return this.#points.map((point) => this.fractionOf(point));
  }

  get #span(): number {
    const [dialog] = this.floats;
    return this.edge.axis === 'y' ? dialog.offsetHeight || innerHeight : dialog.offsetWidth || innerWidth;
  }

  get #stop(): number {
    return this.#stops[Math.max(this.#points.indexOf(this.#point!), 0)]!;
  }

  fractionOf(point: SnapPoint): number {
    return typeof point === 'number' ? point : fractionOf(point, this.#span, this.#contentSize);
  }

  /** The dialog's padding leaves what a person can see. The sheet reaches under the safe area at its own edge. */
  place(): void {
    const [dialog] = this.floats;
    const { offsetLeft, offsetTop, width, height } = visualViewport!;
    const [right, bottom] = [
      dialog.offsetWidth - offsetLeft - width,
      dialog.offsetHeight - offsetTop - height,
    ];
    const sides = [offsetTop, right, bottom, offsetLeft].map((side) => `${Math.max(side, 0)}px`);
    setStyles(dialog, {
      '--_room': width < innerWidth - 48 ? width : '',
      padding: sides.some(parseFloat) ? sides.join(' ') : '',
    });
    if (!this.#drag) this.#layOut();
  }

  update(): void {
    if (!this.#drag) this.#layOut();
    this.#announce();
  }

  activate(signal: AbortSignal): void {
    const { surface } = this;
    const layer = this.#layer;
    // Only now is it known where a point lies that depends on the content.
    this.#announce();
    if (signal.aborted) return;
    this.#beside = this.mode === PANEL ? signal : undefined;
    this.#reportInset();
    onDragStart(surface, (gesture, path) => followDrag(gesture, path, this), signal);
    onAbort(signal, () => (this.#drag = undefined));
    const refit = (): void => {
      const focused = focusedElement(surface);
      this.place();
      this.#announce();
      // The on-screen keyboard has shortened it.
      if (!this.#drag && isEditable(focused) && contains(surface, focused)) bringIntoView(focused!);
    };
    onViewRefit(refit, signal);
    const resized = (): unknown =>
      !this.#position.isMoving && Math.abs(this.#position.size - this.#stop) > 0.5 && this.update();
    if (this.#beside || this.#points.includes('content')) onResize([surface], resized, signal);
    const shrink = (): unknown => this.#point && this.#snapTo(Math.min(...this.#fractions));
    if (this.#beside) revealFocus(layer, this.floats[0].dataset.side!, shrink, signal);
  }

  animate(opening: boolean): Animation[] {
    const position = this.#position;
    const from = this.#isAway ? 0 : position.extent;
    this.#isAway = false;
    if (opening) return this.#settle(from);
    position.resize(position.size);
    return position.glide(from, 0);
  }

  /** Whether a drag from there may take it to a larger point. */
  growsFrom(path: Element[]): boolean {
    return (
      !this.#settings.noExpand || path.some((element) => element.matches('#heading[part],[part=handle]'))
    );
  }

  dragStart(mayGrow: boolean): void {
    const position = this.#position;
    const from = position.extent;
    this.#measureStops(this.#point && 1);
    const stops = this.#stops.filter((stop) => mayGrow || stop <= this.#stop);
    this.#drag = { from, stops };
    position.resize(this.#point && Math.max(...stops));
    position.hold(from);
  }

  /** The finger has gone `distance` into the view. Gives how much of that was past the largest point. */
  dragMove(distance: number): number {
    const { from, stops } = this.#drag!;
    const largest = Math.max(...stops);
    const least = this.#layer.view.persistent ? Math.min(...stops) : 0;
    this.#position.hold(resist(from + distance, least, largest));
    return Math.max(from + distance - largest, 0);
  }

  /** `speed` is in pixels per millisecond, into the view. A drag that was cancelled has none. */
  dragEnd(speed: number | undefined): void {
    const layer = this.#layer;
    const { stops } = this.#drag!;
    const mayClose = !layer.view.persistent && speed !== undefined;
    const stop = restingStop(mayClose ? [0, ...stops] : stops, this.#position.extent, speed ?? 0);
    this.#drag = undefined;
    if (!stop) void layer.hide('trigger');
    if (layer.isOpen) this.#snapTo(this.#points[this.#stops.indexOf(stop)] ?? this.#point);
  }

  #layOut(): void {
    const before = this.#point;
    const isFirst = !this.#stops.length;
    const from = isFirst ? 0 : this.#position.extent;
    this.#takeSettings(true);
    this.#settle(from, isFirst || before === this.#point);
  }

  /** Tells the layer of a new mode, and the page of a new point. */
  #announce(): void {
    const layer = this.#layer;
    if (this.mode !== layer.mode) layer.reframe();
    const [before, point] = [reported.get(layer), this.#point];
    reported.set(layer, point);
    if (before && point && before !== point)
      layer.host.dispatchEvent(new OverlaySnapEvent(this.fractionOf(point)));
  }

  #reportInset(): void {
    if (this.#beside?.aborted === false) reportInset(this.floats[0].dataset.side!, this.#stop, this.#beside);
  }

  #takeSettings(canMeasure: boolean): void {
    const [dialog] = this.floats;
    const { host } = this.#layer;
    const { side: named, nonModal, modalFrom } = this.#settings;
    const points = this.#points;
    const isUpright = named === 'top' || named === 'bottom';
    const side = isUpright ? named : (named === 'start') !== isRtl(host) ? 'left' : 'right';
    dialog.dataset.side = side;
    this.#position.edge = { axis: isUpright ? 'y' : 'x', outward: /bottom|right/.test(side) ? 1 : -1 };
    this.surface.classList.toggle('fits', !points.length);
    this.backdrop.hidden = !!nonModal && !modalFrom;
    const asked = givenValue(this.#settings, 'snap') ?? points[0];
    if (canMeasure && [...points, asked, modalFrom].includes('content')) {
      this.#position.resize(undefined);
      this.#contentSize = this.#position.size;
    }
    const fractions = this.#fractions;
    const at = points.includes(asked!)
      ? points.indexOf(asked!)
      : points.length && fractions.indexOf(nearest(fractions, this.fractionOf(asked!)));
    this.#point = points[at];
    if (canMeasure && asked !== this.#point) this.#settings.snap = this.#point;
    this.#handle.update(fractions, fractions[at], this.edge, label(host, 'resize'));
    const isModal = !nonModal || (!!modalFrom && fractions[at]! > this.fractionOf(modalFrom) - 0.001);
    this.mode = isModal ? MODAL : PANEL;
    dialog.classList.toggle('beside', !isModal);
    // Chromium takes any dialog in the top layer for a modal one, and the others make it a tab stop.
    setAttributes(dialog, { 'aria-modal': isModal ? null : 'false', tabindex: '-1' });
  }

  #snapTo(point: SnapPoint | undefined): void {
    this.#settings.snap = point;
    if (point === this.#point) this.#settle(this.#position.extent);
    else this.update();
  }

  /** With none, it fits its content. */
  #sizeFor(point: SnapPoint | undefined): number | undefined {
    return !point || point === 'content' ? undefined : this.fractionOf(point) * this.#span;
  }

  /** The styles keep it inside the view, so it is laid out `at` a point to learn the stops up to there. */
  #measureStops(at: SnapPoint | undefined): void {
    const position = this.#position;
    const { nonModal, modalFrom } = this.#settings;
    position.resize(this.#sizeFor(at));
    const { size } = position;
    const stopAt = (point: SnapPoint): number =>
      Math.min(
        this.fractionOf(point) * this.#span,
        this.fractionOf(point) > this.fractionOf(at!) ? Infinity : size,
      );
    const stops = (this.#stops = at ? this.#points.map(stopAt) : [size]);
    position.lowest = Math.min(...stops);
    const modalAt =
      at && nonModal && modalFrom && Math.min(...stops.filter((stop) => stop > stopAt(modalFrom) - 1));
    position.fade = modalAt ? [Math.max(0, ...stops.filter((stop) => stop < modalAt)), modalAt] : undefined;
  }

  /** Goes from the extent `from` to its point. If `atOnce`, it jumps there unless it is moving already. */
  #settle(from: number, atOnce = false): Animation[] {
    const position = this.#position;
    const { isMoving } = position;
    const size = this.#sizeFor(this.#point);
    this.#measureStops(this.#point);
    this.#reportInset();
    const to = this.#stop;
    const rest = (): void => position.rest(size);
    if (atOnce && !isMoving) {
      rest();
      return [];
    }
    const goesOn = atOnce && this.#glide?.to === to;
    if (!goesOn) this.#glide = { to, size: this.#point && Math.max(from, to) };
    position.resize(this.#glide!.size);
    if (goesOn) return [];
    const animations = position.glide(from, to);
    animations[0]!.finished.then(rest, () => undefined);
    return animations;
  }
}
