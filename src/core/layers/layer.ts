import { keepScrollPositions } from '../../base/dom/boxes.js';
import { isFocusLost, tryFocus } from '../../base/dom/focusable.js';
import { attempt, childController, listen, onAbort, onVisibilityChange } from '../../base/dom/listen.js';
import { contains, focusedElement } from '../../base/dom/tree.js';
import { withPageAnimations } from '../../base/motion/tween.js';
import { listenForClosers } from './dismiss/closers.js';
import { containInput, containOwnControls } from './input/containment.js';
import {
  OverlayHiddenEvent,
  OverlayHideEvent,
  OverlayShowEvent,
  OverlayShownEvent,
  type OverlayReason,
} from './events.js';
import { FocusReturn, returnFocusTo, whileReturningFocus } from './focus/return.js';
import { keepPageDialogRendered, keepRendered, NestedContent } from './stack/nested.js';
import type { Picker } from './foreign/pickers.js';
import { spendInput } from './input/spent-input.js';
import { childrenOf, holds } from './stack/stack.js';
import { lower, raise, topModal, undoZoom } from './stack/top-layer.js';
import type { AnyView } from './view.js';

export type LayerState = 'closed' | 'opening' | 'open' | 'closing';

export interface LayerHost extends HTMLElement {
  open: boolean;
  readonly disabled: boolean;
  readonly noAutofocus: boolean;
  readonly returnFocus?: HTMLElement | string | false;
}

/** An overlay element as its view sees it. */
export interface ViewHost extends LayerHost {
  readonly layer: Layer;
  readonly renderRoot: HTMLElement | DocumentFragment;
  /** Renders templates and runs the builder, until `signal` aborts. */
  build(slots: string[], anchor: Element | undefined, signal: AbortSignal): void;
}

/** The one open and close state machine. The last request wins, and every promise settles. */
export class Layer {
  readonly host: LayerHost;
  readonly view: AnyView;
  readonly focusReturn = new FocusReturn(this);
  readonly nested = new NestedContent(this);
  state: LayerState = 'closed';
  parent?: Layer;
  findPicker?: (layer: Layer) => Picker;
  /** False while a modal layer waits for its first frame. */
  blocksPage = true;
  /** True while a view that is open already goes through its steps again, in another frame. */
  isReframing = false;
  /** True while the page hears of a choice that is likely to close it. */
  isChoosing = false;
  /** What last had focus, if that was in the layer or its anchor. */
  focused?: HTMLElement;

  #screen?: AbortController;
  #framed?: AbortController;
  /** The anchor of the last opening, for a moment after that has ended. */
  #lastAnchor?: Element;
  #focusAtOpening?: Element | null;
  /** Aborts when the present opening or closing is overtaken. */
  #turn?: AbortController;
  #isClosingChildren = false;
  #openedBy?: OverlayReason;
  #closedBy: OverlayReason = 'api';
  #settled: Promise<void> = Promise.resolve();
  /** While listeners hear of a change: the last thing that anyone has asked for. */
  #wanted?: boolean;
  /** A forced closing that came meanwhile. It follows that change, whether or not they agree to it. */
  #forcedBy?: OverlayReason;

  constructor(host: LayerHost, view: AnyView) {
    this.host = host;
    this.view = view;
    for (const panel of this.panels) containInput(panel);
  }

  /** Aborts when the view has left the screen. */
  get onScreen(): AbortSignal {
    return this.#screen!.signal;
  }

  /** Aborts when the view has left the screen, or has swapped its floats. */
  get whileFramed(): AbortSignal {
    if (!this.#framed || this.#framed.signal.aborted) this.#framed = childController(this.onScreen);
    return this.#framed.signal;
  }

  get panels(): HTMLElement[] {
    return this.view.panels ?? [this.view.surface];
  }

  get isOpen(): boolean {
    return this.state === 'opening' || this.state === 'open';
  }

  /** The anchor of this opening. It outlasts `overlay-hidden`, and whatever awaits `hide()`. */
  get contextTarget(): Element | undefined {
    return this.state === 'closed' && !this.#wanted ? this.#lastAnchor : this.view.anchor;
  }

  /** Whether input outside is for a picker in it. A list that always shows, as a command palette's, takes none. */
  get isPicking(): boolean {
    const picker = this.findPicker?.(this);
    return !!(picker?.isElsewhere || picker?.hasFocus);
  }

  /** Settles when the present opening or closing ends or is overtaken. */
  get settled(): Promise<void> {
    return this.#settled;
  }

  show(reason: OverlayReason): Promise<void> {
    return this.#request(true, reason);
  }

  hide(reason: OverlayReason): Promise<void> {
    return this.#request(false, reason);
  }

  /** Closes with no chance of a veto. What has been removed goes at once. */
  forceHide(reason: OverlayReason): void {
    if (this.#wanted !== undefined) this.#forcedBy = reason;
    if (this.isOpen) void this.#request(false, reason, true);
    else if (this.state === 'closing' && reason === 'removed') this.#finishClosing(reason);
  }

  /** Lets an open view swap its floats or its kind, with no events, and with its content left as it is. */
  reframe(swap: () => void): void {
    const { view, state } = this;
    const focused = holds(this, focusedElement(this.host)) ? focusedElement(this.host) : undefined;
    const restoreScroll = keepScrollPositions(view.surface);
    // Its listeners go first, so that none takes this for a closing.
    this.#begin('opening');
    whileReturningFocus(() => view.floats.forEach(lower));
    this.#framed?.abort();
    swap();
    this.#settled = this.#open(state === 'open' ? undefined : this.#openedBy, () => {
      restoreScroll();
      returnFocusTo([focused]);
    });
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

  /** Ends a closing animation now, for a view that cannot turn it back. */
  skipClosing(): void {
    if (this.state === 'closing') this.#finishClosing(this.#closedBy);
  }

  /** Goes to the front of the top layer again, as it must after a move in the DOM. Its children follow. */
  raise(modal = this.isOpen && this.blocksPage && this.view.kind === 'modal'): void {
    const { floats, surface } = this.view;
    for (const float of floats) {
      raise(float, modal);
      undoZoom(float);
    }
    for (const child of childrenOf(this)) child.raise();
    if (modal && this.state === 'open' && isFocusLost()) tryFocus(surface);
  }

  /** The host has been moved, which takes it out of the top layer and drops its focus, unless by `moveBefore()`. */
  moved(): void {
    const focused = isFocusLost() ? this.focused : focusedElement(this.host);
    if (!this.view.floats.every((float) => float.matches(':popover-open,:modal'))) this.raise();
    returnFocusTo([focused]);
  }

  #request(open: boolean, reason: OverlayReason, forced = false): Promise<void> {
    if (this.#wanted !== undefined) {
      this.#wanted = open;
      return Promise.resolve().then(() => this.#settled);
    }
    const possible = (): boolean => !open || (this.host.isConnected && !this.host.disabled);
    if (open !== this.isOpen && possible() && (!open || attempt(() => this.view.canOpen?.() ?? true))) {
      this.#wanted = open;
      const event = open ? new OverlayShowEvent(reason) : new OverlayHideEvent(reason, !forced);
      const agreed = this.host.dispatchEvent(event) && this.#wanted === open && possible();
      const forcedBy = this.#forcedBy;
      this.#wanted = this.#forcedBy = undefined;
      if (agreed || forced) this.#settled = open ? this.#open(reason) : this.#close(reason);
      if (forcedBy && this.isOpen) this.forceHide(forcedBy);
    }
    this.#reflect();
    return this.#settled;
  }

  #reflect(): void {
    this.host.open = this.isOpen;
    this.host.toggleAttribute('open', this.isOpen);
  }

  #begin(state: LayerState): AbortSignal {
    const previous = this.#turn;
    const { signal } = (this.#turn = new AbortController());
    this.state = state;
    this.#reflect();
    this.nested.update();
    previous?.abort();
    return signal;
  }

  /** If any step throws, the page is left as it was. With no `reason`, it was open already. */
  async #open(reason: OverlayReason | undefined, reframed?: () => void): Promise<void> {
    const { host, view } = this;
    const signal = this.#begin('opening');
    try {
      this.#openedBy = reason;
      this.isReframing = !!reframed;
      if (reframed) whileReturningFocus(() => this.#putOnScreen(signal));
      else {
        this.focusReturn.remember();
        this.#putOnScreen(signal);
      }
      if (!signal.aborted) await view.place();
      if (!signal.aborted) reframed?.();
      if (!signal.aborted) this.#activate(signal);
      if (!signal.aborted) this.isReframing = false;
      this.#focusAtOpening = focusedElement(host);
      if (signal.aborted || !(await this.#animate(true, signal))) return;
    } catch (error) {
      this.forceHide('removed');
      return reportError(error);
    }
    this.state = 'open';
    if (reason) host.dispatchEvent(new OverlayShownEvent(reason));
  }

  /** Focus that the page has put in the content meanwhile, as a component does on mounting, stays there. */
  #activate(signal: AbortSignal): void {
    const focused = focusedElement(this.host);
    const isPlaced =
      !this.isReframing && this.panels.some((panel) => panel !== focused && contains(panel, focused));
    this.view.activate(signal);
    if (isPlaced && !signal.aborted) returnFocusTo([focused]);
  }

  #putOnScreen(signal: AbortSignal): void {
    const { host, view } = this;
    if (!this.#screen) {
      this.#screen = new AbortController();
      if (this.#standsAlone) keepRendered(host, this.onScreen);
      view.mount(this.onScreen);
      listen(window, { beforeprint: () => this.#keepOffPaper() }, this.onScreen);
    }
    for (const behavior of [spendInput, ...view.behaviors, listenForClosers, containOwnControls])
      if (!signal.aborted) behavior(this, signal);
    if (signal.aborted) return;
    this.#setInert(false);
    this.raise();
    if (signal.aborted) return;
    // Hidden along with something around it, it would stay open unseen, and a modal would block the page.
    const check = (): void => {
      if (!view.surface.checkVisibility()) view.comeOut?.();
      if (!view.surface.checkVisibility()) this.forceHide('removed');
    };
    onVisibilityChange([view.floats[0]!], check, signal);
    if (view.surface.checkVisibility()) return;
    console.warn(
      `<${host.localName}> cannot show: it is hidden, or inside something hidden. Move it out.`,
      host,
    );
    this.forceHide('removed');
  }

  #keepOffPaper(): void {
    if (this.view.isMenu) this.forceHide(this.isChoosing ? 'select' : 'api');
    this.skipClosing();
  }

  async #close(reason: OverlayReason): Promise<void> {
    // Of layers that close together, only the outermost gives focus back.
    const isAlong = !!this.parent && this.parent.#isClosingChildren;
    const heldFocus = !isAlong && this.focusReturn.isHeld();
    this.#isClosingChildren = true;
    this.#closedBy = reason;
    for (const child of childrenOf(this)) {
      if (child.#outlivesParent(reason)) child.parent = undefined;
      else child.forceHide(reason);
    }
    this.#isClosingChildren = false;
    const signal = this.#begin('closing');
    this.#setInert(true);
    if (reason === 'removed') {
      this.view.floats.forEach(lower);
    } else if (this.view.floats.includes(topModal()!)) {
      // The page comes back to life now; the view plays out as a plain popover.
      whileReturningFocus(() => this.raise());
    }
    if (!isAlong) this.focusReturn.restore(heldFocus);
    if (signal.aborted) return;
    if (reason === 'removed' || (await this.#animate(false, signal))) this.#finishClosing(reason);
  }

  /** A dialog stays when the choice that showed it closes the menu that it is written in. */
  #outlivesParent(reason: OverlayReason): boolean {
    return this.#standsAlone && reason !== 'removed' && (reason !== 'api' || this.state === 'opening');
  }

  #finishClosing(reason: OverlayReason): void {
    for (const child of childrenOf(this)) child.forceHide('removed');
    keepPageDialogRendered(this);
    const screen = this.#screen;
    this.#screen = this.#focusAtOpening = this.focused = undefined;
    const anchor = (this.#lastAnchor = this.view.anchor);
    if (anchor) setTimeout(() => (this.#lastAnchor = undefined));
    this.#begin('closed');
    this.view.floats.forEach(lower);
    this.#setInert(false);
    screen?.abort();
    this.host.dispatchEvent(new OverlayHiddenEvent(reason));
  }

  get #standsAlone(): boolean {
    return !this.view.canOpen;
  }

  #setInert(inert: boolean): void {
    for (const panel of this.panels) panel.inert = inert;
    for (const float of this.view.floats) float.classList.toggle('closing', inert);
  }

  /** Resolves to whether the animation ran to its end. */
  async #animate(opening: boolean, signal: AbortSignal): Promise<boolean> {
    const { view } = this;
    let animations = view.animate(opening);
    if (!opening) {
      // By then, the layers that close along with it have changed their styles too.
      await Promise.resolve();
      if (signal.aborted) return false;
      animations = withPageAnimations(animations, [...view.floats, ...this.panels, view.backdrop]);
    }
    await new Promise((resolve) => {
      onAbort(signal, () => resolve(undefined));
      void Promise.allSettled(animations.map(({ finished }) => finished)).then(resolve);
    });
    return !signal.aborted;
  }
}
