import { LitElement, html, type TemplateResult } from 'lit';
import { delegate } from '../base/dom/delegation.js';
import type { Handlers } from '../base/dom/listen.js';
import { keepAttributes, ownAttribute } from '../base/dom/overrides.js';
import { rootOf } from '../base/dom/tree.js';
import { isSupported } from '../base/platform/browser.js';
import type { List } from '../core/lists/registry.js';

/**
 * What menus, menubars and listboxes share.
 *
 * @fires {OverlaySelectEvent} overlay-select - An item was chosen. Bubbles. Cancel it to stay open.
 */
export abstract class ListElement extends LitElement {
  /** @internal */
  protected join(list: List, role: string, handlers: Handlers): void {
    keepAttributes(this, { role: ownAttribute(this, 'role') || role });
    if (isSupported()) delegate(rootOf(this), handlers);
    // An overlay that has just rendered it is about to measure it.
    this.performUpdate();
    list.itemsChanged();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
