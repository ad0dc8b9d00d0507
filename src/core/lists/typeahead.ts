import { fold, spellingsOf } from './fold.js';

const PAUSE_MS = 700;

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
    const query = fold(stepping ? key : this.#typed.join(''));
    const start = Math.max(current + (stepping ? 1 : 0), 0);
    // An emoji or a sign before the words is not something that people type.
    const startsWithQuery = (label: string): boolean =>
      label.startsWith(query) || label.startsWith(query, label.search(/[\p{L}\p{N}]/u));
    for (let step = 0; step < labels.length; step++) {
      const index = (start + step) % labels.length;
      if (spellingsOf(labels[index]!).some(startsWithQuery)) return index;
    }
    return -1;
  }
}
