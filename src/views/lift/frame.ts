import { create } from '../../base/dom/attributes.js';

/**
 * Chromium and WebKit ignore `none` on a dialog. All three engines take `generic`, the first role here; the
 * second is for checkers, which do not know it.
 */
export const NO_ROLE = 'generic dialog';

let closedFrame: HTMLElement | undefined;

/** A wrapped child's slot is never moved: this dialog, which draws nothing while closed, is promoted where it stands. */
export function createWrappingFrame(): Node {
  closedFrame ??= create(
    'dialog',
    { role: NO_ROLE },
    create('div', { class: 'child', part: 'child' }, create('slot')),
  );
  return closedFrame.cloneNode(true);
}

/** For a row that stays in the page. Its holder is empty, and only marks where the row shows. */
export function createEmptyFrame(): HTMLElement {
  return create('dialog', { class: 'lifted' }, create('div', { class: 'child', part: 'child' }));
}
