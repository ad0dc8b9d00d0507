import { onAbort } from './listen.js';
import { overrideUntil, STYLE } from './overrides.js';

/** Sets important inline styles on an element of the page, until `signal` aborts. */
export function overrideStyles(element: Element, styles: Record<string, string>, signal: AbortSignal): void {
  const { style } = element as HTMLElement;
  const [text, { cssText }] = [element.getAttribute('style'), style];
  const entries = Object.entries(styles).map(
    ([name, value]) => [STYLE + name, `${value}!important`] as const,
  );
  overrideUntil(element, Object.fromEntries(entries), signal);
  onAbort(signal, () => {
    if (element.getAttribute('style') === '') element.removeAttribute('style');
    // The browser has respelt what the page wrote.
    else if (style.cssText === cssText && text !== cssText) element.setAttribute('style', text!);
  });
}

/** Adds rules to a root until `signal` aborts, as a strict Content Security Policy allows. */
export function adoptRules(root: Document | ShadowRoot, rules: string, signal: AbortSignal): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  onAbort(
    signal,
    () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet)),
  );
}
