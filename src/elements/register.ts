/** The server's markup has this. React compares attributes as it hydrates, so the element sets none until then. */
export const HYDRATING = 'data-overlay-hydrating';

/** Defines a tag, unless another copy of the library has. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  const prototype = element.prototype as HTMLElement & { connectedCallback(): void };
  const { connectedCallback } = prototype;
  prototype.connectedCallback = function (): void {
    if (!this.hasAttribute(HYDRATING)) connectedCallback.call(this);
  };
  customElements.define(tag, element);
}
