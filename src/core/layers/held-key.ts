import { isEditable } from '../../base/dom/focusable.js';
import { CAPTURE, consume, listen, onAbort, pathOf, type Handlers } from '../../base/dom/listen.js';
import type { Layer } from './layer.js';

/** Whether the key that is down, if any, has done its work. */
let isSpent = false;
/** The key whose release the page must not hear, since it did not hear the press. */
let unheard: string | undefined;

const handlers: Handlers = {
  keydown(event) {
    const { key, repeat } = event;
    if (!repeat) {
      isSpent = false;
      unheard = undefined;
    } else if (
      isSpent &&
      (key === 'Enter' || key === 'Escape' || (key === ' ' && !isEditable(pathOf(event)[0])))
    ) {
      consume(event);
    }
  },
  keyup(event) {
    if (event.key === unheard) event.stopPropagation();
  },
};

/** A key that has opened or closed something must not, by repeating, act on what has focus next. */
export function ignoreHeldKey(consumed?: KeyboardEvent): void {
  // Adding the same listeners again does nothing.
  listen(window, handlers, undefined, CAPTURE);
  isSpent = true;
  if (consumed) unheard = consumed.key;
}

export function ignoreHeldKeys(_layer: Layer, signal: AbortSignal): void {
  ignoreHeldKey();
  onAbort(signal, () => ignoreHeldKey());
}
