// During a view transition that leaves out the root, Chromium skips painting fixed boxes on a page that is scrolled.

import { listen, signalSeries } from '../../../base/dom/listen.js';
import { overrideStyles } from '../../../base/dom/page-styles.js';
import { contains, parentOf } from '../../../base/dom/tree.js';
import { isChromium } from '../../../base/platform/browser.js';
import { pin } from '../element/lifted-element.js';
import { elementsOnScreen, onScreenChange, type OnScreen } from './on-screen.js';

/** It never skips a box that has a perspective, and this one is too far to distort anything. */
export const ALWAYS_PAINTED = { perspective: '999999px' };

/** Nor one with a reflection. That needs an inline style, but leaves the fixed boxes inside to the viewport. */
const REFLECTED = { '-webkit-box-reflect': 'below 99999px' };

function paint(elements: OnScreen, signal: AbortSignal): void {
  const boxes = [...elements].flatMap(([element, own]) =>
    [undefined, '::before', '::after'].flatMap((pseudo) => {
      const { position, perspective, display } = pseudo ? getComputedStyle(element, pseudo) : own;
      const isFixed = position === 'fixed' && display !== 'none';
      return isFixed ? { element, pseudo, parent: pseudo ? element : parentOf(element), perspective } : [];
    }),
  );
  for (const { element, pseudo, perspective } of boxes) {
    if (perspective !== 'none') continue;
    if (!pseudo && boxes.some(({ parent }) => contains(element, parent)))
      overrideStyles(element, REFLECTED, signal);
    else pin(element, ALWAYS_PAINTED, signal, pseudo);
  }
}

/** Keeps the page's fixed boxes painted until `signal` aborts, and those that it shows meanwhile. */
export function keepFixedBoxesPainted(dialog: Element, signal: AbortSignal): void {
  if (!isChromium()) return;
  const nextSignal = signalSeries(signal);
  let request = 0;
  const changed = (): unknown => (request ||= requestAnimationFrame(update));
  const update = (): void => {
    request = 0;
    if (signal.aborted) return;
    const painted = nextSignal();
    if (!scrollX && !scrollY) return listen(document, { scroll: changed }, painted);
    const elements = elementsOnScreen(dialog);
    paint(elements, painted);
    onScreenChange(elements, dialog, changed, painted);
  };
  update();
}
