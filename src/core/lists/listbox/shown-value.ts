// A `data-overlay-value` element is the page's, and a framework may hold its text nodes. So a choice gets a node of its
// own beside them, and they are only emptied while it shows.

import { movedElements, unwatch, watch, type Watcher } from '../../../base/dom/mutations.js';
import { keepAttributes } from '../../../base/dom/overrides.js';

const shown = new WeakMap<Element, ShownValue>();

class ShownValue implements Watcher {
  readonly #holder: Element;
  #choice: ChildNode = new Text();
  /** What the page last wrote in each node that has been emptied. */
  readonly #placeholders = new WeakMap<Text, string>();
  #text = '';

  constructor(holder: Element) {
    this.#holder = holder;
  }

  get placeholder(): string {
    return this.#pageTexts()
      .map((node) => node.data || this.#placeholders.get(node))
      .join('');
  }

  show(text: string): void {
    this.#yieldIfWritten();
    if (text !== this.#text) this.#choice.textContent = text;
    this.#text = text;
    (text ? watch : unwatch)(this.#holder, this);
    keepAttributes(this.#holder, { 'data-placeholder': text ? null : '' });
    this.mutated([]);
  }

  mutated(records: MutationRecord[]): void {
    // A translator puts an element in the place of a text.
    if (records.some(({ removedNodes }) => removedNodes.length === 1 && removedNodes[0] === this.#choice))
      this.#choice =
        records.flatMap(movedElements).find((one) => one.matches('font') && one.isConnected) ?? this.#choice;
    this.#yieldIfWritten();
    const [holder, choice] = [this.#holder, this.#choice];
    // In front, since Lit takes all that follows its marker for its own.
    if (!this.#text) choice.remove();
    else if (choice.parentNode !== holder) holder.prepend(choice);
    for (const node of this.#pageTexts()) {
      if (node.data) this.#placeholders.set(node, node.data);
      const data = this.#text ? '' : (this.#placeholders.get(node) ?? '');
      if (node.data !== data) node.data = data;
      if (!this.#text) this.#placeholders.delete(node);
    }
  }

  #pageTexts(parent: Node = this.#holder): Text[] {
    return [...parent.childNodes].flatMap((node) =>
      node === this.#choice ? [] : node instanceof Text ? node : this.#pageTexts(node),
    );
  }

  /** React writes its text into an element's only text node, whoever has made that. */
  #yieldIfWritten(): void {
    if (this.#choice instanceof Text && this.#choice.data !== this.#text) this.#choice = new Text(this.#text);
  }
}

/** What the page has written in `holder`. */
export function placeholderIn(holder: Element): string {
  return shown.get(holder)?.placeholder ?? '';
}

/** Shows `text` in `holder`, or with none, what the page has written there. */
export function showValue(holder: Element, text: string): void {
  if (!shown.has(holder)) shown.set(holder, new ShownValue(holder));
  shown.get(holder)!.show(text);
}
