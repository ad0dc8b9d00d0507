import { setAttributes } from '../../base/dom/attributes.js';
import { boxHolder, bringIntoView, type Point } from '../../base/dom/boxes.js';
import { isEditable, isTextField, tryFocus } from '../../base/dom/focusable.js';
import { CAPTURE, consume, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { nameOf } from '../../base/dom/text.js';
import { cameFrom, contains, focusedElement } from '../../base/dom/tree.js';
import { isKeyboardUp } from '../../base/platform/keyboard.js';
import type { OverlayReason } from '../../core/layers/events.js';
import { focusInto } from '../../core/layers/focus/inside.js';
import type { TabOrder } from '../../core/layers/focus/tab-order.js';
import { modalAround } from '../../core/layers/foreign/page-modal.js';
import { scrollByKeys } from '../../core/layers/input/scroll-keys.js';
import { MODAL, POPUP } from '../../core/layers/modes.js';
import { isPassing, type Intent, type Opening } from '../../core/layers/opening.js';
import { sheetMaker, type ModalPieces, type SheetPresentation } from '../../core/layers/sheets.js';
import type { Frame, FrameChoice } from '../../core/layers/view.js';
import {
  dropdowns,
  isAloneIn,
  listIn,
  lists,
  roleOfList,
  type Completion,
} from '../../core/lists/registry.js';
import { stillReference, type Reference } from '../../core/positioning/reference.js';
import { label } from '../../core/settings/defaults.js';
import { warn } from '../../core/settings/setting.js';
import { playHaptic } from '../../core/triggers/haptic.js';
import { isHovered } from '../../core/triggers/hover-focus.js';
import { slideToChoose } from '../../core/triggers/slide.js';
import type { AnchoredHost } from './settings.js';
import { AnchoredView } from './view.js';

/** How long the page may go on moving after a turn of the wheel. */
const WHEEL_MS = 500;

export interface PopupHost extends AnchoredHost {
  readonly label?: string;
  readonly presentation?: SheetPresentation;
  readonly sheetHeading?: string;
}

/** An anchored surface that people act in: it takes focus, joins the tab order, and may be a menu. */
export class PopupView<Host extends PopupHost = PopupHost> extends AnchoredView<Host> {
  /** Whether content that is no list is announced as a dialog. */
  isDialog = false;
  opener?: HTMLElement;
  closesOnFocusOut = false;
  isSubmenu = false;

  #hadContent = false;
  #standsStill = false;
  #scrollsUntil = 0;
  /** That of the opening, once the content can be given the keyboard. */
  #active?: AbortSignal;

  get isMenu(): boolean {
    return !!this.box.list && isAloneIn(this.box.slot, this.box.list);
  }

  get tabOrder(): TabOrder {
    const { control, host } = this;
    const isInPlace = !host.selector && !!control && host.contains(this.anchor!);
    return { control, isInPlace, list: () => this.box.list };
  }

  /** The keyboard that its own field has brought up may cover the anchor. */
  override get mayOverlap(): boolean {
    const focused = focusedElement(this.host);
    return this.overlaps || (isEditable(focused) && contains(this.surface, focused) && isKeyboardUp());
  }

  get #isModal(): boolean {
    return this.host.layer.frame.mode === MODAL;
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
    if (!wasOpen && dropdowns.get(this.source.controlOf(intent.anchor)!)?.refusesToOpen) return;
    // A click in a text field places the caret; it is no wish to close.
    if (wasOpen && intent.trigger === 'click' && isTextField(this.control)) return;
    super.request(intent, reason);
    if (wasOpen && layer.isOpen && !isPassing(intent.trigger)) this.enter(intent);
  }

  frameFor({ intent, anchor }: Opening): FrameChoice {
    const { host, settings } = this;
    const field = this.source.controlOf(anchor);
    // A sheet is modal, which would end a hover, and the typing in a field that a list suggests for.
    const isTypedIn = !this.detached && !!field?.matches(':read-write') && isTextField(field);
    const makeSheet = isPassing(intent?.trigger) || isTypedIn ? undefined : sheetMaker(host);
    if (!makeSheet) return this.besideAnchor(settings.modal ? MODAL : POPUP);
    const backdrop = settings.backdrop === 'blur' ? 'blur' : 'dim';
    const make = (signal: AbortSignal): Frame =>
      makeSheet(host.layer, this.box.putIn(host.renderRoot, backdrop, true, signal) as ModalPieces, signal);
    return [make, makeSheet, backdrop];
  }

  override activate(opening: Opening): void {
    const { host, surface } = this;
    const { intent, signal } = opening;
    super.activate(opening);
    if (signal.aborted) return;
    this.#active = signal;
    this.opener = undefined;
    this.closesOnFocusOut = !!intent && intent.trigger !== 'hover';
    // Components in the content have rendered by now.
    this.render();
    listen(window, { keydown: (event) => this.#revealOnKey(event) }, signal, CAPTURE);
    // After a turn of the screen, its old place may be out of view.
    const follow = (): unknown => (this.#scrollsUntil = performance.now() + WHEEL_MS);
    listen(window, { wheel: follow, resize: follow }, signal, { capture: true, passive: true });
    scrollByKeys(surface, this.box.content, signal);
    this.enter(intent);
    const contextmenu = (event: Event): unknown =>
      this.box.list && !wantsBrowserMenu(event) && prevent(event);
    listen(surface, { contextmenu }, signal);
    listen(window, { resize: () => host.presentation === 'auto' && this.refresh() }, signal);
    if (intent?.held) slideToChoose(intent.held, [surface], () => playHaptic(host, 'selection'), signal);
    opening.afterFirstFrame(() => this.#warnIfOutsideModal());
  }

  override refresh(): void {
    const { list } = this.box;
    const { layer } = this.host;
    const { frame } = layer;
    // An empty card is of no use. One that opens empty is waiting for its content.
    if (this.#hadContent && !this.#hasContent) return layer.forceHide('removed');
    super.refresh();
    if (frame !== layer.frame) this.render();
    // A list that arrives late still makes this a menu or a combobox.
    if (this.box.list && this.box.list !== list) this.enter(this.opening.intent);
  }

  /** Hands the keyboard to the content, if the way it was opened calls for that. */
  enter(intent: Intent | undefined, takeFocus = this.takesFocus(intent)): void {
    const { control } = this;
    const signal = this.#active;
    if (!signal || signal.aborted) return;
    const role = roleOfList(this.box.list);
    if (isTextField(control) && role !== 'menu' && !this.#isModal) takeFocus = false;
    if (takeFocus) {
      this.opener = intent?.trigger === 'click' ? control : undefined;
      this.closesOnFocusOut = true;
    }
    const list = this.box.list && lists.get(this.box.list);
    const byPointer = !!intent?.point || this.host.noAutofocus || (role === 'listbox' && !takeFocus);
    const startAt = intent?.startAt ?? (byPointer ? 'none' : 'first');
    list?.opened({ control, takeFocus, signal, startAt, typed: intent?.typed, completion: this.completion });
    if (takeFocus && !list) this.focusContent();
  }

  focusLeft(): void {
    if (!isHovered(this.host)) return void this.host.layer.hide('focus-out');
    this.opening.heldBy = 'hover';
    this.closesOnFocusOut = false;
  }

  focusContent(): void {
    if (this.host.noAutofocus) tryFocus(this.surface);
    else focusInto(this.box.content, this.surface);
  }

  protected takesFocus(intent: Intent | undefined): boolean {
    if (this.#isModal) return true;
    if (intent) return !isPassing(intent.trigger);
    return roleOfList(this.box.list) === 'menu' || !!this.host.trigger?.includes('click');
  }

  protected override movesFor(intent: Intent): boolean {
    return super.movesFor(intent) || intent.trigger === 'context-menu';
  }

  override referenceFor(anchor: Element): Reference {
    const { trigger, point } = this.opening.intent ?? {};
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
    const isModal = this.#isModal;
    const name = (): string =>
      host.label || (isModal && host.sheetHeading) || nameOf(this.control) || label(host, 'menu');
    const isDialog = this.isDialog && !list && !isModal;
    surface.tabIndex = -1;
    surface.classList.toggle('list', this.isMenu);
    setAttributes(surface, { role: isDialog ? 'dialog' : null, 'aria-label': isDialog ? name() : null });
    if (isModal) host.layer.floats[0]!.ariaLabel = name();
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
    if (!modal || this.#isModal || contains(modal, host)) return;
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
