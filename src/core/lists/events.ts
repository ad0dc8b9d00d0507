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

declare global {
  interface GlobalEventHandlersEventMap {
    'overlay-select': OverlaySelectEvent;
  }
}
