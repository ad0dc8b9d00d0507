import { create } from '../../base/dom/attributes.js';
import type { Rect } from '../../base/dom/boxes.js';
import { overrideStyles } from '../../base/dom/page-styles.js';
import { listen, onAbort, prevent } from '../../base/dom/listen.js';
import { effectTiming } from '../../base/motion/tween.js';
import { fixedRect } from '../../base/platform/viewport.js';
import { layerAround } from '../../core/layers/stack/stack.js';
import { labelOf } from '../../core/lists/item-list.js';
import type { Reference } from '../../core/positioning/reference.js';
import { label } from '../../core/settings/defaults.js';

const TRANSITION = { curve: 'ease-out', duration: 160 };

/** The box that draws a menu's card: the surface that it is alone in, or else the menu itself. */
export function cardOf(menu: HTMLElement): HTMLElement {
  const surface = layerAround(menu)?.view.surface;
  return surface?.matches('.list,.action-sheet') ? surface : menu;
}

/** Whether something of this width fits on either side of `item`. */
export function hasRoomBeside(item: Element, width: number, view: Rect): boolean {
  const { left, right } = fixedRect(item.getBoundingClientRect());
  return Math.max(left - view.x, view.x + view.width - right) >= width;
}

export function growsUp(card: HTMLElement): boolean {
  return card.matches('[data-side=bottom]>*');
}

/** The edge of a card from which a submenu grows that takes its place. */
export function edgeOf(card: HTMLElement): Reference {
  return {
    contextElement: card,
    getBoundingClientRect(): DOMRect {
      const { x, y, bottom, width } = card.getBoundingClientRect();
      return new DOMRect(x, growsUp(card) ? bottom : y, width, 0);
    },
  };
}

/** `visibility`, since assistive technology must lose it too, and a descendant can undo it for itself. */
export function hideUntil(card: HTMLElement, signal: AbortSignal): void {
  const fade = card.animate({ opacity: [1, 0] }, effectTiming(TRANSITION));
  const hide = (): unknown => signal.aborted || overrideStyles(card, { visibility: 'hidden' }, signal);
  fade.finished.then(hide, () => undefined);
  onAbort(signal, () => fade.cancel());
}

/** The row at the top of a stacked submenu, which names it and goes back. */
export function createBackButton(item: HTMLElement, goBack: () => void): HTMLElement {
  const title = labelOf(item);
  const name = `${label(item, 'back')}, ${title}`;
  const button = create('button', { class: 'back', part: 'back', tabindex: '-1', 'aria-label': name }, title);
  const click = (event: Event): void => {
    event.stopPropagation();
    goBack();
  };
  listen(button, { click, mousedown: prevent });
  return button;
}
