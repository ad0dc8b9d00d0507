import { bringIntoView, isScroller } from '../../../base/dom/boxes.js';
import { asksForFocus, isFocusLost, tryFocus } from '../../../base/dom/focusable.js';
import {
  CAPTURE,
  childController,
  listen,
  onVisibilityChange,
  signalSeries,
} from '../../../base/dom/listen.js';
import { changedElements, onMutations } from '../../../base/dom/mutations.js';
import { closest, contains, descendants, focusedElement, parentOf } from '../../../base/dom/tree.js';
import { tabStops } from '../../../base/platform/tab-stops.js';
import type { Layer } from '../layer.js';
import { layerAround } from '../stack/stack.js';

/** Whether nothing between an element and `container` has it scrolled out of sight. */
function isInView(element: Element, container: Element): boolean {
  const { top } = element.getBoundingClientRect();
  const hides = (around: Element): boolean =>
    isScroller(around) && top + 8 > around.getBoundingClientRect().bottom;
  return (
    closest(parentOf(element), (around) => hides(around) || around === container) === container &&
    !hides(container)
  );
}

/**
 * Focuses what asks for it with `autofocus`, or else the first tab stop. If that is far down a long text, which
 * should be read from its top, or there is none, it focuses `fallback`.
 */
export function focusInto(container: Element, fallback?: HTMLElement): boolean {
  const asking = [...descendants(container)].find((element) => asksForFocus(element) && tryFocus(element));
  if (asking && !isInView(asking, container)) bringIntoView(asking);
  if (asking) return true;
  for (const stop of tabStops(container)) {
    if (fallback && !isInView(stop, container)) break;
    if (tryFocus(stop)) return true;
  }
  return tryFocus(fallback);
}

/** A field that asks for focus gets it though it is rendered late, until the person presses a key or anything else. */
export function awaitAutofocus(layer: Layer, signal: AbortSignal): void {
  const { host, view } = layer;
  if (host.noAutofocus) return;
  const end = childController(signal);
  const stop = (): void => end.abort();
  const changed = (records: MutationRecord[]): void => {
    const focused = focusedElement(host)!;
    if (layerAround(focused) !== layer || asksForFocus(focused)) return;
    const added = records
      .flatMap(changedElements)
      .flatMap((element) => [element as HTMLElement, ...descendants(element)]);
    const asking = added.find(
      (element) => asksForFocus(element) && layerAround(element) === layer && tryFocus(element),
    );
    if (asking && !isInView(asking, view.surface)) bringIntoView(asking);
  };
  onMutations({ subtree: true, childList: true, attributeFilter: ['autofocus'] }, changed, end.signal)(host);
  listen(window, { keydown: stop, pointerdown: stop }, end.signal, CAPTURE);
}

/** When the focused element in a layer is hidden, disabled or removed, the surface takes focus. */
export function keepFocusInside(layer: Layer, signal: AbortSignal): void {
  const { host, view } = layer;
  const nextSignal = signalSeries(signal);
  const focusin = (): void => {
    const focused = focusedElement(host);
    const isInside = layerAround(focused) === layer;
    const whileFocused = nextSignal();
    layer.focused = isInside || contains(layer.anchor, focused) ? focused! : undefined;
    if (!focused || !isInside) return;
    const check = (): void => {
      if (whileFocused.aborted || (!isFocusLost() && focusedElement(host) !== focused)) return;
      // A menu picks a neighbour for itself.
      if (focused.matches('overlay-menu-item') && focused.closest('overlay-menu')?.checkVisibility()) return;
      if (!focused.checkVisibility({ visibilityProperty: true }) || focused.matches(':disabled'))
        tryFocus(view.surface);
    };
    // No event tells of it in every browser.
    onMutations({ attributes: true }, () => setTimeout(check), whileFocused)(focused);
    onVisibilityChange([focused], check, whileFocused);
  };
  focusin();
  // A move within one shadow root does not reach the window.
  for (const node of [window, view.surface]) listen(node, { focusin }, signal, CAPTURE);
}
