import { overrideUntil } from '../../base/dom/overrides.js';
import type { ViewHost } from '../../core/layers/layer.js';
import { listOf } from '../../core/lists/item-list.js';
import type { Menu, MenuItem } from '../../core/lists/menu.js';
import { inherited } from '../../core/settings/defaults.js';
import type { Intent, StartAt } from '../../core/triggers/targets.js';
import { PopupView } from './popup.js';
import type { AnchoredSettings } from './settings.js';

/** A submenu: beside its item, or under it in a bar. */
export class SubmenuView extends PopupView {
  isSubmenu = false;
  readonly #item: MenuItem & ViewHost;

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

  open(startAt: StartAt | undefined): void {
    const item = this.#item;
    const intent: Intent = { trigger: startAt ? 'click' : 'hover', anchor: item, source: item, startAt };
    if (!item.layer.isOpen) this.request(intent);
    else if (startAt) this.enter(intent);
  }

  override place(): Promise<void> {
    const item = this.#item;
    const menu = listOf(item) as Menu | undefined;
    const below = !!menu?.isHorizontal;
    if (menu && menu.expanded !== item) menu.collapse();
    if (menu) menu.expanded = item;
    this.overlaps = this.isSubmenu = !below;
    Object.assign(this.settings, {
      placement: below ? 'bottom-start' : 'inline-end-start',
      offset: below ? 4 : 2,
      // The first row lines up with the item, past the menu's padding and border.
      crossOffset: below ? 0 : -6,
      viewPadding: inherited(item, 'viewPadding') ?? 8,
    });
    return super.place();
  }

  override activate(signal: AbortSignal): void {
    super.activate(signal);
    this.opener = this.#item;
    this.closesOnFocusOut = true;
    overrideUntil(this.#item, { 'aria-expanded': 'true' }, signal);
  }
}
