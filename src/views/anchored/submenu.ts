import { setStyles } from '../../base/dom/attributes.js';
import type { Padding } from '../../base/dom/boxes.js';
import { listen, onAbort, signalSeries } from '../../base/dom/listen.js';
import { overrideUntil } from '../../base/dom/overrides.js';
import { viewRect } from '../../base/platform/viewport.js';
import type { OverlayHideEvent } from '../../core/layers/events.js';
import { returnFocusTo } from '../../core/layers/focus/return.js';
import type { ViewHost } from '../../core/layers/layer.js';
import type { Intent, Opening } from '../../core/layers/opening.js';
import { layerAround } from '../../core/layers/stack/stack.js';
import { labelOf, listOf } from '../../core/lists/item-list.js';
import type { Menu, MenuItem } from '../../core/lists/menu.js';
import { isGone } from '../../core/positioning/anchor-watch.js';
import type { Reference } from '../../core/positioning/reference.js';
import { inherited } from '../../core/settings/defaults.js';
import type { StartAt } from '../../core/triggers/targets.js';
import { cardOf, createBackButton, edgeOf, growsUp, hasRoomBeside, hideUntil } from './drill-down.js';
import { PopupView } from './popup.js';
import type { AnchoredSettings } from './settings.js';

/** The usual least width of a menu, for the guess that is made before one is rendered. */
const USUAL_WIDTH = 192;

/** A submenu: beside its item, under it in a bar, or in its parent's place. */
export class SubmenuView extends PopupView {
  readonly #item: MenuItem & ViewHost;
  /** The parent's card, while the submenu takes its place. */
  #replaced?: HTMLElement;
  #back?: HTMLElement;
  #nextArrangement!: () => AbortSignal;

  constructor(item: MenuItem & ViewHost) {
    const settings: AnchoredSettings = {
      placement: 'inline-end-start',
      offset: 0,
      crossOffset: 0,
      viewPadding: 8,
      animation: 'fade',
      animationDuration: 100,
      animationCurve: 'ease-out',
    };
    super(item, settings, { anchor: item, controlOf: () => item }, 'submenu');
    this.#item = item;
  }

  get #menu(): Menu | undefined {
    return listOf(this.#item) as Menu | undefined;
  }

  open(startAt: StartAt | undefined): void {
    const item = this.#item;
    const intent: Intent = { trigger: startAt ? 'click' : 'hover', anchor: item, source: item, startAt };
    if (item.layer.isOpen) return startAt && this.enter(intent);
    // A menu that went from under a passing pointer could not be browsed.
    if (startAt || !this.#stacks(USUAL_WIDTH)) this.request(intent);
  }

  override fill(opening: Opening): void {
    const menu = this.#menu;
    if (menu && menu.expanded !== this.#item) menu.collapse();
    if (menu) menu.expanded = this.#item;
    this.#nextArrangement = signalSeries(opening.signal);
    this.#arrange(undefined);
    super.fill(opening);
  }

  override refit(): boolean {
    const isHovered = this.opening.intent?.trigger === 'hover';
    if (this.#replaced || isHovered || !this.#stacks(this.surface.offsetWidth)) return false;
    this.#arrange(cardOf(this.#menu!.host));
    return true;
  }

  override activate(opening: Opening): void {
    const { signal } = opening;
    super.activate(opening);
    if (signal.aborted) return;
    this.opener = this.#item;
    // Once a menubar is dismissed, focus goes back to where a pointer took it from.
    const dismissed = ({ reason }: OverlayHideEvent): unknown =>
      (this.opener = (/escape|outside|trigger/.test(reason) && this.#menu?.origin) || this.#item);
    listen(this.#item, { 'overlay-hide': dismissed }, signal);
    onAbort(signal, () => this.opener !== this.#item && returnFocusTo([this.opener]));
    this.closesOnFocusOut = true;
    overrideUntil(this.#item, { 'aria-expanded': 'true' }, signal);
    onAbort(signal, () => this.#keepName());
    let width = innerWidth;
    const resize = (): void => {
      if (width === innerWidth) return;
      width = innerWidth;
      this.#arrange(undefined);
      void this.#item.layer.frame.place();
    };
    listen(window, { resize }, signal);
  }

  override referenceFor(anchor: Element): Reference {
    return this.#replaced ? edgeOf(this.#replaced) : super.referenceFor(anchor);
  }

  override get isAnchorGone(): boolean {
    return this.#replaced ? !this.#item.checkVisibility() : isGone(this.#item);
  }

  /** Focus returns to the item while the submenu fades, and Firefox would speak that as part of its name. */
  #keepName(): void {
    const item = this.#item;
    if (item.layer.state === 'closing')
      overrideUntil(item, { 'aria-label': labelOf(item) }, item.layer.onScreen);
  }

  get #viewPadding(): Padding {
    return inherited(this.#item, 'viewPadding') ?? 8;
  }

  #stacks(width: number): boolean {
    const menu = this.#menu;
    if (!menu || menu.isHorizontal || menu.submenus === 'cascade') return false;
    const isInStack = layerAround(menu.host)?.view.surface.classList.contains('stacked');
    return (
      menu.submenus === 'stack' ||
      !!isInStack ||
      !hasRoomBeside(this.#item, width, viewRect(menu.host, this.#viewPadding))
    );
  }

  #arrange(replaced: HTMLElement | undefined): void {
    const below = !!this.#menu?.isHorizontal;
    const signal = this.#nextArrangement();
    if (replaced) hideUntil(replaced, signal);
    this.#replaced = replaced;
    this.overlaps = this.isSubmenu = !below;
    this.#back?.remove();
    this.#back = replaced && createBackButton(this.#item, () => void this.#item.layer.hide('escape'));
    if (this.#back) this.box.content.prepend(this.#back);
    this.surface.classList.toggle('stacked', !!replaced);
    setStyles(this.surface, {
      'min-width': replaced
        ? Math.min(replaced.offsetWidth, viewRect(replaced, this.#viewPadding).width)
        : '',
    });
    Object.assign(this.settings, {
      placement:
        replaced && growsUp(replaced) ? 'top-start' : below || replaced ? 'bottom-start' : 'inline-end-start',
      offset: replaced ? 0 : below ? 4 : 2,
      // The first row lines up with the item, past the menu's padding and border.
      crossOffset: below || replaced ? 0 : -6,
      noFlip: !!replaced,
      viewPadding: this.#viewPadding,
      animationDuration: replaced ? 160 : 100,
    });
  }
}
