/** `overlay-snap`: an open sheet has another snap point. */
export class OverlaySnapEvent extends Event {
  /** The new point, as a fraction of the view. */
  readonly snap: number;

  constructor(snap: number) {
    super('overlay-snap');
    this.snap = snap;
  }
}

declare global {
  interface HTMLElementEventMap {
    'overlay-snap': OverlaySnapEvent;
  }
}
