import { keepAttributes } from '../../base/dom/overrides.js';
import { menuHandlers } from '../../core/lists/menu-input.js';
import { Menu, type SubmenuMode } from '../../core/lists/menu.js';
import { oneOf } from '../../core/settings/kinds.js';
import { setting } from '../../core/settings/setting.js';
import { ListElement } from '../list-element.js';
import { styles } from './styles.js';

/**
 * A list of actions. Placed in any overlay, it makes that overlay a menu.
 *
 * @tag overlay-menu
 * @slot - `<overlay-menu-item>`, `<overlay-group>` and `<hr>` elements.
 * @cssprop [--overlay-menu-min-width=12rem] - The least width.
 * @cssprop [--overlay-menu-padding=5px] - The space around the rows.
 */
export class OverlayMenu extends ListElement {
  static override styles = styles;

  /** `vertical`, or `horizontal` for a reaction bar. */
  @setting(oneOf(['vertical', 'horizontal']), 'vertical') orientation!: 'vertical' | 'horizontal';

  /** `cascade`, beside their item; `stack`, in this menu's place; or `auto`, which stacks where there is no room beside it. */
  @setting(oneOf(['auto', 'cascade', 'stack']), 'auto') submenus!: SubmenuMode;

  readonly #menu = new Menu(this);

  override connectedCallback(): void {
    super.connectedCallback();
    this.join(this.#menu, 'menu', menuHandlers);
  }

  protected override willUpdate(): void {
    keepAttributes(this, { 'aria-orientation': this.orientation });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'overlay-menu': OverlayMenu;
  }
}
