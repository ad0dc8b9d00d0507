import { isScroller } from '../../../base/dom/boxes.js';
import { afterDispatch, listen, onResize, pathOf, prevent } from '../../../base/dom/listen.js';
import { isFirefox } from '../../../base/platform/browser.js';
import { hasTabStop } from '../../../base/platform/tab-stops.js';

const LINE = 40;

/** How far a key scrolls. */
function stepFor(
  { key, shiftKey }: KeyboardEvent,
  { clientHeight, scrollHeight }: Element,
): number | undefined {
  const page = clientHeight - LINE;
  const steps: Record<string, number> = {
    ArrowDown: LINE,
    ArrowUp: -LINE,
    PageDown: page,
    PageUp: -page,
    ' ': shiftKey ? -page : page,
    End: scrollHeight,
    Home: -scrollHeight,
  };
  return steps[key];
}

/** Lets the keyboard scroll a surface's `content`, also from the surface itself and the buttons beside it. */
export function scrollByKeys(surface: HTMLElement, content: HTMLElement, signal: AbortSignal): void {
  // Browsers differ on whether a scroller is a tab stop. It needs to be one only if it holds no other.
  const update = (): void => {
    content.tabIndex = isScroller(content) && !hasTabStop(content) ? 0 : -1;
  };
  const keydown = (event: KeyboardEvent): void => {
    const path = pathOf(event, surface);
    const step = stepFor(event, content);
    const scroll = (): void => {
      if (event.defaultPrevented) return;
      prevent(event);
      content.scrollBy(0, step!);
    };
    if (!step || !isScroller(content)) return;
    // In Firefox, a field keeps the page keys and does nothing with them.
    if (
      isFirefox() &&
      /^Page/.test(event.key) &&
      path[0]?.matches('input:read-write:not([type=number],[role])')
    )
      afterDispatch(event, scroll);
    else if (!path.includes(content) && (!path[0] || (event.key !== ' ' && path[0].matches('button,a'))))
      scroll();
  };
  update();
  onResize([content], update, signal);
  listen(surface, { keydown }, signal);
}
