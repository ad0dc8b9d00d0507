// A view transition that is held open draws a live picture of one element above everything, and leaves the DOM
// and the layout as they are. A document has one at a time, so ours always gives way to the page's.

import { onAbort } from '../../../base/dom/listen.js';
import { overrideUntil, ownAttribute } from '../../../base/dom/overrides.js';
import { contains, parentOf, rootOf } from '../../../base/dom/tree.js';
import { pin } from '../element/lifted-element.js';

const NAME = 'smart-overlay-lift';

export const GROUP = `::view-transition-group(${NAME})`;
export const IMAGE_PAIR = `::view-transition-image-pair(${NAME})`;
export const IMAGE = `::view-transition-new(${NAME})`;

/**
 * During a transition that leaves out the root, Chromium skips painting fixed boxes on a page that is scrolled.
 * It never skips one that has a perspective, and this one is too far to distort anything.
 */
export const ALWAYS_PAINTED = { perspective: '999999px' };

let held: ViewTransition | undefined;

export function canHoldPicture(element: Element): boolean {
  if (!(document.startViewTransition as unknown) || document.hidden) return false;
  // WebKitGTK crashes on any view transition when its compositing is off, which this tells.
  if (!matchMedia('(-webkit-transform-3d)').matches) return false;
  const isBusy =
    CSS.supports('selector(:active-view-transition)') &&
    document.documentElement.matches(':active-view-transition');
  // A box that is split over lines or columns is not captured.
  return (!isBusy || !!held) && element.getClientRects().length === 1;
}

/** What in the page a transition would draw wrongly. */
export interface PageSurvey {
  /** Named for the page's own transitions, and so drawn above the blur. */
  named: Element[];
  fixed: Element[];
}

export function surveyPage(row: Element): PageSurvey {
  const survey: PageSurvey = { named: [], fixed: [] };
  const elements = new Set([document.body, ...document.body.querySelectorAll('*')]);
  for (let around = parentOf(row); around && around !== document.body; around = parentOf(around))
    elements.add(around);
  const isScrolled = !!(scrollX || scrollY);
  for (const element of elements) {
    const style = getComputedStyle(element);
    if (style.viewTransitionName !== 'none') survey.named.push(element);
    if (isScrolled && style.position === 'fixed' && style.perspective === 'none') survey.fixed.push(element);
  }
  // A perspective would take a fixed box inside from the viewport, which matters unless they are the same size.
  const isSafe = (outer: Element): boolean =>
    outer.clientHeight >= innerHeight ||
    !survey.fixed.some((inner) => inner !== outer && inner.checkVisibility() && contains(outer, inner));
  return { ...survey, fixed: survey.fixed.filter(isSafe) };
}

function giveName(element: Element, signal: AbortSignal): void {
  if (rootOf(element) === document) return void pin(element, { viewTransitionName: NAME }, signal);
  // In Firefox and WebKit only the document's own rules can name an element, and they reach a shadow root as parts.
  const add = (node: Element, name: string, separator: string): void =>
    overrideUntil(node, { [name]: [ownAttribute(node, name), NAME].filter(Boolean).join(separator) }, signal);
  add(element, 'part', ' ');
  for (
    let { host } = rootOf(element) as ShadowRoot;
    rootOf(host) !== document;
    { host } = rootOf(host) as ShadowRoot
  ) {
    add(host, 'exportparts', ',');
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`::part(${NAME}){view-transition-name:${NAME}!important}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  onAbort(
    signal,
    () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)),
  );
}

export interface PictureListener {
  ready(): void;
  /** It could not be taken, or the browser or the page has ended it. */
  lost(): void;
}

/** Draws `element` in the transition's pseudo-elements, and not in the page, until `signal` aborts. */
export function holdPicture(
  element: Element,
  { named, fixed }: PageSurvey,
  listener: PictureListener,
  signal: AbortSignal,
): void {
  const root = document.documentElement;
  for (const other of [root, ...named]) pin(other, { viewTransitionName: 'none' }, signal);
  for (const other of fixed) pin(other, ALWAYS_PAINTED, signal);
  // Named only now, it has no old picture to take.
  const transition = (held = document.startViewTransition(() => {
    if (!signal.aborted) giveName(element, signal);
  }));
  const ready = (): void => {
    if (signal.aborted) return;
    if (!parseFloat(getComputedStyle(root, GROUP).width)) return transition.skipTransition();
    for (const animation of document.getAnimations()) {
      if ((animation.effect as KeyframeEffect).pseudoElement?.startsWith('::view-transition'))
        animation.cancel();
    }
    // A transition lasts while any of its animations is paused.
    const keyframes = { pointerEvents: ['none', 'none'] };
    const hold = root.animate(keyframes, { duration: 1000, pseudoElement: '::view-transition' });
    hold.pause();
    onAbort(signal, () => hold.cancel());
    listener.ready();
  };
  const finished = (): void => {
    if (held === transition) held = undefined;
    if (!signal.aborted) listener.lost();
  };
  // A transition that is skipped rejects `ready`, and still finishes.
  transition.ready.then(ready, () => undefined);
  transition.finished.then(finished, finished);
  onAbort(signal, () => transition.skipTransition());
}
