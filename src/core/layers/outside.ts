import { isEditable, isFocusLost } from '../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf } from '../../base/dom/listen.js';
import { cameFrom, focusedElement } from '../../base/dom/tree.js';
import { isOnCommandButton } from './commands.js';
import { isReturningFocus, returnFocusTo } from './focus-return.js';
import type { Layer } from './layer.js';
import { holds, isInside, isUnderModal } from './stack.js';

/** Nothing tells of focus that goes from one frame to another. */
const FRAME_POLL_MS = 100;

/**
 * A press on blank page takes focus from the opener that has just got it back. A field does not get it again,
 * since on a phone that press is how people put the keyboard away.
 */
function refocusAfterPress(opener: HTMLElement | null): void {
  const end = new AbortController();
  const stop = (): void => end.abort();
  const click = (): void => {
    stop();
    if (isFocusLost() && !isEditable(opener) && !`${getSelection()}`) returnFocusTo([opener]);
  };
  listen(window, { click, pointercancel: stop, keydown: stop }, end.signal, CAPTURE);
}

/** Closes a layer on a press outside it, or on focus that moves on. */
export function closeOnOutsideInput(layer: Layer, signal: AbortSignal): void {
  const { host, view } = layer;
  const isOutside = (event: Event): boolean =>
    !isInside(layer, event) &&
    (view.detached || !cameFrom(event, view.anchor)) &&
    !isOnCommandButton(event, host) &&
    !isUnderModal(layer);

  let isPressedInside = false;
  const pointerdown = (event: Event): void => {
    isPressedInside = cameFrom(event, view.surface);
    if (view.backdrop || !isOutside(event)) return;
    const heldFocus = holds(layer, focusedElement(host));
    void layer.hide('outside');
    if (heldFocus && !layer.isOpen) refocusAfterPress(focusedElement(host));
  };
  const focusin = (event: Event): void => {
    // For a press on plain content, Chromium 123 passes the surface by and focuses what is around the overlay.
    if (isPressedInside && pathOf(event)[0]!.contains(host)) returnFocusTo([view.surface]);
    else if (view.kind === 'popup' && view.closesOnFocusOut && !isReturningFocus() && isOutside(event))
      void layer.hide('focus-out');
  };
  listen(window, { pointerdown, pointerup: () => (isPressedInside = false), focusin }, signal, CAPTURE);

  // A press in a frame shows only as the window's blur, and Firefox names the frame afterwards.
  let timer: number | undefined;
  const checkFrame = (): void => {
    const frame = focusedElement(host);
    clearTimeout(timer);
    if (signal.aborted || !frame?.matches('iframe,object,embed') || isUnderModal(layer)) return;
    if (holds(layer, frame)) timer = setTimeout(checkFrame, FRAME_POLL_MS);
    else void layer.hide('outside');
  };
  listen(window, { blur: () => setTimeout(checkFrame) }, signal);
}
