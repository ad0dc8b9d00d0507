import { setStyles } from '../../base/dom/attributes.js';
import { bringIntoView, clamp } from '../../base/dom/boxes.js';
import { isEditable } from '../../base/dom/focusable.js';
import { onAbort } from '../../base/dom/listen.js';
import { contains, focusedElement, isRtl } from '../../base/dom/tree.js';
import { isAloneIn, listIn, lists } from '../../core/lists/registry.js';
import { label } from '../../core/settings/defaults.js';
import { lastInput } from '../../core/triggers/last-input.js';
import { onDragStart } from '../../core/triggers/swipe.js';
import { DialogView, type DialogHost } from '../dialog/view.js';
import { followDrag, type DragListener } from './drag.js';
import { OverlaySnapEvent } from './events.js';
import { Handle } from './handle.js';
import { nearest, pointsIn, resist, restingStop } from './points.js';
import { SheetPosition, type Edge } from './position.js';

export type SheetSide = 'bottom' | 'top' | 'start' | 'end';

export interface SheetHost extends DialogHost {
  readonly side: SheetSide;
  readonly snapPoints: string;
  snap?: number;
}

/** A dialog that stands at an edge, and follows the finger. */
export class SheetView extends DialogView<SheetHost> implements DragListener {
  readonly #position = new SheetPosition({
    surface: this.surface,
    backdrop: this.backdrop,
    actions: this.actions,
  });
  readonly #handle = new Handle((point) => this.#snapTo(point));
  /** The point that it stands at, or is on its way to. */
  #point?: number;
  /** The sizes that it can rest at. */
  #stops: number[] = [];
  #dragFrom?: number;
  #isPlaced = false;
  /** The point that listeners last knew of, perhaps from an earlier opening. */
  #reported?: number;

  get edge(): Edge {
    return this.#position.edge;
  }

  get canGrow(): boolean {
    return this.#points.some((point) => point > this.#point!);
  }

  get #points(): number[] {
    return pointsIn(this.host.snapPoints);
  }

  override mount(signal: AbortSignal): void {
    // Last, so that focus starts in the content.
    if (!this.#handle.element.parentNode) this.surface.append(this.#handle.element);
    const asked = this.host.snap === this.#points[0] ? undefined : this.host.snap;
    onAbort(signal, () => {
      this.#position.hold();
      this.#isPlaced = false;
      this.#point = this.#dragFrom = undefined;
      this.host.snap = asked;
    });
    super.mount(signal);
  }

  override place(): void {
    const wasPlaced = this.#isPlaced;
    const from = wasPlaced ? this.#position.extent : 0;
    super.place();
    this.#isPlaced = true;
    this.#position.resize(this.#sizeFor(this.#point));
    this.#position.hold(from);
  }

  override activate(signal: AbortSignal): void {
    super.activate(signal);
    this.#report();
    onDragStart(this.surface, (gesture, path) => followDrag(gesture, path, this), signal);
    onAbort(signal, () => (this.#dragFrom = undefined));
  }

  override animate(opening: boolean): Animation[] {
    const position = this.#position;
    const from = position.extent;
    if (opening) return this.#settle(from);
    position.resize(position.size);
    return position.glide(from, 0);
  }

  override refresh(): void {
    const before = this.#point;
    super.refresh();
    this.#takeSettings();
    if (!this.#isPlaced || !this.host.layer.isOpen) return;
    if (this.#dragFrom === undefined) this.#settle(this.#position.extent, before === this.#point);
    this.#report();
  }

  closeForItem(value: string): void {
    this.closeAs(value);
  }

  dragStart(): void {
    const position = this.#position;
    this.#dragFrom = position.extent;
    this.#measureStops();
    position.resize(this.#points.length ? Math.max(...this.#stops) : undefined);
    position.hold(this.#dragFrom);
  }

  dragMove(distance: number): number {
    const extent = this.#dragFrom! + distance;
    const largest = Math.max(...this.#stops);
    this.#position.hold(resist(extent, this.persistent ? Math.min(...this.#stops) : 0, largest));
    return Math.max(extent - largest, 0);
  }

  dragEnd(speed: number | undefined): void {
    const { layer } = this.host;
    const { extent } = this.#position;
    const mayClose = !this.persistent && speed !== undefined;
    const stop = restingStop(mayClose ? [0, ...this.#stops] : this.#stops, extent, clamp(speed ?? 0, -9, 9));
    this.#dragFrom = undefined;
    if (!stop) void layer.hide('trigger');
    if (layer.isOpen) this.#snapTo(this.#points[this.#stops.indexOf(stop)] ?? this.#point, extent);
  }

  /** An action sheet's menu starts with nothing lit under a finger. */
  override focusContent(): void {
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
    if (!this.#isPlaced || this.#dragFrom !== undefined || !this.host.layer.isOpen) return;
    this.#settle(this.#position.extent, true);
    const focused = focusedElement(this.host);
    if (isEditable(focused) && contains(this.surface, focused)) bringIntoView(focused!);
  }

  #report(): void {
    const [before, point] = [this.#reported, this.#point];
    this.#reported = point;
    if (before && point && before !== point) this.host.dispatchEvent(new OverlaySnapEvent(point));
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
    this.#point = points.length ? nearest(points, host.snap ?? points[0]!) : undefined;
    if (host.snap !== this.#point) host.snap = this.#point;
    this.#handle.update(points, this.#point, this.edge, label(host, 'resize'));
  }

  #snapTo(point: number | undefined, from?: number): void {
    const isSame = point === this.#point;
    this.host.snap = point;
    if (isSame) this.#settle(from ?? this.#position.extent);
    else this.refresh();
  }

  #sizeFor(point: number | undefined): number | undefined {
    const [frame] = this.floats;
    return point && point * (this.edge.axis === 'y' ? frame.offsetHeight : frame.offsetWidth);
  }

  /** The styles keep it inside the view, so each size is asked for and not worked out. */
  #measureStops(): void {
    const position = this.#position;
    position.resize(this.#sizeFor(this.#points.length ? 1 : undefined));
    const most = position.size;
    this.#stops = this.#points.length
      ? this.#points.map((point) => Math.min(this.#sizeFor(point)!, most))
      : [most];
    position.lowest = Math.min(...this.#stops);
  }

  /** Goes from the extent `from` to its point. If `atOnce`, it jumps there unless it is moving already. */
  #settle(from: number, atOnce = false): Animation[] {
    const position = this.#position;
    const { isMoving } = position;
    const size = this.#sizeFor(this.#point);
    this.#measureStops();
    const to = this.#stops[Math.max(this.#points.indexOf(this.#point!), 0)]!;
    const rest = (): void => position.rest(size);
    if (atOnce && !isMoving) {
      rest();
      return [];
    }
    position.resize(size && Math.max(from, to));
    const animations = position.glide(from, to);
    animations[0]!.finished.then(rest, () => undefined);
    return animations;
  }
}
