import { boxesOf, boxHolder, distance, union, type Point, type Rect } from '../../base/dom/boxes.js';

/** A place with no element: a rectangle in viewport coordinates, or something that gives one. */
export type VirtualAnchor =
  (Point & Partial<Rect>) | { getBoundingClientRect(): Rect; contextElement?: Element };

/** What a surface is placed against. */
export interface Reference {
  getBoundingClientRect(): DOMRect;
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
    getBoundingClientRect(): DOMRect {
      const boxes = boxesOf(element);
      return boxes[line] ?? union(boxes);
    },
  };
}

/** A point that moves with `element`. */
export function pointReference(element: Element, point: Point): Reference {
  const whole = elementReference(element);
  const start = whole.getBoundingClientRect();
  return {
    ...whole,
    getBoundingClientRect(): DOMRect {
      const now = whole.getBoundingClientRect();
      return new DOMRect(point.x + now.x - start.x, point.y + now.y - start.y);
    },
  };
}

export function virtualReference(anchor: VirtualAnchor): Reference {
  return {
    contextElement: 'contextElement' in anchor ? anchor.contextElement : undefined,
    getBoundingClientRect: () =>
      DOMRect.fromRect('getBoundingClientRect' in anchor ? anchor.getBoundingClientRect() : anchor),
  };
}
