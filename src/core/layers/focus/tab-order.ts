import { tryFocus } from '../../../base/dom/focusable.js';
import { CAPTURE, listen, pathOf, thisTask } from '../../../base/dom/listen.js';
import { cameFrom, contains, focusedElement } from '../../../base/dom/tree.js';
import { isTabKey } from '../../../base/platform/keys.js';
import { focusNext, tabStops, type Direction } from '../../../base/platform/tab-stops.js';
import type { Layer } from '../layer.js';
import { holds, isInside, layerAround } from '../stack/stack.js';
import { topModal } from '../stack/top-layer.js';
import { FocusGuards } from './guards.js';

/** Controls in which Tab has several stops, and so need not leave. */
const HAS_PARTS = 'input:is([type^=date],[type=time],[type=month],[type=week]),[controls]';

export interface TabOrder {
  /** What Tab enters the surface from, and goes on from afterwards. */
  control?: HTMLElement;
  /** Whether the surface comes right after its anchor in the DOM, where the browser's own order is right. */
  isInPlace?: boolean;
  /** The menu or listbox in the surface. */
  list(): HTMLElement | undefined;
}

/** Whether a list is all that there is to focus in a layer. Tab then closes it, from any depth. */
function isOnlyList(layer: Layer, list: HTMLElement | undefined): boolean {
  const isOfList = (element: Element): boolean =>
    element === list || element.matches('overlay-menu-item,[data-focus-guard]');
  const focused = focusedElement(layer.host);
  return (
    !!list && layerAround(focused) === layer && [focused!, ...tabStops(layer.view.surface)].every(isOfList)
  );
}

/** For a surface that stands elsewhere in the DOM: makes Tab jump to it from the control, and back. */
function jumpToAndFrom(layer: Layer, control: HTMLElement | undefined, signal: AbortSignal): void {
  const { surface } = layer.view;
  const leave = (direction: Direction): void => {
    if (direction < 0 && tryFocus(control)) return;
    // With no control, closing gives focus back to where it came from.
    if (!control) void layer.hide('focus-out');
    const origin = control ?? focusedElement(layer.host)!;
    if (!control && direction < 0) return;
    if (!focusNext(topModal() ?? document.body, origin, direction, surface)) tryFocus(origin);
    layer.focusLeft();
  };
  const guards = new FocusGuards(surface, leave, signal);
  const keydown = (event: KeyboardEvent): void => {
    if (!isTabKey(event) || event.shiftKey || event.defaultPrevented || pathOf(event)[0] !== control) return;
    if (!layer.isOpen || !tabStops(surface).some((stop) => !stop.matches('[data-focus-guard]'))) return;
    if (control!.matches(HAS_PARTS)) listen(control, { focusout: () => guards.enter(1) }, thisTask());
    else guards.startFromTop();
  };
  const fromAfter = (event: KeyboardEvent): void => {
    if (!isTabKey(event) || !event.shiftKey || isInside(layer, event) || cameFrom(event, control)) return;
    listen(control, { focus: () => layer.isOpen && guards.enter(-1, control) }, thisTask(), { once: true });
  };
  listen(control, { keydown }, signal);
  listen(window, { keydown: fromAfter }, signal, CAPTURE);
}

/** Tab runs anchor, content, rest of page. The browser moves focus; the layer closes once it has gone. */
export function joinTabOrder(layer: Layer, signal: AbortSignal): void {
  const { host, view } = layer;
  const { control, isInPlace, list } = view.tabOrder!;
  const close = (): unknown => layer.hide('focus-out');
  const fromControl = (event: KeyboardEvent): void => {
    if (!isTabKey(event) || event.defaultPrevented || cameFrom(event, view.surface)) return;
    // The arrow keys lead into a list, and Tab passes it by.
    if (!event.shiftKey && list()?.matches(':not([aria-orientation=horizontal])')) close();
  };
  const fromSurface = (event: KeyboardEvent): void => {
    if (!isTabKey(event) || event.defaultPrevented) return;
    // Closing gives focus back to the anchor, and the browser goes on from there.
    if (isOnlyList(layer, list())) return void close();
    setTimeout(() => {
      const focused = focusedElement(host);
      const isBackOnAnchor = event.shiftKey && contains(layer.anchor, focused);
      if (!signal.aborted && !holds(layer, focused) && !isBackOnAnchor && !layer.isPicking) layer.focusLeft();
    });
  };
  listen(control, { keydown: fromControl }, signal);
  listen(view.surface, { keydown: fromSurface }, signal);
  if (!isInPlace) jumpToAndFrom(layer, control, signal);
}
