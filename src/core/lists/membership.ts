import type { ReactiveController, ReactiveElement } from 'lit';
import { watch, type Watcher } from '../../base/dom/mutations.js';
import { keepAttributes } from '../../base/dom/overrides.js';
import { descriptionOf, listOf } from './item-list.js';
import type { List } from './registry.js';

/** Tells an item's list when the item comes, goes or changes, and keeps its description. */
export class Membership implements ReactiveController, Watcher {
  readonly #item: ReactiveElement;
  #list?: List;

  constructor(item: ReactiveElement) {
    this.#item = item;
    item.addController(this);
  }

  mutated(): void {
    this.#item.requestUpdate();
  }

  hostConnected(): void {
    watch(this.#item, this);
    this.hostUpdated();
    // A component between the item and its list may not have rendered its slot yet.
    if (!this.#list) requestAnimationFrame(() => this.hostUpdated());
  }

  hostUpdated(): void {
    keepAttributes(this.#item, descriptionOf(this.#item));
    this.#list = listOf(this.#item);
    this.#list?.itemsChanged();
  }

  hostDisconnected(): void {
    this.#list?.itemsChanged();
    this.#list = undefined;
  }
}
