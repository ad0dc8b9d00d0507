import { browser, part } from './page.js';

export const isCutOut = (overlay) => getComputedStyle(part(overlay, 'backdrop')).clipPath !== 'none';

/** Whether a view transition is running. Chromium 123 has no `:active-view-transition`. */
export const hasPicture = () =>
  document.getAnimations().some(({ effect }) => effect.pseudoElement?.startsWith('::view-transition')) ||
  document.documentElement.matches(':is(:active-view-transition)');

/** The runner's WebKit has no compositing, and so always shows the cut-out. The pixel tests run one that has. */
export const withPicture = browser === 'webkit' ? it.skip : it;
