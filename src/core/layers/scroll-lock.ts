import { overrideStyles } from '../../base/dom/inline-style.js';
import { onAbort } from '../../base/dom/listen.js';

let locks = 0;
let locked: AbortController | undefined;

function lock(signal: AbortSignal): void {
  const { documentElement: root, body } = document;
  const hasScrollbar = innerWidth > root.clientWidth;
  const width = hasScrollbar ? root.offsetWidth : 0;
  // The viewport takes its overflow from the body when the root has none. Setting the root's would undo that.
  const isVisible = (element: Element): boolean => getComputedStyle(element).overflow === 'visible';
  const scroller = isVisible(root) && !isVisible(body) ? body : root;
  overrideStyles(scroller, { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }, signal);
  if (!hasScrollbar) return;
  overrideStyles(root, { 'scrollbar-gutter': 'stable' }, signal);
  const gained = root.offsetWidth - width;
  if (gained > 0)
    overrideStyles(
      root,
      { 'padding-right': `${parseFloat(getComputedStyle(root).paddingRight) + gained}px` },
      signal,
    );
}

/** Stops the page from scrolling until `signal` aborts, and shifts nothing. */
export function lockScroll(signal: AbortSignal): void {
  onAbort(signal, () => --locks || locked!.abort());
  if (!locks++) lock((locked = new AbortController()).signal);
}
