/** The server's markup has this. React compares attributes as it hydrates, so the element sets none until then. */
export const HYDRATING = 'data-overlay-hydrating';

/** Holds the `register` of the copy of the library that was the last to define a tag. */
const COPY = Symbol.for('smart-overlay-elements');

const tags = new WeakMap<object, string>();

/** The tag of an element's class, or for a page's own subclass, that of the library's class behind it. */
export function libraryTagOf(element: object | null): string | undefined {
  return element
    ? (tags.get(element) ?? libraryTagOf(Object.getPrototypeOf(element) as object | null))
    : undefined;
}

/** Defines a tag, unless another copy of the library has. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  const page = globalThis as { [COPY]?: unknown };
  if ((page[COPY] ?? register) !== register) {
    console.warn(
      `smart-overlay-elements is loaded twice, and <${tag}> cannot work with the other copy's tags. Use either the script or imports.`,
    );
  }
  page[COPY] = register;
  const prototype = element.prototype as Record<string, (this: Element) => void>;
  // A streamed page moves its markup into place before it hydrates.
  for (const name of ['connectedCallback', 'disconnectedCallback']) {
    const callback = prototype[name]!;
    prototype[name] = function (): void {
      if (!this.hasAttribute(HYDRATING)) callback.call(this);
    };
  }
  tags.set(prototype, tag);
  customElements.define(tag, element);
}
