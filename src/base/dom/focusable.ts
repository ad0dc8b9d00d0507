import { descendants, focusedElement, rootOf } from './tree.js';

export const NATIVE_CONTROL =
  'a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,[controls],[contenteditable]';

export const FOCUSABLE = `${NATIVE_CONTROL},[tabindex]`;

function isTabStop(element: HTMLElement): boolean {
  if (!element.matches(FOCUSABLE) || element.matches(':disabled,[tabindex^="-"]')) return false;
  const { type, name, checked, form } = element as HTMLInputElement;
  const passedOver =
    type === 'radio' &&
    !checked &&
    (form ?? (element.getRootNode() as Document)).querySelector(`[name="${CSS.escape(name)}"]:checked`);
  return !passedOver && element.checkVisibility({ visibilityProperty: true });
}

export function tabStops(container: Element): HTMLElement[] {
  const isLive = (element: Element): boolean => !(element as HTMLElement).inert;
  return [...descendants(container, isLive)].filter((element) => isLive(element) && isTabStop(element));
}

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
    ':is(input,textarea):read-write,input:is([readonly],:disabled):is([type=text],:not([type]))',
  );
}
