import { setAttributes } from '../../base/dom/attributes.js';
import { boxHolder, bringIntoView, type Point } from '../../base/dom/boxes.js';
import { isEditable, isTextField, tryFocus } from '../../base/dom/focusable.js';
import { CAPTURE, consume, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { nameOf } from '../../base/dom/text.js';
import { cameFrom, contains, focusedElement } from '../../base/dom/tree.js';
import { MODAL, POPUP } from '../../core/layers/modes.js';
import type { OverlayReason } from '../../core/layers/events.js';
import { focusInto } from '../../core/layers/focus/inside.js';
import { sheetMaker, type AsSheet, type MakeSheet } from '../../core/layers/sheets.js';
import { scrollByKeys } from '../../core/layers/input/scroll-keys.js';
import { holds } from '../../core/layers/stack/stack.js';
import { joinTabOrder } from '../../core/layers/focus/tab-order.js';
import { modalAround } from '../../core/layers/foreign/page-modal.js';
import type { Behavior, FocusRole, LayerKind, PopupRole } from '../../core/layers/view.js';
import { isAloneIn, listIn, lists, roleOfList, type Completion } from '../../core/lists/registry.js';
import { stillReference, type Reference } from '../../core/positioning/reference.js';
import { label } from '../../core/settings/defaults.js';
import { warn } from '../../core/settings/setting.js';
import { playHaptic } from '../../core/triggers/haptic.js';
import { isHovered } from '../../core/triggers/hover-focus.js';
import { slideToChoose } from '../../core/triggers/slide.js';
import type { Intent } from '../../core/triggers/targets.js';
import type { AnchoredHost, BackdropStyle } from './settings.js';
import { AnchoredView, isPassing } from './view.js';

/** How long the page may go on moving after a turn of the wheel. */
const WHEEL_MS = 500;

export interface PopupHost extends AnchoredHost {
  readonly label?: string;
}

/** An anchored surface that people act in: it takes focus, joins the tab order, and may be a menu. */
export class PopupView<Host extends PopupHost = PopupHost>
  extends AnchoredView<Host>
  implements FocusRole, PopupRole
{
  /** Whether content that is no list is announced as a dialog. */
  isDialog = false;
  opener?: HTMLElement;
  closesOnFocusOut = false;
  isSubmenu = false;

  #hadContent = false;
  #standsStill = false;
  #scrollsUntil = 0;
  #signal?: AbortSignal;
  #sheet?: AsSheet;

  get kind(): LayerKind {
    return this.isModal ? 'modal' : 'popup';
  }

  get isMenu(): boolean {
    return !!this.box.list && isAloneIn(this.box.slot, this.box.list);
  }

  protected override get wantsModal(): boolean {
    return !!this.settings.modal || !!this.#sheetMaker;
  }

  protected override get wantedBackdrop(): BackdropStyle | undefined {
    return this.#sheetMaker && this.settings.backdrop !== 'blur' ? 'dim' : super.wantedBackdrop;
  }

  protected override get wantedFraming(): string {
    return `${super.wantedFraming} ${!this.#sheetMaker}`;
  }

  /** A sheet is modal, which would end a hover, and the typing in a field that a list suggests for. */
  get #sheetMaker(): MakeSheet | undefined {
    const isPassedBy =
      isPassing(this.intent?.trigger) ||
      (!!this.control?.matches(':read-write') && isTextField(this.control));
    return isPassedBy ? undefined : sheetMaker(this.host);
  }

  get behaviors(): Behavior[] {
    return this.kind === 'modal' ? MODAL : POPUP;
  }

  protected get control(): HTMLElement | undefined {
    return this.source.controlOf(this.anchor);
  }

  protected get completion(): Completion | undefined {
    return undefined;
  }

  override request(intent: Intent, reason?: OverlayReason): void {
    const { layer } = this.host;
    const wasOpen = layer.isOpen && !this.movesFor(intent);
    // A click in a text field places the caret; it is no wish to close.
    if (wasOpen && intent.trigger === 'click' && isTextField(this.control)) return;
    super.request(intent, reason);
    if (wasOpen && layer.isOpen && !isPassing(intent.trigger)) this.enter(intent);
  }

  override mount(signal: AbortSignal): void {
    this.surface.tabIndex = -1;
    super.mount(signal);
  }

  override activate(signal: AbortSignal): void {
    const { intent, surface } = this;
    super.activate(signal);
    if (signal.aborted) return;
    this.#signal = signal;
    this.opener = undefined;
    this.closesOnFocusOut = this.kind === 'popup' && !!intent && intent.trigger !== 'hover';
    // Components in the content have rendered by now.
    this.render();
    this.#warnIfOutsideModal();
    listen(window, { keydown: (event) => this.#revealOnKey(event) }, signal, CAPTURE);
    const wheel = (): unknown => (this.#scrollsUntil = performance.now() + WHEEL_MS);
    listen(window, { wheel }, signal, { capture: true, passive: true });
    scrollByKeys(surface, this.box.content, signal);
    const { layer } = this.host;
    this.enter(intent, undefined, layer.isReframing && holds(layer, focusedElement(this.host)));
    this.#sheet?.activate(signal);
    if ('presentation' in this.host)
      listen(window, { resize: () => !this.#sheet !== !this.#sheetMaker && this.refresh() }, signal);
    if (this.kind === 'popup') {
      const isInPlace = !this.host.selector && !!this.control && this.host.contains(this.anchor!);
      joinTabOrder(this.host.layer, { control: this.control, isInPlace, list: () => this.box.list }, signal);
    }
    listen(
      surface,
      { contextmenu: (event) => this.box.list && !wantsBrowserMenu(event) && prevent(event) },
      signal,
    );
    if (intent?.held && !layer.isReframing)
      slideToChoose(intent.held, [surface], () => playHaptic(this.host, 'selection'), signal);
  }

  override animate(opening: boolean): Animation[] {
    return this.#sheet?.animate(opening) ?? super.animate(opening);
  }

  override refresh(): void {
    const { list } = this.box;
    // An empty card is of no use. One that opens empty is waiting for its content.
    if (this.#hadContent && !this.#hasContent) return this.host.layer.forceHide('removed');
    super.refresh();
    // A list that arrives late still makes this a menu or a combobox.
    if (this.box.list && this.box.list !== list) this.enter(this.intent);
  }

  /** Hands the keyboard to the content, if the way it was opened calls for that. */
  enter(intent: Intent | undefined, takeFocus = this.takesFocus(intent), hasFocus = false): void {
    const { control } = this;
    const signal = this.#signal;
    if (!signal || signal.aborted) return;
    const role = roleOfList(this.box.list);
    if (isTextField(control) && role !== 'menu' && this.kind === 'popup') takeFocus = false;
    if (takeFocus) {
      this.opener = intent?.trigger === 'click' ? control : undefined;
      this.closesOnFocusOut = this.kind === 'popup';
    }
    const list = this.box.list && lists.get(this.box.list);
    const byPointer = !!intent?.point || this.host.noAutofocus || (role === 'listbox' && !takeFocus);
    const startAt = intent?.startAt ?? (byPointer ? 'none' : 'first');
    takeFocus &&= !hasFocus;
    list?.opened({ control, takeFocus, signal, startAt, typed: intent?.typed, completion: this.completion });
    if (takeFocus && !list) this.focusContent();
  }

  focusLeft(): void {
    if (!isHovered(this.host)) return void this.host.layer.hide('focus-out');
    this.heldBy = 'hover';
    this.closesOnFocusOut = false;
  }

  focusContent(): void {
    if (this.host.noAutofocus) tryFocus(this.surface);
    else focusInto(this.box.content, this.surface);
  }

  protected override frameSurface(): void {
    const { layer } = this.host;
    super.frameSurface();
    const [frame, backdrop, surface] = this.floats as [HTMLElement, HTMLElement, HTMLElement];
    this.#sheet = this.#sheetMaker?.(layer, { frame, backdrop, surface }, layer.whileFramed);
    if (!this.#sheet) return;
    this.tweens.clear();
    surface.classList.remove('outlined');
    this.host.removeAttribute('data-placement');
  }

  protected override async update(): Promise<void> {
    // A sheet keeps itself in view once it has opened.
    if (!this.#sheet) return super.update();
    if (this.host.layer.state === 'opening') this.#sheet.place();
  }

  protected takesFocus(intent: Intent | undefined): boolean {
    if (this.kind === 'modal') return true;
    if (intent) return !isPassing(intent.trigger);
    return roleOfList(this.box.list) === 'menu' || !!this.host.trigger?.includes('click');
  }

  protected override movesFor(intent: Intent): boolean {
    return super.movesFor(intent) || intent.trigger === 'context-menu';
  }

  protected override referenceFor(anchor: Element): Reference {
    const { trigger, point } = this.intent ?? {};
    this.#standsStill = false;
    return trigger === 'context-menu' && point
      ? this.standStillAt(anchor, point)
      : super.referenceFor(anchor);
  }

  /** A menu that is asked for at a place stays there while the page moves by itself, unless the person scrolls. */
  protected standStillAt(element: Element, point: Point | undefined): Reference {
    this.#standsStill = true;
    return stillReference(element, point, () => this.followsAnchor);
  }

  protected override get followsAnchor(): boolean {
    return (
      !this.#standsStill || performance.now() < this.#scrollsUntil || this.settings.scrollBehavior === 'close'
    );
  }

  protected render(): void {
    const { host, surface } = this;
    const list = (this.box.list = listIn(this.box.slot));
    this.#hadContent = this.#hasContent;
    const isModal = this.kind === 'modal';
    const name = (): string => host.label || nameOf(this.control) || label(host, 'menu');
    const isDialog = this.isDialog && !list && !isModal;
    surface.classList.toggle('list', this.isMenu);
    setAttributes(surface, { role: isDialog ? 'dialog' : null, 'aria-label': isDialog ? name() : null });
    if (isModal) this.floats[0]!.ariaLabel = name();
  }

  /** It has focus though its anchor has scrolled out of sight. A key brings it back, and chooses nothing unseen. */
  #revealOnKey(event: KeyboardEvent): void {
    const { surface, anchor } = this;
    if (!surface.matches('.clipped') || !cameFrom(event, surface) || event.key === 'Escape') return;
    bringIntoView(boxHolder(anchor!));
    if (this.isMenu && (event.key === 'Enter' || event.key === ' ')) consume(event);
  }

  get #hasContent(): boolean {
    return this.box.slot
      .assignedElements()
      .some((element) => !element.matches('template,[data-overlay-built]:empty'));
  }

  /** A modal keeps focus to itself, and would take it back from a surface that stands outside. */
  #warnIfOutsideModal(): void {
    const { host } = this;
    const modal = modalAround(this.anchor);
    if (!modal || this.kind === 'modal' || contains(modal, host)) return;
    warn(
      host,
      'for',
      host.for ?? '',
      'its anchor is in a modal, which keeps focus to itself. Move this element inside that modal',
    );
  }
}

/** Links and fields have something of their own in the browser's menu. */
function wantsBrowserMenu(event: Event): boolean {
  return pathOf(event).some((element) => element.localName === 'a' || isEditable(element));
}
