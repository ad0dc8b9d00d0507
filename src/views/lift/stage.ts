import { setAttributes, setStyles } from '../../base/dom/attributes.js';
import { centreOf, distance, sizeOf, type Point, type Rect, type Size } from '../../base/dom/boxes.js';
import { afterPaint, CAPTURE, listen, onAbort, onLaterResize } from '../../base/dom/listen.js';
import { cameFrom, rootOf } from '../../base/dom/tree.js';
import { viewRect } from '../../base/platform/viewport.js';
import { createBackdrop } from '../../core/layers/backdrop.js';
import { fractionAcross } from '../../core/positioning/align.js';
import { layOutAround, layOutLift, type LiftLayout } from '../../core/positioning/lift-geometry.js';
import { onSwipe, type SwipeListener } from '../../core/triggers/swipe.js';
import { LiftedChild } from './child.js';
import { CutOut } from './cut-out.js';
import { NO_ROLE } from './frame.js';
import type { Panels } from './panels.js';
import { Picture, type PictureStage } from './picture.js';
import { Plate } from './plate.js';
import type { Scene } from './scene.js';
import type { LiftHost } from './settings.js';
import { StageMotion } from './stage-motion.js';
import type { Subject } from './subject.js';
import { canHoldPicture, surveyPage, type PageSurvey } from './view-transition.js';

/** A swipe on these would take their own drags from them. */
const DRAGGED_BY_ITSELF = 'input,textarea,select,[contenteditable],[role=slider],[controls]';

const UNANNOUNCED = { role: NO_ROLE, 'aria-label': null };

function around({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** `presentation="lift"`: the child over a blurred page, between its panels. It decides where each piece stands. */
export class Stage implements Scene, PictureStage {
  readonly element: HTMLElement;
  readonly holder: HTMLElement;
  readonly backdrop = createBackdrop();

  readonly #host: LiftHost;
  readonly #panels: Panels;
  readonly #plate = new Plate();
  readonly #motion: StageMotion;
  /** Where each piece that shows was last put. */
  readonly #places = new Map<HTMLElement, Point>();
  #subject!: Subject;
  #anchor!: Element;
  #layout!: LiftLayout;
  /** The centre of the child's place when it was lifted. It stays there while the list moves on under it. */
  #origin!: Point;
  #widthAtLift = 0;
  #survey?: PageSurvey;
  #isFirstPicture = false;

  /** `frame` either wraps the child or is empty. */
  constructor(host: LiftHost, panels: Panels, frame: HTMLElement) {
    this.#host = host;
    this.#panels = panels;
    this.element = frame;
    this.holder = frame.querySelector('.child')!;
    this.#motion = new StageMotion(host, {
      backdrop: this.backdrop,
      holder: this.holder,
      plate: this.#plate.element,
      panels,
    });
  }

  get #slot(): HTMLSlotElement | null {
    return this.holder.querySelector('slot');
  }

  /** Uses the idle time of a hold. */
  prepare(anchor: Element, signal: AbortSignal): void {
    if (this.#slot || !canHoldPicture(anchor)) return;
    this.#survey = surveyPage(anchor);
    onAbort(signal, () => (this.#survey = undefined));
  }

  setUp(anchor: Element, signal: AbortSignal): void {
    const { element, holder } = this;
    const { top, bottom, preview } = this.#panels;
    const slot = this.#slot;
    onAbort(signal, () => {
      this.#motion.clear();
      this.#places.clear();
      element.classList.remove('scrolls', 'cut-out');
      holder.removeAttribute('style');
      if (slot) setAttributes(element, { ...UNANNOUNCED, tabindex: null });
      else element.remove();
    });
    this.#anchor = anchor;
    this.#widthAtLift = innerWidth;
    this.#isFirstPicture = true;
    this.#plate.fitTo(anchor, !slot);
    if (slot)
      this.#subject = new LiftedChild(element, slot, anchor === this.#host ? undefined : anchor, signal);
    else if (canHoldPicture(anchor))
      this.#subject = new Picture(anchor, this.#survey ?? surveyPage(anchor), this.#host.layer, this, signal);
    else this.#cutOut();
    if (!slot) this.#host.renderRoot.prepend(element);
    if (this.#plate.clipsChild) holder.style.clipPath = 'inset(0 round var(--overlay-lift-radius,12px))';
    setAttributes(element, { role: null, tabindex: '-1' });
    // Moving a panel that is there already would restart what plays in it.
    if (top.parentNode === element) return;
    holder.before(this.backdrop, this.#plate.element, top);
    holder.after(preview, bottom);
  }

  /** Resolves once the lift has been on screen. A picture shows a frame later than the rest. */
  async firstFrame(): Promise<void> {
    await afterPaint();
    if (this.#subject instanceof Picture) await afterPaint();
  }

  place(): void {
    if (!this.#places.size) this.#origin = centreOf(this.#subject.home);
    this.update();
  }

  update(): void {
    const { element, holder } = this;
    const { top, bottom, preview } = this.#panels;
    const host = this.#host;
    const subject = this.#subject;
    const view = viewRect(element, host.viewPadding);
    this.#panels.fitTo(view);
    if (host.scaleToFit) preview.style.maxWidth = '';
    const isFixed = subject.isFixed && preview.hidden;
    if (isFixed) this.#panels.capTo(view);
    // After a turn of the screen it may be wider than any place it could have in the page.
    const own = subject.fit(
      innerWidth < this.#widthAtLift && !host.scaleToFit ? view.width / subject.zoom : Infinity,
    );
    const size = preview.hidden ? own : sizeOf(preview);
    const zoom = preview.hidden ? subject.zoom : 1;
    const origin = isFixed ? centreOf(subject.home) : this.#origin;
    const input = {
      child: around(origin, { width: size.width * zoom, height: size.height * zoom }),
      view,
      top: { ...this.#panels.sizeOf(top), align: fractionAcross(host.topAlign, element) },
      bottom: { ...this.#panels.sizeOf(bottom), align: fractionAcross(host.bottomAlign, element) },
      scaleToFit: host.scaleToFit,
    };
    const layout = (this.#layout = isFixed ? layOutAround(input, this.#panels.gap) : layOutLift(input));

    const isLate = this.#places.size > 0;
    const lifted = around(centreOf(layout.child), size);
    for (const piece of [holder, this.#plate.element]) {
      this.#stand(piece, preview.hidden ? lifted : around(origin, own));
      setStyles(piece, {
        ...own,
        transform: `scale(${preview.hidden ? zoom * layout.scale : subject.zoom})`,
      });
    }
    this.#stand(preview, lifted);
    setStyles(preview, { transform: `scale(${layout.scale})` });
    for (const [panel, side] of [
      [top, 'top'],
      [bottom, 'bottom'],
    ] as const) {
      if (isLate && !panel.hidden && !this.#places.has(panel)) this.#motion.spring(panel, true);
      this.#stand(panel, layout[side]);
      setStyles(panel, {
        'transform-origin': `${input[side].align * 100}% ${layout[side].y < layout.child.y ? '100%' : 0}`,
      });
    }
    setStyles(this.backdrop, { height: `calc(100% + ${layout.overflow}px)` });
    element.classList.toggle('previews', !preview.hidden);
    const didScroll = element.classList.contains('scrolls');
    if (element.classList.toggle('scrolls', layout.overflow > 0) && !didScroll) this.#scrollToActions();
    subject.follow?.();
  }

  activate(signal: AbortSignal): void {
    const { layer } = this.#host;
    this.element.removeAttribute('role');
    // Focus returns to a child that is still inside, and Firefox would announce the dialog once more.
    onAbort(signal, () => setAttributes(this.element, UNANNOUNCED));
    const moved = (): void => {
      this.#origin = centreOf(this.#subject.home);
      layer.view.refresh();
    };
    onLaterResize([this.#subject.measured], () => layer.view.refresh(), signal);
    listen(window, { resize: moved }, signal);
    const scroll = (event: Event): unknown =>
      this.#subject.isFixed && !cameFrom(event, this.element) && this.update();
    listen(rootOf(this.#anchor), { scroll }, signal, CAPTURE);

    const swipe: SwipeListener = {
      exclude: DRAGGED_BY_ITSELF,
      accepts: (axis, sign) => axis === 'y' && sign > 0 && !this.#layout.overflow,
      drag: (offset) => {
        this.#motion.drag(offset > 0 ? offset : offset / 8);
        this.#subject.follow?.();
      },
      drop: (_offset, _axis, away) => {
        if (away) void layer.hide('trigger');
        if (layer.isOpen) this.animate(true, 1);
      },
    };
    for (const piece of [this.holder, this.#panels.preview]) onSwipe(piece, swipe, signal);
  }

  animate(opening: boolean, pressed: number): Animation[] {
    const subject = this.#subject;
    const { preview } = this.#panels;
    if (!opening) subject.resizePlace?.();
    const { home } = subject;
    const to = centreOf(this.#layout.child);
    // The chosen action may have taken the child away.
    const from = home.width || home.height ? centreOf(home) : to;
    const homeScale = preview.hidden ? subject.zoom : Math.min(home.width / (sizeOf(preview).width || 1), 1);
    const way = { x: from.x - to.x, y: from.y - to.y + this.element.scrollTop };
    const animations = this.#motion.fly(opening, way, homeScale, subject.isFixed ? 1 : pressed);
    subject.follow?.();
    return animations;
  }

  pictureChanged(isShowing: boolean): void {
    this.#plate.element.hidden = !isShowing;
    if (!isShowing || !this.#isFirstPicture) return;
    this.#isFirstPicture = false;
    // Nothing was drawn while the browser took the picture.
    if (this.#host.layer.state !== 'opening') return;
    for (const animation of [...this.element.children].flatMap((piece) => piece.getAnimations()))
      if (animation.playState === 'running') animation.currentTime = 0;
  }

  pictureFailed(): void {
    this.#cutOut();
    this.#motion.clear();
    this.#places.clear();
    this.update();
  }

  #cutOut(): void {
    this.#subject = new CutOut(this.#anchor, this.backdrop, this.#plate, this.#host.layer.onScreen);
    this.element.classList.add('cut-out');
  }

  #stand(piece: HTMLElement, { x, y }: Point): void {
    const before = this.#places.get(piece);
    if (piece.hidden && piece !== this.#plate.element) return void this.#places.delete(piece);
    setStyles(piece, { left: x, top: y });
    this.#places.set(piece, { x, y });
    if (before && !this.#subject.isFixed && distance(before, { x, y }) > 0.5)
      this.#motion.glide(piece, { x: before.x - x, y: before.y - y });
  }

  /** When not all can fit, starts with the actions in view, from their first. */
  #scrollToActions(): void {
    const { overflow, bottom, top } = this.#layout;
    this.element.scrollTop = bottom.height ? Math.min(overflow, bottom.y - top.y) : 0;
  }
}
