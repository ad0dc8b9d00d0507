import { create, setStyles } from '../../../base/dom/attributes.js';
import { boxesOf, distance, sizeOf, union, type Point } from '../../../base/dom/boxes.js';
import { closest, descendants, parentOf } from '../../../base/dom/tree.js';
import { radiusOf } from '../../../base/shape/paint.js';
import { ownTransform } from './lifted-element.js';
import { overhangOf } from './overhang.js';

const MEDIA = 'img,video,canvas,iframe,embed,object';
/** Room around text that would otherwise touch the background's edge. */
const OUTSET = { x: 8, y: 4 };
/** A background is looked for only this far into a child. */
const DEPTH = 8;

type Cover = 'none' | 'partial' | 'full';

function coverOf(element: Element): Cover {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  if (element.matches(MEDIA) || backgroundImage !== 'none') return 'full';
  const alpha = /(?:^rgba.*,|\/) ([\d.]+)\)$/.exec(backgroundColor)?.[1];
  return alpha === undefined ? 'full' : +alpha ? 'partial' : 'none';
}

function firstElements(child: Element): Element[] {
  const found = [child];
  for (const inner of descendants(child)) if (found.push(inner) > DEPTH) break;
  return found;
}

function hasTextAtEdge(child: Element, box: DOMRect): boolean {
  const texts = document.createTreeWalker(child, NodeFilter.SHOW_TEXT);
  for (let text, count = 0; count < DEPTH * 4 && (text = texts.nextNode()); count++) {
    if (text.parentElement?.closest('[slot]')?.parentNode === child) continue;
    if (boxesOf(text).some(({ left, right }) => left - box.left < 3 || box.right - right < 3)) return true;
  }
  return false;
}

/** What lies under a lifted child: its shadow, and a background if it has none of its own. */
export class Background {
  readonly element = create('div', { class: 'plate' });
  outset: Point = { x: 0, y: 0 };
  /** Whether the child must be cut to the background's corners, as a row of coloured cells must. */
  clipsChild = false;

  get radius(): number {
    return radiusOf(getComputedStyle(this.element, '::before'), sizeOf(this.element));
  }

  /** Reads the child while it is still in the page. */
  fitTo(child: Element, isRow: boolean): void {
    const box = union(boxesOf(child));
    const atCorner = firstElements(child).filter(
      (element) => coverOf(element) !== 'none' && distance(element.getBoundingClientRect(), box) < 2,
    );
    const painter = atCorner.find((element) => {
      const { width, height } = element.getBoundingClientRect();
      return width > box.width - 3 && height > box.height - 3;
    });
    const page = closest(
      parentOf(child),
      (element) =>
        coverOf(element) === 'full' && !getComputedStyle(element).backgroundColor.startsWith('rgba'),
    );
    const { borderRadius, display, listStyleType, listStylePosition } = getComputedStyle(painter ?? child);
    const hasMarker = display === 'list-item' && listStyleType !== 'none' && listStylePosition === 'outside';
    // A row's square corners are where it met its neighbours.
    const isRounded =
      borderRadius.split(' ').filter(parseFloat).length >= Math.min(borderRadius.split(' ').length, 3);
    const hasShape = isRounded || (!!painter && (!isRow || painter.matches(MEDIA)));
    this.clipsChild = !hasShape && atCorner.length > 0 && !overhangOf(child).some(Boolean);
    this.outset = !hasShape && !this.clipsChild && hasTextAtEdge(child, box) ? OUTSET : { x: 0, y: 0 };
    this.element.classList.toggle('filled', !painter || coverOf(painter) !== 'full');
    this.element.hidden = false;
    setStyles(this.element, {
      '--_page': page ? getComputedStyle(page).backgroundColor : 'Canvas',
      '--_shape':
        painter && hasShape
          ? borderRadius
          : `var(--overlay-lift-radius,${hasShape ? borderRadius : 'var(--overlay-radius,12px)'})`,
      '--_outset': `${-this.outset.y}px ${-this.outset.x}px`,
      '--_start': hasMarker ? '-1.6em' : -this.outset.x,
      '--_turn': ownTransform(child),
    });
  }
}
