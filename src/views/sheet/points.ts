import { clamp } from '../../base/dom/boxes.js';
import { fraction, tidy, type Kind } from '../../core/settings/kinds.js';

/** How far ahead a release is carried at its speed, in milliseconds. */
const MOMENTUM = 180;
/** The most that a sheet gives when it is pulled past an end. */
const STRETCH = 40;

export const snapPoints: Kind<string> = {
  expects: 'fractions of the view above 0 and up to 1, such as 0.4 0.9',
  parse(raw) {
    const points = tidy(raw)
      ? tidy(raw)
          .replace(/\s+%/g, '%')
          .split(/[\s,]+/)
          .map(fraction.parse)
      : [];
    return points.every(Boolean) ? points.join(' ') : undefined;
  },
};

export function pointsIn(setting: string): number[] {
  return setting ? setting.split(' ').map(Number) : [];
}

export function nearest(values: number[], wanted: number): number {
  return values.reduce((best, value) => (Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best));
}

/** The stop at which a sheet settles that is let go at `extent`, growing by `speed` pixels per millisecond. */
export function restingStop(stops: number[], extent: number, speed: number): number {
  return nearest(stops, extent + speed * MOMENTUM);
}

/** `extent`, with growing resistance outside `min` and `max`. */
export function resist(extent: number, min: number, max: number): number {
  const inside = clamp(extent, min, max);
  const excess = extent - inside;
  return inside + (STRETCH * excess) / (Math.abs(excess) + 3 * STRETCH);
}
