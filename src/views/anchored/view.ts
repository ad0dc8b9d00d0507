import { create } from '../../base/dom/attributes.js';
import { listen, onAbort } from '../../base/dom/listen.js';
import { Countdown } from '../../base/motion/countdown.js';
import { Tweens } from '../../base/motion/tween.js';
import { warnOfNoAnchor } from '../../core/anchors/anchors.js';
import { createBackdrop } from '../../core/layers/dismiss/backdrop.js';
import type { OverlayReason } from '../../core/layers/events.js';
import type { Behavior, LayerKind } from '../../core/layers/view.js';
import { isGone, watchAnchor, type AnchorWatcher } from '../../core/positioning/anchor-watch.js';
import { OverlayPositionEvent } from '../../core/positioning/events.js';
import { follow, onAnchorScroll } from '../../core/positioning/follow.js';
import { elementReference, virtualReference, type Reference } from '../../core/positioning/reference.js';
import { warn } from '../../core/settings/setting.js';
import type { Intent, TriggeredView, TriggerName } from '../../core/triggers/targets.js';
import { aimSpotlight, scrollToAnchor } from './backdrop.js';
import type { AnchoredHost, AnchoredSettings, AnchorSource, BackdropStyle } from './settings.js';
import { Surface } from './surface.js';
import { passWheelOn } from './wheel.js';

export function isPassing(trigger: TriggerName | undefined): boolean {
  return trigger === 'hover' || trigger === 'focus';
}

/** A surface that stands beside an anchor and follows it. Tooltips and popups add their own behaviour. */
export abstract class AnchoredView<Host extends AnchoredHost = AnchoredHost> implements TriggeredView {
  abstract readonly kind: LayerKind;
  abstract readonly behaviors: Behavior[];
  readonly detached: boolean = false;
  floats: HTMLElement[] = [];
  anchor?: Element;

  protected readonly host: Host;
  protected readonly settings: AnchoredSettings;
  protected readonly source: AnchorSource;
  protected readonly box: Surface;
  protected readonly countdown = new Countdown(() => this.host.layer.hide('timeout'));
  /** What opened it, unless code did. */
  protected intent?: Intent;
  /** What keeps it open, unless code does. A click or a hold outranks a hover or focus. */
  protected heldBy?: TriggerName;
  protected isModal = false;
  /** Whether it may cover its anchor when there is no room beside it. */
  protected overlaps = false;

  protected readonly tweens = new Tweens();
  #next?: Intent;
  #backdrop?: HTMLElement;
  #frame?: HTMLElement;
  /** The settings that the frame and the backdrop were made for. */
  #framing = '';
  #target?: object;
  #reference?: Reference;
  #duration?: number;
  #built?: { anchor?: Element; end: AbortController };
  #tracking?: AbortController;
  #watching?: AbortController;
  #reported?: string;

  constructor(host: Host, settings: AnchoredSettings, source: AnchorSource, slot = 'content') {
    this.host = host;
    this.settings = settings;
    this.source = source;
    this.box = new Surface(slot);
  }

  get surface(): HTMLElement {
    return this.box.element;
  }

  /** A backdrop that took the pointer would end the hover that opened it. */
  get backdrop(): HTMLElement | undefined {
    return this.intent?.trigger === 'hover' ? undefined : this.#backdrop;
  }

  /** Whether it goes where its anchor goes, out of sight too. */
  protected get followsAnchor(): boolean {
    return true;
  }

  protected get wantsModal(): boolean {
    return false;
  }

  protected get wantedBackdrop(): BackdropStyle | undefined {
    return this.settings.backdrop;
  }

  /** Sets roles and text, on opening and after any change. */
  protected abstract render(): void;

  request(intent: Intent, reason: OverlayReason = 'trigger'): void {
    const { layer } = this.host;
    const { trigger } = intent;
    if (layer.isOpen && this.movesFor(intent)) void layer.hide('replaced');
    if (!layer.isOpen) {
      this.#next = intent;
      void layer.show(reason);
      this.#next = undefined;
    } else if (trigger === 'click' && (this.heldBy ?? trigger) === trigger) {
      void layer.hide('trigger');
    }
    if (layer.isOpen && (!this.heldBy || !isPassing(trigger))) this.heldBy = trigger;
  }

  release(): void {
    if (!isPassing(this.heldBy)) return;
    // If the page refuses, it is the page's to close.
    this.heldBy = undefined;
    void this.host.layer.hide('trigger');
  }

  /** Whether an open surface must go and come back somewhere else. */
  protected movesFor(intent: Intent): boolean {
    return intent.anchor !== this.anchor;
  }

  canOpen(): boolean {
    const { host } = this;
    this.source.update?.();
    this.heldBy = undefined;
    this.intent = this.#next;
    this.anchor = this.#currentAnchor();
    if (this.#isVirtual || (this.anchor && !isGone(this.anchor))) return true;
    if (!this.anchor) warnOfNoAnchor(host);
    else if (this.anchor === host && 'for' in host && !host.querySelector(':scope>:not([slot])')) {
      warn(host, 'for', '', 'expected an anchor, wrapped or named');
    }
    return false;
  }

  mount(signal: AbortSignal): void {
    this.frameSurface();
    if (this.#backdrop && !this.intent && !this.#isVirtual) scrollToAnchor(this.anchor!);
    onAbort(signal, () => {
      this.tweens.clear();
      this.#built?.end.abort();
      this.#backdrop?.remove();
      this.#frame?.remove();
      this.host.removeAttribute('data-placement');
      this.#built = this.#target = this.#reference = this.#reported = this.intent = this.anchor = undefined;
    });
    // Before the top layer styles it.
    this.#fill();
  }

  place(): Promise<void> {
    this.surface.classList.remove('clipped');
    this.#backdrop?.classList.toggle('passive', !this.backdrop);
    this.#aim();
    return this.update();
  }

  activate(signal: AbortSignal): void {
    this.#track();
    this.#watch();
    this.source.update?.(this.anchor);
    onAbort(signal, () => {
      this.source.update?.(this.anchor);
      this.#tracking?.abort();
      this.#watching?.abort();
      this.#tracking = undefined;
      this.countdown.restart();
    });
    this.countdown.hold('pointer', false);
    this.countdown.restart((this.#duration = this.settings.duration));
    const hold = (event: Event): void => this.countdown.hold('pointer', event.type === 'pointerenter');
    listen(this.surface, { pointerenter: hold, pointerleave: hold }, signal);
    if (this.anchor && this.kind !== 'modal') passWheelOn(this.surface, this.anchor, signal);
  }

  animate(opening: boolean): Animation[] {
    const { animation, animationCurve: curve, animationDuration } = this.settings;
    const timing = { curve, duration: animation === 'none' ? 0 : animationDuration };
    const tween = this.tweens.toward(opening);
    const rest = { opacity: '1', transform: 'none' };
    const animations = [tween(this.surface, this.box.awayPose(animation), rest, timing)];
    if (this.#backdrop) animations.push(tween(this.#backdrop, { opacity: '0' }, { opacity: '1' }, timing));
    return animations;
  }

  refresh(): void {
    const anchor = this.#currentAnchor();
    const moved = anchor !== this.anchor;
    // Code may move it to another anchor; one that the page took away or replaced closes it.
    if ((moved || !anchor) && !this.host.anchor) return this.host.layer.forceHide('removed');
    if (moved) this.#moveTo(anchor);
    this.#aim();
    if (this.#framing !== this.wantedFraming) return this.host.layer.reframe(() => this.frameSurface());
    if (this.#tracking) this.#track();
    if (this.#duration !== this.settings.duration)
      this.countdown.restart((this.#duration = this.settings.duration));
  }

  protected referenceFor(anchor: Element): Reference {
    return elementReference(anchor, this.intent?.point);
  }

  protected isAnchorGone(anchor: Element): boolean {
    return isGone(anchor);
  }

  protected get wantedFraming(): string {
    return `${this.wantsModal} ${this.wantedBackdrop}`;
  }

  /** Puts the surface in the shadow root, over its backdrop, and if it is modal, in a dialog. */
  protected frameSurface(): void {
    const { renderRoot } = this.host;
    const backdrop = this.wantedBackdrop ?? 'none';
    const stale = [this.#backdrop, this.#frame];
    this.#framing = this.wantedFraming;
    this.#reported = undefined;
    this.isModal = this.wantsModal;
    this.#backdrop =
      backdrop === 'none' ? undefined : createBackdrop({ class: `backdrop ${backdrop}`, popover: 'manual' });
    this.#frame = this.isModal ? renderRoot.appendChild(create('dialog', { class: 'frame' })) : undefined;
    const parent = this.#frame ?? renderRoot;
    // Moving the slot would restart animations and lose scroll positions in the content.
    if (this.surface.parentNode !== parent) parent.append(this.surface);
    if (this.#backdrop) this.surface.before(this.#backdrop);
    for (const element of stale) element?.remove();
    this.floats = [this.#frame, this.#backdrop, this.surface].filter((element) => !!element);
  }

  get #isVirtual(): boolean {
    return !!this.host.anchor && !(this.host.anchor instanceof Element);
  }

  #currentAnchor(): Element | undefined {
    const { anchor, selector } = this.host;
    if (selector) return this.intent?.anchor ?? (anchor instanceof Element ? anchor : undefined);
    return this.source.anchor;
  }

  #moveTo(anchor: Element | undefined): void {
    const before = this.anchor;
    this.intent = undefined;
    this.anchor = anchor;
    for (const changed of [before, anchor]) this.source.update?.(changed);
    if (this.#tracking) this.#watch();
  }

  /** Takes up the anchor: where it is, and the content that goes with it. */
  #aim(): void {
    const { anchor, host } = this;
    const target = this.#isVirtual ? host.anchor! : anchor!;
    // While it stays open on one target, it keeps the line or point that it was opened at.
    if (target !== this.#target || !this.#tracking) {
      this.#reference = target instanceof Element ? this.referenceFor(target) : virtualReference(target);
    }
    this.#target = target;
    this.#fill();
  }

  #fill(): void {
    const { anchor, host } = this;
    if (!this.#built || this.#built.anchor !== anchor) {
      this.#built?.end.abort();
      this.#built = { anchor, end: new AbortController() };
      host.build([this.box.slot.name], anchor, this.#built.end.signal);
    }
    this.surface.classList.toggle('passive', !!this.settings.nonInteractive);
    this.box.invalidate();
    this.render();
  }

  #track(): void {
    this.#tracking?.abort();
    const { signal } = (this.#tracking = new AbortController());
    const update = (): unknown => signal.aborted || this.update().catch(reportError);
    follow(this.#reference!, this.surface, update, signal);
    if (this.settings.scrollBehavior === 'close') {
      onAnchorScroll(this.#reference!, () => this.host.layer.hide('scroll'), signal);
    }
  }

  #watch(): void {
    const { anchor, surface } = this;
    this.#watching?.abort();
    if (!anchor || this.#isVirtual) return;
    const watcher: AnchorWatcher = {
      isGone: () => this.isAnchorGone(anchor),
      clipped: (isClipped) => {
        surface.classList.toggle('clipped', isClipped && this.followsAnchor && !surface.matches('.as-sheet'));
        this.update().catch(reportError);
      },
      gone: () => this.host.layer.forceHide('removed'),
    };
    watchAnchor(anchor, watcher, (this.#watching = new AbortController()).signal);
  }

  protected async update(): Promise<void> {
    const { anchor, host } = this;
    if (!this.#isVirtual && this.isAnchorGone(anchor!)) return host.layer.forceHide('removed');
    const geometry = await this.box.placeAt(this.#reference!, this.settings, this.overlaps);
    if (!this.#reference) return;
    if (this.#backdrop && this.settings.backdrop === 'spotlight') {
      aimSpotlight(this.#backdrop, geometry.anchorRect, anchor);
    }
    const report = JSON.stringify(geometry);
    if (report === this.#reported) return;
    this.#reported = report;
    for (const element of [host, this.surface]) {
      if (element.dataset.placement !== geometry.placement) element.dataset.placement = geometry.placement;
    }
    host.dispatchEvent(new OverlayPositionEvent(geometry));
  }
}
