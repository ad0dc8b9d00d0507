import { create } from '../../../base/dom/attributes.js';
import { listen, prevent } from '../../../base/dom/listen.js';
import { ALWAYS_PAINTED } from '../view-transition/fixed-boxes.js';

/**
 * Chromium and WebKit ignore `none` on a dialog. All three engines take `generic`, the first role here; the
 * second is for checkers, which do not know it.
 */
export const NO_ROLE = 'generic dialog';

let closedDialog: HTMLElement | undefined;

/** A wrapped child's slot is never moved: this dialog, which draws nothing while closed, is promoted where it stands. */
export function createWrappingDialog(): HTMLElement {
  closedDialog ??= create(
    'dialog',
    { role: NO_ROLE },
    create('div', { class: 'child', part: 'child' }, create('slot')),
  );
  return closedDialog.cloneNode(true) as HTMLElement;
}

/** For a row that stays in the page. Its holder is empty, and only marks where the row shows. */
export function createEmptyDialog(): HTMLElement {
  const dialog = create('dialog', { class: 'lifted' }, create('div', { class: 'child', part: 'child' }));
  // A press on the picture must not take focus from the menu.
  listen(dialog.firstChild, { mousedown: prevent });
  // Inherited by the submenus, tooltips and toasts over it.
  dialog.style.setProperty('--_perspective', ALWAYS_PAINTED.perspective);
  return dialog;
}
