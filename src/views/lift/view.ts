import { boxHolder } from '../../base/dom/boxes.js';
import { isEditable, NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { attempt, listen, onAbort, onLaterResize, pathOf, prevent } from '../../base/dom/listen.js';
import { shorten, spokenText } from '../../base/dom/text.js';
import { closest } from '../../base/dom/tree.js';
import { onViewRefit } from '../../base/platform/viewport.js';
import { warnOfNoAnchor, type Anchors, type AnchorsHost } from '../../core/anchors/anchors.js';
import { wrappedBy } from '../../core/anchors/wrapped.js';
import { MODAL, POPUP } from '../../core/layers/modes.js';
import { focusInto } from '../../core/layers/focus/inside.js';
import { neighbourFinders } from '../../core/layers/focus/origin.js';
import { modalAround } from '../../core/layers/foreign/page-modal.js';
import type { Behavior, FocusRole, LayerKind } from '../../core/layers/view.js';
import { isGone, keyOf, watchAnchor, type AnchorWatcher } from '../../core/positioning/anchor-watch.js';
import { label } from '../../core/settings/defaults.js';
import { playHaptic } from '../../core/triggers/haptic.js';
import { lastInput } from '../../core/triggers/last-input.js';
import { slideToChoose } from '../../core/triggers/slide.js';
import type { Intent, Match, TriggeredView } from '../../core/triggers/targets.js';
import { createEmptyFrame } from './frames/dialogs.js';
import { neighboursOfWrapper } from './anchors/neighbours.js';
import { Panels } from './panels.js';
import { PointerMenu } from './frames/pointer-frame.js';
import { Press } from './element/press.js';
import type { Rows } from './anchors/rows.js';
import type { Presentation } from './frames/presentation.js';
import type { LiftHost } from './settings.js';
import { Lift } from './frames/lift-frame.js';

const LONGEST_NAME = 80;

/** The long-press menu: what it opens for, in which presentation, and for how long. */
export class LiftView implements TriggeredView, FocusRole {
  readonly detached = true;
  readonly panels: HTMLElement[];
  anchor?: Element;

  readonly #host: LiftHost;
  readonly #anchors: Anchors<AnchorsHost>;
  readonly #panels = new Panels();
  readonly #press = new Press();
  readonly #wrapping: Lift;
  #detached?: Lift;
  #menu?: PointerMenu;
  #presentation: Presentation;
  #next?: Intent;
  #intent?: Intent;
  #signal?: AbortSignal;
  #pressed = 1;

  constructor(host: LiftHost, anchors: Anchors<AnchorsHost>) {
    this.#host = host;
    this.#anchors = anchors;
    this.#presentation = this.#wrapping = new Lift(
      host,
      this.#panels,
      host.renderRoot.querySelector('dialog')!,
    );
    this.panels = this.#panels.all;
  }

  get kind(): LayerKind {
    return this.#presentation === this.#menu ? 'popup' : 'modal';
  }

  get behaviors(): Behavior[] {
    return this.kind === 'modal' ? MODAL : POPUP;
  }

  /** Until then, the backdrop is all that could take other input. */
  firstFrame(): Promise<void> | undefined {
    const presentation = this.#presentation;
    // After a key, Orca misses focus that comes late in Chromium. A modal around it would keep focus to itself meanwhile.
    const canWait = !!this.#intent?.point && !modalAround(this.anchor);
    return canWait && presentation instanceof Lift ? presentation.firstFrame() : undefined;
  }

  get isMenu(): boolean {
    return this.#panels.hasMenu;
  }

  get closesOnFocusOut(): boolean {
    return this.kind === 'popup';
  }

  get surface(): HTMLElement {
    return this.#presentation.element;
  }

  get floats(): HTMLElement[] {
    return [this.surface];
  }

  get backdrop(): HTMLElement | undefined {
    return this.#presentation.backdrop;
  }

  pressing({ anchor, source }: Match, signal: AbortSignal): void {
    const { pressDelay, pressDuration, pressScale, releaseDuration } = this.#host;
    if (!(this.#presentationFor(anchor) instanceof Lift)) return;
    const duration = Math.min(pressDuration, pressDelay);
    // Sinking would slide a button or link out from under a slow click.
    const control = closest(source, (element) => element === anchor || element.matches(NATIVE_CONTROL));
    if (control === anchor || lastInput().pointerType !== 'mouse')
      this.#press.sink(anchor, pressScale, duration, pressDelay - duration);
    onAbort(signal, () => this.#press.relax(releaseDuration / 2));
  }

  request(intent: Intent): void {
    const { layer, pressDuration, pressScale, releaseDuration } = this.#host;
    const show = (): void => {
      if (layer.isOpen && intent.anchor !== this.anchor) void layer.hide('replaced');
      this.#next = intent;
      void layer.show('trigger');
      this.#next = undefined;
      this.#press.relax(releaseDuration / 2);
    };
    if (intent.trigger !== 'click' || this.#presentationFor(intent.anchor) === this.#menu) show();
    // A later press takes over the animation, and with it the opening.
    else this.#press.sink(intent.anchor, pressScale, pressDuration, 0).finished.then(show, () => undefined);
  }

  canOpen(): boolean {
    const host = this.#host;
    this.#anchors.update();
    const anchor = this.#next?.anchor ?? this.#anchorFromCode;
    if (!anchor) warnOfNoAnchor(host);
    if (!anchor || isGone(anchor)) return false;
    const presentation = this.#presentationFor(anchor);
    if (anchor !== this.anchor || presentation !== this.#presentation) host.layer.skipClosing();
    this.#intent = this.#next;
    this.anchor = anchor;
    this.#presentation = presentation;
    this.#forgetOnceClosed();
    return true;
  }

  mount(signal: AbortSignal): void {
    const host = this.#host;
    onAbort(signal, () => this.#forgetOnceClosed());
    this.#pressed = this.#press.take();
    this.#panels.hide();
    this.#presentation.setUp(this.anchor!, signal);
    host.build(['top', 'preview', 'bottom'], this.anchor, signal);
  }

  place(): void {
    this.#presentation.place(this.#intent);
  }

  activate(signal: AbortSignal): void {
    const { top, bottom } = this.#panels;
    const intent = this.#intent;
    const refresh = (): unknown => signal.aborted || this.refresh();
    const watcher: AnchorWatcher = {
      identify: (anchor) => this.#identify(anchor),
      place: this.#presentation.placeholder,
      gone: () => this.#host.layer.forceHide('removed'),
    };
    watchAnchor(this.anchor!, watcher, signal);
    onLaterResize([...this.panels, boxHolder(this.anchor!)], refresh, signal);
    onViewRefit(refresh, signal);
    listen(this.surface, { contextmenu: (event) => isEditable(pathOf(event)[0]) || prevent(event) }, signal);
    this.surface.ariaLabel = this.#label;
    this.#signal = signal;
    this.#presentation.activate(signal);
    this.#takeFocus();
    this.#keepFocusNearby();
    const isByGesture = lastInput().source?.isConnected && navigator.userActivation?.isActive !== false;
    if (intent || isByGesture) this.#playOpeningHaptic();
    if (intent?.held) {
      const tick = (): unknown => this.#isSilent || playHaptic(this.#host, 'selection');
      slideToChoose(intent.held, [top, bottom], tick, signal);
    }
  }

  animate(opening: boolean): Animation[] {
    const pressed = this.#pressed;
    this.#pressed = 1;
    return this.#presentation.animate(opening, pressed);
  }

  focusContent(): void {
    this.#panels.forgetFocus();
    this.#takeFocus();
  }

  refresh(): void {
    const { layer, selector } = this.#host;
    const isReplaced =
      (!selector || !this.#intent) && (this.#anchorFromCode ?? (selector && this.anchor)) !== this.anchor;
    if (isGone(this.anchor!)) return layer.forceHide('removed');
    if (isReplaced) return layer.forceHide(this.#host.anchor ? 'replaced' : 'removed');
    this.#presentation.update();
    this.#takeFocus();
  }

  get #anchorFromCode(): Element | undefined {
    const { anchor, selector } = this.#host;
    return selector ? (anchor?.closest(selector) ?? anchor ?? undefined) : this.#anchors.anchor;
  }

  /** A virtual list that reuses a row for other data changes its key, or with none, its ids. */
  #identify(anchor: Element): string {
    const { selector } = this.#host;
    const ids = anchor.hasAttribute('data-key') ? [] : [anchor.id, anchor.getAttribute('data-id')];
    return JSON.stringify([keyOf(anchor), selector && [anchor.matches(selector), ids]]);
  }

  #presentationFor(anchor: Element): Presentation {
    const host = this.#host;
    const isByTouch = /touch|pen/.test(lastInput().pointerType ?? '');
    if (host.presentation === 'menu' || (host.presentation === 'auto' && !isByTouch)) {
      return (this.#menu ??= new PointerMenu(host, this.#panels));
    }
    // A table's rows and cells lose their columns when they leave it.
    const canLeave =
      !host.selector && anchor === wrappedBy(host) && !getComputedStyle(anchor).display.startsWith('table-');
    return canLeave ? this.#wrapping : (this.#detached ??= new Lift(host, this.#panels, createEmptyFrame()));
  }

  #forgetOnceClosed(): void {
    setTimeout(() => {
      if (this.#host.layer.state === 'closed') this.anchor = this.#intent = undefined;
    });
  }

  #takeFocus(): void {
    const signal = this.#signal;
    const byPointer = this.#intent ? !!this.#intent.point : !!lastInput().pointerType;
    if (!signal || signal.aborted) return;
    this.#panels.enter((isBar) => (isBar ? label(this.#host, 'reactions') : this.#actionsName), signal);
    if (!this.#host.layer.blocksPage) return;
    const { surface } = this;
    const { scrollTop } = surface;
    this.#panels.takeFocus(surface, byPointer || this.#host.noAutofocus, signal);
    // Focus has scrolled to where a panel is on its way, not to where it will stand.
    if (surface.scrollTop !== scrollTop) surface.scrollTop = scrollTop;
  }

  get #label(): string {
    return this.#host.label || label(this.#host, 'menu');
  }

  /** A screen reader speaks a menu's name but not its description, so the name says what the actions are for. */
  get #actionsName(): string {
    const text = shorten(spokenText(this.anchor!), LONGEST_NAME);
    return text ? label(this.#host, 'menuFor', { menu: this.#label, text }) : this.#label;
  }

  #keepFocusNearby(): void {
    if (this.#host.returnFocus !== undefined) return;
    const anchor = this.anchor!;
    const rows = this.#anchors.matches as Rows | undefined;
    const neighbours = rows?.neighbours(anchor) ?? neighboursOfWrapper(this.#host);
    const focus = (other: Element): boolean =>
      other.isConnected && (rows ? rows.focus(other) : focusInto(other));
    neighbourFinders.set(anchor, () => neighbours.some(focus));
  }

  get #isSilent(): boolean {
    return this.#host.haptic === null || this.#host.haptic === 'none';
  }

  #playOpeningHaptic(): void {
    const { haptic } = this.#host;
    if (typeof haptic === 'function') attempt(haptic);
    else if (haptic && haptic !== 'none') playHaptic(this.#host, haptic);
  }
}
