import { onAbort } from './listen.js';

/** Sets important inline styles on an element of the page, and gives back what it had. */
export function overrideStyles(element: Element, styles: Record<string, string>, signal: AbortSignal): void {
  const { style } = element as HTMLElement;
  const [text, { cssText }] = [element.getAttribute('style'), style];
  const before = Object.keys(styles).map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  );
  for (const name in styles) style.setProperty(name, styles[name]!, 'important');
  onAbort(signal, () => {
    for (const declaration of before) style.setProperty(...declaration);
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
