// One record per element holds every attribute and inline style that the library sets there, whoever asks for it. It
// knows the page's own values, takes back only what is still ours, and writes ours again when the page strips them.

import { setAttributes, type Attributes } from './attributes.js';
import { describe } from './descriptions.js';
import { isFocusLost, tryFocus } from './focusable.js';
import { CAPTURE, listen, onAbort } from './listen.js';

export interface AttributeSource {
  /** Asked again whenever the page changes an attribute of `element`. */
  attributesFor(element: Element): Attributes;
}

interface Overrides {
  sources: AttributeSource[];
  kept?: Attributes;
  saved: Record<string, [own: string | null, written: string | null]>;
}

/** A page whose own observer undoes each of our writes gets the last word, or the two would never stop. */
const REPAIRS_PER_TASK = 8;

const records = new WeakMap<Element, Overrides>();
const repairs = new Map<Element, number>();
let observer: MutationObserver | undefined;

/** Among the attributes, an inline style has a name such as `style.overflow-x`. */
export const STYLE = 'style.';

function read(element: Element, name: string): string | null {
  if (!name.startsWith(STYLE)) return element.getAttribute(name);
  const [{ style }, property] = [element as HTMLElement, name.slice(STYLE.length)];
  return `${style.getPropertyValue(property)}!${style.getPropertyPriority(property)}`;
}

function set(element: Element, name: string, value: string | null): void {
  if (!name.startsWith(STYLE)) return setAttributes(element, { [name]: value });
  const [text, priority] = value!.split(/!(?=\w*$)/);
  (element as HTMLElement).style.setProperty(name.slice(STYLE.length), text!, priority);
}

/** What an attribute would be without us. */
export function ownAttribute(element: Element, name: string): string | null {
  const value = read(element, name);
  const saved = records.get(element)?.saved[name];
  return saved?.[1] === value ? saved[0] : value;
}

/** Descriptions add up, and a control is expanded if any of its overlays is. Otherwise the last source wins. */
function merge(element: Element, { sources, kept }: Overrides): Attributes {
  const merged = { ...kept };
  const texts = new Set<string>();
  for (const source of sources) {
    for (const [name, value] of Object.entries(source.attributesFor(element))) {
      if (value === undefined || (name === 'aria-expanded' && merged[name] === 'true')) continue;
      if (name === 'aria-description') texts.add(value!);
      else merged[name] = value;
    }
  }
  return Object.assign(
    merged,
    describe(element, [...texts], (name) => ownAttribute(element, name)),
  );
}

/** Tells whether anything had to be written. */
function write(element: Element, record: Overrides): boolean {
  const wanted = merge(element, record);
  const saved: Overrides['saved'] = {};
  const changes: Attributes = {};
  for (const name in { ...record.saved, ...wanted }) {
    const own = ownAttribute(element, name);
    const value = wanted[name] === undefined ? own : wanted[name];
    if (wanted[name] !== undefined) saved[name] = [own, value];
    if (value !== read(element, name)) changes[name] = value;
  }
  record.saved = saved;
  for (const name in changes) {
    set(element, name, changes[name]!);
    // The browser may respell a style.
    if (saved[name] && name.startsWith(STYLE)) saved[name][1] = read(element, name);
  }
  return Object.keys(changes).length > 0;
}

/** Chromium blurs an element the moment that its `tabindex` goes. */
function refocusIfStripped(event: Event): void {
  const element = event.composedPath()[0] as HTMLElement;
  if (element.hasAttribute?.('tabindex') || !records.get(element)?.saved.tabindex?.[1]) return;
  setTimeout(() => isFocusLost() && tryFocus(element));
}

function repair(mutations: MutationRecord[]): void {
  for (const element of new Set(mutations.map(({ target }) => target as Element))) {
    const count = repairs.get(element) ?? 0;
    if (count === REPAIRS_PER_TASK || !write(element, records.get(element)!)) continue;
    if (!repairs.size) setTimeout(() => repairs.clear());
    repairs.set(element, count + 1);
  }
}

function change(element: Element, edit: (record: Overrides) => unknown): void {
  const known = records.get(element);
  const record = known ?? { sources: [], saved: {} };
  records.set(element, record);
  edit(record);
  write(element, record);
  if (known) return;
  if (!observer) listen(window, { focusout: refocusIfStripped }, undefined, CAPTURE);
  (observer ??= new MutationObserver(repair)).observe(element, { attributes: true });
}

/** Sets what `source` asks for on an element of the page. Call it again when the answer has changed. */
export function addOverride(element: Element, source: AttributeSource): void {
  change(
    element,
    (record) => record.sources.includes(source) || (record.sources = record.sources.concat(source)),
  );
}

export function removeOverride(element: Element, source: AttributeSource): void {
  change(element, (record) => (record.sources = record.sources.filter((other) => other !== source)));
}

export function overrideUntil(element: Element, attributes: Attributes, signal: AbortSignal): void {
  const source = { attributesFor: () => attributes };
  addOverride(element, source);
  onAbort(signal, () => removeOverride(element, source));
}

/** Sets attributes on one of our own elements. Each stays until it is given again. */
export function keepAttributes(element: Element, attributes: Attributes): void {
  change(element, (record) => Object.assign((record.kept ??= {}), attributes));
}
