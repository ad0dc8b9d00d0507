import type { Size } from '../../../base/dom/boxes.js';
import { onAbort } from '../../../base/dom/listen.js';

/** What is lifted, as the frame sees it. The frame moves a holder, and the lifted shows there. */
export interface LiftedElement {
  /** How much transforms around it enlarge it in the page. */
  readonly zoom: number;
  /** What to observe for changes of size. */
  readonly measured: Element;
  /** Where its place in the page is now. */
  readonly home: DOMRect;
  /** What keeps that place, if it has left it. */
  readonly placeholder?: Element;
  /** Whether it cannot leave that place. */
  readonly isFixed?: boolean;
  /** Narrows it to `widest` if it can, and gives its size. */
  fit(widest: number): Size;
  /** It is about to fly back. */
  resizePlace?(): void;
  /** The holder has a new place or new animations. */
  follow?(): void;
}

/** The size of a box before any transform, to a fraction of a pixel. */
export function layoutSize(element: Element, style = getComputedStyle(element)): Size {
  const sum = (...names: string[]): number =>
    names.reduce((total, name) => total + parseFloat(style.getPropertyValue(name)), 0);
  const side = (size: string, from: string, to: string, rounded?: number): number => {
    const edges = sum(`padding-${from}`, `padding-${to}`, `border-${from}-width`, `border-${to}-width`);
    const exact = sum(size) + (style.boxSizing === 'border-box' ? 0 : edges);
    // The computed size leaves out a scrollbar.
    return rounded === undefined || Math.abs(exact - rounded) < 1 ? exact : rounded;
  };
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return {
    width: side('width', 'left', 'right', offsetWidth),
    height: side('height', 'top', 'bottom', offsetHeight),
  };
}

/** An element's own turn and scale, without its translation. */
export function ownTransform(element: Element): string {
  const { rotate, scale, transform } = getComputedStyle(element);
  const steps = [
    /^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '',
    parseFloat(scale) ? `scale(${scale.split(' ').slice(0, 2)})` : '',
    transform === 'none' ? '' : transform,
  ];
  const { a, b, c, d } = new DOMMatrix(steps.join(' ').trim());
  return `matrix(${[a, b, c, d]},0,0)`;
}

/** The room that an element of this `size` takes under its own turn and scale. */
export function drawnSize(element: Element, { width, height }: Size): Size {
  const { a, b, c, d } = new DOMMatrix(ownTransform(element));
  return {
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

/** Holds properties over the page's own without touching the node, where a framework might notice. */
export function pin(
  element: Element,
  properties: Keyframe,
  signal: AbortSignal,
  pseudoElement?: string,
): Animation {
  const animation = element.animate([properties, properties], { fill: 'both', pseudoElement });
  animation.persist();
  onAbort(signal, () => animation.cancel());
  return animation;
}
