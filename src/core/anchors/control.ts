import type { Attributes } from '../../base/dom/attributes.js';
import { onDefined } from '../../base/dom/definitions.js';
import { FOCUSABLE, NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { onAbort } from '../../base/dom/listen.js';
import { unwatch, watch, type Watcher } from '../../base/dom/mutations.js';
import { addOverride, ownAttribute, removeOverride, type AttributeSource } from '../../base/dom/overrides.js';
import { descendants, isCustom, isSurface } from '../../base/dom/tree.js';

/** An overlay as the controls of its anchors see it. */
export interface ControlOwner {
  /** What speaks for an anchor, given the first control in it. */
  pickControl(anchor: Element, inner: HTMLElement | undefined): Element;
  describe(control: Element, anchor: Element): Attributes;
}

/** Whether an element can take focus with no help from us. */
export function isControl(element: Element): boolean {
  return element.matches(NATIVE_CONTROL) || ownAttribute(element, 'tabindex') !== null;
}

/** Finds the element that takes focus and speaks for one anchor, and keeps an overlay's ARIA on it. */
export class AnchorControl implements AttributeSource, Watcher {
  element?: Element;
  readonly #owner: ControlOwner;
  readonly #anchor: Element;
  #waiting?: AbortController;

  constructor(owner: ControlOwner, anchor: Element) {
    this.#owner = owner;
    this.#anchor = anchor;
  }

  attributesFor(element: Element): Attributes {
    return this.#owner.describe(element, this.#anchor);
  }

  mutated(): void {
    // A record may have been on its way when the anchor was let go.
    if (this.element) this.update();
  }

  update(): void {
    this.#stopWaiting();
    const anchor = this.#anchor;
    const element = isControl(anchor) ? anchor : this.#owner.pickControl(anchor, this.#search());
    if (this.element && this.element !== element) removeOverride(this.element, this);
    addOverride((this.element = element), this);
  }

  release(): void {
    this.#stopWaiting();
    if (this.element) removeOverride(this.element, this);
    this.element = undefined;
  }

  /** The first control inside the anchor. Reads no layout. */
  #search(): HTMLElement | undefined {
    this.#follow(this.#anchor);
    for (const inner of descendants(this.#anchor, (element) => !isSurface(element))) {
      if (isSurface(inner)) continue;
      if (inner.matches(FOCUSABLE)) return inner;
      this.#follow(inner);
    }
  }

  /** A custom element may get a control once it is defined, and whenever it renders. */
  #follow(element: Element): void {
    if (!isCustom(element)) return;
    const { signal } = (this.#waiting ??= new AbortController());
    const { shadowRoot } = element;
    onDefined(element, () => this.mutated(), signal);
    if (!shadowRoot) return;
    watch(shadowRoot, this);
    onAbort(signal, () => unwatch(shadowRoot, this));
  }

  #stopWaiting(): void {
    this.#waiting?.abort();
    this.#waiting = undefined;
  }
}
