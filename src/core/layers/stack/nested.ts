import { create, setStyles } from '../../../base/dom/attributes.js';
import { listen, onAbort } from '../../../base/dom/listen.js';
import { contains, parentOf } from '../../../base/dom/tree.js';
import type { Layer, ViewHost } from '../layer.js';
import { topModal } from './top-layer.js';

/**
 * Keeps a closed overlay's content rendered, though not visible, for a dialog or toast that is written inside
 * it. The top layer shows nothing whose ancestor has `display: none`.
 */
export class NestedContent {
  readonly #layer: Layer;
  /** The name of the slot that each needs. */
  readonly #needs = new Map<AbortSignal, string>();
  #holder?: HTMLElement;
  #clear?: () => void;

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  keep(slot: string, signal: AbortSignal): void {
    this.#needs.set(signal, slot);
    this.update();
    onAbort(signal, () => this.#needs.delete(signal) && this.update());
  }

  holds(slot: HTMLSlotElement): boolean {
    return slot.parentNode === this.#holder;
  }

  /** Calls `clear` once nothing needs the content, unless the overlay opens again first. */
  clearWhenUnused(clear: () => void): void {
    if (this.#holder) this.#clear = clear;
    else clear();
  }

  update(): void {
    const { host, state } = this.#layer;
    const clear = this.#clear;
    this.#holder?.remove();
    this.#holder = undefined;
    if (state === 'closed' && this.#needs.size) {
      // Of two slots with one name, the first gets the content.
      const slots = [...this.#needs.values()].map((name) => create('slot', { name }));
      host.shadowRoot!.prepend((this.#holder = create('div', {}, ...slots)));
      setStyles(this.#holder, {
        position: 'fixed',
        width: 0,
        height: 0,
        overflow: 'hidden',
        visibility: 'hidden',
      });
    } else {
      this.#clear = undefined;
      if (state === 'closed') clear?.();
    }
  }
}

/** Makes each overlay that has `element` in its content go on rendering it, until `signal` aborts. */
export function keepRendered(element: Element, signal: AbortSignal): void {
  for (let node: Element | undefined = element; node; node = parentOf(node)) {
    const layer = (node.parentElement as Partial<ViewHost> | null)?.layer;
    if (!(layer?.nested instanceof NestedContent)) continue;
    const { assignedSlot } = node;
    if (
      !assignedSlot ||
      layer.panels.some((panel) => panel.contains(assignedSlot)) ||
      layer.nested.holds(assignedSlot)
    ) {
      layer.nested.keep(node.slot, signal);
    }
  }
}

/** A `<dialog>` of the page that is written in a closing layer must not be left blocking the page unseen. */
export function keepPageDialogRendered({ view, floats }: Layer): void {
  const modal = topModal();
  if (!modal || floats.includes(modal) || !contains(view.surface, modal)) return;
  const end = new AbortController();
  listen(modal, { close: () => end.abort() }, end.signal);
  keepRendered(modal, end.signal);
}
