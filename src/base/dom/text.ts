export function squeeze(text: string | null | undefined): string {
  return text?.replace(/\s+/g, ' ').trim() ?? '';
}

/** The text that an element has in one of its slots, be it only in a template. */
export function textInSlot(host: Element, slot: string): string {
  let text = '';
  for (let node = host.firstChild; node; node = node.nextSibling) {
    if (((node as Element).slot ?? '') !== slot || node instanceof Comment) continue;
    text += (node instanceof HTMLTemplateElement ? node.content : node).textContent;
  }
  return squeeze(text);
}

/** Near enough to an element's accessible name to name what it opens. */
export function nameOf(element: Element | undefined): string {
  if (!element) return '';
  const { ariaLabel, labels, placeholder, title } = element as HTMLInputElement;
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  const text = ariaLabel || labels?.[0]?.textContent || textInSlot(element, '') || placeholder || title;
  return squeeze(text || (host && textInSlot(host, '')));
}
