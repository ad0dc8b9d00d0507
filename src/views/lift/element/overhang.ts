import { boxesOf, union } from '../../../base/dom/boxes.js';
import { descendants } from '../../../base/dom/tree.js';

/** Less is a line of text that is set tight. */
const LEAST = 4;
/** More is something that has been put out of the way. */
const MOST = 80;

/** How far what an element draws hangs out of it, as a bubble's reactions do: in heights of its own. */
export function overhangOf(element: Element): [above: number, below: number] {
  const box = union(boxesOf(element));
  const letsOut = (around: Element): boolean => getComputedStyle(around).overflowY === 'visible';
  const hangsBy = (pixels: number): number =>
    pixels > LEAST && pixels < MOST ? pixels / (box.height || 1) : 0;
  if (!letsOut(element)) return [0, 0];
  const { clientTop, clientHeight, scrollHeight, offsetHeight } = element as HTMLElement;
  // Only this tells of its pseudo-elements.
  const spill = clientHeight && ((clientTop + scrollHeight) / offsetHeight - 1) * box.height;
  let [above, below] = [0, hangsBy(spill)];
  for (const inner of descendants(element, letsOut)) {
    const { top, bottom } = inner.getBoundingClientRect();
    if (bottom - top < 2 || !inner.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
      continue;
    [above, below] = [Math.max(above, hangsBy(box.top - top)), Math.max(below, hangsBy(bottom - box.bottom))];
  }
  return [above, below];
}
