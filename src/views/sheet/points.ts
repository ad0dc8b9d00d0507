import { clamp } from '../../base/dom/boxes.js';
import { fraction, length, tidy, type Kind } from '../../core/settings/kinds.js';

/** How far ahead a release is carried at its speed, in milliseconds. */
const MOMENTUM = 180;
/** Pixels per millisecond. More is a glitch of the events' times. */
const FASTEST = 9;
/** The most that a sheet gives when it is pulled past an end. */
const STRETCH = 40;

/** A fraction of the view, a length, or the size of the content. */
export type SnapPoint = number | `${number}px` | 'content';

export const snapPoint: Kind<SnapPoint> = {
  expects: 'a fraction of the view such as 0.4, a length such as 120px, or content',
  parse(raw) {
    const word = tidy(raw);
    if (word === 'content') return word;
    const pixels = word.endsWith('px') ? length.parse(word) : undefined;
    return pixels && pixels > 0 ? `${pixels}px` : fraction.parse(word);
  },
};

export const snapPoints: Kind<string> = {
  expects: 'fractions of the view above 0 and up to 1, such as 0.4 0.9, lengths such as 120px, or content',
  parse(raw) {
    const words = tidy(raw).replace(/\s+(%|px)/g, '$1');
    const points = words ? words.split(/[\s,]+/).map(snapPoint.parse) : [];
    return points.every(Boolean) ? points.join(' ') : undefined;
  },
};

export function pointsIn(setting: string): SnapPoint[] {
  return setting ? setting.split(' ').map((point) => Number(point) || (point as SnapPoint)) : [];
}

/** A length or the content's size, as a fraction of `span`. */
export function fractionOf(point: string, span: number, contentSize = 0): number {
  return Math.min((point === 'content' ? contentSize : parseFloat(point)) / span, 1);
}

export function nearest(values: number[], wanted: number): number {
  return values.reduce((best, value) => (Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best));
}

/** The stop at which a sheet settles that is let go at `extent`, growing by `speed` pixels per millisecond. */
export function restingStop(stops: number[], extent: number, speed: number): number {
  return nearest(stops, extent + clamp(speed, -FASTEST, FASTEST) * MOMENTUM);
}

/** `extent`, with growing resistance outside `min` and `max`. */
export function resist(extent: number, min: number, max: number): number {
  const inside = clamp(extent, min, max);
  const excess = extent - inside;
  return inside + (STRETCH * excess) / (Math.abs(excess) + 3 * STRETCH);
}
