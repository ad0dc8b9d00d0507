// Android's keyboards compose every word. When script replaces one, Chromium drops the composition with no
// `compositionend`, and Vue, Angular and editors go on waiting for that.

import type { Handlers } from '../../base/dom/listen.js';

let composing: CompositionEvent | undefined;

export const compositionHandlers: Handlers = {
  compositionupdate: (event) => (composing = event),
  compositionend: () => (composing = undefined),
  focusout: () => (composing = undefined),
};

/** Tells the page that what is being composed in `field` stands as it is. Gives whether anything was. */
export function endComposition(field: Element): boolean {
  const data = composing?.data;
  if (data === undefined) return false;
  field.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, composed: true, data }));
  return true;
}
