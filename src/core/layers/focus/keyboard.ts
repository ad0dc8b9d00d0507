// What a layer owes to a field while an on-screen keyboard is up.

import { bringIntoView } from '../../../base/dom/boxes.js';
import { isEditable } from '../../../base/dom/focusable.js';
import { CAPTURE, listen, onAbort } from '../../../base/dom/listen.js';
import { overrideStyles } from '../../../base/dom/page-styles.js';
import { descendants, focusedElement } from '../../../base/dom/tree.js';
import { isIos } from '../../../base/platform/browser.js';
import { isKeyboardUp, isPinched } from '../../../base/platform/keyboard.js';
import type { Layer } from '../layer.js';
import { layerAround } from '../stack/stack.js';

/** How long after focus the keyboard may come. */
const KEYBOARD_MS = 1000;
/** iOS zooms to a field whose text is smaller. */
const LEGIBLE = 16;

/** We move focus without scrolling, and iOS then leaves the field under its keyboard. That goes for giving it back too. */
export function keepFieldInSight(layer: Layer, signal: AbortSignal): void {
  const revealIf = (isOurs: (field: Element) => boolean) => (): void => {
    // By then the layer has made way.
    requestAnimationFrame(() => {
      const field = focusedElement(layer.host);
      if (isEditable(field) && !isPinched() && isOurs(field!)) bringIntoView(field!);
    });
  };
  const afterClosing = (): void => {
    if (!(navigator.maxTouchPoints || isIos()) || !isEditable(focusedElement(layer.host))) return;
    const resize = revealIf(isKeyboardUp);
    resize();
    listen(visualViewport, { resize }, AbortSignal.timeout(KEYBOARD_MS));
  };
  listen(visualViewport, { resize: revealIf((field) => layerAround(field) === layer) }, signal);
  onAbort(signal, () => queueMicrotask(afterClosing));
}

/** A field that inherits our small text would have iOS zoom the page, and leave it so. */
export function avoidZoom(layer: Layer, signal: AbortSignal): void {
  const sizeOf = (element: Element): number => parseFloat(getComputedStyle(element).fontSize);
  const enlarge = (): void => {
    for (const panel of layer.panels)
      for (const field of descendants(panel))
        if (isEditable(field) && sizeOf(field) < LEGIBLE && sizeOf(field) === sizeOf(panel))
          overrideStyles(field, { 'font-size': `${LEGIBLE}px` }, layer.onScreen);
  };
  if (!isIos()) return;
  queueMicrotask(enlarge);
  // For those that are rendered late.
  listen(window, { pointerdown: enlarge }, signal, CAPTURE);
}
