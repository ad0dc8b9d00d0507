import { afterBubbling, CAPTURE, listen, pathOf, prevent } from '../../base/dom/listen.js';
import { cameFrom } from '../../base/dom/tree.js';
import { isImeKey } from '../../base/platform/keys.js';
import { ignoreHeldKey } from './held-key.js';
import type { Layer } from './layer.js';
import { isUnderModal, pagePopoverAbove, stack } from './stack.js';

declare const CloseWatcher: (new (options: { signal: AbortSignal }) => EventTarget) | undefined;

/** A widget of the page that has its own list open. */
const EXPANDED = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';

export function requestClose(layer: Layer): void {
  if (!layer.view.persistent) void layer.hide('escape');
}

/** Whether a control shows a picker of the browser's, such as a select's list. */
function isPickerOpen(element: Element): boolean {
  return element.matches('select,input') && CSS.supports('selector(:open)') && element.matches(':open');
}

/** The last node that may hear an Escape that is meant for `layer`. */
function boundaryFor(event: KeyboardEvent, { host, view }: Layer): EventTarget | undefined {
  if (view.floats.some((float) => cameFrom(event, float))) {
    // React and Svelte listen at their root, so there the widget's own handler is still to come.
    return pathOf(event)[0]!.matches(EXPANDED) ? window : host;
  }
  if (cameFrom(event, view.anchor)) return view.anchor;
}

/** Escape closes the top layer, unless its content prevents that. What is around the layer never hears the key. */
export function closeOnEscape(layer: Layer, signal: AbortSignal): void {
  const answer = (event: KeyboardEvent, isBrowsers: boolean): void => {
    event.stopPropagation();
    if (event.defaultPrevented || isBrowsers) return;
    // This keeps the browser from closing a dialog underneath, which WebKit does even along with a popover.
    prevent(event);
    ignoreHeldKey(event);
    const popover = pagePopoverAbove(layer);
    if (popover) popover.hidePopover();
    else requestClose(layer);
  };
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.cancelBubble || layer !== stack.at(-1) || isUnderModal(layer)) return;
    const isBrowsers = isImeKey(event) || pathOf(event).some(isPickerOpen);
    const boundary = boundaryFor(event, layer);
    if (boundary) afterBubbling(event, boundary, () => answer(event, isBrowsers));
    else if (!isBrowsers) answer(event, false);
  };
  listen(window, { keydown }, signal, CAPTURE);
}

/** Android's Back gesture. A watcher fires once, so a layer that stays open needs another. */
export function closeOnBack(layer: Layer, signal: AbortSignal): void {
  if (typeof CloseWatcher === 'undefined' || signal.aborted) return;
  const close = (): void => {
    requestClose(layer);
    closeOnBack(layer, signal);
  };
  listen(new CloseWatcher({ signal }), { close }, signal);
}
