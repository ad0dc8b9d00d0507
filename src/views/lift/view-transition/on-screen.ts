import { CAPTURE, listen } from '../../../base/dom/listen.js';
import { onMutations } from '../../../base/dom/mutations.js';
import { childrenInFlatTree, rootOf } from '../../../base/dom/tree.js';

export type OnScreen = Map<Element, CSSStyleDeclaration>;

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
  const children = childrenInFlatTree(parent);
  let alike: Element[] = [];
  let last: unknown[] = [];
  for (let at = 0, child; (child = children[at]); at++) {
    const { localName, className, id } = child;
    // Most rows are like the one before.
    if (localName !== last[0] || className !== last[1] || id !== last[2]) {
      const kind = `${localName} ${child.getAttribute('class')} ${/\d/.test(id) ? '' : id}`;
      kinds.set(kind, (alike = kinds.get(kind) ?? []));
      last = [localName, className, id];
    }
    alike.push(child);
  }
  return [...kinds.values()].flatMap((alike) =>
    alike.length > FEW ? [alike[0]!, ...rowsOnScreen(alike, 1, alike.length - 1)] : alike,
  );
}

/**
 * The rendered elements that may be drawn on the screen, with their styles, leaving out `skip` and what it holds.
 * Of a list it visits the rows in view and the first of each kind, so its cost does not grow with the list.
 */
export function elementsOnScreen(skip: Element): OnScreen {
  const found: OnScreen = new Map();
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

/** Calls back when what was `found` may have changed, outside the tree of `skip`. */
export function onScreenChange(
  found: OnScreen,
  skip: Element,
  changed: () => void,
  signal: AbortSignal,
): void {
  const observe = onMutations({ subtree: true, childList: true, attributes: true }, changed, signal);
  for (const root of new Set([...found.keys()].map(rootOf)))
    if (root !== rootOf(skip))
      listen(observe(root), { beforetoggle: changed, scroll: changed }, signal, CAPTURE);
}
