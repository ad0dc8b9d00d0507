// An `aria-describedby` silences `aria-description`, so for a control that has one, our text goes in a hidden
// note that is added to its list.

import { create, uniqueId, type Attributes } from './attributes.js';
import { watch, type Watcher } from './mutations.js';
import { rootOf } from './tree.js';

const notes = new WeakMap<Element, HTMLElement>();
const holders = new WeakMap<Node, NoteHolder>();

/** The notes of one root. It comes back when a morph or a new `<body>` takes it away. */
class NoteHolder implements Watcher {
  // A morph reuses an element that has no id for the server's content.
  readonly element = create('span', { hidden: '', id: uniqueId() });
  readonly #root: Document | ShadowRoot;

  constructor(root: Document | ShadowRoot) {
    this.#root = root;
    watch(root, this);
  }

  mutated(): void {
    const { element } = this;
    const root = this.#root;
    if (!element.firstChild) element.remove();
    else if (rootOf(element) !== root) (root instanceof ShadowRoot ? root : root.body)?.append(element);
  }
}

function noteFor(element: Element, text: string): HTMLElement {
  const root = rootOf(element);
  const holder = holders.get(root) ?? new NoteHolder(root);
  const note = notes.get(element) ?? create('span', { id: uniqueId() });
  holders.set(root, holder);
  notes.set(element, note);
  if (note.textContent !== text) note.textContent = text;
  if (note.parentNode !== holder.element) holder.element.append(note);
  holder.mutated();
  return note;
}

/** The attributes that add `texts` to the description that an element has of its `own`. */
export function describe(
  element: Element,
  texts: string[],
  own: (name: string) => string | null,
): Attributes {
  const note = notes.get(element);
  const text = texts.join(' ');
  // A page that adds to the list has read our id along with its own.
  const ids =
    text &&
    own('aria-describedby')
      ?.split(/\s+/)
      .filter((id) => id !== note?.id)
      .join(' ');
  if (ids && element.isConnected) return { 'aria-describedby': `${ids} ${noteFor(element, text).id}` };
  note?.remove();
  if (!text) return {};
  const before = own('aria-description') ?? (element.hasChildNodes() ? own('title') : null) ?? '';
  // A copy of the element, as in a page restored from a cache, has the text already.
  return { 'aria-description': ` ${before}`.endsWith(` ${text}`) ? before : `${before} ${text}`.trim() };
}
