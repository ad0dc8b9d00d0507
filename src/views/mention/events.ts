/** `overlay-query`: the word after a mention's symbol has changed. */
export class OverlayQueryEvent extends Event {
  readonly query: string;
  /** Aborts when the query changes again or the list closes, so that a late answer can be dropped. */
  readonly signal: AbortSignal;

  constructor(query: string, signal: AbortSignal) {
    super('overlay-query');
    this.query = query;
    this.signal = signal;
  }
}

declare global {
  interface HTMLElementEventMap {
    'overlay-query': OverlayQueryEvent;
  }
}
