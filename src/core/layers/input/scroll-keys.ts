import { isScroller } from '../../../base/dom/boxes.js';
import { listen, onResize, pathOf, prevent } from '../../../base/dom/listen.js';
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
    if (!step || event.defaultPrevented || path.includes(content) || !isScroller(content)) return;
    if (path[0] && (event.key === ' ' || !path[0].matches('button,a'))) return;
    prevent(event);
    content.scrollBy(0, step);
  };
  update();
  onResize([content], update, signal);
  listen(surface, { keydown }, signal);
}
