import { focusedElement, rootOf } from './tree.js';

export const NATIVE_CONTROL =
  'a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,[controls],[contenteditable]';

export const FOCUSABLE = `${NATIVE_CONTROL},[tabindex]`;

/** Focuses without scrolling the page, and tells whether it worked. */
export function tryFocus(element: HTMLElement | null | undefined): boolean {
  element?.focus({ preventScroll: true });
  return !!element && rootOf(element).activeElement === element;
}

export function isFocusLost(): boolean {
  return (focusedElement() ?? document.body) === document.body;
}

export function isTextField(element: Element | undefined): element is HTMLInputElement {
  return !!element?.matches(
    'input:read-write,textarea,input:is([readonly],:disabled):is([type=text],[type=search],:not([type]))',
  );
}

/** Whether people type in an element. */
export function isEditable(element: Element | null | undefined): boolean {
  return !!element && (isTextField(element) || (element as HTMLElement).isContentEditable);
}

/** React sets no `autofocus`. It calls `focus()` on mounting, which does nothing in an overlay that is closed. */
export function asksForFocus(element: HTMLElement): boolean {
  const isAskingProps = (key: string): unknown =>
    key.startsWith('__reactProps') && (Reflect.get(element, key) as { autoFocus?: unknown }).autoFocus;
  return element.autofocus || Object.keys(element).some(isAskingProps);
}
