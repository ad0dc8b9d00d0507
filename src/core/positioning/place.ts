import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  platform,
  shift,
  size,
  type ComputePositionReturn,
  type Middleware,
  type Placement as PhysicalPlacement,
} from '@floating-ui/dom';
import { setStyles } from '../../base/dom/attributes.js';
import { keepScrollPositions, sizeOf, type Padding, type Rect, type Size } from '../../base/dom/boxes.js';
import { onAbort } from '../../base/dom/listen.js';
import { isRtl } from '../../base/dom/tree.js';
import { viewRect } from '../../base/platform/viewport.js';
import type { Side } from '../../base/shape/outline.js';
import type { Reference } from './reference.js';

type LogicalSide = Side | 'inline-start' | 'inline-end';

export type Placement = LogicalSide | `${LogicalSide}-${'start' | 'end'}`;

/** A placement after flipping, with `inline-start` and `inline-end` turned into left and right. */
export type ResolvedPlacement = Side | `${Side}-${'start' | 'end'}`;

export const PLACEMENTS = ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end'].flatMap(
  (side) => [side, `${side}-start`, `${side}-end`] as Placement[],
);

export interface PlaceOptions {
  placement: Placement;
  offset: number;
  crossOffset: number;
  viewPadding: Padding;
  noFlip?: boolean;
  noShift?: boolean;
  matchWidth?: boolean;
  middleware?: Middleware[];
}

/** Where a surface stands, in viewport coordinates. */
export interface Geometry extends Rect {
  placement: ResolvedPlacement;
  anchorRect: DOMRect;
}

function physical(placement: Placement, rtl: boolean): PhysicalPlacement {
  const [start, end] = rtl ? ['right', 'left'] : ['left', 'right'];
  return placement.replace('inline-start', start).replace('inline-end', end) as PhysicalPlacement;
}

function cap(surface: HTMLElement, { width, height }: Size): void {
  setStyles(surface, {
    'max-width': `min(var(--_max-width,${width}px),${width}px)`,
    'max-height': `min(var(--overlay-max-height,${height}px),${height}px)`,
  });
}

/** Surfaces that were last given less room than they want. */
const squeezed = new WeakSet<HTMLElement>();

/** Sides are chosen by this size. Choosing by a squeezed size is what makes surfaces oscillate. */
function naturalSize(surface: HTMLElement, view: Size): Size {
  const restoreScroll = squeezed.has(surface) && keepScrollPositions(surface);
  const { maxWidth, maxHeight } = surface.style;
  cap(surface, view);
  const natural = sizeOf(surface);
  if (restoreScroll) {
    Object.assign(surface.style, { maxWidth, maxHeight });
    restoreScroll();
  }
  return natural;
}

async function fit(
  reference: Reference,
  surface: HTMLElement,
  placement: PhysicalPlacement,
  options: PlaceOptions,
  gap: number,
  overlaps: boolean,
): Promise<ComputePositionReturn> {
  const view = viewRect(surface, options.viewPadding);
  const natural = naturalSize(surface, view);
  const room = { width: view.width, height: view.height };
  const limits = { boundary: [], rootBoundary: view };
  const isBeside = (side: string): boolean => !/^(top|bottom)/.test(side);

  const away = offset({ mainAxis: gap, crossAxis: options.crossOffset, alignmentAxis: options.crossOffset });
  const slide = !options.noShift && shift({ ...limits, crossAxis: overlaps });
  const fallbackAxisSideDirection = isBeside(placement) && !overlaps ? 'end' : 'none';
  const turn =
    !options.noFlip && flip({ ...limits, crossAxis: false, flipAlignment: false, fallbackAxisSideDirection });
  const measure = size({
    ...limits,
    apply(state) {
      if (isBeside(state.placement)) room.width = Math.max(state.availableWidth, 0);
      else room.height = Math.max(state.availableHeight, 0);
    },
  });
  const chosen = await computePosition(reference, surface, {
    strategy: 'fixed',
    placement,
    middleware: [away, turn, slide, measure],
    platform: { ...platform, getDimensions: () => natural },
  });

  const isSqueezed = room.width < natural.width || room.height < natural.height;
  cap(surface, isSqueezed ? room : view);
  squeezed[isSqueezed ? 'add' : 'delete'](surface);
  if (!isSqueezed) return chosen;
  return computePosition(reference, surface, {
    strategy: 'fixed',
    placement: chosen.placement,
    middleware: [away, slide],
  });
}

/** Moves a surface to its place, `gap` away. One that `overlaps` covers its anchor sooner than shrink. */
export async function place(
  reference: Reference,
  surface: HTMLElement,
  options: PlaceOptions,
  gap: number,
  overlaps: boolean,
): Promise<Geometry> {
  const { middleware } = options;
  const anchorRect = reference.getBoundingClientRect();
  const wanted = physical(options.placement, isRtl(surface));
  const width = options.matchWidth ? anchorRect.width : '';
  setStyles(surface, { width, '--_max-width': width && '100vw' });
  if (middleware) setStyles(surface, { 'max-width': '', 'max-height': '' });
  const { x, y, placement } = await (middleware
    ? computePosition(reference, surface, { strategy: 'fixed', placement: wanted, middleware })
    : fit(reference, surface, wanted, options, gap, overlaps));
  const snap = (value: number): number => Math.round(value * devicePixelRatio) / devicePixelRatio;
  const box = { x: snap(x), y: snap(y), ...sizeOf(surface) };
  // A translation follows a scroll with no layout and no painting.
  setStyles(surface, { translate: `${box.x}px ${box.y}px` });
  return { ...box, placement, anchorRect };
}

/** Calls `update` when scrolling, resizing or a layout shift may have moved things. It never polls. */
export function follow(
  reference: Reference,
  surface: HTMLElement,
  update: () => void,
  signal: AbortSignal,
): void {
  onAbort(signal, autoUpdate(reference, surface, update));
}
