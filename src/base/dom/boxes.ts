import { descendants, parentOf } from './tree.js';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

/** One number for all four sides, or one to four as in CSS. */
export type Padding = number | number[];

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function pointOf({ clientX, clientY }: MouseEvent | Touch): Point {
  return { x: clientX, y: clientY };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function union(rects: Rect[]): DOMRect {
  if (!rects.length) return new DOMRect();
  const x = Math.min(...rects.map((rect) => rect.x));
  const y = Math.min(...rects.map((rect) => rect.y));
  const right = Math.max(...rects.map((rect) => rect.x + rect.width));
  const bottom = Math.max(...rects.map((rect) => rect.y + rect.height));
  return new DOMRect(x, y, right - x, bottom - y);
}

function hasNoBox(element: Element): boolean {
  return getComputedStyle(element).display === 'contents';
}

/** The boxes that a node draws, one per line. For `display: contents`, those of what it wraps. */
export function boxesOf(node: Node): DOMRect[] {
  if (node instanceof Text) {
    const range = new Range();
    range.selectNode(node);
    return [...range.getClientRects()].filter((box) => box.width);
  }
  if (!(node instanceof Element)) return [];
  if (!hasNoBox(node)) return [...node.getClientRects()];
  const inner = node instanceof HTMLSlotElement ? node.assignedNodes() : [...node.childNodes];
  return inner.filter((child) => !(child as Element).slot).flatMap(boxesOf);
}

/** The nearest element that observers can measure. */
export function boxHolder(element: Element): Element {
  const parent = parentOf(element);
  return parent && hasNoBox(element) ? boxHolder(parent) : element;
}

/** The size of a `border-box` element, whatever transform it is under. */
export function sizeOf(element: HTMLElement): Size {
  const { width, height } = getComputedStyle(element);
  return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
}

/** Gives a function that puts `container` and everything in it back to where it is scrolled now. */
export function keepScrollPositions(container: Element): () => void {
  const scrolled = [container, ...descendants(container)]
    .filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft)
    .map((element) => [element, { top: element.scrollTop, left: element.scrollLeft }] as const);
  return () => scrolled.forEach(([element, at]) => element.scrollTo({ ...at, behavior: 'instant' }));
}

/** Whether an element has more than it shows, and people can scroll to the rest. */
export function isScroller(element: Element): boolean {
  const { scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
  const allows = (axis: 'overflowX' | 'overflowY'): boolean =>
    /auto|scroll/.test(getComputedStyle(element)[axis]);
  return (
    (scrollHeight > clientHeight && allows('overflowY')) || (scrollWidth > clientWidth && allows('overflowX'))
  );
}

/** Whether an element has further to scroll: down with a positive `sign`, or up. */
export function canScroll(element: Element, sign: number): boolean {
  const { scrollTop, scrollHeight, clientHeight } = element;
  const { display, flexDirection } = getComputedStyle(element);
  const range = scrollHeight - clientHeight;
  // A reversed column, as a chat has, counts from its end.
  const isReversed = scrollTop < 0 || (display.includes('flex') && flexDirection === 'column-reverse');
  const above = isReversed ? range + scrollTop : scrollTop;
  return (sign > 0 ? range - above : above) >= 1;
}

/** Scrolls as little as will show an element, at once whatever the page's `scroll-behavior`. */
export function bringIntoView(element: Element | undefined): void {
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
