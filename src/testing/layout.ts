import { closest } from '../base/dom/tree.js';
import { provide, replace } from './provide.js';
import { isInTopLayer } from './top-layer.js';

const WRAPPERS = [
  'smart-overlay-menu',
  'anchor-overlay',
  'anchor-popover',
  'anchor-tooltip',
  'anchor-context-menu',
  'anchor-mention',
];

/** Testing Library does not look into shadow roots, so it must be told in CSS what a closed overlay hides. */
const CLOSED = [
  ...WRAPPERS.map((tag) => `${tag}:not([open]) > [slot]`),
  'overlay-menu-item:not([open]) > [slot=submenu]',
  ...['overlay-dialog', 'overlay-sheet', 'overlay-toast'].map((tag) => `${tag}:not([open])`),
  '[data-filtered]',
].join();

class Rect {
  constructor(
    readonly x = 0,
    readonly y = 0,
    readonly width = 0,
    readonly height = 0,
  ) {
    Object.assign(this, { left: x, top: y, right: x + width, bottom: y + height });
  }

  static fromRect({ x, y, width, height }: DOMRectInit = {}): Rect {
    return new Rect(x, y, width, height);
  }
}

function isRendered(element: Element): boolean {
  const hides = (around: Element): boolean =>
    (around as HTMLElement).hidden === true ||
    (around as HTMLElement).style?.display === 'none' ||
    around.hasAttribute('data-filtered') ||
    (around.hasAttribute('popover') && !isInTopLayer(around)) ||
    (!!around.parentElement?.shadowRoot && !around.assignedSlot);
  return element.isConnected && !closest(element, hides);
}

/** Nothing is laid out: whatever is rendered has one small box, in a view that has room for all. */
export function installLayout(): void {
  const boxes = (): Rect[] => [new Rect(0, 0, 1, 1)];
  const view = { width: 1024, height: 768, offsetLeft: 0, offsetTop: 0, scale: 1 };
  provide(globalThis, {
    DOMRect: Rect,
    DOMMatrix: class {
      a = 1;
      b = 0;
      c = 0;
      d = 1;
      e = 0;
      f = 0;
    },
    visualViewport: Object.assign(new EventTarget(), view),
  });
  replace(Element.prototype, {
    checkVisibility(this: Element): boolean {
      return isRendered(this);
    },
    getClientRects(this: Element): Rect[] {
      return isRendered(this) ? boxes() : [];
    },
  });
  // jsdom logs an error for any pseudo-element.
  const computed = getComputedStyle;
  replace(globalThis, { getComputedStyle: (element: Element) => computed(element) });
  replace(Range.prototype, { getClientRects: boxes });
  provide(Element.prototype, { scrollIntoView(): void {}, scrollTo(): void {}, scrollBy(): void {} });
  for (const root of [document, ShadowRoot.prototype]) provide(root, { elementFromPoint: () => null });
  document.head.appendChild(document.createElement('style')).textContent = `${CLOSED} { display: none }`;
}
