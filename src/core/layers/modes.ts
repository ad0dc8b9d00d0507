// What each kind of layer does while it is open. A view names its list, so a tooltip carries no modal's code.

import { closeOnBackdrop } from './dismiss/backdrop.js';
import { closeOnBack, closeOnEscape } from './dismiss/escape.js';
import { awaitAutofocus, keepFocusInside } from './focus/inside.js';
import { followOrigin } from './focus/origin.js';
import { blockPage } from './modal/modal.js';
import { closeOnOutsideInput } from './dismiss/outside.js';
import { keepFromPageModal } from './foreign/page-modal.js';
import { raisePickers, yieldToPickers } from './foreign/pickers.js';
import { addToStack, notePopoversBelow } from './stack/stack.js';
import type { Behavior } from './view.js';

export const HINT: Behavior[] = [addToStack, closeOnEscape, closeOnOutsideInput, closeOnBackdrop];

export const POPUP: Behavior[] = [
  addToStack,
  notePopoversBelow,
  closeOnEscape,
  closeOnBack,
  closeOnOutsideInput,
  closeOnBackdrop,
  keepFocusInside,
  awaitAutofocus,
  followOrigin,
  keepFromPageModal,
  yieldToPickers,
  raisePickers,
];

export const MODAL: Behavior[] = [
  addToStack,
  notePopoversBelow,
  closeOnEscape,
  closeOnOutsideInput,
  closeOnBackdrop,
  keepFocusInside,
  awaitAutofocus,
  followOrigin,
  keepFromPageModal,
  yieldToPickers,
  blockPage,
];

export const PANEL: Behavior[] = [
  addToStack,
  notePopoversBelow,
  closeOnEscape,
  keepFocusInside,
  awaitAutofocus,
  followOrigin,
  yieldToPickers,
  raisePickers,
];
