export function squeeze(text: string | null | undefined): string {
  return text?.replace(/\s+/g, ' ').trim() ?? '';
}

/** A template that has been rendered is followed by its copy. */
export function isRenderedTemplate(template: Element): boolean {
  return !!template.nextElementSibling?.matches('[data-overlay-built=template]');
}

function hasNoText(element: Element): boolean {
  if (element.localName === 'template') return isRenderedTemplate(element);
  return element.matches('style,script,dialog,overlay-dialog,overlay-sheet,overlay-toast');
}

/** The text that an element has in one of its slots, be it only in a template. */
export function textInSlot(host: Element, slot: string): string {
  let text = '';
  for (let node = host.firstChild; node; node = node.nextSibling) {
    if (((node as Element).slot ?? '') !== slot || node instanceof Comment) continue;
    if (node instanceof Element && hasNoText(node)) continue;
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

/** What a screen reader would read in a piece of content, such as a message or a table's row, without its controls. */
export function spokenText(element: Element): string {
  const read = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    const isLeftOut =
      hasNoText(node) || node.matches('template,button,[aria-hidden=true],[slot]:is(smart-overlay-menu>*)');
    if (node !== element && (isLeftOut || getComputedStyle(node).display === 'none')) return '';
    const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.();
    const inside = assigned?.length ? assigned : (node.shadowRoot ?? node).childNodes;
    const name = node.ariaLabel || node.getAttribute('alt');
    const text = name || [...inside].map(read).join('');
    return !name && node.localName !== 'br' && getComputedStyle(node).display === 'inline'
      ? text
      : ` ${text} `;
  };
  return squeeze(read(element));
}

/** Cuts a long text at the end of a word. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = [...text].slice(0, length).join('');
  return `${start.replace(/ \S{0,15}$/, '')}…`;
}
