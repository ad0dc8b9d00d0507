/** `null` removes an attribute; `undefined` leaves it alone. */
export type Attributes = Record<string, string | null | undefined>;

export type Undo = () => void;

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === null) element.removeAttribute(name);
    else if (value !== undefined) element.setAttribute(name, value);
  }
}

/** Sets styles through the object model, which a strict Content Security Policy allows. Numbers are pixels. */
export function setStyles(element: ElementCSSInlineStyle, styles: Record<string, string | number>): void {
  for (const name in styles) {
    const value = styles[name]!;
    element.style.setProperty(name, typeof value === 'number' ? `${value}px` : value);
  }
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** The id in an attribute such as `for`, which people also write as a selector. */
export function idIn(text: string | undefined): string | undefined {
  return text?.trim().replace(/^#/, '');
}

let lastId = 0;

export function uniqueId(): string {
  return `smart-overlay-${++lastId}`;
}
