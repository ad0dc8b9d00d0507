// Questions about the flat tree: the one that is rendered, through slots and shadow roots.

export function parentOf(node: Element): Element | undefined {
  return node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
}

export function closest(
  node: Element | null | undefined,
  test: (element: Element) => unknown,
): HTMLElement | undefined {
  while (node && !test(node)) node = parentOf(node);
  return (node as HTMLElement | null) ?? undefined;
}

export function contains(outer: Element | undefined, node: Element | null | undefined): boolean {
  return !!closest(node, (element) => element === outer);
}

export function childrenInFlatTree(parent: Element): ArrayLike<Element> {
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.();
  if (assigned?.length) return assigned;
  // Stencil's components, such as Ionic's fields, replace `children` with a list that hides what they render.
  return parent.shadowRoot?.children ?? Reflect.get(Element.prototype, 'children', parent);
}

/** Descendants in rendered order. Those that fail `enter` are given, but not their insides. */
export function* descendants(
  parent: Element,
  enter?: (element: Element) => unknown,
): Generator<HTMLElement, undefined> {
  const children = childrenInFlatTree(parent);
  // A collection's iterator is several times slower.
  for (let at = 0, child; (child = children[at]); at++) {
    yield child as HTMLElement;
    if (!enter || enter(child)) yield* descendants(child, enter);
  }
}

export function rootOf(node: Node): Document | ShadowRoot {
  return node.getRootNode() as Document | ShadowRoot;
}

function deepest(pick: (root: DocumentOrShadowRoot) => Element | null, near?: Node): HTMLElement | null {
  let element = pick((near && closedRootAround(near)) ?? document) ?? pick(document);
  for (let inner; (inner = element?.shadowRoot && pick(element.shadowRoot)) && inner !== element;) {
    element = inner;
  }
  return element as HTMLElement | null;
}

/** The focused element. `near` lets the search see into the closed shadow root that holds it. */
export function focusedElement(near?: Node): HTMLElement | null {
  return deepest((root) => root.activeElement, near);
}

export function elementAt(x: number, y: number, near?: Node): HTMLElement | null {
  return deepest((root) => root.elementFromPoint(x, y), near);
}

export function closedRootAround(node: Node): ShadowRoot | undefined {
  const root = rootOf(node);
  if (root instanceof ShadowRoot) return root.mode === 'closed' ? root : closedRootAround(root.host);
}

/** Whether an event heard on the window came from inside `element`. */
export function cameFrom(event: Event, element: Element | undefined): boolean {
  if (!element) return false;
  if (!closedRootAround(element)) return event.composedPath().includes(element);
  // A closed shadow root leaves its nodes out of the path.
  const source = event instanceof MouseEvent ? elementAt(event.x, event.y, element) : focusedElement(element);
  return contains(element, source);
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

export function isCustom(element: Element): boolean {
  return element.localName.includes('-');
}

/** Whether what is inside an element floats by itself, and so is no part of what surrounds it. */
export function isSurface(element: Element): boolean {
  return element.matches('[popover]:not(dialog),overlay-dialog,overlay-sheet');
}

/** An element and those around it, short of any surface of ours, whose own layer answers for what is around that. */
export function* ancestorsInLayer(element: Element | undefined): Generator<Element> {
  for (let node = element; node && node.getAttribute('part') !== 'surface'; node = parentOf(node)) yield node;
}
