import { create, setStyles } from './attributes.js';
import { onAbort } from './listen.js';

/** A screen reader must have seen a live region before its text changes. */
const ANNOUNCE_DELAY = 150;
/** It has taken the text by then, and someone who reads down the page should not meet it a second time. */
const KEEP_MS = 2000;

/** An unseen element whose new lines a screen reader speaks. */
export function createLiveRegion(role: 'status' | 'alert'): HTMLElement {
  const region = create('div', {
    role,
    'aria-live': role === 'alert' ? 'assertive' : 'polite',
    'aria-atomic': 'false',
  });
  setStyles(region, {
    position: 'fixed',
    top: 0,
    width: 1,
    height: 1,
    overflow: 'hidden',
    'clip-path': 'inset(50%)',
  });
  return region;
}

/** Has `text` spoken in a moment, unless `end` is aborted first. It aborts `end` once the line has gone. */
export function announce(region: HTMLElement, text: string, end: AbortController): void {
  const line = create('p', {}, text);
  const timers = [
    setTimeout(() => region.append(line), ANNOUNCE_DELAY),
    setTimeout(() => end.abort(), ANNOUNCE_DELAY + KEEP_MS),
  ];
  onAbort(end.signal, () => {
    timers.forEach(clearTimeout);
    line.remove();
  });
}
