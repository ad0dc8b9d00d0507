import { setAttributes } from '../../base/dom/attributes.js';
import { isTextField, tabStops, tryFocus } from '../../base/dom/focusable.js';
import { listen, prevent } from '../../base/dom/listen.js';
import { nameOf } from '../../base/dom/text.js';
import { cameFrom } from '../../base/dom/tree.js';
import type { OverlayReason } from '../../core/layers/events.js';
import { focusInto, isTabbingOut } from '../../core/layers/focus.js';
import type { LayerKind } from '../../core/layers/view.js';
import { isAloneIn, listIn, lists, roleOfList } from '../../core/lists/registry.js';
import { pointReference, type Reference } from '../../core/positioning/reference.js';
import { label } from '../../core/settings/defaults.js';
import { playHaptic } from '../../core/triggers/haptic.js';
import { slideToChoose } from '../../core/triggers/slide.js';
import type { Intent } from '../../core/triggers/targets.js';
import type { AnchoredHost } from './settings.js';
import { AnchoredView } from './view.js';

export interface PopupHost extends AnchoredHost {
  readonly label?: string;
}

function isPassing({ trigger }: Intent): boolean {
  return trigger === 'hover' || trigger === 'focus';
}

/** An anchored surface that people act in: it takes focus, joins the tab order, and may be a menu. */
export class PopupView extends AnchoredView<PopupHost> {
  kind: LayerKind = 'popup';
  /** Whether content that is no list is announced as a dialog. */
  isDialog = false;
  opener?: HTMLElement;
  closesOnFocusOut = false;

  #list?: HTMLElement;
  #signal?: AbortSignal;

  protected get control(): HTMLElement | undefined {
    return this.source.controlOf(this.anchor);
  }

  override request(intent: Intent, reason?: OverlayReason): void {
    const { layer } = this.host;
    const wasOpen = layer.isOpen && !this.movesFor(intent);
    // A click in a text field places the caret; it is no wish to close.
    if (wasOpen && intent.trigger === 'click' && isTextField(this.control)) return;
    super.request(intent, reason);
    if (wasOpen && layer.isOpen && !isPassing(intent)) this.enter(intent);
  }

  override mount(signal: AbortSignal): void {
    this.kind = this.settings.modal ? 'modal' : 'popup';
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
    this.enter(intent);
    if (this.kind === 'popup') this.#joinTabOrder(signal);
    listen(surface, { contextmenu: (event) => this.#list && !cameFromLink(event) && prevent(event) }, signal);
    if (intent?.held && intent.point)
      slideToChoose(intent.point, [surface], () => playHaptic(this.host, 'selection'), signal);
  }

  override refresh(): void {
    const list = this.#list;
    super.refresh();
    // A list that arrives late still makes this a menu or a combobox.
    if (this.#list && this.#list !== list) this.enter(this.intent);
  }

  /** Hands the keyboard to the content, if the way it was opened calls for that. */
  enter(intent: Intent | undefined, takeFocus = this.takesFocus(intent)): void {
    const { control } = this;
    const signal = this.#signal;
    if (!signal || signal.aborted) return;
    const role = roleOfList(this.#list);
    if (isTextField(control) && role !== 'menu' && this.kind === 'popup') takeFocus = false;
    if (takeFocus) {
      this.opener = intent?.trigger === 'click' ? control : undefined;
      this.closesOnFocusOut = this.kind === 'popup';
    }
    const list = this.#list && lists.get(this.#list);
    const byPointer = !!intent?.point || (role === 'listbox' && !takeFocus);
    list?.opened({ control, takeFocus, signal, startAt: intent?.startAt ?? (byPointer ? 'none' : 'first') });
    if (takeFocus && !list) focusInto(this.box.slot, this.surface);
  }

  protected takesFocus(intent: Intent | undefined): boolean {
    if (this.kind === 'modal') return true;
    if (intent) return !isPassing(intent);
    return roleOfList(this.#list) === 'menu' || !!this.host.trigger?.includes('click');
  }

  protected override movesFor(intent: Intent): boolean {
    return super.movesFor(intent) || intent.trigger === 'context-menu';
  }

  protected override referenceFor(anchor: Element): Reference {
    const { trigger, point } = this.intent ?? {};
    return trigger === 'context-menu' && point ? pointReference(anchor, point) : super.referenceFor(anchor);
  }

  protected render(): void {
    const { host, surface } = this;
    const list = (this.#list = listIn(this.box.slot));
    const isModal = this.kind === 'modal';
    const name = (): string => host.label || nameOf(this.control) || label(host, 'menu');
    const isDialog = this.isDialog && !list && !isModal;
    surface.classList.toggle('list', !!list && isAloneIn(this.box.slot, list));
    setAttributes(surface, { role: isDialog ? 'dialog' : null, 'aria-label': isDialog ? name() : null });
    if (isModal) this.floats[0]!.ariaLabel = name();
  }

  /** Tab runs anchor, content, rest of page, wherever in the DOM the content is. */
  #joinTabOrder(signal: AbortSignal): void {
    const { control, surface } = this;
    const tabIn = (event: KeyboardEvent): void => {
      if (event.key !== 'Tab' || event.shiftKey || event.defaultPrevented || cameFrom(event, surface)) return;
      if (this.#list && !this.#list.matches('[aria-orientation=horizontal]'))
        void this.host.layer.hide('focus-out');
      else if (tryFocus(tabStops(surface)[0])) prevent(event);
    };
    const tabOut = (event: KeyboardEvent): void => {
      if (!isTabbingOut(event, surface)) return;
      // Closing gives focus back to the anchor, and the browser goes on from there.
      if (this.#list || !event.shiftKey) void this.host.layer.hide('focus-out');
      else if (tryFocus(control)) prevent(event);
    };
    listen(control, { keydown: tabIn }, signal);
    listen(surface, { keydown: tabOut }, signal);
  }
}

function cameFromLink(event: Event): boolean {
  return event.composedPath().some((node) => node instanceof HTMLAnchorElement);
}
