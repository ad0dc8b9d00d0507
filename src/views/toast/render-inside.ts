import { create } from '../../base/dom/attributes.js';
import { rootOf } from '../../base/dom/tree.js';

const SLOT = 'smart-overlay-toasts';

let slots: HTMLElement[] = [];

/**
 * Makes `element` render inside `place`. A place in a shadow root gets a slot for it, so that the element stays
 * where the page's styles reach.
 */
export function renderInside(element: HTMLElement, place: Element | undefined): void {
  for (const slot of slots) slot.remove();
  slots = [];
  if (!place) return element.remove();
  for (let root; (root = rootOf(place)) instanceof ShadowRoot; place = root.host) {
    slots.push(place.appendChild(create('slot', { name: SLOT, slot: slots.length ? SLOT : null })));
  }
  element.slot = slots.length ? SLOT : '';
  place.append(element);
}
