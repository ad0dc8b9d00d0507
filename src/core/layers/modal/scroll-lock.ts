import { isScroller } from '../../../base/dom/boxes.js';
import { isEditable } from '../../../base/dom/focusable.js';
import { listen, onAbort, pathOf, prevent } from '../../../base/dom/listen.js';
import { adoptRules, overrideStyles } from '../../../base/dom/page-styles.js';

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
  const touchmove = (event: TouchEvent): void => {
    const path = pathOf(event, dialog);
    if (event.touches.length > 1 || visualViewport!.scale > 1 || `${getSelection()}` || !event.cancelable)
      return;
    if (
      [dialog, ...path].some(
        (box) => isScroller(box) || isEditable(box) || box.matches('[type=range],[controls]'),
      )
    )
      return;
    if (path.some((box) => /auto|scroll/.test(getComputedStyle(box).overflow))) prevent(event);
  };
  listen(dialog, { touchmove }, signal, { passive: false });
}
