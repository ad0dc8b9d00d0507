import { onAbort } from '../../../base/dom/listen.js';
import type { OptionPage, OptionSource } from '../listbox/option-data.js';

/** How long typing must pause before a source is asked. */
const PAUSE_MS = 200;

/** A source's pages for one query. Once it has ended, nothing more is heard of it. */
export class Answers {
  entries: readonly unknown[] = [];
  status?: 'loading' | 'error' = 'loading';
  /** Whether the first page has come. */
  hasBegun = false;
  hasMore = false;
  error: unknown;
  readonly end = new AbortController();
  readonly #changed: () => void;
  #cursor: unknown;
  #isAsking = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly source: OptionSource,
    readonly query: string,
    changed: () => void,
  ) {
    this.#changed = changed;
    onAbort(this.end.signal, () => clearTimeout(this.#timer));
  }

  /** Asks for the next page, or again for one that has failed. */
  request(afterPause = false): void {
    clearTimeout(this.#timer);
    if (afterPause) this.#timer = setTimeout(() => this.request(), PAUSE_MS);
    else if (!this.#isAsking && !this.end.signal.aborted && (this.hasMore || !this.hasBegun))
      void this.#ask();
  }

  async #ask(): Promise<void> {
    const { source, query } = this;
    const { signal } = this.end;
    this.#isAsking = true;
    this.status = 'loading';
    this.#changed();
    try {
      const answer = await source({ query, signal, cursor: this.#cursor });
      const { options, cursor } = (Array.isArray(answer) ? { options: answer } : { ...answer }) as OptionPage;
      if (!Array.isArray(options)) throw new TypeError('expected an array, or { options, cursor }');
      this.entries = this.entries.concat(options);
      // A cursor that leads to its own page would be followed for ever.
      this.hasMore = (!!cursor || cursor === 0) && cursor !== this.#cursor;
      this.#cursor = cursor;
      this.hasBegun = true;
      this.status = undefined;
    } catch (error) {
      this.error = error;
      this.status = 'error';
    }
    this.#isAsking = false;
    if (!signal.aborted) this.#changed();
  }
}
