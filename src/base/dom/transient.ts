// Turbo and htmx save the page's markup, and bring it back on Back. What `toast()` or `dialog()` made must not return.

const ATTRIBUTE = 'data-overlay-transient';
/** Copies of the library share it, and copies of the markup lack it. */
const ORIGINAL = Symbol.for(ATTRIBUTE);

export function markTransient<T extends Element>(element: T): T {
  element.setAttribute(ATTRIBUTE, '');
  return Object.assign(element, { [ORIGINAL]: true });
}

/** Removes the copy that `element` is, or is in. */
export function removeIfRestored(element: Element): void {
  const marked = element.closest(`[${ATTRIBUTE}]`);
  if (marked && !(ORIGINAL in marked)) marked.remove();
}
