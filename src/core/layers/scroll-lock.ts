import type { Undo } from '../../base/dom/attributes.js';
import { onAbort } from '../../base/dom/listen.js';

let locks = 0;
const undos: Undo[] = [];

function overrideStyle(element: HTMLElement, name: string, value: string): void {
  const { style } = element;
  const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  style.setProperty(name, value, 'important');
  undos.push(() => {
    style.setProperty(name, ...before);
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  });
}

function lock(): void {
  const { documentElement: root, body } = document;
  const hasScrollbar = innerWidth > root.clientWidth;
  const width = hasScrollbar ? root.offsetWidth : 0;
  // The viewport takes its overflow from the body when the root has none. Setting the root's would undo that.
  const isVisible = (element: Element): boolean => getComputedStyle(element).overflow === 'visible';
  const scroller = isVisible(root) && !isVisible(body) ? body : root;
  overrideStyle(scroller, 'overflow-x', 'hidden');
  overrideStyle(scroller, 'overflow-y', 'hidden');
  if (!hasScrollbar) return;
  overrideStyle(root, 'scrollbar-gutter', 'stable');
  const gained = root.offsetWidth - width;
  if (gained > 0)
    overrideStyle(root, 'padding-right', `${parseFloat(getComputedStyle(root).paddingRight) + gained}px`);
}

/** Stops the page from scrolling until `signal` aborts, and shifts nothing. */
export function lockScroll(signal: AbortSignal): void {
  if (!locks++) lock();
  onAbort(signal, () => --locks || undos.splice(0).forEach((undo) => undo()));
}
