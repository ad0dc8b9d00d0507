import type { Geometry, ResolvedPlacement } from './place.js';

/** `overlay-position`: the surface has a new place or size. All figures are viewport pixels. */
export class OverlayPositionEvent extends Event implements Geometry {
  declare readonly placement: ResolvedPlacement;
  declare readonly x: number;
  declare readonly y: number;
  declare readonly width: number;
  declare readonly height: number;
  declare readonly anchorRect: DOMRect;

  constructor(geometry: Geometry) {
    super('overlay-position');
    Object.assign(this, geometry);
  }
}

declare global {
  interface HTMLElementEventMap {
    'overlay-position': OverlayPositionEvent;
  }
}
