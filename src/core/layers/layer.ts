import { keepScrollPositions } from '../../base/dom/boxes.js';
import { isFocusLost, tryFocus } from '../../base/dom/focusable.js';
import {
  afterPaint,
  attempt,
  childController,
  listen,
  onAbort,
  onVisibilityChange,
} from '../../base/dom/listen.js';
import { contains, focusedElement } from '../../base/dom/tree.js';
import { whenFinished, withPageAnimations } from '../../base/motion/tween.js';
import { listenForClosers } from './dismiss/closers.js';
import {
  OverlayHiddenEvent,
  OverlayHideEvent,
  OverlayShowEvent,
  OverlayShownEvent,
  type OverlayReason,
} from './events.js';
import { FocusReturn, returnFocusTo, whileReturningFocus } from './focus/return.js';
import type { Picker } from './foreign/pickers.js';
import { containInput, containOwnControls } from './input/containment.js';
import { spendInput } from './input/spent-input.js';
import type { Mode } from './modes.js';
import { Opening, type Intent } from './opening.js';
import { keepPageDialogRendered, keepRendered, NestedContent } from './stack/nested.js';
import { childrenOf, holds, tellOfStack } from './stack/stack.js';
import { lower, raise, topModal, undoZoom } from './stack/top-layer.js';
import { stage } from './stage.js';
import type { Frame, FrameChoice, View } from './view.js';

export type LayerState = 'closed' | 'opening' | 'open' | 'closing';

/** An overlay element as its layer and its view see it. */
export interface ViewHost extends HTMLElement {
  open: boolean;
  readonly disabled: boolean;
  readonly noAutofocus: boolean;
  readonly backCloses?: boolean;
  readonly returnFocus?: HTMLElement | string | false;
  readonly layer: Layer;
  readonly renderRoot: HTMLElement | DocumentFragment;
  /** Renders templates and runs the builder, until `signal` aborts. */
  build(slots: string[], anchor: Element | undefined, signal: AbortSignal): void;
}

/** While listeners hear of a change: the last thing that anyone has asked for, and a forced closing to follow. */
type Asking = { open: boolean; opening?: Opening; forcedBy?: OverlayReason };

/**
 * The one open and close state machine. The last request wins, and every promise settles. An opening has three
 * moments: ahead (`prepare`, and `warm-up.ts`), its first frame (`#firstFrame`), and after that
 * (`opening.afterFirstFrame`).
 */
export class Layer {
  readonly focusReturn = new FocusReturn(this);
  readonly nested = new NestedContent(this);
  state: LayerState = 'closed';
  /** These two go a moment after `overlay-hidden`, so that whatever awaits `hide()` still finds the anchor. */
  opening!: Opening;
  frame!: Frame;
  mode?: Mode;
  parent?: Layer;
  findPicker?: (layer: Layer) => Picker;
  /** True while the page hears of a choice that is likely to close it. */
  isChoosing = false;
  /** What last had focus, if that was in the layer or its anchor. */
  focused?: HTMLElement;
  closedBy: OverlayReason = 'api';
  /** Settles when the present opening or closing ends or is overtaken. */
  settled: Promise<void> = Promise.resolve();

  #screen?: AbortController;
  #framed?: { madeFor: unknown[]; end: AbortController };
  #inMode?: AbortController;
  #phase?: AbortController;
  #focusAtOpening?: Element | null;
  #isClosingChildren = false;
  #asking?: Asking;

  constructor(
    readonly host: ViewHost,
    readonly view: View,
  ) {
    for (const panel of this.panels) containInput(panel);
  }

  /** Aborts when the view has left the screen. */
  get onScreen(): AbortSignal {
    return this.#screen!.signal;
  }

  /** Aborts when an open layer starts to close, and when a closing ends or is turned back. */
  get phase(): AbortSignal {
    return this.#phase!.signal;
  }

  get panels(): HTMLElement[] {
    return this.view.panels ?? [this.view.surface];
  }

  get floats(): HTMLElement[] {
    return this.frame?.floats ?? [];
  }

  get kind(): Mode['kind'] | undefined {
    return this.mode?.kind;
  }

  get anchor(): Element | undefined {
    return this.opening?.anchor;
  }

  /** The opening that listeners are hearing of, or else the present one. */
  get latest(): Opening | undefined {
    return this.#asking?.opening ?? this.opening;
  }

  get isOpen(): boolean {
    return this.state === 'opening' || this.state === 'open';
  }

  get isBlocking(): boolean {
    return this.isOpen && this.kind === 'modal' && (this.opening.isPainted || !this.frame.blocksLate);
  }

  /** Whether input outside is for a picker in it. A list that always shows, as a command palette's, takes none. */
  get isPicking(): boolean {
    const picker = this.findPicker?.(this);
    return !!(picker?.isElsewhere || picker?.hasFocus);
  }

  /** Ahead of an opening that a hold is likely to bring: makes its frame, which goes if `signal` aborts first. */
  prepare(intent: Intent, signal: AbortSignal): void {
    if (this.state !== 'closed' || signal.aborted) return;
    const end = this.#makeFrame(this.view.frameFor(new Opening(intent, intent.anchor, false)));
    onAbort(signal, () => this.state === 'closed' && end.abort());
    this.frame.prepare?.();
  }

  show(reason: OverlayReason, intent?: Intent): Promise<void> {
    return this.#request(true, reason, intent);
  }

  hide(reason: OverlayReason): Promise<void> {
    return this.#request(false, reason);
  }

  /** Closes with no chance of a veto. What has been removed goes at once. */
  forceHide(reason: OverlayReason): void {
    if (this.#asking) this.#asking.forcedBy = reason;
    if (this.isOpen) void this.#request(false, reason, undefined, true);
    else if (this.state === 'closing' && reason === 'removed') this.#finishClosing(reason);
  }

  /** Closes with no veto and no animation. */
  vanish(reason: OverlayReason): void {
    this.forceHide(reason);
    this.skipClosing();
  }

  /** Ends a closing animation at once. */
  skipClosing(): void {
    if (this.state === 'closing') this.#finishClosing(this.closedBy);
  }

  /** Lays out again. If the view now wants another frame, or that another mode, swaps them with no event. */
  reframe(): void {
    const { view, host } = this;
    if (this.#inMode?.signal.aborted !== false) return;
    const choice = view.frameFor(this.opening);
    const isSame = this.#isFramedAs(choice);
    if (isSame && this.frame.mode === this.mode) return this.frame.update?.();
    const focused = holds(this, focusedElement(host)) ? focusedElement(host) : undefined;
    const restoreScroll = keepScrollPositions(view.surface);
    // Its listeners go first, so that none takes this for a closing.
    this.#inMode.abort();
    whileReturningFocus(() => {
      this.floats.forEach(lower);
      if (!isSame) this.#makeFrame(choice);
      this.#enterMode();
    });
    const { signal } = this.#inMode;
    const resume = (): void => {
      if (signal.aborted) return;
      restoreScroll();
      returnFocusTo([focused]);
      if (!focused && this.isBlocking) view.focusContent?.();
      this.frame.activate(signal);
      tellOfStack();
    };
    if (isSame) resume();
    else Promise.resolve(this.frame.place()).then(resume, reportError);
  }

  /** A builder's promise has given the content. It gets focus, unless the person has moved that. */
  contentArrived(): void {
    const focused = focusedElement(this.host);
    this.view.refresh();
    const isUnmoved = focused === this.#focusAtOpening && focused === focusedElement(this.host);
    if (this.isOpen && isUnmoved && holds(this, focused)) this.view.focusContent?.();
  }

  /** Focus has moved on to the page. */
  focusLeft(): void {
    if (this.view.focusLeft) this.view.focusLeft();
    else void this.hide('focus-out');
  }

  /** Goes to the front of the top layer again, as it must after a move in the DOM. Its children follow. */
  raise(modal = this.isBlocking): void {
    for (const float of this.floats) {
      // Showing a dialog, even an inert one, takes focus away in older browsers.
      if (this.opening.isRehearsal && float.matches('dialog')) float.setAttribute('open', '');
      else raise(float, modal);
      undoZoom(float);
    }
    for (const child of childrenOf(this)) child.raise();
    if (modal && this.state === 'open' && isFocusLost()) tryFocus(this.view.surface);
  }

  /** The host has been moved, which takes it out of the top layer and drops its focus, unless by `moveBefore()`. */
  moved(): void {
    if (!this.isOpen) return this.skipClosing();
    const focused = isFocusLost() ? this.focused : focusedElement(this.host);
    if (!this.floats.every((float) => float.matches(':popover-open,:modal'))) this.raise();
    returnFocusTo([focused]);
  }

  #request(open: boolean, reason: OverlayReason, intent?: Intent, forced = false): Promise<void> {
    if (this.#asking) {
      this.#asking.open = open;
      return Promise.resolve().then(() => this.settled);
    }
    const possible = (): boolean => !open || (this.host.isConnected && !this.host.disabled);
    const opening = open && !this.isOpen && possible() ? attempt(() => this.#propose(intent)) : undefined;
    if (open ? opening && !this.isOpen : this.isOpen) {
      const asking: Asking = (this.#asking = { open, opening });
      const event = open ? new OverlayShowEvent(reason) : new OverlayHideEvent(reason, !forced);
      const agreed = this.host.dispatchEvent(event) && asking.open === open && possible();
      this.#asking = undefined;
      if (agreed || forced) this.settled = opening ? this.#open(opening, reason) : this.#close(reason);
      if (asking.forcedBy && this.isOpen) this.forceHide(asking.forcedBy);
    }
    this.#reflect();
    return this.settled;
  }

  /** The opening that `intent` would make, if there can be one. */
  #propose(intent: Intent | undefined): Opening | undefined {
    const { view } = this;
    const opening = new Opening(intent, view.anchorFor?.(intent), contains(stage, this.host));
    if (view.canShow?.(opening) === false) return;
    // A closing can be turned back only in its own frame, and the page must hear of its end first.
    if (this.state === 'closing' && !this.#isFramedAs(view.frameFor(opening))) this.skipClosing();
    return opening;
  }

  #reflect(): void {
    this.host.open = this.isOpen;
    this.host.toggleAttribute('open', this.isOpen);
  }

  #begin(state: LayerState, phase = new AbortController()): AbortSignal {
    const previous = this.#phase;
    this.#phase = phase;
    this.state = state;
    this.#reflect();
    this.nested.update();
    previous?.abort();
    return phase.signal;
  }

  /** Any step may run code of the page, which may close the layer. If one throws, the page is left as it was. */
  async #open(opening: Opening, reason: OverlayReason): Promise<void> {
    const signal = this.#begin('opening', (this.opening = opening).end);
    try {
      await whenFinished(await this.#firstFrame(opening), signal);
    } catch (error) {
      this.forceHide('removed');
      return reportError(error);
    }
    opening.goOn();
    if (signal.aborted) return;
    this.state = 'open';
    this.host.dispatchEvent(new OverlayShownEvent(reason));
  }

  /** All that the first frame needs: the view on screen, in its place, with focus, and moving. */
  async #firstFrame(opening: Opening): Promise<Animation[]> {
    const { host, view } = this;
    const { signal } = opening;
    if (!opening.isRehearsal) this.focusReturn.remember();
    if (!this.#screen) this.#mount(opening);
    if (!signal.aborted) view.fill?.(opening);
    if (!signal.aborted) this.#putInFront(opening);
    const inMode = this.#inMode?.signal;
    if (!signal.aborted) await this.frame.place();
    if (signal.aborted) return [];
    // Focus that the page has put in the content meanwhile, as a component does on mounting, stays there.
    const focused = focusedElement(host);
    const isPlaced = this.panels.some((panel) => panel !== focused && contains(panel, focused));
    if (!inMode!.aborted) this.frame.activate(inMode!);
    if (!signal.aborted) view.activate(opening);
    if (signal.aborted) return [];
    if (isPlaced) returnFocusTo([focused]);
    this.#focusAtOpening = focusedElement(host);
    const animations = this.frame.animate(true);
    return opening.isRehearsal ? [] : animations;
  }

  #mount(opening: Opening): void {
    const { host, view } = this;
    const { signal } = (this.#screen = new AbortController());
    const beforeprint = (): void => {
      if (view.isMenu) this.forceHide(this.isChoosing ? 'select' : 'api');
      this.skipClosing();
    };
    // Chromium may never start an animation that was pending when it put the page away for Back.
    listen(window, { beforeprint, pagehide: () => this.skipClosing() }, signal);
    if (view.standsAlone) keepRendered(host, signal);
    const choice = view.frameFor(opening);
    if (!this.#isFramedAs(choice)) this.#makeFrame(choice);
    view.mount(signal);
  }

  #makeFrame([make, ...madeFor]: FrameChoice): AbortController {
    const end = new AbortController();
    this.#framed?.end.abort();
    this.#framed = { madeFor, end };
    const forget = (): unknown =>
      this.#framed?.end === end && (this.opening = this.frame = this.#framed = undefined!);
    onAbort(end.signal, () => setTimeout(forget));
    this.frame = make(end.signal);
    return end;
  }

  #isFramedAs([, ...madeFor]: FrameChoice): boolean {
    const { end, madeFor: values } = this.#framed ?? {};
    return end?.signal.aborted === false && madeFor.every((value, at) => value === values![at]);
  }

  #putInFront(opening: Opening): void {
    const { host, view } = this;
    const { signal } = opening;
    this.mode = this.frame.mode;
    spendInput(this, signal);
    containOwnControls(this, signal);
    this.mode.open?.(this, signal);
    if (signal.aborted) return;
    opening.awaitFirstFrame(this.frame.painted?.() ?? afterPaint());
    this.#setInert(false);
    this.#enterMode();
    if (signal.aborted || view.surface.checkVisibility()) return;
    const problem = 'cannot show: it is hidden, or inside something hidden. Move it out.';
    console.warn(`<${host.localName}> ${problem}`, host);
    this.forceHide('removed');
  }

  #enterMode(): void {
    const { view, opening } = this;
    const { signal } = (this.#inMode = childController(opening.signal));
    // Hidden along with something around it, it would stay open unseen, and a modal would block the page.
    const check = (): void => {
      if (!view.surface.checkVisibility()) view.comeOut?.();
      if (!view.surface.checkVisibility()) this.forceHide('removed');
    };
    (this.mode = this.frame.mode).enter?.(this, signal);
    listenForClosers(this, signal);
    opening.afterFirstFrame(() => onVisibilityChange([this.floats[0]!], check, signal), signal);
    this.raise();
  }

  async #close(reason: OverlayReason): Promise<void> {
    // Of layers that close together, only the outermost gives focus back.
    const isAlong = !!this.parent && this.parent.#isClosingChildren;
    const heldFocus = !isAlong && this.focusReturn.isHeld();
    this.#isClosingChildren = true;
    this.closedBy = reason;
    for (const child of childrenOf(this)) {
      if (child.#outlivesParent(reason)) child.parent = undefined;
      else child.forceHide(reason);
    }
    this.#isClosingChildren = false;
    const signal = this.#begin('closing');
    this.#setInert(true);
    if (reason === 'removed') this.floats.forEach(lower);
    // The page comes back to life now; the view plays out as a plain popover.
    else if (this.floats.includes(topModal()!)) whileReturningFocus(() => this.raise());
    if (!isAlong) this.focusReturn.restore(heldFocus);
    if (!signal.aborted && reason !== 'removed') await this.#playOut(signal);
    if (!signal.aborted) this.#finishClosing(reason);
  }

  async #playOut(signal: AbortSignal): Promise<void> {
    const own = this.frame.animate(false);
    // By then, the layers that close along with it have changed their styles too.
    await Promise.resolve();
    const parts = [...this.floats, ...this.panels, this.frame.backdrop];
    if (!signal.aborted) await whenFinished(withPageAnimations(own, parts), signal);
  }

  /** A dialog stays when the choice that showed it closes the menu that it is written in. */
  #outlivesParent(reason: OverlayReason): boolean {
    return !!this.view.standsAlone && reason !== 'removed' && (reason !== 'api' || this.state === 'opening');
  }

  #finishClosing(reason: OverlayReason): void {
    for (const child of childrenOf(this)) child.forceHide('removed');
    keepPageDialogRendered(this);
    const screen = this.#screen;
    this.#screen = this.#focusAtOpening = this.focused = undefined;
    this.#begin('closed');
    this.floats.forEach(lower);
    this.#setInert(false);
    this.#framed?.end.abort();
    screen?.abort();
    this.host.dispatchEvent(new OverlayHiddenEvent(reason));
  }

  #setInert(inert: boolean): void {
    for (const panel of this.panels) panel.inert = inert;
    for (const float of this.floats) float.classList.toggle('closing', inert);
  }
}
