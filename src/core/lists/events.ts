/** `overlay-select`: an item or an option was chosen. Cancel it to keep the overlay open. */
export class OverlaySelectEvent extends Event {
  readonly item: HTMLElement;
  readonly value: string;
  /** The new state of a checkbox or radio item. False for any other. */
  readonly checked: boolean;

  constructor(item: HTMLElement, value: string, checked = false) {
    super('overlay-select', { bubbles: true, composed: true, cancelable: true });
    this.item = item;
    this.value = value;
    this.checked = checked;
  }
}

/** `overlay-query`: the text to find options for has changed. */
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

/** `overlay-create`: typed text is about to become a value. Cancel it to refuse that. */
export class OverlayCreateEvent extends Event {
  readonly value: string;

  constructor(value: string) {
    super('overlay-create', { bubbles: true, composed: true, cancelable: true });
    this.value = value;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'overlay-select': OverlaySelectEvent;
    'overlay-create': OverlayCreateEvent;
  }
  interface HTMLElementEventMap {
    'overlay-query': OverlayQueryEvent;
  }
}
