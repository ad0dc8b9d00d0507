import type { Undo } from '../../../base/dom/attributes.js';
import { keepScrollPositions } from '../../../base/dom/boxes.js';
import { CAPTURE, childController, consume, listen, onAbort } from '../../../base/dom/listen.js';
import { focusedElement } from '../../../base/dom/tree.js';
import { closerIn } from '../dismiss/closers.js';
import { answerCloseRequest } from '../dismiss/escape.js';
import { FocusGuards } from '../focus/guards.js';
import { returnFocusTo, whileReturningFocus } from '../focus/return.js';
import type { Layer } from '../layer.js';
import { lockScroll, preventPanning } from './scroll-lock.js';
import { FLOATING, topModal } from '../stack/top-layer.js';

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
  const restoreScroll = keepScrollPositions(layer.view.floats[0]!);
  whileReturningFocus(() => layer.raise(modal));
  restoreScroll();
  returnFocusTo([focused]);
}

/**
 * Brings the page to life for code that is likely to close a modal layer, so that it can move focus within the
 * same gesture, as iOS demands for its keyboard. The result blocks the page again if the layer has stayed.
 */
function unblockPage(layer: Layer): Undo {
  const frame = layer.view.floats[0]!;
  if (!frame.matches('dialog:modal')) return () => undefined;
  const focused = focusedElement(frame);
  raiseInPlace(layer, false);
  const under = topModal();
  const block = (): void => {
    if (!layer.isOpen || frame.matches(':modal')) return;
    const modal = topModal();
    // The code has opened a dialog, which stays in front.
    if (modal && modal !== under) return listen(modal, { close: block }, undefined, { once: true });
    raiseInPlace(layer, true, focused);
  };
  return block;
}

/** The page is about to hear of a choice in a layer. Whatever it does until the result is called is part of that. */
export function beginChoice(layer: Layer | undefined): Undo {
  if (!layer) return () => undefined;
  const block = unblockPage(layer);
  layer.isChoosing = true;
  return () => {
    layer.isChoosing = false;
    block();
  };
}

/** Until `firstFrame`, the layer is a popover that covers the page. A key, or the end of the opening, cuts that short. */
function blockAfter(firstFrame: Promise<void>, layer: Layer, signal: AbortSignal): void {
  const waiting = childController(signal);
  const block = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    lockScroll(layer.whileFramed);
    raiseInPlace(layer, true, focusedElement(layer.host));
    layer.view.refresh();
  };
  // It was on its way to the page, and belongs to what has focus now.
  const keydown = (event: KeyboardEvent): void => {
    consume(event);
    block();
    focusedElement(layer.host)?.dispatchEvent(new KeyboardEvent('keydown', event));
  };
  layer.blocksPage = false;
  onAbort(waiting.signal, () => (layer.blocksPage = true));
  listen(window, { keydown }, waiting.signal, CAPTURE);
  listen(layer.host, { 'overlay-shown': block }, waiting.signal, CAPTURE);
  void firstFrame.then(block);
}

/** Makes a layer whose first float is a `<dialog>` hold the page: its scrolling, and Tab. */
export function blockPage(layer: Layer, signal: AbortSignal): void {
  const { view } = layer;
  const frame = view.floats[0]!;
  const firstFrame = view.firstFrame?.();
  if (firstFrame) blockAfter(firstFrame, layer, signal);
  else lockScroll(layer.whileFramed);
  preventPanning(frame, signal);
  followDialog(layer, frame, signal);
  // A modal dialog would let Tab out to the browser's toolbar.
  const guards: FocusGuards = new FocusGuards(
    frame,
    (direction) => guards.enter(direction, view.surface),
    signal,
  );
  const click = (event: Event): void => {
    if (closerIn(event, view.surface)?.matches(':not([part=close])')) setTimeout(beginChoice(layer));
  };
  listen(view.surface, { click }, signal, CAPTURE);
}
