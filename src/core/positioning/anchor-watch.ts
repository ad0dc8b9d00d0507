import { boxesOf, boxHolder, isScroller } from '../../base/dom/boxes.js';
import { CAPTURE, listen, onAbort } from '../../base/dom/listen.js';
import { onChangeAround } from '../../base/dom/mutations.js';
import { ancestorsInLayer, closest, rootOf } from '../../base/dom/tree.js';

/** Whether an anchor has been removed or hidden. In a closed `<details>` it still has its boxes. */
export function isGone(anchor: Element): boolean {
  return (
    !boxHolder(anchor).checkVisibility() ||
    !boxesOf(anchor).length ||
    /hidden|collapse/.test(getComputedStyle(anchor).visibility)
  );
}

/** The key of the row that an element is in. A list that reuses a row for other data changes it. */
export function keyOf(element: Element): string | undefined {
  return closest(element, (around) => around.hasAttribute('data-key'))?.dataset.key;
}

/** How far translations have moved an element. Those that place the rows of a virtual list are left out. */
function translationOf(element: Element): string {
  let [x, y] = [0, 0];
  for (const node of ancestorsInLayer(element)) {
    const { translate, transform } = getComputedStyle(node);
    const [across, down] = `${translate}`.split(' ').map(parseFloat);
    const { e, f } = new DOMMatrix(transform);
    x += e + (across || 0);
    y = (isScroller(node) ? 0 : y) + f + (down || 0);
  }
  return x || y ? `${x} ${y}` : '';
}

export interface AnchorWatcher {
  isGone?(anchor: Element): boolean;
  /** What keeps the anchor's place in the page, while that is lifted out of it. */
  place?: Element;
  /** Whether it is wholly clipped away, each time that changes. */
  clipped?(isClipped: boolean): void;
  gone(): void;
}

/**
 * The one test of whether an anchor is still there. It has gone once it is removed, hidden, reused for another row,
 * or slid out of sight as a route is. One that has only scrolled out of sight is still there.
 */
export function watchAnchor(anchor: Element, watcher: AnchorWatcher, signal: AbortSignal): void {
  const { isGone: isHidden = isGone, place = boxHolder(anchor) } = watcher;
  const [key, translation] = [keyOf(anchor), translationOf(place)];
  let isClipped = false;
  let request = 0;
  const check = (): void => {
    request = 0;
    if (signal.aborted) return;
    const isSlidAway = isClipped && !['', translation].includes(translationOf(place));
    if (isSlidAway || isHidden(anchor) || keyOf(anchor) !== key) watcher.gone();
  };
  const checkSoon = (): unknown => (request ||= requestAnimationFrame(check));
  const observer = new IntersectionObserver((entries) => {
    isClipped = !entries.at(-1)!.isIntersecting;
    if (!signal.aborted) watcher.clipped?.(isClipped);
    check();
  });
  observer.observe(place);
  onAbort(signal, () => observer.disconnect());
  onChangeAround(anchor, checkSoon, signal);
  listen(rootOf(anchor), { transitionend: checkSoon, animationend: checkSoon }, signal, CAPTURE);
}
