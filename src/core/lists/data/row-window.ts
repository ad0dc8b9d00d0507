// Only the rows in view are rendered, and padding stands for the rest. No row's height is kept: a row that is in view
// holds its place, and the padding takes up what the estimate got wrong.

import { css } from '@lit/reactive-element';
import { create, setStyles } from '../../../base/dom/attributes.js';
import { clamp } from '../../../base/dom/boxes.js';
import type { DataOption, OptionElement } from '../listbox/selection.js';
import type { Rows } from './rows.js';

/** Rows beyond each edge, since the browser scrolls before it tells. */
const SPARE = 6;
/** Browsers lay out no box much taller than twice this. */
const TALLEST = 8e6;

const styles = css`
  :host {
    position: relative;
    max-height: 100dvh;
    overflow-anchor: none;
  }
  slot:not([name]) {
    display: none;
  }
  [name='rows'] {
    display: block;
    flex: none;
  }
  .more {
    margin-bottom: 5.5em;
  }
  .more ~ [role] {
    min-height: calc(5.5em - 10px);
    margin-top: -5.5em;
  }
  /* The list grows to its widest row, and does not narrow when that scrolls away. */
  [name='rows']::before {
    content: '';
    display: block;
    width: var(--_widest);
    max-width: 100%;
  }
`;

const bottomOf = (row: HTMLElement): number => row.offsetTop + row.offsetHeight;

export class RowWindow {
  readonly #host: HTMLElement;
  readonly #rows: Rows;
  readonly #box = create('slot', { name: 'rows' });
  #options: DataOption[] = [];
  #count = 0;
  /** The indexes of the first row, and of the one after the last. */
  #from = 0;
  #to = 0;
  #above = 0;
  #rowHeight = 30;
  #shortest = 30;
  #widest = 0;

  constructor(host: HTMLElement, rows: Rows) {
    const root = host.shadowRoot!;
    this.#host = host;
    this.#rows = rows;
    root.prepend(this.#box);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles.styleSheet!];
  }

  get isAtEnd(): boolean {
    return this.#to === this.#options.length;
  }

  /** The height that an option takes in the padding. */
  get #unit(): number {
    return Math.min(this.#rowHeight, TALLEST / this.#options.length);
  }

  /** Takes the options to show from now on. `count` is what a screen reader is told. */
  take(options: DataOption[], count: number): void {
    this.#options = options;
    this.#count = count;
  }

  /** Has no rows, but their height, so that an overlay is placed for that. */
  clear(): void {
    this.#rows.show([], 0, 0);
    this.#from = this.#to = this.#widest = 0;
    this.#pad(0);
  }

  /** Draws what is in view. */
  draw(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.#host;
    const { length } = this.#options;
    const rows = [...this.#rows.byOption];
    for (const [option, row] of rows) {
      const isInView = bottomOf(row) > scrollTop && row.offsetTop < scrollTop + clientHeight;
      const index = isInView ? this.#options.indexOf(option) : -1;
      if (index < 0) continue;
      // At the very top, a person sees the options that come before it.
      if (scrollTop <= 0) break;
      return this.#place(index, row.offsetTop, Math.max(row.offsetTop - scrollTop, 0));
    }
    // It has jumped into the padding.
    const end = rows[0] ? bottomOf(rows.at(-1)![1]) : 0;
    const index =
      scrollTop < end
        ? this.#from * Math.min(scrollTop / (this.#above || 1), 1)
        : this.#to + ((length - this.#to) * (scrollTop - end)) / (scrollHeight - end || 1);
    const isAtBottom = scrollTop > 0 && scrollTop + clientHeight > scrollHeight - 2;
    if (scrollTop <= 0) this.#place(0, undefined, 0);
    else if (!isAtBottom) this.#place(clamp(Math.floor(index), 0, length - 1), scrollTop, 0);
    else {
      this.#place(length - 1, undefined, clientHeight);
      this.#scrollTo(this.#host.scrollHeight);
    }
  }

  drawAround(option: DataOption): OptionElement | undefined {
    const index = this.#options.indexOf(option);
    if (index >= 0) this.#place(index, this.#rows.byOption.get(option)?.offsetTop, this.#host.clientHeight);
    return this.#rows.byOption.get(option);
  }

  /** Keeps room after the rows, so that word of the next page comes into view with them. */
  keepRoom(isKept: boolean): void {
    this.#box.classList.toggle('more', isKept);
  }

  scrollToTop(): void {
    this.#scrollTo(0);
  }

  remove(): void {
    const root = this.#host.shadowRoot!;
    this.clear();
    this.#box.remove();
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== styles.styleSheet);
  }

  /** Draws the row of `index`, at `top` if given, and enough rows for `room` above it and the view's height below. */
  #place(index: number, top: number | undefined, room: number): void {
    const host = this.#host;
    const { scrollTop } = host;
    const wasEmpty = !this.#rows.byOption.size;
    // The stand-ins for a browser in unit tests lay out nothing.
    const height = host.clientHeight || innerHeight;
    const shortest = this.#shortest;
    this.#from = Math.max(index - Math.ceil(room / shortest) - SPARE, 0);
    this.#to = Math.min(index + Math.ceil(height / shortest) + SPARE, this.#options.length);
    this.#rows.show(this.#options.slice(this.#from, this.#to), this.#from, this.#count);
    this.#pad(this.#above);

    const rows = [...this.#rows.byOption.values()];
    const heights = rows.map((row) => row.offsetHeight).filter(Boolean);
    if (wasEmpty && heights[0]) this.#rowHeight = heights.reduce((sum, one) => sum + one) / heights.length;
    this.#shortest = Math.min(...heights, wasEmpty ? 60 : shortest);
    this.#widest = Math.max(this.#widest, this.#box.offsetWidth);
    const estimate = this.#from * this.#unit;
    const row = rows[index - this.#from];
    const holding = top === undefined || !row ? estimate : this.#above + top - row.offsetTop;
    // Scrolling by script ends a fling, so that waits until the estimate is far off.
    this.#pad(holding < estimate / 2 || holding > estimate * 2 ? estimate : holding);
    this.#scrollTo(scrollTop + this.#above - holding);
    if (this.#shortest < shortest || host.clientHeight > height) this.#place(index, row?.offsetTop, room);
  }

  #pad(above: number): void {
    this.#above = above;
    setStyles(this.#box, {
      'padding-top': above,
      'padding-bottom': (this.#options.length - this.#to) * this.#unit,
      '--_widest': this.#widest,
    });
  }

  #scrollTo(top: number): void {
    if (Math.abs(top - this.#host.scrollTop) >= 1) this.#host.scrollTo({ top, behavior: 'instant' });
  }
}
