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
