// An on-screen keyboard and a pinch both shrink the visual viewport. An overlay makes way for the one, and is
// enlarged by the other. iOS does both at once, when it zooms to a field.

import { onViewChange } from './viewport.js';

/** More than a browser's own bars take. */
const LOWEST_KEYBOARD = 100;

/** In quirks mode, the body has the size of the layout viewport. */
const layoutViewport = (): Element => document.scrollingElement ?? document.documentElement;

export function isKeyboardUp(): boolean {
  return visualViewport!.height * visualViewport!.scale < layoutViewport().clientHeight - LOWEST_KEYBOARD;
}

export function isPinched(): boolean {
  return visualViewport!.scale > 1.01 && !isKeyboardUp();
}

function screenNow(): { scale: number; width: number; hasKeyboard: boolean } {
  return { scale: visualViewport!.scale, width: layoutViewport().clientWidth, hasKeyboard: isKeyboardUp() };
}

/** Calls back when a modal must be fitted to the view again: on any change but a pinch, and the panning after one. */
export function onViewRefit(callback: () => void, signal: AbortSignal): void {
  let fitted = screenNow();
  const refit = (): void => {
    const now = screenNow();
    const isSameScreen = now.width === fitted.width && !now.hasKeyboard && !fitted.hasKeyboard;
    if (isSameScreen && now.scale > fitted.scale + 0.01) return;
    fitted = now;
    callback();
  };
  onViewChange(refit, signal);
}
