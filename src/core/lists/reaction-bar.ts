import { setStyles } from '../../base/dom/attributes.js';
import { bringIntoView, isScroller } from '../../base/dom/boxes.js';
import { keepAttributes } from '../../base/dom/overrides.js';
import { overrideStyles } from '../../base/dom/page-styles.js';
import { listen, onResize, prevent } from '../../base/dom/listen.js';
import { isRtl } from '../../base/dom/tree.js';
import { effectTiming } from '../../base/motion/tween.js';
import { isOldChromium, isWebKit } from '../../base/platform/browser.js';

const STAGGER_MS = 28;
/** Items past these come in together, since they are mostly scrolled out of sight. */
const STAGGERED = 8;

/** WebKit, and old Chromium, misplace a sticky box in a right-to-left scroller. */
function stickByScript(bar: HTMLElement, pinned: HTMLElement[], signal: AbortSignal): void {
  if (!pinned.length) return;
  const { paddingLeft, borderLeftWidth } = getComputedStyle(bar);
  for (const item of pinned)
    overrideStyles(item, { position: 'relative', left: '0', translate: 'var(--_behind) 0' }, signal);
  // The outermost one's way to the edge, while the bar is at its start.
  const offsetOf = (item: HTMLElement): number =>
    item.offsetLeft - (item.offsetParent === bar ? 0 : bar.offsetLeft + parseFloat(borderLeftWidth));
  const range = parseFloat(paddingLeft) - Math.min(...pinned.map(offsetOf));
  const follow = (): void => setStyles(bar, { '--_behind': range + bar.scrollLeft });
  follow();
  listen(bar, { scroll: follow }, signal);
}

/** The others fade under a pinned item while there are more of them to come. */
export function fadeUnderPinned(bar: HTMLElement, signal: AbortSignal): void {
  const mark = (): void => {
    const rest = bar.scrollWidth - bar.clientWidth - Math.abs(bar.scrollLeft);
    keepAttributes(bar, { 'data-more': rest > 1 ? '' : null });
  };
  listen(bar, { scroll: mark }, signal);
  onResize([bar], mark, signal);
}

/** What a horizontal menu does on opening: its items enter one after another, and a mouse's wheel scrolls it. */
export function openReactionBar(bar: HTMLElement, items: HTMLElement[], signal: AbortSignal): void {
  const pinned = items.filter((item) => item.hasAttribute('pinned'));
  if (isRtl(bar) && (isWebKit() || isOldChromium())) stickByScript(bar, pinned, signal);
  bringIntoView(items.find((item) => item.ariaChecked === 'true'));
  const timing = effectTiming({ curve: 'cubic-bezier(0.3, 1.5, 0.6, 1)', duration: 260 });
  for (const [index, item] of timing.duration ? items.entries() : []) {
    const delay = Math.min(index, STAGGERED) * STAGGER_MS;
    item.animate([{ opacity: 0, transform: 'scale(0.3)', offset: 0 }], {
      ...timing,
      delay,
      fill: 'backwards',
    });
  }
  const wheel = (event: WheelEvent): void => {
    if (event.deltaX || event.ctrlKey || !isScroller(bar)) return;
    prevent(event);
    bar.scrollBy(isRtl(bar) ? -event.deltaY : event.deltaY, 0);
  };
  listen(bar, { wheel }, signal, { passive: false });
}
