// What a hold needs on iOS, where no event can refuse the system's own answers to it.

import { isScroller } from '../../base/dom/boxes.js';
import { overrideStyles } from '../../base/dom/page-styles.js';
import { onAbort } from '../../base/dom/listen.js';
import { parentOf } from '../../base/dom/tree.js';
import { isIos } from '../../base/platform/browser.js';
import { lockScroll } from '../layers/modal/scroll-lock.js';

const NO_SELECTION = { '-webkit-touch-callout': 'none', '-webkit-user-select': 'none' };
/** iOS may still select for a moment after the finger has gone. */
const AFTER_RELEASE_MS = 300;

const holdable = new Set<object>();
let refusing: AbortController | undefined;
let timer: number | undefined;

function doNothing(): void {}

/**
 * A late `touchmove` listener counts only if an active one was there before the finger landed. Such a listener
 * slows scrolling, so it is there only while some overlay opens on a hold.
 */
export function needHolds(overlay: object, isNeeded: boolean): void {
  if (!isIos()) return;
  holdable[isNeeded ? 'add' : 'delete'](overlay);
  if (holdable.size) addEventListener('touchmove', doNothing, { passive: false });
  else removeEventListener('touchmove', doNothing);
}

/** Where the held element refuses, iOS selects the nearest text that does not. So the whole page must. */
export function refuseSelection(held: Element, signal: AbortSignal): void {
  if (!isIos()) return;
  overrideStyles(held, NO_SELECTION, signal);
  clearTimeout(timer);
  if (!refusing || refusing.signal.aborted)
    overrideStyles(document.documentElement, NO_SELECTION, (refusing = new AbortController()).signal);
  onAbort(signal, () => (timer = setTimeout(() => refusing!.abort(), AFTER_RELEASE_MS)));
}

/**
 * Only a gesture's first `touchmove` can be cancelled, and a trembling finger spends that while it may yet mean to
 * scroll. So once it is ours, it is left nothing to scroll.
 */
export function lockScrollersAround(held: Element, signal: AbortSignal): void {
  if (!isIos()) return;
  lockScroll(signal);
  for (let around: Element | undefined = held; around; around = parentOf(around))
    if (isScroller(around))
      overrideStyles(around, { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }, signal);
}
