import { canScroll, isScroller } from '../../../base/dom/boxes.js';
import { listen, onAbort, pathOf, prevent } from '../../../base/dom/listen.js';
import { adoptRules, overrideStyles } from '../../../base/dom/page-styles.js';
import { isPinched } from '../../../base/platform/keyboard.js';

let locks = 0;
let locked: AbortController | undefined;

/**
 * By rules, and not by inline styles. Other libraries lock the page with those: they would clear ours, or read it and
 * put it back when we have gone.
 */
function lock(signal: AbortSignal): void {
  const { documentElement: root, body } = document;
  const style = ({ localName }: Element, declaration: string): void =>
    adoptRules(document, `${localName}:not(#_#_#_){${declaration}!important}`, signal);
  const hasScrollbar = innerWidth > root.clientWidth;
  const width = hasScrollbar ? root.offsetWidth : 0;
  // The viewport takes its overflow from the body when the root has none. Setting the root's would undo that.
  const isVisible = (element: Element): boolean => getComputedStyle(element).overflow === 'visible';
  const scroller = isVisible(root) && !isVisible(body) ? body : root;
  style(scroller, 'overflow:hidden');
  // No rule outranks this.
  if (scroller.style.getPropertyPriority('overflow-y'))
    overrideStyles(scroller, { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }, signal);
  if (!hasScrollbar) return;
  style(root, 'scrollbar-gutter:stable');
  const gained = root.offsetWidth - width;
  if (gained > 0) style(root, `padding-right:${parseFloat(getComputedStyle(root).paddingRight) + gained}px`);
}

/** Stops the page from scrolling until `signal` aborts, and shifts nothing. */
export function lockScroll(signal: AbortSignal): void {
  onAbort(signal, () => --locks || locked!.abort());
  if (!locks++) lock((locked = new AbortController()).signal);
}

/**
 * With the keyboard up, iOS pans a locked page. The dialog's `touch-action` forbids that, but WebKit starts it afresh
 * at every box that could scroll, even one that has nothing to.
 */
export function preventPanning(dialog: HTMLElement, signal: AbortSignal): void {
  let startY = 0;
  const touchstart = ({ touches }: TouchEvent): unknown => (startY = touches[0]?.clientY ?? 0);
  const touchmove = (event: TouchEvent): void => {
    const path = pathOf(event, dialog);
    if (event.touches.length !== 1 || isPinched() || `${getSelection()}` || !event.cancelable) return;
    const way = startY - event.touches[0]!.clientY;
    // One that is at its end passes the finger on to the page, unless it is told not to.
    const keeps = (box: Element): boolean =>
      canScroll(box, way) ||
      box.scrollWidth > box.clientWidth ||
      getComputedStyle(box).overscrollBehaviorY !== 'auto';
    // Firefox gives a textarea's overflow as visible.
    const takes = (box: Element & Partial<HTMLInputElement>): boolean =>
      ((isScroller(box) || box.matches('textarea')) && keeps(box)) ||
      box.selectionStart !== box.selectionEnd ||
      box.matches('[type=range],[controls]');
    if ([dialog, ...path].some(takes)) return;
    if (path.some((box) => /auto|scroll/.test(getComputedStyle(box).overflow))) prevent(event);
  };
  listen(dialog, { touchstart }, signal, { capture: true, passive: true });
  listen(dialog, { touchmove }, signal, { passive: false });
}
