import { create, setStyles } from '../../base/dom/attributes.js';
import { sizeOf, type Point, type Rect, type Size } from '../../base/dom/boxes.js';
import { Tweens, type Pose } from '../../base/motion/tween.js';
import { viewRect } from '../../base/platform/viewport.js';
import { fractionAcross } from '../../core/positioning/align.js';
import { layOutLift, type LiftLayout } from '../../core/positioning/lift-geometry.js';
import { LiftedChild } from './child.js';
import type { LiftHost } from './settings.js';

const FADE = { curve: 'ease-out', duration: 240 };
const CLEAR = { opacity: '0' };
const OPAQUE = { opacity: '1' };

/**
 * Chromium and WebKit ignore `none` on a dialog. All three engines take `generic`, the first role here; the
 * second is for checkers, which do not know it.
 */
export const NO_ROLE = 'generic dialog';

let closedStage: Node | undefined;

/** The child's slot is never moved: this dialog, which draws nothing while closed, is promoted where it stands. */
export function createClosedStage(): Node {
  closedStage ??= create(
    'dialog',
    { role: NO_ROLE },
    create('div', { class: 'child', part: 'child' }, create('slot')),
  );
  return closedStage.cloneNode(true);
}

function createPanel(name: string): HTMLElement {
  return create('div', { class: `panel ${name}`, part: name }, create('slot', { name }));
}

function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

function around({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** What is on screen while a child is lifted: where each piece stands, and how it gets there. */
export class Stage {
  readonly element: HTMLDialogElement;
  readonly holder: HTMLElement;
  readonly child: LiftedChild;
  readonly backdrop = create('div', { class: 'backdrop', part: 'backdrop' });
  readonly top = createPanel('top');
  readonly bottom = createPanel('bottom');
  readonly preview = createPanel('preview');

  readonly #host: LiftHost;
  readonly #tweens = new Tweens();
  #layout!: LiftLayout;
  #widthAtLift = 0;

  constructor(host: LiftHost) {
    this.#host = host;
    this.element = host.renderRoot.querySelector('dialog')!;
    this.holder = this.element.querySelector('.child')!;
    this.child = new LiftedChild(this.holder, this.holder.querySelector('slot')!);
  }

  /** The child, or the preview that stands in for it. */
  get #subject(): HTMLElement {
    return this.preview.hidden ? this.holder : this.preview;
  }

  setUp(): void {
    this.#widthAtLift = innerWidth;
    if (this.backdrop.parentNode) return;
    this.holder.before(this.backdrop, this.top);
    this.holder.after(this.preview, this.bottom);
  }

  tearDown(): void {
    this.#tweens.clear();
    this.element.classList.remove('scrolls');
  }

  layOut(): void {
    const { child, element, top, bottom, preview } = this;
    const host = this.#host;
    const view = viewRect(element, host.viewPadding);
    for (const panel of [top, bottom, preview]) {
      panel.hidden = !(panel.firstChild as HTMLSlotElement)
        .assignedElements()
        .some((node) => !node.matches('template'));
      setStyles(panel, {
        'max-width': panel === preview && host.scaleToFit ? '' : view.width,
        '--_room': view.width,
      });
    }
    // After a turn of the screen it may be wider than any place it could have in the page.
    const own = child.fit(
      innerWidth < this.#widthAtLift && !host.scaleToFit ? view.width / child.zoom : Infinity,
    );
    const size = preview.hidden ? own : sizeOf(preview);
    const zoom = preview.hidden ? child.zoom : 1;
    const home = centreOf(child.home);
    const topAlign = fractionAcross(host.topAlign, element);
    const bottomAlign = fractionAcross(host.bottomAlign, element);
    const layout = (this.#layout = layOutLift({
      child: around(home, { width: size.width * zoom, height: size.height * zoom }),
      view,
      top: { ...(top.hidden ? { width: 0, height: 0 } : sizeOf(top)), align: topAlign },
      bottom: {
        ...(bottom.hidden ? { width: 0, height: 0 } : sizeOf(bottom)),
        align: bottomAlign,
      },
      scaleToFit: host.scaleToFit,
    }));

    const stand = (piece: HTMLElement, { x, y }: Point): void => setStyles(piece, { left: x, top: y });
    stand(this.holder, around(home, own));
    setStyles(this.holder, { transform: `scale(${child.zoom})` });
    stand(this.#subject, around(centreOf(layout.child), size));
    setStyles(this.#subject, { transform: `scale(${zoom * layout.scale})` });
    stand(top, layout.top);
    stand(bottom, layout.bottom);
    setStyles(top, { 'transform-origin': `${topAlign * 100}% 100%` });
    setStyles(bottom, { 'transform-origin': `${bottomAlign * 100}% 0` });
    setStyles(this.backdrop, { height: `calc(100% + ${layout.overflow}px)` });
    element.classList.toggle('previews', !preview.hidden);
    const didScroll = element.classList.contains('scrolls');
    if (element.classList.toggle('scrolls', layout.overflow > 0) && !didScroll) this.#scrollToActions();
  }

  /** When not all can fit, starts with the actions in view, from their first. */
  #scrollToActions(): void {
    const { overflow, bottom, top } = this.#layout;
    this.element.scrollTop = bottom.height ? Math.min(overflow, bottom.y - top.y) : 0;
  }

  /** `pressed` is the scale that the child had sunk to. */
  animate(opening: boolean, pressed: number): Animation[] {
    const { child, holder, preview } = this;
    const host = this.#host;
    const subject = this.#subject;
    const tween = this.#tweens.toward(opening);
    if (!opening) child.resizePlace();
    const { home } = child;
    const [from, to] = [centreOf(home), centreOf(this.#layout.child)];
    const travel: Pose = { translate: `${from.x - to.x}px ${from.y - to.y + this.element.scrollTop}px` };
    const arrived: Pose = { translate: '0px 0px' };
    const flight = { curve: host.repositionCurve, duration: host.repositionDuration };
    const homeScale =
      subject === holder ? child.zoom : Math.min(home.width / (sizeOf(preview).width || 1), 1);

    const animations = [
      tween(this.backdrop, CLEAR, OPAQUE, FADE),
      tween(
        subject,
        { ...travel, transform: `scale(${homeScale})` },
        { ...arrived, transform: subject.style.transform },
        flight,
      ),
    ];
    if (opening && pressed !== 1) {
      const release = { curve: host.releaseCurve, duration: host.releaseDuration };
      animations.push(tween(holder, { scale: `${pressed}` }, { scale: '1' }, release));
    }
    if (subject === preview)
      animations.push(tween(preview, CLEAR, OPAQUE, FADE), tween(holder, OPAQUE, CLEAR, FADE));
    for (const [panel, curve] of [
      [this.top, host.topCurve],
      [this.bottom, host.bottomCurve],
    ] as const) {
      if (panel.hidden) continue;
      const spring = opening ? { curve } : { curve: 'ease-out', duration: 180 };
      animations.push(
        tween(panel, { transform: 'scale(0.7)' }, { transform: 'scale(1)' }, spring),
        // On a spring's rebound the panel would turn translucent again.
        tween(panel, CLEAR, OPAQUE, { ...FADE, duration: 140 }),
        tween(panel, travel, arrived, flight),
      );
    }
    return animations;
  }
}
