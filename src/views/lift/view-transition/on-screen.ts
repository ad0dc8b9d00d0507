import { childrenInFlatTree } from '../../../base/dom/tree.js';

/** More siblings of one kind than this are the rows of a list. */
const FEW = 8;

/** What is on the screen wherever it is written. The browser finds these far faster than a walk could. */
const FLOATS = '[style*=fixed],[class*=fixed],:popover-open,dialog[open]';

function isOffScreen(first: Element, last: Element): boolean {
  const [a, b] = [first.getBoundingClientRect(), last.getBoundingClientRect()];
  return (
    Math.max(a.bottom, b.bottom) < 0 ||
    Math.min(a.top, b.top) > innerHeight ||
    (a.top === b.top && (Math.max(a.right, b.right) < 0 || Math.min(a.left, b.left) > innerWidth))
  );
}

/** Rows stand in order, so a run whose two ends are past one edge is passed over unseen. */
function rowsOnScreen(rows: Element[], from: number, to: number): Element[] {
  if (isOffScreen(rows[from]!, rows[to]!)) return [];
  if (from === to) return [rows[from]!];
  const middle = (from + to) >> 1;
  return [...rowsOnScreen(rows, from, middle), ...rowsOnScreen(rows, middle + 1, to)];
}

function childrenToVisit(parent: Element): Element[] {
  const kinds = new Map<string, Element[]>();
  for (const child of childrenInFlatTree(parent)) {
    const kind = `${child.localName} ${child.getAttribute('class')} ${child.id.replace(/.*\d.*/, '')}`;
    if (!kinds.get(kind)?.push(child)) kinds.set(kind, [child]);
  }
  return [...kinds.values()].flatMap((alike) =>
    alike.length > FEW ? [alike[0]!, ...rowsOnScreen(alike, 1, alike.length - 1)] : alike,
  );
}

/**
 * The rendered elements that may be drawn on the screen, with their styles, leaving out `skip` and what it holds.
 * Of a list it visits the rows in view and the first of each kind, so its cost does not grow with the list.
 */
export function elementsOnScreen(skip: Element): Map<Element, CSSStyleDeclaration> {
  const found = new Map<Element, CSSStyleDeclaration>();
  const visit = (element: Element): void => {
    if (element === skip || found.has(element)) return;
    const style = getComputedStyle(element);
    found.set(element, style);
    if (style.display === 'none' || element instanceof SVGElement) return;
    childrenToVisit(element).forEach(visit);
    element.shadowRoot?.querySelectorAll(FLOATS).forEach(visit);
  };
  visit(document.documentElement);
  document.querySelectorAll(FLOATS).forEach(visit);
  return found;
}
