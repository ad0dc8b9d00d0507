import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Middleware,
  type Placement as PhysicalPlacement,
} from '@floating-ui/dom';
import { setStyles } from '../dom/attributes.js';
import type { Rect } from '../dom/boxes.js';
import { onAbort } from '../dom/listen.js';
import { isRtl } from '../dom/tree.js';
import type { Padding } from '../settings/kinds.js';
import type { Side } from '../shape/outline.js';
import type { Reference } from './reference.js';
import { viewRect } from './view-rect.js';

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

function cap(surface: HTMLElement, width: number, height: number): void {
  setStyles(surface, {
    'max-width': `min(var(--_max-width,${width}px),${width}px)`,
    'max-height': `min(var(--overlay-max-height,${height}px),${height}px)`,
  });
}

function pipeline(surface: HTMLElement, options: PlaceOptions, gap: number, overlaps: boolean): Middleware[] {
  const view = viewRect(surface, options.viewPadding);
  const limits = { boundary: [], rootBoundary: view };
  const beside = !/^(top|bottom)/.test(options.placement);
  // Sides are chosen by the natural size. Choosing by a capped size is what makes surfaces oscillate.
  cap(surface, view.width, view.height);
  return [
    offset({ mainAxis: gap, crossAxis: options.crossOffset, alignmentAxis: options.crossOffset }),
    !options.noFlip &&
      flip({
        ...limits,
        crossAxis: false,
        flipAlignment: false,
        fallbackAxisSideDirection: beside && !overlaps ? 'end' : 'none',
      }),
    !options.noShift && shift({ ...limits, crossAxis: overlaps }),
    size({
      ...limits,
      apply({ availableWidth, availableHeight, placement, rects: { floating } }) {
        const vertical = /^(top|bottom)/.test(placement);
        const room = Math.max(vertical ? availableHeight : availableWidth, 0);
        if (vertical && room < floating.height) cap(surface, view.width, room);
        if (!vertical && room < floating.width) cap(surface, room, view.height);
      },
    }),
  ].filter((step) => !!step);
}

/** Moves a surface to its place, `gap` away. One that `overlaps` covers its anchor sooner than shrink. */
export async function place(
  reference: Reference,
  surface: HTMLElement,
  options: PlaceOptions,
  gap: number,
  overlaps: boolean,
): Promise<Geometry> {
  const anchorRect = reference.getBoundingClientRect();
  const width = options.matchWidth ? anchorRect.width : '';
  setStyles(surface, { width, '--_max-width': width && '100vw' });
  if (options.middleware) setStyles(surface, { 'max-width': '', 'max-height': '' });
  const { x, y, placement } = await computePosition(reference, surface, {
    strategy: 'fixed',
    placement: physical(options.placement, isRtl(surface)),
    middleware: options.middleware ?? pipeline(surface, options, gap, overlaps),
  });
  const style = getComputedStyle(surface);
  const snap = (value: number): number => Math.round(value * devicePixelRatio) / devicePixelRatio;
  const box = { x: snap(x), y: snap(y), width: parseFloat(style.width), height: parseFloat(style.height) };
  setStyles(surface, { left: box.x, top: box.y });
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
