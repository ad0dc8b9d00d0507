import { listen, onAbort, signalSeries } from '../../base/dom/listen.js';
import { Countdown } from '../../base/motion/countdown.js';
import { warnOfNoAnchor } from '../../core/anchors/anchors.js';
import type { OverlayReason } from '../../core/layers/events.js';
import type { Mode } from '../../core/layers/modes.js';
import { isPassing, type Intent, type Opening } from '../../core/layers/opening.js';
import type { Frame, FrameChoice } from '../../core/layers/view.js';
import { isGone, watchAnchor, type AnchorWatcher } from '../../core/positioning/anchor-watch.js';
import { elementReference, type Reference, type VirtualAnchor } from '../../core/positioning/reference.js';
import { warn } from '../../core/settings/setting.js';
import type { TriggeredView } from '../../core/triggers/targets.js';
import { scrollToAnchor } from './backdrop.js';
import { AnchorFrame } from './frame.js';
import type { AnchoredHost, AnchoredSettings, AnchorSource } from './settings.js';
import { Surface } from './surface.js';

/** A surface that is shown for an anchor. Tooltips and popups add their own behaviour. */
export abstract class AnchoredView<Host extends AnchoredHost = AnchoredHost> implements TriggeredView {
  readonly detached: boolean = false;
  readonly box: Surface;
  /** Whether it may cover its anchor when there is no room beside it. */
  overlaps = false;

  protected readonly countdown = new Countdown(() => this.host.layer.hide('timeout'));
  #duration?: number;
  /** What the content was built for, and the signals of one content after another. */
  #built!: { anchor?: Element | null; nextSignal: () => AbortSignal };
  #nextWatch?: () => AbortSignal;

  constructor(
    readonly host: Host,
    readonly settings: AnchoredSettings,
    protected readonly source: AnchorSource,
    slot = 'content',
  ) {
    this.box = new Surface(slot);
  }

  get surface(): HTMLElement {
    return this.box.element;
  }

  /** The anchor, or what stands in for one. */
  get target(): Element | VirtualAnchor {
    return this.#isVirtual ? this.host.anchor! : this.anchor!;
  }

  get isAnchorGone(): boolean {
    return !this.#isVirtual && isGone(this.anchor!);
  }

  protected get anchor(): Element | undefined {
    return this.host.layer.anchor;
  }

  protected get opening(): Opening {
    return this.host.layer.opening;
  }

  /** Whether it covers its anchor sooner than shrink or leave the view. */
  get mayOverlap(): boolean {
    return this.overlaps;
  }

  /** Whether it goes where its anchor goes, out of sight too. */
  protected get followsAnchor(): boolean {
    return true;
  }

  get #isVirtual(): boolean {
    return !!this.host.anchor && !(this.host.anchor instanceof Element);
  }

  abstract frameFor(opening: Opening): FrameChoice;

  /** Now that its size is known: tells whether it has changed its settings, and must be placed again. */
  refit?(): boolean;

  /** Sets roles and text, on opening and after any change. */
  protected abstract render(): void;

  request(intent: Intent, reason: OverlayReason = 'trigger'): void {
    const { layer } = this.host;
    const { trigger } = intent;
    if (layer.isOpen && this.movesFor(intent)) void layer.hide('replaced');
    if (!layer.isOpen) void layer.show(reason, intent);
    else if (trigger === 'click' && (this.opening.heldBy ?? trigger) === trigger) void layer.hide('trigger');
    if (layer.isOpen && (!this.opening.heldBy || !isPassing(trigger))) this.opening.heldBy = trigger;
  }

  release(): void {
    if (!isPassing(this.opening.heldBy)) return;
    // If the page refuses, it is the page's to close.
    this.opening.heldBy = undefined;
    void this.host.layer.hide('trigger');
  }

  anchorFor(intent: Intent | undefined): Element | undefined {
    const { anchor, selector } = this.host;
    if (!this.host.layer.isOpen) this.source.update?.();
    if (selector) return intent?.anchor ?? (anchor instanceof Element ? anchor : undefined);
    return this.source.anchor;
  }

  canShow({ anchor }: Opening): boolean {
    const { host } = this;
    if (this.#isVirtual || (anchor && !isGone(anchor))) return true;
    if (!anchor) warnOfNoAnchor(host);
    else if (anchor === host && 'for' in host && !host.querySelector(':scope>:not([slot])'))
      warn(host, 'for', '', 'expected an anchor, wrapped or named');
    return false;
  }

  mount(signal: AbortSignal): void {
    if (this.host.layer.frame.backdrop && !this.opening.intent && !this.#isVirtual)
      scrollToAnchor(this.anchor!);
    this.#built = { anchor: null, nextSignal: signalSeries(signal) };
    onAbort(signal, () => (this.#built.anchor = null));
  }

  fill({ anchor }: Opening): void {
    this.#build(anchor);
  }

  /** The content goes with the anchor. */
  #build(anchor: Element | undefined): void {
    const built = this.#built;
    if (built.anchor !== anchor)
      this.host.build([this.box.slot.name], (built.anchor = anchor), built.nextSignal());
    this.surface.classList.toggle('passive', !!this.settings.nonInteractive);
    this.box.invalidate();
    this.render();
  }

  activate(opening: Opening): void {
    const { signal } = opening;
    const describeAnchor = (): void => this.source.update?.(opening.anchor);
    const hold = (event: Event): void => this.countdown.hold('pointer', event.type === 'pointerenter');
    this.#nextWatch = signalSeries(signal);
    this.#watch();
    describeAnchor();
    onAbort(signal, () => {
      describeAnchor();
      this.countdown.restart();
    });
    this.countdown.hold('pointer', false);
    this.countdown.restart((this.#duration = this.settings.duration));
    listen(this.surface, { pointerenter: hold, pointerleave: hold }, signal);
  }

  refresh(): void {
    const { host, opening } = this;
    const [before, anchor] = [opening.anchor, this.anchorFor(opening.intent)];
    // Code may move it to another anchor; one that the page took away or replaced closes it.
    if ((anchor !== before || !anchor) && !host.anchor) return host.layer.forceHide('removed');
    if (anchor !== before) {
      opening.anchor = anchor;
      opening.intent = undefined;
      for (const changed of [before, anchor]) this.source.update?.(changed);
      this.#watch();
    }
    this.#build(anchor);
    host.layer.reframe();
    if (this.#duration !== this.settings.duration)
      this.countdown.restart((this.#duration = this.settings.duration));
  }

  referenceFor(anchor: Element): Reference {
    return elementReference(anchor, this.opening.intent?.point);
  }

  /** Whether an open surface must go and come back somewhere else. */
  protected movesFor(intent: Intent): boolean {
    return intent.anchor !== this.anchor;
  }

  protected besideAnchor(mode: Mode): FrameChoice {
    const { backdrop = 'none' } = this.settings;
    const make = (signal: AbortSignal): Frame => {
      const pieces = this.box.putIn(this.host.renderRoot, backdrop, mode.kind === 'modal', signal);
      return new AnchorFrame(this, mode, pieces, signal);
    };
    return [make, mode, backdrop];
  }

  #watch(): void {
    const { anchor, surface } = this;
    const { layer } = this.host;
    const signal = this.#nextWatch?.();
    if (!signal || !anchor || this.#isVirtual) return;
    const watcher: AnchorWatcher = {
      isGone: () => this.isAnchorGone,
      clipped: (isClipped) => {
        const isBeside = layer.frame instanceof AnchorFrame;
        const wasHidden = surface.matches('.clipped');
        surface.classList.toggle('clipped', isBeside && isClipped && this.followsAnchor);
        if (isBeside && (isClipped || wasHidden)) layer.reframe();
      },
      gone: () => layer.forceHide('removed'),
    };
    watchAnchor(anchor, watcher, signal);
  }
}
