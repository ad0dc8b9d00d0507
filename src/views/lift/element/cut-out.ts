import { boxesOf, boxHolder, isScroller, union, type Size } from '../../../base/dom/boxes.js';
import { parentOf } from '../../../base/dom/tree.js';
import { unzoomedRect } from '../../../base/platform/zoom.js';
import { clipOutside } from '../../../base/shape/outline.js';
import { FLOATING } from '../../../core/layers/stack/top-layer.js';
import type { Background } from './background.js';
import type { LiftedElement } from './lifted-element.js';

/** The part of a box that the scrollers around `element` leave in sight. */
function visiblePart(box: DOMRect, element: Element): DOMRect {
  let { left, top, right, bottom } = unzoomedRect(element, box);
  for (let around = parentOf(element); around && around !== document.body; around = parentOf(around)) {
    if (isScroller(around)) {
      const edge = unzoomedRect(around);
      [left, top] = [Math.max(left, edge.left), Math.max(top, edge.top)];
      [right, bottom] = [Math.min(right, edge.right), Math.min(bottom, edge.bottom)];
    }
    if (around.matches(FLOATING)) break;
  }
  return new DOMRect(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
}

/** Where there can be no picture: the row stays in its place, and shows sharp through a hole in the backdrop. */
export class CutOut implements LiftedElement {
  readonly zoom = 1;
  readonly isFixed = true;
  readonly measured: Element;
  readonly #row: Element;
  readonly #backdrop: HTMLElement;
  readonly #background: Background;

  constructor(row: Element, backdrop: HTMLElement, background: Background) {
    this.#row = row;
    this.measured = boxHolder(row);
    this.#backdrop = backdrop;
    this.#background = background;
  }

  get home(): DOMRect {
    return union(this.#lines);
  }

  fit(): Size {
    const { width, height } = this.home;
    return { width, height };
  }

  follow(): void {
    const lines = this.#lines;
    // A wider hole would show the words next to a link.
    const { outset, radius } = this.#isInline ? { outset: { x: 3, y: 1 }, radius: 5 } : this.#background;
    let reached = -Infinity;
    // Holes that overlapped would fill each other in.
    const holes = lines.map(({ x, top, bottom, width }, index) => {
      const y = Math.max(top - outset.y, reached);
      reached = Math.min(bottom + outset.y, (bottom + (lines[index + 1]?.top ?? Infinity)) / 2);
      return { x: x - outset.x, y, width: width + 2 * outset.x, height: reached - y, radius };
    });
    this.#backdrop.style.clipPath = clipOutside(...holes);
    this.#background.element.hidden = this.#isInline;
  }

  get #isInline(): boolean {
    return !!this.#row.textContent && getComputedStyle(this.#row).display === 'inline';
  }

  get #lines(): DOMRect[] {
    const boxes = this.#isInline ? boxesOf(this.#row) : [union(boxesOf(this.#row))];
    return boxes.map((box) => visiblePart(box, this.#row));
  }
}
