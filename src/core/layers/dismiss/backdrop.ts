import { create, type Attributes } from '../../../base/dom/attributes.js';
import { FOCUSABLE } from '../../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf, prevent } from '../../../base/dom/listen.js';
import { cameFrom } from '../../../base/dom/tree.js';
import { containInput } from '../input/containment.js';
import type { Layer } from '../layer.js';
import { pagePopoverAbove, stack } from '../stack/stack.js';

export function createBackdrop(attributes?: Attributes): HTMLElement {
  const backdrop = create(
    'div',
    { class: 'backdrop', part: 'backdrop', ...attributes },
    create('slot', { name: 'backdrop' }),
  );
  containInput(backdrop);
  return backdrop;
}

/** Waits for the click, so that it cannot fall through and a finger can still scroll. */
export function closeOnBackdrop(layer: Layer, signal: AbortSignal): void {
  const { backdrop } = layer.frame;
  if (!backdrop) return;
  let isPressed = false;
  let above: Layer[] = [];

  const pointerdown = (event: Event): void => {
    isPressed = cameFrom(event, backdrop) && !pagePopoverAbove(layer) && !layer.isPicking;
    above = stack
      .slice(stack.indexOf(layer) + 1)
      .filter((other) => other.kind !== 'hint' && !other.view.isSubmenu);
  };
  const isOnControl = (event: Event): boolean =>
    pathOf(event, backdrop).some((element) => element.matches(`${FOCUSABLE},label,[data-overlay-close]`));
  const close = (event: Event): void => {
    if (isOnControl(event)) return;
    prevent(event);
    // One press closes one thing.
    const wasForAnother = above.some((other) => !other.isOpen || other.view.closesOnFocusOut);
    if (!isPressed || wasForAnother) return;
    if (layer.view.persistent) layer.frame.giveWay?.();
    else void layer.hide('outside');
  };
  listen(window, { pointerdown }, signal, CAPTURE);
  // A drag here is not for the sheet or the sliding row that the overlay is written in.
  const stop = (event: Event): unknown => event.target === backdrop && event.stopPropagation();
  listen(backdrop, { touchmove: stop, pointermove: stop, mousemove: stop }, signal, { passive: true });
  listen(
    backdrop,
    { click: close, contextmenu: close, mousedown: (event) => isOnControl(event) || prevent(event) },
    signal,
  );
}
