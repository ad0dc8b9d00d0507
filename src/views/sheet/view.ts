import { setAttributes, setStyles } from '../../base/dom/attributes.js';
import { isEditable, isFocusLost } from '../../base/dom/focusable.js';
import { onAbort, onLaterResize } from '../../base/dom/listen.js';
import { focusedElement, isRtl } from '../../base/dom/tree.js';
import { MODAL, PANEL } from '../../core/layers/modes.js';
import type { Behavior, LayerKind } from '../../core/layers/view.js';
import { isAloneIn, listIn, lists } from '../../core/lists/registry.js';
import { label } from '../../core/settings/defaults.js';
import { givenValue } from '../../core/settings/setting.js';
import { lastInput } from '../../core/triggers/last-input.js';
import { onDragStart } from '../../core/triggers/swipe.js';
import { DialogView, type DialogHost } from '../dialog/view.js';
import { reportCover, revealFocus } from './page-inset.js';
import { followDrag, type DragListener } from './drag.js';
import { OverlaySnapEvent } from './events.js';
import { Handle } from './handle.js';
import { revealField } from './keyboard.js';
import { fractionOf, nearest, pointsIn, resist, restingStop, type SnapPoint } from './points.js';
import { SheetPosition, type Edge } from './position.js';

export type SheetSide = 'bottom' | 'top' | 'start' | 'end';

export interface SheetHost extends DialogHost {
  readonly side: SheetSide;
  readonly snapPoints: string;
  readonly nonModal: boolean;
  readonly modalFrom?: SnapPoint;
  readonly noExpand: boolean;
  snap?: SnapPoint;
}

/** A dialog that stands at an edge, and follows the finger. */
export class SheetView extends DialogView<SheetHost> implements DragListener {
  readonly #position = new SheetPosition({
    surface: this.surface,
    backdrop: this.backdrop,
    actions: this.actions,
  });
  readonly #handle = new Handle((fraction) => this.#snapTo(fraction));
  /** The point that it stands at, or is on its way to. */
  #point?: SnapPoint;
  /** The point that listeners last knew of, perhaps from an earlier opening. */
  #reported?: SnapPoint;
  /** The sizes that it can rest at. */
  #stops: number[] = [];
  #contentSize?: number;
  #drag?: { from: number; stops: number[] };
  /** The last glide's goal, and the size that it was laid out at for that. */
  #glide?: { to: number; size?: number };
  #isPlaced = false;
  #isModal = true;
  /** Aborts when it closes or turns modal. */
  #beside?: AbortSignal;

  override get kind(): LayerKind {
    return this.#isModal ? 'modal' : 'panel';
  }

  override get behaviors(): Behavior[] {
    return this.#isModal ? MODAL : PANEL;
  }

  get edge(): Edge {
    return this.#position.edge;
  }

  get canGrow(): boolean {
    return this.#points.some((point) => this.fractionOf(point) > this.fractionOf(this.#point!));
  }

  get #points(): SnapPoint[] {
    return pointsIn(this.host.snapPoints);
  }

  get #span(): number {
    const [frame] = this.floats;
    return this.edge.axis === 'y' ? frame.offsetHeight || innerHeight : frame.offsetWidth || innerWidth;
  }

  get #wantsModal(): boolean {
    const { nonModal, modalFrom } = this.host;
    return (
      !nonModal ||
      (!!modalFrom && !!this.#point && this.fractionOf(this.#point) > this.fractionOf(modalFrom) - 0.001)
    );
  }

  fractionOf(point: SnapPoint): number {
    return typeof point === 'number' ? point : fractionOf(point, this.#span, this.#contentSize);
  }

  override mount(signal: AbortSignal): void {
    // Last, so that focus starts in the content.
    if (!this.#handle.element.parentNode) this.surface.append(this.#handle.element);
    const asked = givenValue(this.host, 'snap');
    onAbort(signal, () => {
      this.#position.hold();
      this.#isPlaced = false;
      this.#point = this.#drag = undefined;
      this.host.snap = asked;
    });
    super.mount(signal);
    this.#takeModality();
  }

  override place(): void {
    const from = this.#isPlaced ? this.#position.extent : 0;
    super.place();
    this.#isPlaced = true;
    this.#takeSettings();
    this.#position.resize(this.#sizeFor(this.#point));
    this.#position.hold(from);
  }

  override activate(signal: AbortSignal): void {
    // Only now is it known where a point lies that depends on the content.
    if (this.#isModal !== this.#wantsModal) return this.refresh();
    super.activate(signal);
    this.#report();
    onDragStart(this.surface, (gesture, path) => followDrag(gesture, path, this), signal);
    onAbort(signal, () => (this.#drag = undefined));
    const isStill = (): boolean => !this.#drag && !this.#position.isMoving;
    if (!this.#isModal || this.#points.includes('content'))
      onLaterResize([this.surface], () => isStill() && this.#resized(), signal);
    this.#beside = this.#isModal ? undefined : signal;
    const shrink = (): unknown =>
      this.#point && this.#snapTo(Math.min(...this.#points.map((point) => this.fractionOf(point))));
    if (!this.#isModal) revealFocus(this.host.layer, this.floats[0].dataset.side!, shrink, signal);
  }

  override animate(opening: boolean): Animation[] {
    const position = this.#position;
    const from = position.extent;
    if (opening) return this.#settle(from);
    position.resize(position.size);
    return position.glide(from, 0);
  }

  override refresh(): void {
    const { layer } = this.host;
    const before = this.#point;
    super.refresh();
    const from = this.#isPlaced ? this.#position.extent : 0;
    this.#takeSettings();
    if (!this.#isPlaced || !layer.isOpen) return;
    if (!this.#drag) this.#settle(from, before === this.#point);
    if (!this.#drag && this.#isModal !== this.#wantsModal) layer.reframe(() => this.#takeModality());
    this.#report();
  }

  closeForItem(value: string): void {
    this.closeAs(value);
  }

  /** Whether a drag from there may take it to a larger point. */
  growsFrom(path: Element[]): boolean {
    return !this.host.noExpand || path.some((element) => element.matches('#heading[part],[part=handle]'));
  }

  dragStart(mayGrow: boolean): void {
    const position = this.#position;
    const from = position.extent;
    this.#measureStops();
    const stops = this.#stops.filter((stop) => mayGrow || stop <= this.#stop);
    this.#drag = { from, stops };
    position.resize(this.#points.length ? Math.max(...stops) : undefined);
    position.hold(from);
  }

  dragMove(distance: number): number {
    const { from, stops } = this.#drag!;
    const largest = Math.max(...stops);
    this.#position.hold(resist(from + distance, this.persistent ? Math.min(...stops) : 0, largest));
    return Math.max(from + distance - largest, 0);
  }

  dragEnd(speed: number | undefined): void {
    const { layer } = this.host;
    const { stops } = this.#drag!;
    const mayClose = !this.persistent && speed !== undefined;
    const stop = restingStop(mayClose ? [0, ...stops] : stops, this.#position.extent, speed ?? 0);
    this.#drag = undefined;
    if (!stop) void layer.hide('trigger');
    const point = this.#points[this.#stops.indexOf(stop)] ?? this.#point;
    if (layer.isOpen) this.#snapTo(point);
  }

  /** An action sheet's menu starts with nothing lit under a finger. */
  override focusContent(): void {
    // Beside a live page it takes focus only from a control that may have opened it.
    if (!this.#isModal && (isFocusLost() || isEditable(focusedElement()))) return;
    const list = listIn(this.content);
    const isActionSheet = !!list && isAloneIn(this.content.firstElementChild!, list);
    if (!this.surface.classList.toggle('action-sheet', isActionSheet)) return super.focusContent();
    const startAt = lastInput().pointerType || this.host.noAutofocus ? 'none' : 'first';
    lists
      .get(list!)
      ?.opened({ control: undefined, startAt, takeFocus: true, signal: this.host.layer.onScreen });
  }

  /** The frame's padding leaves what a person can see. The sheet reaches under the safe area at its own edge. */
  protected override keepInView(): void {
    const [frame] = this.floats;
    const { offsetLeft, offsetTop, width, height } = visualViewport!;
    const [right, bottom] = [frame.offsetWidth - offsetLeft - width, frame.offsetHeight - offsetTop - height];
    setStyles(frame, {
      '--_room': width,
      padding: [offsetTop, right, bottom, offsetLeft].map((side) => `${Math.max(side, 0)}px`).join(' '),
    });
    if (!this.#isPlaced || this.#drag || this.host.layer.isReframing || !this.host.layer.isOpen) return;
    this.refresh();
    revealField(this.surface);
  }

  get #stop(): number {
    return this.#stops[Math.max(this.#points.indexOf(this.#point!), 0)]!;
  }

  #resized(): void {
    if (Math.abs(this.#position.size - this.#stop) > 0.5) this.refresh();
  }

  #report(): void {
    const [before, point] = [this.#reported, this.#point];
    this.#reported = point;
    if (before && point && before !== point)
      this.host.dispatchEvent(new OverlaySnapEvent(this.fractionOf(point)));
  }

  #takeModality(): void {
    this.#isModal = this.#wantsModal;
    this.floats[0].classList.toggle('beside', !this.#isModal);
    // Chromium takes any dialog in the top layer for a modal one, and the others make it a tab stop.
    setAttributes(this.floats[0], { 'aria-modal': this.#isModal ? null : 'false', tabindex: '-1' });
  }

  #takeSettings(): void {
    const { host } = this;
    const points = this.#points;
    const isLeft = (host.side === 'start') !== isRtl(host);
    const side = host.side === 'top' || host.side === 'bottom' ? host.side : isLeft ? 'left' : 'right';
    this.floats[0].dataset.side = side;
    this.#position.edge = {
      axis: /top|bottom/.test(side) ? 'y' : 'x',
      outward: /bottom|right/.test(side) ? 1 : -1,
    };
    this.surface.classList.toggle('fits', !points.length);
    this.backdrop.hidden = host.nonModal && !host.modalFrom;
    const asked = givenValue(host, 'snap') ?? points[0];
    if (this.#isPlaced && !this.#drag && [...points, asked, host.modalFrom].includes('content')) {
      this.#position.resize(undefined);
      this.#contentSize = this.#position.size;
    }
    const fractions = points.map((point) => this.fractionOf(point));
    const at = points.includes(asked!)
      ? points.indexOf(asked!)
      : points.length && fractions.indexOf(nearest(fractions, this.fractionOf(asked!)));
    this.#point = points[at];
    if (this.#isPlaced && asked !== this.#point) host.snap = this.#point;
    this.#handle.update(fractions, fractions[at], this.edge, label(host, 'resize'));
  }

  #snapTo(point: SnapPoint | undefined): void {
    const before = this.#point;
    this.host.snap = point;
    if (point === before) this.#settle(this.#position.extent);
    else this.refresh();
  }

  /** With none, it fits its content. */
  #sizeFor(point: SnapPoint | undefined): number | undefined {
    return !point || point === 'content' ? undefined : this.fractionOf(point) * this.#span;
  }

  /** The styles keep it inside the view, so each size is asked for and not worked out. */
  #measureStops(): void {
    const position = this.#position;
    const points = this.#points;
    const { nonModal, modalFrom } = this.host;
    position.resize(this.#sizeFor(points.length ? 1 : undefined));
    const most = position.size;
    const stopAt = (point: SnapPoint): number => Math.min(this.fractionOf(point) * this.#span, most);
    this.#stops = points.length ? points.map(stopAt) : [most];
    position.lowest = Math.min(...this.#stops);
    const modalAt =
      nonModal && modalFrom
        ? Math.min(...this.#stops.filter((stop) => stop > stopAt(modalFrom) - 1))
        : undefined;
    position.fade = modalAt
      ? [Math.max(0, ...this.#stops.filter((stop) => stop < modalAt)), modalAt]
      : undefined;
  }

  /** Goes from the extent `from` to its point. If `atOnce`, it jumps there unless it is moving already. */
  #settle(from: number, atOnce = false): Animation[] {
    const position = this.#position;
    const { isMoving } = position;
    const size = this.#sizeFor(this.#point);
    this.#measureStops();
    const to = this.#stop;
    if (this.#beside?.aborted === false) reportCover(this.floats[0].dataset.side!, to, this.#beside);
    const rest = (): void => position.rest(size);
    if (atOnce && !isMoving) {
      rest();
      return [];
    }
    const goesOn = atOnce && this.#glide?.to === to;
    if (!goesOn) this.#glide = { to, size: this.#point ? Math.max(from, to) : undefined };
    position.resize(this.#glide!.size);
    if (goesOn) return [];
    const animations = position.glide(from, to);
    animations[0]!.finished.then(rest, () => undefined);
    return animations;
  }
}
