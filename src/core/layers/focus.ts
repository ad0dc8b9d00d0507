import { isFocusLost, tabStops, tryFocus } from '../../base/dom/focusable.js';
import { listen, prevent } from '../../base/dom/listen.js';
import { contains, descendants, focusedElement } from '../../base/dom/tree.js';
import type { Layer } from './layer.js';
import { holds, layerAround } from './stack.js';
import { topModal } from './top-layer.js';

let returning = false;

/** Whether the focus event being handled is a layer giving focus back. */
export function isReturningFocus(): boolean {
  return returning;
}

function returnTo(candidates: (HTMLElement | null | undefined)[]): void {
  returning = true;
  candidates.some(tryFocus);
  returning = false;
}

/** Remembers where focus came from, and gives it back. */
export class FocusReturn {
  readonly #layer: Layer;
  #origins: (HTMLElement | null)[] = [];

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  /** A menu item may be gone when its dialog closes, so the menu's own origin is kept behind it. */
  remember(focused = focusedElement(this.#layer.host)): void {
    const outer = layerAround(focused)?.focusReturn;
    this.#origins = [focused, ...(outer ? outer.#candidates() : [])];
  }

  isHeld(): boolean {
    const { host, view } = this.#layer;
    const takesFocus = view.kind === 'modal' || !!view.closesOnFocusOut;
    return holds(this.#layer, focusedElement(host)) || (takesFocus && isFocusLost());
  }

  restore(wasHeld: boolean): void {
    const candidates = this.#candidates();
    this.#origins = [];
    if (wasHeld) return returnTo(candidates);
    // The page's own dialog, opened from this layer, will try to return focus to something that has gone.
    const { host, view } = this.#layer;
    const modal = view.kind !== 'hint' && view.kind !== 'toast' && topModal();
    if (modal && !contains(modal, host)) {
      const close = (): unknown =>
        (isFocusLost() || contains(modal, focusedElement())) && returnTo(candidates);
      listen(modal, { close }, undefined, { once: true });
    }
  }

  #candidates(): (HTMLElement | null)[] {
    return [this.#layer.view.opener ?? null, ...this.#origins];
  }
}

/** Focuses what asks for it with `autofocus`, or else the first tab stop, or else `fallback`. */
export function focusInto(container: Element, fallback?: HTMLElement): boolean {
  const asking = [...descendants(container)].filter((element) => element.autofocus);
  return [...asking, ...tabStops(container), fallback].some(tryFocus);
}

/** Whether a press of Tab is about to take focus out of `container`. */
export function isTabbingOut(event: KeyboardEvent, container: Element): boolean {
  // WebKitGTK has no `key` for Shift+Tab.
  if ((event.key !== 'Tab' && event.code !== 'Tab') || event.defaultPrevented) return false;
  const stops = new Set(tabStops(container));
  const order = [...descendants(container)];
  const at = order.indexOf(focusedElement(container)!);
  const ahead = event.shiftKey ? order.slice(0, Math.max(at, 0)) : order.slice(at + 1);
  return !ahead.some((element) => stops.has(element));
}

/** A modal dialog lets Tab out to the browser's toolbar. This wraps it around. */
export function keepTabInside(dialog: HTMLElement, signal: AbortSignal): void {
  const keydown = (event: KeyboardEvent): void => {
    if (!isTabbingOut(event, dialog) || topModal() !== dialog) return;
    prevent(event);
    tabStops(dialog)
      .at(event.shiftKey ? -1 : 0)
      ?.focus();
  };
  listen(dialog, { keydown }, signal);
}
