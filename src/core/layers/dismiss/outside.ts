import { isEditable, isFocusLost } from '../../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf, prevent, thisTask } from '../../../base/dom/listen.js';
import { cameFrom, contains, focusedElement } from '../../../base/dom/tree.js';
import { isReturningFocus, returnFocusTo } from '../focus/return.js';
import { commands, isOnCommandButton } from '../input/commands.js';
import type { Layer } from '../layer.js';
import { holds, isInside, isUnderModal } from '../stack/stack.js';

/** Nothing tells of focus that goes from one frame to another. */
const FRAME_POLL_MS = 100;

/**
 * A press on blank page takes focus from the opener that has just got it back. Under a finger a field does not
 * get it again, since that press is how people put the keyboard away.
 */
function refocusAfterPress(opener: HTMLElement | null, byTouch: boolean): void {
  const end = new AbortController();
  const stop = (): void => end.abort();
  const click = (): void => {
    stop();
    if (isFocusLost() && !(byTouch && isEditable(opener)) && !`${getSelection()}`) returnFocusTo([opener]);
  };
  listen(window, { click, pointercancel: stop, keydown: stop }, end.signal, CAPTURE);
}

function isChoosing(layer: Layer | undefined): boolean {
  return !!layer && (layer.isChoosing || isChoosing(layer.parent));
}

/** Closes a layer on a press outside it, or on focus that moves on. */
export function closeOnOutsideInput(layer: Layer, signal: AbortSignal): void {
  const { host, view } = layer;
  // A label's click goes on to its control, which may be the anchor.
  const isOnLabel = (event: Event): boolean => {
    const control = pathOf(event).find((element) => element instanceof HTMLLabelElement)?.control;
    return !!control && ((!view.detached && contains(layer.anchor, control)) || commands(control, host));
  };
  // A click on an anchor that is a label focuses its control.
  const isLabelled = (event: Event): boolean =>
    [...((pathOf(event)[0] as HTMLInputElement).labels ?? [])].some(
      (label) => !view.detached && contains(layer.anchor, label),
    );
  const isOutside = (event: Event): boolean =>
    !isInside(layer, event) &&
    (view.detached || !cameFrom(event, layer.anchor)) &&
    !isOnCommandButton(event, host) &&
    !isUnderModal(layer) &&
    !layer.isPicking;

  let isPressedInside = false;
  const pointerdown = (event: PointerEvent): void => {
    isPressedInside = cameFrom(event, view.surface);
    if (layer.frame.backdrop || !isOutside(event)) return;
    // The press would take focus away, and the click bring it back.
    if (isOnLabel(event)) return listen(window, { mousedown: prevent }, thisTask(), CAPTURE);
    const focused = focusedElement(host);
    void layer.hide('outside');
    if (focusedElement(host) !== focused)
      refocusAfterPress(focusedElement(host), event.pointerType === 'touch');
  };
  let wasUnderModal = false;
  const focusin = (event: Event): void => {
    // A dialog that one of its own choices has opened may be asking about that choice.
    const isUnder = !!view.isMenu && !isInside(layer, event) && isUnderModal(layer);
    const isOvertaken = isUnder && !wasUnderModal;
    wasUnderModal = isUnder;
    // For a press on plain content, Chromium 123 passes the surface by and focuses what is around the overlay.
    if (isPressedInside && pathOf(event)[0]!.contains(host)) return returnFocusTo([view.surface]);
    if (isReturningFocus() || isChoosing(layer) || isLabelled(event)) return;
    if (isOvertaken) queueMicrotask(() => layer.hide('replaced'));
    else if (layer.kind === 'popup' && view.closesOnFocusOut && isOutside(event)) layer.focusLeft();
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
