// How Floating UI measures. A surface is fixed and in the top layer, so nothing around it scales, offsets or clips it,
// and most of Floating UI's own platform for the DOM would have nothing to do.

import type { Platform, Rect as Box } from '@floating-ui/core';
import { sizeOf, type Rect, type Size } from '../../base/dom/boxes.js';
import { isRtl, parentOf } from '../../base/dom/tree.js';
import { fixedRect } from '../../base/platform/viewport.js';
import type { Reference } from './reference.js';

const plain = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height });

function innerRect(boundary: Element | Box): Rect {
  if (!(boundary instanceof Element)) return boundary;
  const { x, y } = fixedRect(boundary.getBoundingClientRect());
  const { clientLeft, clientTop, clientWidth: width, clientHeight: height } = boundary;
  return { x: x + clientLeft, y: y + clientTop, width, height };
}

/** What clips an anchor, for a middleware that asks whether it is hidden. */
function clippersOf(element: Element): Element[] {
  const parent = element.matches(':popover-open,:modal') ? undefined : parentOf(element);
  if (!parent || parent === document.body) return [];
  return [
    ...(/auto|scroll|hidden|clip/.test(getComputedStyle(parent).overflow) ? [parent] : []),
    ...clippersOf(parent),
  ];
}

function rootRect(name: string, view: Rect): Rect {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement;
  if (name === 'document') return { x: -scrollX, y: -scrollY, width: scrollWidth, height: scrollHeight };
  return name === 'viewport' ? view : { x: 0, y: 0, width: clientWidth, height: clientHeight };
}

/** `view` is the part of the screen that may be used. The surface counts as being of this `size`, if one is given. */
export function platformFor(view: Rect, size?: Size): Platform {
  const getDimensions = (element: HTMLElement): Size =>
    size ??
    (element.popover ? sizeOf(element) : { width: element.offsetWidth, height: element.offsetHeight });
  return {
    getDimensions,
    getElementRects: ({ reference, floating }) => ({
      reference: plain((reference as Reference).getBoundingClientRect()),
      floating: { x: 0, y: 0, ...getDimensions(floating as HTMLElement) },
    }),
    getClippingRect({ element, boundary, rootBoundary }) {
      const boundaries =
        boundary === 'clippingAncestors' ? clippersOf(element as Element) : [boundary as Element].flat();
      const rects = [
        ...boundaries,
        typeof rootBoundary === 'string' ? rootRect(rootBoundary, view) : rootBoundary,
      ].map(innerRect);
      const [left, top] = [Math.max(...rects.map((one) => one.x)), Math.max(...rects.map((one) => one.y))];
      const right = Math.min(...rects.map((one) => one.x + one.width));
      const bottom = Math.min(...rects.map((one) => one.y + one.height));
      return { x: left, y: top, width: right - left, height: bottom - top };
    },
    getClientRects: (reference: Reference) => reference.getClientRects?.().map(fixedRect) ?? [],
    getDocumentElement: () => document.documentElement,
    isElement: (value) => value instanceof Element,
    isRTL: isRtl,
  };
}
