import { CAPTURE, listen, onAbort, prevent } from '../../base/dom/listen.js';
import { cameFrom, contains } from '../../base/dom/tree.js';
import { isReturningFocus } from './focus.js';
import type { Layer } from './layer.js';
import { childrenOf, isInside, stack } from './stack.js';
import { FLOATING, topModal } from './top-layer.js';

declare const CloseWatcher: (new (options: { signal: AbortSignal }) => EventTarget) | undefined;

function isUnderModal({ view }: Layer): boolean {
  const modal = topModal();
  return !!modal && !contains(modal, view.surface) && !contains(modal, view.anchor);
}

function pagePopoverAbove({ view }: Layer): HTMLElement | undefined {
  const popovers = [...document.querySelectorAll<HTMLElement>(':popover-open:not([popover=manual])')];
  return popovers.findLast((popover) => view.kind !== 'hint' && !contains(popover, view.surface));
}

function escape(layer: Layer): void {
  if (!layer.view.persistent) void layer.hide('escape');
}

/** Android's Back gesture. A watcher fires once, so a layer that stays open needs another. */
function watchBack(layer: Layer, signal: AbortSignal): void {
  if (typeof CloseWatcher === 'undefined' || signal.aborted) return;
  const close = (): void => {
    escape(layer);
    watchBack(layer, signal);
  };
  listen(new CloseWatcher({ signal }), { close }, signal);
}

/** The browser can close a modal dialog without asking. The layer follows, or puts back one that must stay. */
function followDialog(layer: Layer, dialog: HTMLDialogElement, signal: AbortSignal): void {
  const cancel = (event: Event): void => {
    // A file input's `cancel` bubbles up to here.
    if (event.target !== dialog) return;
    prevent(event);
    escape(layer);
  };
  const close = (): void => {
    if (dialog.open) return;
    if (layer.view.persistent) layer.raise();
    else layer.forceHide('escape');
  };
  listen(dialog, { cancel, close }, signal);
}

/** Waits for the click, so that it cannot fall through and a finger can still scroll. */
function closeOnBackdrop(layer: Layer, backdrop: HTMLElement, signal: AbortSignal): void {
  let pressed = false;
  const close = (event: Event): void => {
    prevent(event);
    if (pressed && !layer.view.persistent) void layer.hide('outside');
  };
  listen(window, { pointerdown: (event) => (pressed = cameFrom(event, backdrop)) }, signal, CAPTURE);
  listen(backdrop, { click: close, contextmenu: close, mousedown: prevent }, signal);
}

/** Closes a stacked layer on Escape, Back, an outside press, or focus that moves on. */
export function dismissOnInput(layer: Layer, signal: AbortSignal): void {
  const { view } = layer;
  const isOutside = (event: Event): boolean =>
    !isInside(layer, event) && (view.detached || !cameFrom(event, view.anchor)) && !isUnderModal(layer);

  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    if (layer !== stack.at(-1) || isUnderModal(layer)) return;
    // This keeps the browser from closing a dialog underneath, which WebKit does even along with a popover.
    prevent(event);
    const popover = pagePopoverAbove(layer);
    if (popover) popover.hidePopover();
    else escape(layer);
  };
  const pointerdown = (event: Event): void => {
    if (!view.backdrop && isOutside(event)) void layer.hide('outside');
  };
  const focusin = (event: Event): void => {
    if (view.closesOnFocusOut && !isReturningFocus() && isOutside(event)) void layer.hide('focus-out');
  };
  listen(window, { keydown }, signal);
  listen(window, { pointerdown, focusin }, signal, CAPTURE);

  if (view.backdrop) closeOnBackdrop(layer, view.backdrop, signal);
  const [frame] = view.floats;
  if (frame instanceof HTMLDialogElement) followDialog(layer, frame, signal);
  else if (view.kind === 'popup') watchBack(layer, signal);
  onAbort(signal, () => childrenOf(layer).forEach((child) => child.forceHide('removed')));
}

/** The `data-overlay-close` element that was clicked, if `surface` is the nearest overlay around it. */
export function closerIn(event: Event, surface: Element): HTMLElement | undefined {
  const path = event.composedPath().filter((node) => node instanceof HTMLElement);
  const nearest = path.findIndex((node) => node === surface || node.matches(`${FLOATING},.closing[popover]`));
  if (path[nearest] !== surface) return;
  return path
    .slice(0, nearest)
    .find((node) => node.matches('[data-overlay-close]:not([aria-disabled=true])'));
}

export function listenForClosers(layer: Layer, signal: AbortSignal): void {
  const { view } = layer;
  const click = (event: Event): void => {
    const closer = closerIn(event, view.surface);
    if (closer && view.closeWith) view.closeWith(closer);
    else if (closer) void layer.hide('select');
  };
  listen(view.surface, { click }, signal);
}
