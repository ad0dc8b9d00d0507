const PAUSE_MS = 700;

let collator: Intl.Collator | undefined;

/** Whether `text` has `query` at `index`, whatever the case and accents. */
export function hasAt(text: string, query: string, index: number): boolean {
  collator ??= new Intl.Collator('en', { sensitivity: 'base' });
  return !collator.compare(text.slice(index, index + query.length), query);
}

/** Finds the label that someone is typing. */
export class Typeahead {
  #typed: string[] = [];
  #lastTime = -Infinity;

  isTyping(time: number): boolean {
    return time - this.#lastTime < PAUSE_MS;
  }

  reset(): void {
    this.#lastTime = -Infinity;
  }

  /** The index to go to from `current`, or -1. One letter, however often repeated, steps through its matches. */
  find(key: string, time: number, labels: string[], current: number): number {
    this.#typed = this.isTyping(time) ? [...this.#typed, key] : [key];
    this.#lastTime = time;
    const stepping = this.#typed.every((typed) => typed === key);
    const query = (stepping ? key : this.#typed.join('')).normalize();
    const start = Math.max(current + (stepping ? 1 : 0), 0);
    for (let step = 0; step < labels.length; step++) {
      const index = (start + step) % labels.length;
      const label = labels[index]!.normalize();
      // An emoji or a sign before the words is not something that people type.
      if (hasAt(label, query, 0) || hasAt(label, query, Math.max(label.search(/[\p{L}\p{N}]/u), 0)))
        return index;
    }
    return -1;
  }
}
