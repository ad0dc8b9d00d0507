import { create } from '../../base/dom/attributes.js';
import { actionButton } from '../../core/style/buttons.js';

/**
 * A toast in the page's markup cannot be moved into a modal dialog, and is inert outside it. This element goes
 * there for it, with its text and with buttons that click the real ones.
 */
export function createProxy(toast: Element, styles: CSSStyleSheet[]): HTMLElement {
  const proxy = create('div');
  proxy.attachShadow({ mode: 'open' }).adoptedStyleSheets = styles;
  const controls = [
    ...toast.querySelectorAll<HTMLElement>('button,a[href],[slot=actions]:not(:has(button,a))'),
  ];
  const texts = document.createTreeWalker(toast, NodeFilter.SHOW_TEXT);
  for (let text; (text = texts.nextNode());) {
    if (!controls.some((control) => control.contains(text))) proxy.append(text.textContent!);
  }
  for (const control of controls) {
    const button = actionButton(control.ariaLabel ?? control.textContent);
    button.toggleAttribute('data-overlay-close', control.hasAttribute('data-overlay-close'));
    button.addEventListener('click', () => control.click());
    proxy.append(button);
  }
  return proxy;
}
