/** Why an overlay opens or closes. */
export type OverlayReason =
  | 'api'
  | 'trigger'
  | 'escape'
  | 'outside'
  | 'focus-out'
  | 'select'
  | 'timeout'
  | 'scroll'
  | 'replaced'
  | 'removed';

abstract class LifecycleEvent extends Event {
  readonly reason: OverlayReason;

  constructor(type: string, reason: OverlayReason, cancelable = false) {
    super(type, { cancelable });
    this.reason = reason;
  }
}

/** `overlay-show`: about to open. Cancel it to stay closed. */
export class OverlayShowEvent extends LifecycleEvent {
  constructor(reason: OverlayReason) {
    super('overlay-show', reason, true);
  }
}

/** `overlay-shown`: open, and the animation has ended. */
export class OverlayShownEvent extends LifecycleEvent {
  constructor(reason: OverlayReason) {
    super('overlay-shown', reason);
  }
}

/** `overlay-hide`: about to close. Cancel it to stay open, unless the overlay cannot stay. */
export class OverlayHideEvent extends LifecycleEvent {
  constructor(reason: OverlayReason, cancelable = true) {
    super('overlay-hide', reason, cancelable);
  }
}

/** `overlay-hidden`: closed, and off the screen. */
export class OverlayHiddenEvent extends LifecycleEvent {
  constructor(reason: OverlayReason) {
    super('overlay-hidden', reason);
  }
}

declare global {
  interface HTMLElementEventMap {
    'overlay-show': OverlayShowEvent;
    'overlay-shown': OverlayShownEvent;
    'overlay-hide': OverlayHideEvent;
    'overlay-hidden': OverlayHiddenEvent;
  }
}
