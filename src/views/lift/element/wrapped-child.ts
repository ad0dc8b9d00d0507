import { create, setStyles } from '../../../base/dom/attributes.js';
import {
  boxesOf,
  boxHolder,
  centreOf,
  keepScrollPositions,
  union,
  type Size,
} from '../../../base/dom/boxes.js';
import { overrideStyles } from '../../../base/dom/page-styles.js';
import { onAbort } from '../../../base/dom/listen.js';
import { parentOf } from '../../../base/dom/tree.js';
import { pixelSizeOf, unzoomedRect } from '../../../base/platform/zoom.js';
import { layoutSize, pin, type LiftedElement } from './lifted-element.js';

/** What decides where a box stands among its neighbours. */
const PLACE =
  'margin-top margin-right margin-bottom margin-left position top right bottom left float clear order grid-row-start grid-row-end grid-column-start grid-column-end align-self justify-self vertical-align translate rotate scale transform transform-origin';

const PROBE_WIDTH = 100;

/** A lifted child has no neighbours to be placed among. */
const UNPLACED = {
  boxSizing: 'border-box',
  minWidth: '0',
  maxWidth: 'none',
  margin: '0',
  inset: 'auto',
  position: 'relative',
  cssFloat: 'none',
  translate: 'none',
  transformOrigin: 'center',
  gridArea: 'auto',
};

/** The same, as the browser reports them, for those that utility classes set. */
const UNPLACED_IMPORTANT = {
  ...Object.fromEntries(
    ['top', 'right', 'bottom', 'left'].flatMap((side) => [
      [`margin-${side}`, '0px'],
      [side, '0px'],
    ]),
  ),
  'max-width': 'none',
  position: 'relative',
  float: 'none',
};

/** An animation loses to `!important`, as in Bootstrap's utilities. Only then is the node's own style touched. */
function outrank(box: Element, wanted: Record<string, string>, signal: AbortSignal): void {
  const style = getComputedStyle(box);
  const size: Record<string, number> = { ...layoutSize(box, style) };
  const lost = Object.entries(wanted).filter(([name, value]) =>
    name in size ? Math.abs(size[name]! - parseFloat(value)) > 0.5 : style.getPropertyValue(name) !== value,
  );
  if (lost.length) overrideStyles(box, Object.fromEntries(lost), signal);
}

/** Takes the live child out of the page's flow at its own size, and keeps its place open behind it. */
export class WrappedChild implements LiftedElement {
  zoom = 1;
  readonly measured: Element;
  readonly placeholder = create('span');

  readonly #holder: HTMLElement;
  readonly #slot: HTMLSlotElement;
  readonly #box?: Element;
  /** The child's pixels in the dialog's. */
  readonly #pixel: number;
  /** For a run: how much taller its lines and margins are than what it draws. */
  #leading = 0;
  #size: Size = { width: 0, height: 0 };

  /** `child` is the one wrapped element, if there is just one. `dialog` is what leaves the flow. */
  constructor(dialog: HTMLElement, slot: HTMLSlotElement, child: Element | undefined, signal: AbortSignal) {
    this.#slot = slot;
    this.#holder = slot.parentElement!;
    this.#pixel = pixelSizeOf(parentOf(dialog)!);
    setStyles(slot, { zoom: `${this.#pixel}` });
    const restoreScroll = keepScrollPositions(this.#slot);
    const display = child ? getComputedStyle(child).display : 'contents';
    const isReplaced = child?.matches('img,video,canvas,svg,iframe,embed,object');
    this.#box = (display !== 'contents' && display !== 'inline') || isReplaced ? child : undefined;
    this.measured = this.#box ?? this.#slot;
    onAbort(signal, () => {
      const restore = keepScrollPositions(this.#slot);
      dialog.classList.remove('lifted');
      this.placeholder.remove();
      slot.removeAttribute('style');
      queueMicrotask(restore);
    });
    if (this.#box) this.#liftBox(dialog, this.#box, signal);
    else this.#liftRun(dialog);
    restoreScroll();
  }

  get home(): DOMRect {
    const lines = [...this.placeholder.children];
    return unzoomedRect(
      this.placeholder,
      union((lines.length ? lines : [this.placeholder]).flatMap(boxesOf)),
    );
  }

  fit(widest: number): Size {
    const width = Math.min(this.#size.width * this.#pixel, widest);
    setStyles(this.#holder, { width });
    const height = this.#box ? layoutSize(this.#box, getComputedStyle(this.#box)).height : this.#runHeight;
    return { width, height: height * this.#pixel };
  }

  /** Its content may have changed since it was lifted. */
  resizePlace(): void {
    if (this.#box && this.#holder.offsetWidth >= this.#size.width * this.#pixel - 1) {
      setStyles(this.placeholder, { height: parseFloat(this.#holder.style.height) / this.#pixel });
    }
  }

  get #runHeight(): number {
    return this.#slot.offsetHeight - this.#leading;
  }

  #liftBox(dialog: HTMLElement, box: Element, signal: AbortSignal): void {
    const style = getComputedStyle(box);
    const rect = box.getBoundingClientRect();
    const { width, height } = (this.#size = layoutSize(box, style));
    const place: Record<string, string | number> = { width, height, flex: 'none', 'max-width': '100vw' };
    for (const name of PLACE.split(' ')) place[name] = style.getPropertyValue(name);
    const isInline = style.display.startsWith('inline');
    const parent = boxHolder(parentOf(box)!);
    const inFlow =
      style.display === 'block' &&
      style.float === 'none' &&
      !/flex|grid/.test(getComputedStyle(parent).display);
    const { padding } = style;
    // The place is where the child is drawn. The child keeps only its turn and scale, about its centre.
    const { a, b, c, d } = new DOMMatrix(style.transform);

    dialog.after(this.placeholder);
    setStyles(this.placeholder, { position: 'absolute', width: PROBE_WIDTH });
    this.zoom = this.placeholder.getBoundingClientRect().width / PROBE_WIDTH || 1;
    this.placeholder.removeAttribute('style');
    if (isInline && style.verticalAlign === 'baseline') {
      // An empty inline block stands on the baseline, which tells how far the child hangs below it.
      setStyles(this.placeholder, { display: 'inline-block' });
      const drop = (rect.bottom - this.placeholder.getBoundingClientRect().bottom) / this.zoom;
      place['vertical-align'] = -drop - parseFloat(style.marginBottom);
    }
    setStyles(this.placeholder, { ...place, display: isInline ? 'inline-block' : 'block' });
    setStyles(this.#slot, { display: inFlow ? 'flow-root' : 'grid' });
    setStyles(this.#holder, { width: width * this.#pixel });
    pin(box, { ...UNPLACED, padding, width: '100%', transform: `matrix(${[a, b, c, d]},0,0)` }, signal);
    dialog.classList.add('lifted');
    outrank(box, { ...UNPLACED_IMPORTANT, width: `${width}px` }, signal);

    // Its height may have come from its surroundings.
    if (Math.abs(layoutSize(box, style).height - height) > 0.5) {
      pin(box, { height: `${height}px`, minHeight: '0', maxHeight: 'none' }, signal);
      outrank(box, { height: `${height}px` }, signal);
    }
    if (inFlow) this.#takeOverMargins(box, place);
  }

  /** Margins that collapsed out through the child now stay in the slot, so the placeholder must have them. */
  #takeOverMargins(box: Element, place: Record<string, string | number>): void {
    const [outer, inner] = [this.#slot, box].map((element) => element.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
    ];
    const scale = outer.width / this.#size.width || 1;
    // The child's own turn and scale move its edges, but not its centre.
    const { y } = centreOf(inner);
    const half = this.#size.height / 2;
    for (const [side, inside] of [
      ['top', (y - outer.top) / scale - half],
      ['bottom', (outer.bottom - y) / scale - half],
    ] as const) {
      if (inside < 0.5) continue;
      const name = `margin-${side}`;
      setStyles(this.placeholder, { [name]: Math.max(inside, parseFloat(`${place[name]}`)) });
      setStyles(this.#slot, { [name]: -inside });
    }
  }

  /** Text, an inline element, or several nodes. Each line leaves a gap of its own width. */
  #liftRun(dialog: HTMLElement): void {
    const boxes = boxesOf(this.#slot);
    const before = union(boxes);
    const isBlock = this.#slot
      .assignedElements()
      .some((node) => !/^(inline|contents|none)/.test(getComputedStyle(node).display));
    this.#size = { width: before.width + (isBlock ? 0 : 0.02), height: before.height };
    for (const { width, height } of isBlock ? [] : boxes) {
      const gap = create('span');
      setStyles(gap, {
        display: 'inline-block',
        width,
        height,
        'vertical-align': 'text-bottom',
        'margin-top': -height,
      });
      this.placeholder.append(gap);
    }
    const blocks = isBlock ? this.#slot.assignedElements() : [];
    const margin = (element: Element | undefined, side: string): string =>
      element ? getComputedStyle(element).getPropertyValue(`margin-${side}`) : '';
    if (isBlock) {
      setStyles(this.placeholder, {
        ...this.#size,
        display: 'block',
        flex: 'none',
        'margin-top': margin(blocks[0], 'top'),
        'margin-bottom': margin(blocks.at(-1), 'bottom'),
      });
    }
    dialog.after(this.placeholder);
    setStyles(this.#slot, { display: 'flow-root' });
    setStyles(this.#holder, { width: this.#size.width * this.#pixel });
    dialog.classList.add('lifted');

    const after = union(boxesOf(this.#slot));
    this.#leading = this.#slot.offsetHeight - after.height;
    setStyles(this.#slot, { 'margin-top': this.#slot.getBoundingClientRect().top - after.top });
  }
}
