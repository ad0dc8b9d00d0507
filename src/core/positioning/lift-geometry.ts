import { clamp, type Rect, type Size } from '../../base/dom/boxes.js';

/** 0 lines up the left edges, 1 the right edges, and 0.5 the centres. */
export interface Panel extends Size {
  align: number;
}

export interface LiftInput {
  /** Where the child is in the page. */
  child: Rect;
  /** The part of the screen that may be used. */
  view: Rect;
  top: Panel;
  bottom: Panel;
  scaleToFit: boolean;
}

export interface LiftLayout {
  child: Rect;
  top: Rect;
  bottom: Rect;
  scale: number;
  /** How far the three run past the bottom of the view, and so how far they scroll. */
  overflow: number;
}

/** Below this a child is no longer recognisable, and scrolling serves better. */
const SMALLEST_SCALE = 0.1;

/** Moves the child by the least distance at which it and both panels fit in the view. */
export function layOutLift({ child, view, top, bottom, scaleToFit }: LiftInput): LiftLayout {
  const room = view.height - top.height - bottom.height;
  const fit = Math.min(view.width / (child.width || 1), room / (child.height || 1));
  const scale = scaleToFit ? clamp(fit, SMALLEST_SCALE, 1) : 1;
  const width = child.width * scale;
  const height = child.height * scale;
  const highest = view.y + top.height;
  const spareX = view.width - width;
  const spareY = room - height;

  const wantedX = child.x + (child.width - width) / 2;
  // A child wider than the view can only cover it.
  const x = clamp(wantedX, view.x + Math.min(spareX, 0), view.x + Math.max(spareX, 0));
  const y = scale < 1 ? highest + Math.max(spareY, 0) / 2 : clamp(child.y, highest, highest + spareY);
  const panelAt = (panel: Panel, panelY: number): Rect => ({
    x: clamp(x + (width - panel.width) * panel.align, view.x, view.x + view.width - panel.width),
    y: panelY,
    width: panel.width,
    height: panel.height,
  });

  return {
    child: { x, y, width, height },
    top: panelAt(top, y - top.height),
    bottom: panelAt(bottom, y + height),
    scale,
    overflow: Math.max(-spareY, 0),
  };
}

type FixedInput = Omit<LiftInput, 'scaleToFit'>;

/**
 * For a child that cannot move: both panels as one block, `offset` below it or else above. Each panel's size
 * includes a `gap` on the side that usually faces the child.
 */
export function layOutTogether(
  { child, view, top, bottom }: FixedInput,
  gap: number,
  offset = gap,
): LiftLayout {
  const height = (top.height && top.height - gap) + (bottom.height && bottom.height - (top.height ? 0 : gap));
  const lowest = view.y + view.height - height;
  const [below, above] = [child.y + child.height + offset, child.y - offset - height];
  const y = clamp(below > lowest && above >= view.y ? above : below, view.y, lowest);
  const panelAt = ({ width, height, align }: Panel, panelY: number): Rect => {
    const fit = (x: number): number => clamp(x, view.x, view.x + view.width - width);
    const wanted = child.x + (child.width - width) * align;
    // At a point, a panel with no room turns to the other side.
    const isTurned = !child.width && fit(wanted) !== wanted;
    return { x: fit(isTurned ? child.x - width * (1 - align) : wanted), y: panelY, width, height };
  };
  return {
    child,
    top: panelAt(top, y),
    bottom: panelAt(bottom, y + top.height - gap),
    scale: 1,
    overflow: 0,
  };
}

/** For a child that cannot move: a panel on each side if there is room, and otherwise both together. */
export function layOutAround(input: FixedInput, gap: number): LiftLayout {
  const { child, view, top, bottom } = input;
  const layout = layOutTogether(input, gap);
  const [above, below] = [child.y - top.height, child.y + child.height];
  if ((top.height && above < view.y) || (bottom.height && below + bottom.height > view.y + view.height))
    return layout;
  return { ...layout, top: { ...layout.top, y: above }, bottom: { ...layout.bottom, y: below } };
}
