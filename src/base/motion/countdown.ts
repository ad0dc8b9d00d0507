const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** A timer that stands still for as long as anything holds it. */
export class Countdown {
  readonly #holds = new Set<string>();
  readonly #done: () => void;
  #left = Infinity;
  #since?: number;
  #timer?: number;

  constructor(done: () => void) {
    this.#done = done;
  }

  /** Starts afresh. With no duration, or 0, it never ends. */
  restart(duration?: number): void {
    this.#since = undefined;
    this.#left = duration || Infinity;
    this.#schedule();
  }

  hold(cause: string, held: boolean): void {
    if (held) this.#holds.add(cause);
    else this.#holds.delete(cause);
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const now = performance.now();
    this.#left -= now - (this.#since ?? now);
    this.#since = this.#holds.size ? undefined : now;
    if (!this.#holds.size && this.#left < LONGEST_TIMEOUT)
      this.#timer = setTimeout(() => this.#end(), this.#left);
  }

  /** It ends once, though what it ends may refuse. */
  #end(): void {
    this.restart();
    this.#done();
  }
}
