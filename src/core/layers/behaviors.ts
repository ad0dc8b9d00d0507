// What each kind of layer does while it is open. A view names its list, so a tooltip carries no modal's code.

import { closeOnBackdrop } from './backdrop.js';
import { closeOnBack, closeOnEscape } from './escape.js';
import { keepFocusInside } from './focus-inside.js';
import { blockPage } from './modal.js';
import { closeOnOutsideInput } from './outside.js';
import { keepFromPageModal } from './page-modal.js';
import { raisePickers, yieldToPickers } from './pickers.js';
import { addToStack } from './stack.js';
import type { Behavior } from './view.js';

export const HINT: Behavior[] = [addToStack, closeOnEscape, closeOnOutsideInput, closeOnBackdrop];

export const POPUP: Behavior[] = [
  addToStack,
  closeOnEscape,
  closeOnBack,
  closeOnOutsideInput,
  closeOnBackdrop,
  keepFocusInside,
  keepFromPageModal,
  yieldToPickers,
  raisePickers,
];

export const MODAL: Behavior[] = [
  addToStack,
  closeOnEscape,
  closeOnOutsideInput,
  closeOnBackdrop,
  keepFocusInside,
  keepFromPageModal,
  yieldToPickers,
  blockPage,
];

export const PANEL: Behavior[] = [addToStack, closeOnEscape, keepFocusInside, yieldToPickers, raisePickers];
