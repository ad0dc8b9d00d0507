import type { Undo } from '../../../base/dom/attributes.js';
import { keepScrollPositions } from '../../../base/dom/boxes.js';
import { isEditable } from '../../../base/dom/focusable.js';
import { CAPTURE, consume, listen, onAbort } from '../../../base/dom/listen.js';
import { focusedElement } from '../../../base/dom/tree.js';
import { closerIn } from '../dismiss/closers.js';
import { answerCloseRequest } from '../dismiss/escape.js';
import { FocusGuards } from '../focus/guards.js';
import { returnFocusTo, whileReturningFocus } from '../focus/return.js';
import type { Layer } from '../layer.js';
import { FLOATING, topModal } from '../stack/top-layer.js';
import { lockScroll, preventPanning } from './scroll-lock.js';

/** The browser can close a modal dialog without asking. The layer follows, or puts back one that must stay. */
function followDialog(layer: Layer, dialog: HTMLElement, signal: AbortSignal): void {
  let isSpared = false;
  const cancel = (event: Event): void => {
    // A file input's `cancel` bubbles up to here.
    if (event.target === dialog) isSpared = !answerCloseRequest(event, layer);
  };
  const close = (): void => {
    if (dialog.matches(FLOATING)) return;
    if (layer.view.persistent || isSpared) layer.raise();
    else layer.forceHide('escape');
    isSpared = false;
  };
  listen(dialog, { cancel, close }, signal);
}

/** Turns a layer's dialog modal, or back into a popover, with no change that a person could see. */
function raiseInPlace(layer: Layer, modal: boolean, focused?: HTMLElement | null): void {
  const restoreScroll = keepScrollPositions(layer.floats[0]!);
  whileReturningFocus(() => layer.raise(modal));
  restoreScroll();
  returnFocusTo([focused]);
}

/**
 * The page is about to hear of a choice in a layer. Whatever it does until the result is called is part of that. A
 * modal lets it come to life meanwhile, so that it can move focus within the gesture, as iOS demands for its keyboard.
 */
export function beginChoice(layer: Layer | undefined): Undo {
  if (!layer) return () => undefined;
  const dialog = layer.floats[0]!;
  const focused = focusedElement(dialog);
  const wasModal = dialog.matches('dialog:modal');
  if (wasModal) raiseInPlace(layer, false);
  const under = wasModal && topModal();
  const block = (): void => {
    if (!layer.isBlocking || layer.floats[0]!.matches(':modal')) return;
    const modal = topModal();
    // The code has opened a dialog, which stays in front.
    if (modal && modal !== under) return listen(modal, { close: block }, undefined, { once: true });
    raiseInPlace(layer, true, focused);
  };
  layer.isChoosing = true;
  return () => {
    layer.isChoosing = false;
    if (wasModal) block();
  };
}

/** Locks the page's scrolling until the layer takes another mode, or its closing is over. */
function holdScrolling(layer: Layer, signal: AbortSignal): void {
  if (layer.opening.isRehearsal) return;
  const end = new AbortController();
  const unlock = (): void => end.abort();
  lockScroll(end.signal);
  onAbort(signal, () => (layer.state === 'closing' ? onAbort(layer.phase, unlock) : unlock()));
}

/** Makes a layer whose first float is a `<dialog>` hold the page: its scrolling, and Tab. */
export function blockPage(layer: Layer, signal: AbortSignal): void {
  const { view, host } = layer;
  const dialog = layer.floats[0]!;
  // Until then it is a popover that covers the page.
  const blockLate = (input?: Event): void => {
    // A right click leaves a caret. Once that is inert, Chromium searches the page for a new place on each frame.
    const isStray = getSelection()!.type === 'Caret' && !isEditable(focusedElement());
    if (isStray && !layer.opening.isRehearsal) getSelection()!.removeAllRanges();
    holdScrolling(layer, signal);
    raiseInPlace(layer, true, focusedElement(host));
    view.refresh();
    if (!(input instanceof KeyboardEvent)) return;
    // It was on its way to the page, and belongs to what has focus now.
    consume(input);
    focusedElement(host)?.dispatchEvent(new KeyboardEvent('keydown', input));
  };
  if (layer.isBlocking) holdScrolling(layer, signal);
  else layer.opening.afterFirstFrame(blockLate, signal);
  preventPanning(dialog, signal);
  followDialog(layer, dialog, signal);
  // A modal dialog would let Tab out to the browser's toolbar.
  const guards: FocusGuards = new FocusGuards(dialog, (way) => guards.enter(way, view.surface), signal);
  const click = (event: Event): void => {
    if (closerIn(event, view.surface)?.matches(':not([part=close])')) setTimeout(beginChoice(layer));
  };
  listen(view.surface, { click }, signal, CAPTURE);
}
