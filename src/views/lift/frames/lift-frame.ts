import { setAttributes, setStyles } from '../../../base/dom/attributes.js';
import { centreOf, distance, sizeOf, type Point, type Rect, type Size } from '../../../base/dom/boxes.js';
import { afterPaint, CAPTURE, listen, onAbort, onResize } from '../../../base/dom/listen.js';
import { overrideStyles } from '../../../base/dom/page-styles.js';
import { cameFrom, rootOf } from '../../../base/dom/tree.js';
import { viewRect } from '../../../base/platform/viewport.js';
import { pixelSizeOf } from '../../../base/platform/zoom.js';
import { createBackdrop } from '../../../core/layers/dismiss/backdrop.js';
import { modalAround } from '../../../core/layers/foreign/page-modal.js';
import { MODAL } from '../../../core/layers/modes.js';
import { raiseEarly } from '../../../core/layers/stack/top-layer.js';
import type { Frame } from '../../../core/layers/view.js';
import { fractionAcross, type Align } from '../../../core/positioning/align.js';
import {
  layOutAround,
  layOutLift,
  type LiftLayout,
  type Panel,
} from '../../../core/positioning/lift-geometry.js';
import { onSwipe, type SwipeListener } from '../../../core/triggers/swipe.js';
import { Background } from '../element/background.js';
import { CutOut } from '../element/cut-out.js';
import { drawnSize, type LiftedElement } from '../element/lifted-element.js';
import { overhangOf } from '../element/overhang.js';
import { WrappedChild } from '../element/wrapped-child.js';
import type { Panels } from '../panels.js';
import type { LiftHost } from '../settings.js';
import { canHoldPicture } from '../view-transition/hold.js';
import { Picture } from '../view-transition/picture.js';
import { NO_ROLE } from './dialogs.js';
import { LiftAnimations } from './lift-animations.js';

const UNANNOUNCED = { role: NO_ROLE, 'aria-label': null };

function around({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** `presentation="lift"`: the child over a blurred page, between its panels. It decides where each piece stands. */
export class LiftFrame implements Frame {
  readonly mode = MODAL;
  readonly floats: HTMLElement[];
  readonly holder: HTMLElement;
  readonly backdrop = createBackdrop();

  readonly #host: LiftHost;
  readonly #panels: Panels;
  readonly #anchor: Element;
  readonly #slot: HTMLSlotElement | null;
  readonly #signal: AbortSignal;
  readonly #background = new Background();
  readonly #animations: LiftAnimations;
  /** Where each piece that shows was last put. */
  readonly #places = new Map<HTMLElement, Point>();
  readonly #widthAtLift = innerWidth;
  #lifted!: LiftedElement;
  #layout!: LiftLayout;
  /** The centre of the child's place when it was lifted. It stays there while the list moves on under it. */
  #origin!: Point;
  /** Where a cut-out was at first. The panels stay beside that. */
  #firstCutOut?: Rect;
  /** The child's place, read before the writes of the first frame. */
  #firstHome?: DOMRect;
  #isFirstPicture = true;
  /** The scale that the child has sunk to. */
  #pressed = 1;

  /** The `element` is a dialog that either wraps the child or is empty. */
  constructor(
    host: LiftHost,
    panels: Panels,
    anchor: Element,
    readonly element: HTMLElement,
    signal: AbortSignal,
  ) {
    const { backdrop } = this;
    const holder = (this.holder = element.querySelector<HTMLElement>('.child')!);
    const slot = (this.#slot = holder.querySelector('slot'));
    const background = this.#background.element;
    this.#host = host;
    this.#panels = panels;
    this.#anchor = anchor;
    this.#signal = signal;
    this.#animations = new LiftAnimations(host, { backdrop, holder, background, panels }, signal);
    this.floats = [element];
    onAbort(signal, () => {
      for (const piece of slot ? [backdrop, background] : [element]) piece.remove();
      element.classList.remove('scrolls');
      holder.removeAttribute('style');
      setAttributes(element, { ...UNANNOUNCED, tabindex: null });
    });
    panels.hide();
    element.prepend(backdrop, background);
    // Moving a panel that is there already would restart what plays in it.
    if (panels.top.parentNode === element) return;
    holder.before(panels.top);
    holder.after(panels.preview, panels.bottom);
  }

  /** After a key, Orca misses focus that comes late in Chromium. A modal around it would keep focus meanwhile. */
  get blocksLate(): boolean {
    return !!this.#host.layer.opening.intent?.point && !modalAround(this.#anchor);
  }

  /** Lays out the panels that the page has written, clipped away. A wrapped child would have to go along. */
  prepare(): void {
    const { element } = this;
    if (this.#slot) return;
    this.#hide(true);
    this.#host.renderRoot.prepend(element);
    this.#panels.fitTo(viewRect(element, this.#host.viewPadding));
    raiseEarly(element);
    // An entrance that the page has given them would be over too soon.
    if (this.#panels.isAnimated) this.#panels.hide();
    if (canHoldPicture(this.#anchor)) this.#picture().ready();
  }

  /** Takes the child, which has sunk to `pressed`, out of the page. */
  lift(pressed: number): void {
    const { element, holder } = this;
    const [host, anchor, slot, signal] = [this.#host, this.#anchor, this.#slot, this.#signal];
    this.#pressed = pressed;
    this.#background.fitTo(anchor, !slot);
    if (!element.isConnected) host.renderRoot.prepend(element);
    const pixel = pixelSizeOf(host);
    // The layer undoes a zoom only where rectangles leave it out.
    if (pixel !== 1) overrideStyles(element, { zoom: `${1 / pixel}` }, signal);
    if (slot) this.#lifted = new WrappedChild(element, slot, anchor === host ? undefined : anchor, signal);
    else this.#picture().take();
    if (this.#background.clipsChild)
      holder.style.clipPath = 'inset(0 round var(--overlay-lift-radius,var(--overlay-radius,12px)))';
    setAttributes(element, { role: null, tabindex: '-1' });
    this.#hide(false);
  }

  #picture(): Picture {
    return (this.#lifted ??= new Picture(this.#anchor, this.#host.layer, this, this.#signal)) as Picture;
  }

  #hide(isHidden: boolean): void {
    this.element.style.clipPath = isHidden ? 'inset(50%)' : '';
    this.element.ariaHidden = isHidden ? 'true' : null;
  }

  /** What keeps the child's place in the page, if it has left that. */
  get placeholder(): Element | undefined {
    return this.#lifted.placeholder;
  }

  get #overhang(): number[] {
    const child = (this.#anchor === this.#host && this.#slot) || this.#anchor;
    return this.#panels.preview.hidden ? overhangOf(child) : [0, 0];
  }

  /** A picture shows a frame later than the rest. */
  async painted(): Promise<void> {
    await afterPaint();
    if (this.#lifted instanceof Picture) await afterPaint();
  }

  place(): void {
    if (!this.#places.size) this.#origin = centreOf((this.#firstHome = this.#lifted.home));
    this.update();
  }

  update(): void {
    const { element, holder } = this;
    const { top, bottom, preview } = this.#panels;
    const host = this.#host;
    const lifted = this.#lifted;
    const view = viewRect(element, host.viewPadding);
    this.#panels.fitTo(view, lifted.isFixed && !this.#panels.hasPreview);
    if (host.scaleToFit) preview.style.maxWidth = '';
    const isFixed = lifted.isFixed && preview.hidden;
    // After a turn of the screen it may be wider than any place it could have in the page.
    const own = lifted.fit(
      innerWidth < this.#widthAtLift && !host.scaleToFit ? view.width / lifted.zoom : Infinity,
    );
    const size = preview.hidden ? own : sizeOf(preview);
    const zoom = preview.hidden ? lifted.zoom : 1;
    const origin = isFixed ? centreOf(lifted.home) : this.#origin;
    const drawn = preview.hidden && !isFixed ? drawnSize(this.#anchor, size) : size;
    const [above, below] = this.#overhang.map((share) => share * drawn.height * zoom) as [number, number];
    const panelFor = (panel: HTMLElement, align: Align, clearance: number): Panel => {
      const { width, height } = this.#panels.sizeOf(panel);
      return { width, height: height && height + clearance, align: fractionAcross(align, element) };
    };
    const input = {
      child: around(origin, { width: drawn.width * zoom, height: drawn.height * zoom }),
      view,
      top: panelFor(top, host.topAlign, above),
      bottom: panelFor(bottom, host.bottomAlign, below),
      scaleToFit: host.scaleToFit,
    };
    const beside = (child: Rect): LiftLayout => ({
      ...layOutAround({ ...input, child }, this.#panels.gap),
      child: input.child,
    });
    const layout = (this.#layout = isFixed ? beside((this.#firstCutOut ??= input.child)) : layOutLift(input));
    layout.bottom.y += below;

    const isLate = this.#places.size > 0;
    const place = around(centreOf(layout.child), size);
    for (const piece of [holder, this.#background.element]) {
      this.#stand(piece, preview.hidden ? place : around(origin, own));
      setStyles(piece, { ...own, transform: `scale(${preview.hidden ? zoom * layout.scale : lifted.zoom})` });
    }
    // Around a child that is scaled down, the holder would take the panels' presses, and it lengthens the scroll.
    const excess = Math.max(size.height - drawn.height, 0) * zoom * layout.scale;
    setStyles(holder, { 'z-index': excess ? '1' : '' });
    this.#stand(preview, place);
    setStyles(preview, { transform: `scale(${layout.scale})` });
    for (const side of ['top', 'bottom'] as const) {
      const panel = this.#panels[side];
      if (isLate && !panel.hidden && !this.#places.has(panel)) this.#animations.spring(panel, true);
      this.#stand(panel, layout[side]);
      panel.style.transformOrigin = `${input[side].align * 100}% ${layout[side].y < layout.child.y ? '100%' : 0}`;
    }
    const holderEnd = layout.overflow && layout.child.y + layout.child.height + excess / 2;
    setStyles(this.backdrop, { height: `max(100% + ${layout.overflow}px, ${holderEnd}px)` });
    // What is brought into view must not stop under a keyboard: the lift would follow a pan to it.
    setStyles(element, { 'scroll-padding': `${view.y}px 0 calc(100% - ${view.y + view.height}px)` });
    element.classList.toggle('previews', !preview.hidden);
    const didScroll = element.classList.contains('scrolls');
    if (element.classList.toggle('scrolls', layout.overflow > 0) && !didScroll) this.#scrollToActions();
    lifted.follow?.();
  }

  activate(signal: AbortSignal): void {
    const { layer } = this.#host;
    this.element.removeAttribute('role');
    // Focus returns to a child that is still inside, and Firefox would announce the dialog once more.
    onAbort(signal, () => setAttributes(this.element, UNANNOUNCED));
    const resized = (): void => {
      this.#firstCutOut = undefined;
      layer.view.refresh();
    };
    const moved = (): void => {
      this.#origin = centreOf(this.#lifted.home);
      resized();
    };
    // The first report is no news.
    let reports = 0;
    layer.opening.afterFirstFrame(() =>
      onResize([this.#lifted.measured], () => reports++ && resized(), signal),
    );
    listen(window, { resize: moved }, signal);
    const scroll = (event: Event): unknown =>
      this.#lifted.isFixed && !cameFrom(event, this.element) && this.update();
    listen(rootOf(this.#anchor), { scroll }, signal, CAPTURE);

    // A cut-out that fills the screen leaves no blur to press.
    const click = (): unknown =>
      this.#lifted.isFixed && this.#lifted.home.height > innerHeight && layer.hide('outside');
    listen(this.holder, { click }, signal);

    const swipe: SwipeListener = {
      accepts: (axis, sign) => axis === 'y' && sign > 0 && !this.#layout.overflow,
      drag: (offset) => {
        this.#animations.drag(offset > 0 ? offset : offset / 8);
        this.#lifted.follow?.();
      },
      drop: (_offset, _axis, away) => {
        if (away) void layer.hide('trigger');
        if (layer.isOpen) this.animate(true);
      },
    };
    for (const piece of [this.holder, this.#panels.preview]) onSwipe(piece, swipe, signal);
  }

  animate(opening: boolean): Animation[] {
    const lifted = this.#lifted;
    const { preview } = this.#panels;
    if (!opening) lifted.resizePlace?.();
    const home = (opening && this.#firstHome) || lifted.home;
    this.#firstHome = undefined;
    const to = centreOf(this.#layout.child);
    // The chosen action may have taken the child away.
    const from = home.width || home.height ? centreOf(home) : to;
    const homeScale = preview.hidden ? lifted.zoom : Math.min(home.width / (sizeOf(preview).width || 1), 1);
    const way = { x: from.x - to.x, y: from.y - to.y + (this.#layout.overflow && this.element.scrollTop) };
    const animations = this.#animations.fly(opening, way, homeScale, lifted.isFixed ? 1 : this.#pressed);
    this.#pressed = 1;
    lifted.follow?.();
    return animations;
  }

  /** The picture shows from this frame on, or with `false`, the row is back in the page. */
  pictureChanged(isShowing: boolean): void {
    this.#background.element.hidden = !isShowing;
    if (!isShowing || !this.#isFirstPicture) return;
    this.#isFirstPicture = false;
    // Nothing was drawn while the browser took the picture.
    if (this.#host.layer.state !== 'opening') return;
    for (const animation of [...this.element.children].flatMap((piece) => piece.getAnimations()))
      if (animation.playState === 'running') animation.currentTime = 0;
  }

  /** There can be no picture, so the row shows through a hole. */
  pictureFailed(): void {
    const wasPlaced = this.#places.size;
    this.#lifted = new CutOut(this.#anchor, this.backdrop, this.#background);
    this.#background.element.hidden = false;
    this.element.classList.add('cut-out');
    this.#animations.clear();
    this.#places.clear();
    if (wasPlaced) this.update();
  }

  #stand(piece: HTMLElement, { x, y }: Point): void {
    const before = this.#places.get(piece);
    if (piece.hidden && piece !== this.#background.element) return void this.#places.delete(piece);
    setStyles(piece, { left: x, top: y });
    this.#places.set(piece, { x, y });
    if (before && !this.#lifted.isFixed && distance(before, { x, y }) > 0.5)
      this.#animations.glide(piece, { x: before.x - x, y: before.y - y });
  }

  /** When not all can fit, starts with the actions in view, from their first. */
  #scrollToActions(): void {
    const { overflow, bottom, top } = this.#layout;
    this.element.scrollTop = bottom.height ? Math.min(overflow, bottom.y - top.y) : 0;
  }
}
