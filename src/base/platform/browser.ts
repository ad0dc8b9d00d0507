let hasLightDark: boolean | undefined;
let hasWarned = false;

/** Whether overlays can work here. Where they cannot, they leave the page alone, and this says so once. */
export function isSupported(): boolean {
  const hasMethods =
    !!(HTMLElement.prototype.showPopover as unknown) && !!(Element.prototype.checkVisibility as unknown);
  if (hasMethods && (hasLightDark ||= globalThis.CSS?.supports?.('color', 'light-dark(red,red)')))
    return true;
  if (!hasWarned) {
    console.warn(
      'smart-overlay-elements needs the Popover API, checkVisibility() and light-dark(): Safari 17.5, Chrome 123 or Firefox 125. Overlays stay closed here. In unit tests, import smart-overlay-elements/testing.js.',
    );
  }
  hasWarned = true;
  return false;
}

export function isIos(): boolean {
  return !!globalThis.CSS?.supports?.('-webkit-touch-callout', 'none');
}

export function isWebKit(): boolean {
  return CSS.supports('-webkit-backdrop-filter', 'none');
}

export function isFirefox(): boolean {
  return CSS.supports('-moz-appearance', 'none');
}

export function isChromium(): boolean {
  return !isWebKit() && !isFirefox();
}

/** Before 135. */
export function isOldChromium(): boolean {
  return isChromium() && !('command' in HTMLButtonElement.prototype);
}
