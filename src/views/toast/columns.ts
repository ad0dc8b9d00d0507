import { setStyles } from '../../base/dom/attributes.js';
import { overlap, union, type Rect } from '../../base/dom/boxes.js';
import { NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { CAPTURE, listen, onAbort, pathOf } from '../../base/dom/listen.js';
import { cameFrom, contains } from '../../base/dom/tree.js';
import { onViewChange, viewRect } from '../../base/platform/viewport.js';
import { fractionAcross, type Align } from '../../core/positioning/align.js';
import { inherited, pageDefault } from '../../core/settings/defaults.js';
import { Gesture } from '../../core/triggers/gesture.js';
import { hovered, isInUse, isPressed, onPresenceChange } from '../../core/triggers/presence.js';
import { depthBehind, tuckBehind } from './collapsed.js';
import { clearPlace, GAP, obstacles, onObstacleChange } from './obstacles.js';
import type { ToastView } from './view.js';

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

/** A toast with all that has been read of it, so that nothing is read between the writes. */
interface Measured extends Rect {
  toast: ToastView;
  view: Rect;
  atTop: boolean;
  isCollapsible: boolean;
  /** How far it stands from its column's edge. */
  depth: number;
}

/** The toasts that show, oldest first. */
const toasts: ToastView[] = [];
/** Those that have no room in the view, or beside an open menu, and wait unseen. */
const waiting = new Set<ToastView>();
let shared: { end: AbortController; sizes: ResizeObserver } | undefined;
let isDue = false;

/** Whether collapsed columns are spread out, and whether a tap has asked for that. */
let [isSpread, isTapped] = [false, false];
/** While the pointer is on the toasts: where each stands, and the room that they have taken. None may move. */
let aim: { depths: Map<ToastView, number>; edges: Map<string, number>; areas: Rect[] } | undefined;

/** Top or bottom, and how far across from the left, so that two names for one corner share a column. */
export function cornerOf(position: string, element: Element): [atTop: boolean, across: number] {
  const [edge, align = 'center'] = position.split('-');
  return [edge === 'top', fractionAcross(align as Align, element)];
}

function isAimedAt(): boolean {
  const { point } = toasts[0] ? hovered(toasts[0].surface) : {};
  return (
    toasts.some(({ surface }) => contains(surface, hovered(surface).element)) ||
    // The one that it was on may have gone.
    (!!point && !!aim?.areas.some((area) => overlap(area, { ...point, width: 0, height: 0 })))
  );
}

/** Someone who is reading one toast may want the next too. */
function updatePause(): void {
  const isUsed = isTapped || toasts.some(({ surface }) => isInUse(surface));
  const isDown = toasts.some(({ surface }) => isPressed(surface));
  const isAimed = isDown || isAimedAt();
  for (const toast of toasts) toast.pause(document.hidden || isUsed || isDown || waiting.has(toast));
  const spreads = isUsed || (isSpread && isAimed);
  if (isSpread === spreads && isAimed === !!aim) return;
  aim = isAimed ? { depths: new Map(), edges: new Map(), areas: [] } : undefined;
  isSpread = spreads;
  arrangeColumns();
}

/** A finger cannot hover, so its tap on a collapsed column spreads it, until it presses elsewhere. */
function spreadOnTap(event: PointerEvent): void {
  const pressed = toasts.find(({ surface }) => cameFrom(event, surface))?.surface;
  const spread = (isReleased: boolean): void => {
    isTapped ||= isReleased;
    updatePause();
  };
  isTapped &&= !!pressed;
  updatePause();
  if (event.pointerType !== 'touch' || !pressed) return;
  const isOnControl = pathOf(event, pressed).some((element) => element.matches(NATIVE_CONTROL));
  // A swipe cancels it.
  if (!isOnControl && toasts.some(({ surface }) => surface.matches('.behind')))
    new Gesture(event).listen({ end: spread });
}

/** Each column's toasts, newest first. */
function measureColumns(): Map<string, Measured[]> {
  const views = toasts.map(({ surface }) => viewRect(surface, inherited(surface, 'viewPadding') ?? 16));
  toasts.forEach(({ surface }, index) =>
    setStyles(surface, { 'max-width': views[index]!.width, 'max-height': views[index]!.height }),
  );
  const isCramped = toasts.map(({ surface }, index) => surface.scrollHeight > views[index]!.height);
  toasts.forEach(({ surface }, index) => surface.classList.toggle('cramped', isCramped[index]));
  const widest = Math.max(...toasts.map(({ surface }) => surface.offsetWidth));
  const columns = new Map<string, Measured[]>();
  for (const [index, toast] of [...toasts.entries()].reverse()) {
    const { surface } = toast;
    const { offsetWidth: width, offsetHeight: height } = surface;
    const view = views[index]!;
    const [atTop, across] = cornerOf(toast.position, surface);
    const isCollapsible = (inherited(surface, 'toastStack') ?? pageDefault('toastStack')) === 'collapsed';
    const x = view.x + (view.width - width) * across;
    const measured = { toast, view, atTop, isCollapsible, x, y: 0, width, height, depth: 0 };
    // On a narrow screen the corners overlap, and so are one column.
    const name = `${atTop} ${view.width < 3 * widest ? 0 : across}`;
    if (!columns.get(name)?.push(measured)) columns.set(name, [measured]);
  }
  return columns;
}

/** Stands the newest at the edge, and the older ones behind it. Under the pointer, a new one goes last. */
function lineUp(column: Measured[]): void {
  const kept = ({ toast }: Measured): number | undefined => aim?.depths.get(toast);
  if (aim) column.sort((a, b) => (kept(a) ?? 1e9) - (kept(b) ?? 1e9));
  let free = 0;
  for (const [rank, one] of column.entries()) {
    const isCollapsed = one.isCollapsible && !isSpread;
    one.depth = isCollapsed
      ? depthBehind(rank, one.height - column[0]!.height)
      : Math.max(free, kept(one) ?? 0);
    free = one.depth + one.height + GAP;
    aim?.depths.set(one.toast, one.depth);
  }
}

/** Finds room for as many of a column as there is room for. Gives that room, and how many. */
function findRoom(name: string, column: Measured[], levels: (() => Rect[])[], taken: Rect[]): [Rect, number] {
  const [{ view, atTop }] = column as [Measured];
  for (let count = column.length; count; count--) {
    const { x, width, height } = union(
      column.slice(0, count).map((one) => ({ ...one, height: one.depth + one.height })),
    );
    if (count > 1 && height > view.height) continue;
    const edges = [view.y, view.y + view.height - height];
    if (!atTop) edges.reverse();
    const kept = aim?.edges.get(name);
    const block = { x, y: edges[0]!, width, height };
    const wanted = kept === undefined ? edges : [atTop ? kept : kept - height, ...edges];
    for (const level of levels) {
      const y = clearPlace(block, wanted, view, [...level(), ...taken]);
      if (y !== undefined) return [{ ...block, y }, count];
    }
  }
  return [new DOMRect(), 0];
}

function arrange(): void {
  isDue = false;
  if (!toasts.length) return;
  isTapped &&= toasts.length > 1;
  const columns = [...measureColumns()];
  const levels = obstacles();
  const taken: Rect[] = [];
  waiting.clear();
  for (const [name, column] of columns) {
    lineUp(column);
    const [room, count] = findRoom(name, column, levels, taken);
    const edge = column[0]!.atTop ? room.y : room.y + room.height;
    taken.push(room);
    aim?.edges.set(name, edge);
    aim?.areas.push(room);
    for (const one of column) one.y = one.atTop ? edge : edge - one.height;
    for (const { toast } of column.slice(count)) waiting.add(toast);
  }
  for (const [, column] of columns) {
    for (const [rank, { toast, x, y, height, depth, atTop, isCollapsible }] of column.entries()) {
      const { surface } = toast;
      if (isCollapsible || surface.style.clipPath)
        tuckBehind(surface, isCollapsible && !isSpread ? rank : 0, height - column[0]!.height, atTop);
      const visibility = waiting.has(toast) ? 'hidden' : '';
      setStyles(surface, { left: x, top: y, translate: `0 ${atTop ? depth : -depth}px`, visibility });
    }
  }
  updatePause();
}

/** Places every toast, once for any number of changes. */
export function arrangeColumns(): void {
  if (!isDue) queueMicrotask(arrange);
  isDue = true;
}

/** What all the toasts listen for together. */
function startListening(): NonNullable<typeof shared> {
  const end = new AbortController();
  // Arranging may resize them, which the browser would report as a loop.
  const sizes = new ResizeObserver(() => requestAnimationFrame(arrangeColumns));
  const { signal } = end;
  onPresenceChange([], updatePause, signal);
  listen(window, { pointerdown: spreadOnTap }, signal, CAPTURE);
  listen(document, { visibilitychange: updatePause }, signal);
  onViewChange(arrangeColumns, signal);
  onObstacleChange(arrangeColumns, signal);
  return { end, sizes };
}

export function addToColumn(toast: ToastView, signal: AbortSignal): void {
  const { surface } = toast;
  const { end, sizes } = (shared ??= startListening());
  toasts.push(toast);
  sizes.observe(surface, { box: 'border-box' });
  // Focus that moves within a shadow root is heard only there.
  listen(surface, { focusin: updatePause, focusout: () => setTimeout(updatePause) }, signal);
  arrangeColumns();
  onAbort(signal, () => {
    toasts.splice(toasts.indexOf(toast), 1);
    waiting.delete(toast);
    sizes.unobserve(surface);
    arrangeColumns();
    if (toasts.length) return;
    end.abort();
    shared = aim = undefined;
    isSpread = isTapped = false;
  });
}
