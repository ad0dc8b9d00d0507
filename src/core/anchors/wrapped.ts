const WRAPPERS = 'anchor-overlay,anchor-popover,anchor-tooltip,anchor-context-menu,anchor-mention';
const NO_CHILD = `template,style,overlay-dialog,overlay-sheet,overlay-toast,:is(${WRAPPERS},smart-overlay-menu)[for]`;

/** The one element that `wrapper` wraps, seen through other overlays. For several, or text, the wrapper. */
export function wrappedBy(wrapper: Element): Element {
  let only: Element | undefined;
  for (let node = wrapper.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text && node.data.trim()) return wrapper;
    if (!(node instanceof Element) || node.slot || node.matches(NO_CHILD)) continue;
    if (only) return wrapper;
    only = node;
  }
  return only?.matches(WRAPPERS) ? wrappedBy(only) : (only ?? wrapper);
}
