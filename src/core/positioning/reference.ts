import { boxesOf, boxHolder, distance, union, type Point, type Rect } from '../../base/dom/boxes.js';

/** A place with no element: a rectangle in viewport coordinates, or something that gives one. */
export type VirtualAnchor =
  | (Point & Partial<Rect>)
  | { getBoundingClientRect(): Rect; getClientRects?(): ArrayLike<Rect>; contextElement?: Element };

/** What a surface is placed against. */
export interface Reference {
  getBoundingClientRect(): DOMRect;
  /** Its lines, for the page's middleware. */
  getClientRects?(): DOMRect[];
  /** The element whose scrolling and movement it shares. */
  contextElement?: Element;
}

/** The whole element, or with `pointer`, the line of it that is nearest to the pointer. */
export function elementReference(element: Element, pointer?: Point): Reference {
  const gaps = boxesOf(element).map((box) =>
    pointer ? distance({ x: 0, y: box.y + box.height / 2 }, { x: 0, y: pointer.y }) : NaN,
  );
  const line = gaps.indexOf(Math.min(...gaps));
  return {
    contextElement: boxHolder(element),
    getClientRects: () => boxesOf(element),
    getBoundingClientRect(): DOMRect {
      const boxes = boxesOf(element);
      return boxes[line] ?? union(boxes);
    },
  };
}

/** Stands at `point`, or with none at `element`, and moves with that only while it `follows`. */
export function stillReference(
  element: Element,
  point: Point | undefined,
  follows: () => boolean,
): Reference {
  let last = union(boxesOf(element));
  let rect = DOMRect.fromRect(point ?? last);
  return {
    contextElement: boxHolder(element),
    getBoundingClientRect(): DOMRect {
      const now = union(boxesOf(element));
      if (follows())
        rect = new DOMRect(rect.x + now.x - last.x, rect.y + now.y - last.y, rect.width, rect.height);
      last = now;
      return rect;
    },
  };
}

export function virtualReference(anchor: VirtualAnchor): Reference {
  if (!('getBoundingClientRect' in anchor))
    return virtualReference({ ...anchor, getBoundingClientRect: () => anchor as Rect });
  const node = (anchor as Partial<Range>).commonAncestorContainer;
  const rect = (): DOMRect => DOMRect.fromRect(anchor.getBoundingClientRect());
  return {
    contextElement:
      anchor.contextElement ?? (node instanceof Element ? node : (node?.parentElement ?? undefined)),
    getBoundingClientRect: rect,
    getClientRects: () => Array.from(anchor.getClientRects?.() ?? [rect()], (line) => DOMRect.fromRect(line)),
  };
}
