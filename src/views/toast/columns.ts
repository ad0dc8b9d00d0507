import { setStyles } from '../../base/dom/attributes.js';
import { NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { CAPTURE, listen, onAbort, pathOf } from '../../base/dom/listen.js';
import { cameFrom } from '../../base/dom/tree.js';
import { viewRect } from '../../base/platform/viewport.js';
import { fractionAcross, type Align } from '../../core/positioning/align.js';
import { inherited, pageDefault } from '../../core/settings/defaults.js';
import { Gesture } from '../../core/triggers/gesture.js';
import { isInUse, isPressed } from '../../core/triggers/presence.js';
import { tuckBehind } from './collapsed.js';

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

/** Whether collapsed columns are spread out, and whether a tap has asked for that. */
let [isSpread, isTapped] = [false, false];

/** Someone who is reading one toast may want the next too. */
export function updatePause(): void {
  const isUsed = isTapped || toasts.some(({ surface }) => isInUse(surface));
  const paused = document.hidden || isUsed || toasts.some(({ surface }) => isPressed(surface));
  for (const toast of toasts) toast.pause(paused);
  if (isSpread === isUsed) return;
  isSpread = isUsed;
  arrangeColumns();
}

/** A finger cannot hover, so its tap on a collapsed column spreads it, until it presses elsewhere. */
function spreadOnTap({ surface }: ColumnToast, signal: AbortSignal): void {
  const spread = (isReleased: boolean): void => {
    isTapped ||= isReleased;
    updatePause();
  };
  const pointerdown = (event: PointerEvent): void => {
    isTapped &&= toasts.some((toast) => cameFrom(event, toast.surface));
    updatePause();
    if (event.pointerType !== 'touch' || !cameFrom(event, surface)) return;
    const isOnControl = pathOf(event, surface).some((element) => element.matches(NATIVE_CONTROL));
    // A swipe cancels it.
    if (!isOnControl && toasts.some((toast) => toast.surface.matches('.behind')))
      new Gesture(event).listen({ end: spread }, signal);
  };
  listen(window, { pointerdown }, signal, CAPTURE);
}

/** Stands the newest toast of each column at the edge, and the older ones behind it in a column. */
export function arrangeColumns(): void {
  const columns = new Map<string, { depth: number; rank: number; front: number }>();
  isTapped &&= toasts.length > 1;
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
    const { depth: spread = 0, rank = 0, front = surface.offsetHeight } = columns.get(column) ?? {};
    columns.set(column, { depth: spread + surface.offsetHeight + GAP, rank: rank + 1, front });
    const isCollapsible = (inherited(surface, 'toastStack') ?? pageDefault('toastStack')) === 'collapsed';
    const isCollapsed = isCollapsible && !isSpread;
    const tucked =
      isCollapsible || surface.style.clipPath ? tuckBehind(surface, isCollapsed ? rank : 0, front, atTop) : 0;
    const depth = isCollapsed ? tucked : spread;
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
  spreadOnTap(toast, signal);
  arrangeColumns();
  onAbort(signal, () => {
    toasts.splice(toasts.indexOf(toast), 1);
    arrangeColumns();
  });
}
