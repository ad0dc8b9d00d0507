import { LitElement, html, type TemplateResult } from 'lit';
import { delegate } from '../dom/delegation.js';
import type { Handlers } from '../dom/listen.js';
import { keepAttributes } from '../dom/overrides.js';
import { rootOf } from '../dom/tree.js';
import type { List } from '../lists/registry.js';

/**
 * What menus, menubars and listboxes share.
 *
 * @fires {OverlaySelectEvent} overlay-select - An item was chosen. Bubbles. Cancel it to stay open.
 */
export abstract class ListElement extends LitElement {
  /** @internal */
  protected join(list: List, role: string, handlers: Handlers): void {
    keepAttributes(this, { role: this.role ?? role });
    delegate(rootOf(this), handlers);
    // An overlay that has just stamped it is about to measure it.
    this.performUpdate();
    list.itemsChanged();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
