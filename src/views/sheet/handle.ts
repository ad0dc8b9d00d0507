import { create, setAttributes, type Attributes } from '../../base/dom/attributes.js';
import { clamp } from '../../base/dom/boxes.js';
import { consume, listen } from '../../base/dom/listen.js';
import type { Edge } from './position.js';

/** The grip at a sheet's inner edge. With several snap points it is a slider among them. */
export class Handle {
  readonly element = create('div', { class: 'handle', part: 'handle' });
  #points: number[] = [];
  #at = 0;
  #edge!: Edge;

  constructor(choose: (point: number) => void) {
    const keydown = (event: KeyboardEvent): void => {
      const index = this.#indexFor(event.key);
      if (index === undefined) return;
      consume(event);
      choose(this.#points[clamp(index, 0, this.#points.length - 1)]!);
    };
    const click = (): unknown => this.#points.length > 1 && choose(this.#points[this.#next]!);
    listen(this.element, { keydown, click });
  }

  get #next(): number {
    return (this.#at + 1) % this.#points.length;
  }

  update(points: number[], snap: number | undefined, edge: Edge, name: string): void {
    this.#points = [...new Set(points)].sort((a, b) => a - b);
    this.#at = this.#points.indexOf(snap!);
    this.#edge = edge;
    const percent = (point = 0): string => `${Math.round(point * 100)}`;
    const slider: Attributes = {
      role: 'slider',
      tabindex: '0',
      'aria-label': name,
      'aria-orientation': edge.axis === 'y' ? 'vertical' : 'horizontal',
      'aria-valuemin': percent(this.#points[0]),
      'aria-valuemax': percent(this.#points.at(-1)),
      'aria-valuenow': percent(snap),
      'aria-valuetext': `${percent(snap)}%`,
    };
    if (this.#points.length < 2) for (const attribute in slider) slider[attribute] = null;
    setAttributes(this.element, slider);
  }

  /** An arrow moves the handle the way that it points. The two across work as on any slider. */
  #indexFor(key: string): number | undefined {
    const { axis, outward } = this.#edge;
    const [vertical, horizontal] = axis === 'y' ? [outward, 1] : [1, -outward];
    const at = this.#at;
    const indexes: Record<string, number> = {
      ArrowUp: at + vertical,
      ArrowDown: at - vertical,
      ArrowRight: at + horizontal,
      ArrowLeft: at - horizontal,
      Home: 0,
      End: Infinity,
      Enter: this.#next,
      ' ': this.#next,
    };
    return indexes[key];
  }
}
