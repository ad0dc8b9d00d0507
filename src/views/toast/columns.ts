import { setStyles } from '../../base/dom/attributes.js';
import { onAbort } from '../../base/dom/listen.js';
import { viewRect } from '../../base/platform/viewport.js';
import { fractionAcross, type Align } from '../../core/positioning/align.js';
import { inherited } from '../../core/settings/defaults.js';
import { isInUse } from '../../core/triggers/presence.js';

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

export interface ColumnToast {
  readonly surface: HTMLElement;
  readonly position: ToastPosition;
  pause(paused: boolean): void;
}

const GAP = 10;

/** The toasts that show, oldest first. */
const toasts: ColumnToast[] = [];

/** Top or bottom, and how far across from the left, so that two names for one corner share a column. */
export function cornerOf(position: string, element: Element): [atTop: boolean, across: number] {
  const [edge, align = 'center'] = position.split('-');
  return [edge === 'top', fractionAcross(align as Align, element)];
}

/** Someone who is reading one toast may want the next too. */
export function updatePause(): void {
  const paused = document.hidden || toasts.some(({ surface }) => isInUse(surface));
  for (const toast of toasts) toast.pause(paused);
}

/** Stands the newest toast of each column at the edge, and the older ones behind it in a column. */
export function arrangeColumns(): void {
  const depths = new Map<string, number>();
  const views = toasts.map(({ surface }) => {
    const view = viewRect(surface, inherited(surface, 'viewPadding') ?? 16);
    setStyles(surface, { 'max-width': view.width, 'max-height': view.height });
    return view;
  });
  const widest = Math.max(0, ...toasts.map(({ surface }) => surface.offsetWidth));
  for (const [index, toast] of [...toasts.entries()].reverse()) {
    const { surface } = toast;
    const view = views[index]!;
    const [atTop, across] = cornerOf(toast.position, surface);
    const spare = view.width - surface.offsetWidth;
    // On a narrow screen the corners overlap, and so are one column.
    const column = `${atTop} ${view.width < 3 * widest ? 0 : across}`;
    const depth = depths.get(column) ?? 0;
    depths.set(column, depth + surface.offsetHeight + GAP);
    setStyles(surface, {
      left: view.x + spare * across,
      top: atTop ? view.y : view.y + view.height - surface.offsetHeight,
      translate: `0 ${atTop ? depth : -depth}px`,
    });
  }
  updatePause();
}

export function addToColumn(toast: ColumnToast, signal: AbortSignal): void {
  toasts.push(toast);
  arrangeColumns();
  onAbort(signal, () => {
    toasts.splice(toasts.indexOf(toast), 1);
    arrangeColumns();
  });
}
