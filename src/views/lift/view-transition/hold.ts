// A view transition that is held open draws a live picture of one element above everything, and leaves the DOM
// and the layout as they are. A document has one at a time, so ours always gives way to the page's.

import { childController, onAbort } from '../../../base/dom/listen.js';
import { overrideUntil, ownAttribute } from '../../../base/dom/overrides.js';
import { adoptRules } from '../../../base/dom/page-styles.js';
import { rootOf } from '../../../base/dom/tree.js';
import { isChromium, isFirefox } from '../../../base/platform/browser.js';
import { pixelSizeOf, zoomOf } from '../../../base/platform/zoom.js';
import { stage } from '../../../core/layers/stage.js';
import { layoutSize } from '../element/lifted-element.js';
import { keepFixedBoxesPainted } from './fixed-boxes.js';
import { elementsOnScreen, onScreenChange, type OnScreen } from './on-screen.js';

const NAME = 'smart-overlay-lift';

export const GROUP = `::view-transition-group(${NAME})`;
export const IMAGE_PAIR = `::view-transition-image-pair(${NAME})`;
export const IMAGE = `::view-transition-new(${NAME})`;

/** Outranks the page's rules with no `!important`, which would outrank our own animations too. */
const ROOT = ':root:not(#_#_#_)';

/** In Firefox and WebKit only the document's own rules can name an element, and they reach a shadow root as parts. */
const PICTURE_RULES = `${ROOT}{view-transition-name:none!important}
${ROOT} [part~=${NAME}],${ROOT} ::part(${NAME}){view-transition-name:${NAME}!important}
${ROOT}::view-transition{all:revert!important;pointer-events:none!important}
${[GROUP, IMAGE_PAIR, IMAGE].map((pseudo) => ROOT + pseudo)}{all:revert;animation:none!important}`;

/** What the page has named for its own transitions would be drawn above the blur. */
const UNNAMING_RULES = `:not(#_#_,[part~=${NAME}]),::before,::after{view-transition-name:none!important}`;

let held: ViewTransition | undefined;

/** Chromium 123 and 124 tell of a transition only by its animations. */
function isPageInTransition(): boolean {
  if (held) return (document.activeViewTransition ?? held) !== held;
  return CSS.supports('selector(:active-view-transition)')
    ? document.documentElement.matches(':active-view-transition')
    : document
        .getAnimations()
        .some(({ effect }) => (effect as KeyframeEffect).pseudoElement?.startsWith('::view-transition'));
}

/** Whether a picture of `element` would be whole. */
export function fitsInPicture(element: Element): boolean {
  if (isFirefox()) {
    // It paints nothing that is more than a screen away.
    const { top, bottom } = element.getBoundingClientRect();
    if (top < -innerHeight || bottom > 2 * innerHeight) return false;
  }
  const { width, height } = layoutSize(element);
  // Chromium captures no more than twice the viewport's longer side, and no engine a box that is split over lines.
  const largest = isChromium() ? (2 * Math.max(innerWidth, innerHeight)) / zoomOf(element) : Infinity;
  return !(Math.max(width, height) > largest) && element.getClientRects().length === 1;
}

export function canHoldPicture(element: Element): boolean {
  if (!(document.startViewTransition as unknown) || document.hidden) return false;
  // WebKitGTK crashes on any view transition when its compositing is off, which this tells.
  if (!matchMedia('(-webkit-transform-3d)').matches) return false;
  // A shape in an SVG is not captured, and WebKit misreports where a zoomed picture is.
  if ((element as Partial<SVGElement>).ownerSVGElement || pixelSizeOf(element) !== 1) return false;
  return !isPageInTransition() && fitsInPicture(element);
}

function giveName(element: Element, signal: AbortSignal): void {
  const add = (node: Element, name: string, separator: string): void =>
    overrideUntil(node, { [name]: [ownAttribute(node, name), NAME].filter(Boolean).join(separator) }, signal);
  add(element, 'part', ' ');
  const hostOf = (node: Element): Element | undefined => (rootOf(node) as Partial<ShadowRoot>).host;
  for (let host = hostOf(element); host && hostOf(host); host = hostOf(host)) add(host, 'exportparts', ',');
}

/** `lost` is called if it could not be taken, or the browser or the page has ended it. */
export type TakePicture = (ready: () => void, lost: () => void) => void;

/**
 * Adopts the picture's rules and looks at what is on the screen, which costs in proportion to the page. The result
 * draws `element` in the transition's pseudo-elements, over `dialog` and not in the page, until `signal` aborts.
 */
export function readyPicture(element: Element, dialog: Element, signal: AbortSignal): TakePicture {
  // The picture is placed in the viewport's pixels.
  const zoom = `${ROOT}::view-transition{zoom:${1 / zoomOf(document.documentElement)}!important}`;
  adoptRules(document, PICTURE_RULES + zoom, signal);
  let found: OnScreen | undefined = elementsOnScreen(dialog);
  const looking = childController(signal);
  onScreenChange(found, dialog, () => (found = undefined), looking.signal);
  return (ready, lost) => {
    looking.abort();
    if (stage) return;
    // Named only now, it has no old picture to take.
    hold(
      document.startViewTransition(() => signal.aborted || giveName(element, signal)),
      ready,
      lost,
      signal,
    );
    // A page may give its names only once a transition has started.
    const named = [...(found ?? elementsOnScreen(dialog))].filter(
      ([, style]) => style.viewTransitionName !== 'none',
    );
    for (const root of new Set(named.map(([one]) => rootOf(one)))) adoptRules(root, UNNAMING_RULES, signal);
    keepFixedBoxesPainted(dialog, signal);
  };
}

function hold(transition: ViewTransition, taken: () => void, lost: () => void, signal: AbortSignal): void {
  const root = document.documentElement;
  held = transition;
  const ready = (): void => {
    if (signal.aborted) return;
    const width = (): number => parseFloat(getComputedStyle(root, GROUP).width);
    // Up to Chromium 138, the first answer is 0.
    if (!width() && !width()) return transition.skipTransition();
    // A transition lasts while any of its animations is paused.
    const endless = root.animate({ opacity: [1, 1] }, { duration: 1000, pseudoElement: '::view-transition' });
    endless.pause();
    onAbort(signal, () => endless.cancel());
    taken();
  };
  const finished = (): void => {
    if (held === transition) held = undefined;
    if (!signal.aborted) lost();
  };
  // A transition that is skipped rejects `ready`, and still finishes.
  transition.ready.then(ready, () => undefined);
  transition.finished.then(finished, finished);
  onAbort(signal, () => transition.skipTransition());
}
