import { isFocusLost, tryFocus } from '../../../base/dom/focusable.js';
import { listen } from '../../../base/dom/listen.js';
import { contains, focusedElement, rootOf } from '../../../base/dom/tree.js';
import type { Layer } from '../layer.js';
import { holds, layerAround, stack } from '../stack/stack.js';
import { topModal } from '../stack/top-layer.js';

let returning = false;

/** Whether the focus event being handled is a layer giving focus back. */
export function isReturningFocus(): boolean {
  return returning;
}

/** Focus that moves during `change` opens and closes nothing. */
export function whileReturningFocus(change: () => unknown): void {
  const before = returning;
  returning = true;
  try {
    change();
  } finally {
    returning = before;
  }
}

export function returnFocusTo(candidates: (HTMLElement | null | undefined)[]): void {
  whileReturningFocus(() => candidates.some(tryFocus));
}

/** Remembers where focus came from, and gives it back. */
export class FocusReturn {
  /** Gives focus back in our place, and keeps it with a row that moves or goes. A hint carries none of that code. */
  follow?: (candidates: (HTMLElement | null)[]) => boolean;

  readonly #layer: Layer;
  #origins: (HTMLElement | null)[] = [];

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  /** A menu item may be gone when its dialog closes, so the menu's own origin is kept behind it. */
  remember(focused = focusedElement(this.#layer.host)): void {
    const outer = layerAround(focused)?.focusReturn;
    this.#origins = [focused, ...(outer ? outer.candidates : [])];
  }

  isHeld(): boolean {
    const { host, view, kind } = this.#layer;
    const takesFocus = kind === 'modal' || !!view.closesOnFocusOut;
    if (this.#modalAbove) return false;
    return holds(this.#layer, focusedElement(host)) || (takesFocus && isFocusLost());
  }

  restore(wasHeld: boolean): void {
    const candidates = this.candidates;
    const { host, kind } = this.#layer;
    const focused = focusedElement(host);
    // A closing `<dialog>` gives focus back by itself, which `returnFocus` overrules.
    const isOverruled = host.returnFocus !== undefined && kind === 'modal' && focused === this.#origins[0];
    this.#origins = [];
    if (wasHeld || isOverruled) {
      const modalBelow = stack.findLast((layer) => layer.kind === 'modal');
      if (host.returnFocus === false) focused?.blur();
      else if (!this.follow?.(candidates)) returnFocusTo([...candidates, modalBelow?.view.surface]);
      return;
    }
    if (candidates.includes(focused)) this.follow?.([focused]);
    // The page's own dialog, opened from this layer, will try to return focus to something that has gone.
    const modal = this.#modalAbove;
    if (modal && host.returnFocus !== false) {
      const close = (): unknown =>
        (isFocusLost() || contains(modal, focusedElement())) &&
        !this.follow?.(candidates) &&
        returnFocusTo(candidates);
      listen(modal, { close }, undefined, { once: true });
    }
  }

  /** A modal dialog that has opened over the layer. */
  get #modalAbove(): HTMLElement | undefined {
    const { host, kind, floats, anchor } = this.#layer;
    const modal = kind !== 'hint' && kind !== 'toast' ? topModal() : undefined;
    const isAbove = modal && !floats.includes(modal) && !contains(modal, host);
    return isAbove && !contains(modal, anchor) ? modal : undefined;
  }

  get candidates(): (HTMLElement | null)[] {
    const { host, view } = this.#layer;
    const { returnFocus: wanted } = host;
    const named = typeof wanted === 'string' ? rootOf(host).getElementById?.(wanted) : wanted;
    return [named || null, view.opener ?? null, ...this.#origins];
  }
}
