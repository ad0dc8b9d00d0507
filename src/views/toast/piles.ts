import { setStyles } from '../../base/dom/attributes.js';
import { onAbort } from '../../base/dom/listen.js';
import { viewRect } from '../../base/platform/viewport.js';
import { fractionAcross, type Align } from '../../core/positioning/align.js';
import { inherited } from '../../core/settings/defaults.js';

export const POSITIONS = [
  'top-start',
  'top-center',
  'top-end',
  'bottom-start',
  'bottom-center',
  'bottom-end',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
  'top',
  'bottom',
] as const;

export type ToastPosition = (typeof POSITIONS)[number];

export interface Piled {
  readonly surface: HTMLElement;
  readonly position: ToastPosition;
  /** Whether the pointer or focus is on it. */
  readonly isAttended: boolean;
  pause(paused: boolean): void;
}

const GAP = 10;

/** The toasts that show, oldest first. */
const toasts: Piled[] = [];

/** Top or bottom, and how far across from the left, so that two names for one corner share a pile. */
function cornerOf({ position, surface }: Piled): [atTop: boolean, across: number] {
  const [edge, align = 'center'] = position.split('-');
  return [edge === 'top', fractionAcross(align as Align, surface)];
}

/** Stands the newest toast of each pile at the edge, and the older ones behind it in a column. */
export function arrangePiles(): void {
  const depths = new Map<string, number>();
  // Someone who is reading one toast may want the next too.
  const paused = document.hidden || toasts.some(({ isAttended }) => isAttended);
  for (const toast of toasts.toReversed()) {
    const { surface } = toast;
    const view = viewRect(surface, inherited(surface, 'viewPadding') ?? 16);
    const [atTop, across] = cornerOf(toast);
    setStyles(surface, { 'max-width': view.width, 'max-height': view.height });
    const spare = view.width - surface.offsetWidth;
    // On a narrow screen the corners overlap, and so are one pile.
    const pile = `${atTop} ${spare < 2 * surface.offsetWidth ? 0 : across}`;
    const depth = depths.get(pile) ?? 0;
    depths.set(pile, depth + surface.offsetHeight + GAP);
    setStyles(surface, {
      left: view.x + spare * across,
      top: atTop ? view.y : view.y + view.height - surface.offsetHeight,
      translate: `0 ${atTop ? depth : -depth}px`,
    });
    toast.pause(paused);
  }
}

export function pile(toast: Piled, signal: AbortSignal): void {
  toasts.push(toast);
  arrangePiles();
  onAbort(signal, () => {
    toasts.splice(toasts.indexOf(toast), 1);
    arrangePiles();
  });
}
