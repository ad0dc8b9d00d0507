import { clamp, type Rect } from '../dom/boxes.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface Arrow {
  /** The edge of the body that carries it. */
  edge: Side;
  /** Where it should point, from the left or top end of that edge. */
  at: number;
  width: number;
  length: number;
  rounded: boolean;
}

export interface Shape extends Rect {
  radius: number;
  arrow?: Arrow;
}

/** Clockwise: each edge, the corner where it starts, and its direction. */
const EDGES = [
  ['top', 0, 0, 1, 0],
  ['right', 1, 0, 0, 1],
  ['bottom', 1, 1, -1, 0],
  ['left', 0, 1, 0, -1],
] as const;

/** One closed SVG path around a rounded body and its arrow. */
export function outlinePath({ x, y, width, height, radius, arrow }: Shape): string {
  const bodyRadius = clamp(radius, 0, Math.min(width, height) / 2);
  const arrowEdge = EDGES.findIndex(([edge]) => edge === arrow?.edge);
  const room = arrowEdge % 2 ? height : width;
  const half = Math.min(arrow?.width ?? 0, room) / 2;
  // On a short edge the corners tighten, so that the arrow stands on a straight stretch.
  const tightRadius = Math.min(bodyRadius, room / 2 - half);
  const radiusAt = (corner: number): number =>
    arrow && (corner % 4 === arrowEdge || corner % 4 === (arrowEdge + 1) % 4) ? tightRadius : bodyRadius;

  const edges = EDGES.map(([, cornerX, cornerY, dx, dy], index) => {
    const span = dx ? width : height;
    const point = (along: number, out = 0): string =>
      [x + cornerX * width + dx * along + dy * out, y + cornerY * height + dy * along - dx * out]
        .map((value) => +value.toFixed(3))
        .join(' ');
    const next = radiusAt(index + 1);
    let path = index ? '' : `M${point(radiusAt(0))}`;
    if (arrow && index === arrowEdge) {
      const tip = clamp(index < 2 ? arrow.at : span - arrow.at, next + half, span - next - half);
      const at = (across: number, out: number): string => point(tip + across * half, out * arrow.length);
      path += arrow.rounded
        ? `L${at(-1, 0)}C${at(-0.55, 0)} ${at(-0.35, 1)} ${at(0, 1)}C${at(0.35, 1)} ${at(0.55, 0)} ${at(1, 0)}`
        : `L${at(-1, 0)}L${at(0, 1)}L${at(1, 0)}`;
    }
    return `${path}L${point(span - next)}A${next} ${next} 0 0 1 ${point(span, -next)}`;
  });
  return `${edges.join('')}Z`;
}

/** The same shape, larger by `by` on every side. */
export function grow({ x, y, width, height, radius, arrow }: Shape, by: number): Shape {
  return {
    x: x - by,
    y: y - by,
    width: Math.max(width + 2 * by, 0),
    height: Math.max(height + 2 * by, 0),
    radius: radius + by,
    arrow: arrow && { ...arrow, at: arrow.at + by },
  };
}

/** A `clip-path` that keeps everything but these shapes. */
export function clipOutside(...shapes: Shape[]): string {
  return `path(evenodd,"M-999 -999H9999V9999H-999Z${shapes.map(outlinePath).join('')}")`;
}
