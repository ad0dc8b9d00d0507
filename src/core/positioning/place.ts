import { computePosition, flip, offset, shift, type ComputePositionReturn } from '@floating-ui/core';
import type { Middleware, Placement as PhysicalPlacement } from '@floating-ui/dom';
import { setStyles } from '../../base/dom/attributes.js';
import {
  clamp,
  keepScrollPositions,
  sizeOf,
  type Padding,
  type Rect,
  type Size,
} from '../../base/dom/boxes.js';
import { isRtl } from '../../base/dom/tree.js';
import { fixedRect, viewRect } from '../../base/platform/viewport.js';
import type { Side } from '../../base/shape/outline.js';
import { platformFor } from './platform.js';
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

/** With less room than this beside its anchor, nothing in a surface could be read. */
const LEAST_ROOM = 72;

function physical(placement: Placement, rtl: boolean): PhysicalPlacement {
  const [start, end] = rtl ? ['right', 'left'] : ['left', 'right'];
  return placement.replace('inline-start', start).replace('inline-end', end) as PhysicalPlacement;
}

function cap(surface: HTMLElement, { width, height }: Size): void {
  const room = `min(var(--_max-width,${width}px),${width}px)`;
  setStyles(surface, {
    // A new value restyles all that is inside, and the style sheet's allows for the usual padding.
    '--_room': width < innerWidth - 32 ? room : '',
    'max-width': room,
    'max-height': `min(var(--overlay-max-height,${height}px),${height}px)`,
  });
}

/** For each surface that was last given less room than it wants: that room, and what it wanted in which view. */
const squeezed = new WeakMap<HTMLElement, { room: Size; natural: Size; view?: Size }>();

/** Its content has changed, so the next placing measures it again. */
export function forgetSize(surface: HTMLElement): void {
  delete squeezed.get(surface)?.view;
}

/** Sides are chosen by this size. Choosing by a squeezed size is what makes surfaces oscillate. */
function naturalSize(surface: HTMLElement, view: Size): Size {
  const last = squeezed.get(surface);
  if (last?.view?.width === view.width && last.view.height === view.height) {
    // While it fills the room that it was given, it wants no less than it did.
    const { width, height } = sizeOf(surface);
    const { room, natural } = last;
    if (
      Math.abs(width - Math.min(room.width, natural.width)) < 1 &&
      Math.abs(height - Math.min(room.height, natural.height)) < 1
    )
      return natural;
  }
  const restoreScroll = last && keepScrollPositions(surface);
  cap(surface, view);
  const natural = sizeOf(surface);
  if (restoreScroll) {
    cap(surface, last.room);
    restoreScroll();
  }
  return natural;
}

async function fit(
  anchorRect: DOMRect,
  surface: HTMLElement,
  placement: PhysicalPlacement,
  options: PlaceOptions,
  gap: number,
  overlaps: boolean,
): Promise<ComputePositionReturn> {
  const view = viewRect(surface, options.viewPadding);
  const natural = naturalSize(surface, view);
  const room = { width: view.width, height: view.height };
  const isBeside = (side: string): boolean => !/^(top|bottom)/.test(side);

  const away = offset({ mainAxis: gap, crossAxis: options.crossOffset, alignmentAxis: options.crossOffset });
  const slide = !options.noShift && shift({ crossAxis: overlaps });
  const fallbackAxisSideDirection = isBeside(placement) && !overlaps ? 'end' : 'none';
  const turn = !options.noFlip && flip({ crossAxis: false, flipAlignment: false, fallbackAxisSideDirection });
  const reference = { getBoundingClientRect: () => anchorRect };
  const chosen = await computePosition(reference, surface, {
    strategy: 'fixed',
    placement,
    middleware: [away, turn, slide],
    platform: platformFor(view, natural),
  });

  // One that may cover its anchor has the whole view.
  if (!(overlaps && slide)) {
    const [axis, extent] = isBeside(chosen.placement)
      ? (['x', 'width'] as const)
      : (['y', 'height'] as const);
    const before = chosen[axis] - view[axis];
    const free = /^(top|left)/.test(chosen.placement) ? before + natural[extent] : view[extent] - before;
    room[extent] = clamp(free, 0, view[extent]);
    if (slide && turn && free < Math.min(natural[extent], LEAST_ROOM))
      return fit(anchorRect, surface, placement, options, gap, true);
  }
  const isSqueezed = room.width < natural.width || room.height < natural.height;
  cap(surface, isSqueezed ? room : view);
  if (isSqueezed) squeezed.set(surface, { room, natural, view });
  else squeezed.delete(surface);
  if (!isSqueezed) return chosen;
  return computePosition(reference, surface, {
    strategy: 'fixed',
    placement: chosen.placement,
    middleware: [away, slide],
    platform: platformFor(view),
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
  const anchorRect = fixedRect(reference.getBoundingClientRect());
  const wanted = physical(options.placement, isRtl(surface));
  const width = options.matchWidth ? anchorRect.width : '';
  setStyles(surface, { width, '--_max-width': width });
  if (middleware) setStyles(surface, { 'max-width': '', 'max-height': '' });
  const { x, y, placement } = await (middleware
    ? computePosition({ ...reference, getBoundingClientRect: () => anchorRect }, surface, {
        strategy: 'fixed',
        placement: wanted,
        middleware,
        platform: platformFor(viewRect(surface, 0)),
      })
    : fit(anchorRect, surface, wanted, options, gap, overlaps));
  const snap = (value: number): number => Math.round(value * devicePixelRatio) / devicePixelRatio;
  const box = { x: snap(x), y: snap(y), ...sizeOf(surface) };
  // With a translation, it would hold the fixed boxes inside it.
  setStyles(surface, { left: box.x, top: box.y });
  return { ...box, placement, anchorRect };
}
