import type { ReactiveController, ReactiveElement } from 'lit';
import { listOf } from './item-list.js';
import type { List } from './registry.js';

/** Tells an item's list when the item comes, goes or changes. */
export class Membership implements ReactiveController {
  readonly #item: ReactiveElement;
  #list?: List;

  constructor(item: ReactiveElement) {
    this.#item = item;
    item.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
    // A component between the item and its list may not have rendered its slot yet.
    if (!this.#list) requestAnimationFrame(() => this.hostUpdated());
  }

  hostUpdated(): void {
    this.#list = listOf(this.#item);
    this.#list?.itemsChanged();
  }

  hostDisconnected(): void {
    this.#list?.itemsChanged();
    this.#list = undefined;
  }
}
