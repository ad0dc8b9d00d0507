import type { AnchorBehavior, AnchorsHost } from '../../core/anchors/anchors.js';
import type { OverlayReason } from '../../core/layers/events.js';
import { elementReference, pointReference, type Reference } from '../../core/positioning/reference.js';
import { clickHandlers } from '../../core/triggers/click.js';
import { contextMenuHandlers } from '../../core/triggers/context-menu.js';
import { playHaptic } from '../../core/triggers/haptic.js';
import { longPressHandlers } from '../../core/triggers/long-press.js';
import type { Intent } from '../../core/triggers/targets.js';
import { PopupView } from './popup.js';

/** A popup that opens at a point in a region, or beside whatever has focus there. */
export class ContextMenuView extends PopupView {
  override readonly detached = true;
  /** What was pressed. It outlasts the menu, for handlers that finish later. */
  target?: Element;

  /** The region is no control: the menu takes neither its name nor its focus. */
  protected override get control(): undefined {
    return undefined;
  }

  override request(intent: Intent, reason?: OverlayReason): void {
    this.target = this.host.selector ? intent.anchor : intent.source;
    super.request(intent, reason);
    if (intent.trigger === 'long-press' && this.host.layer.isOpen) playHaptic(this.host, 'light');
  }

  protected override movesFor(): boolean {
    return true;
  }

  protected override referenceFor(anchor: Element): Reference {
    const { point, source = anchor } = this.intent ?? {};
    this.overlaps = !!point;
    return point ? pointReference(source, point) : elementReference(source);
  }
}

export const contextMenuAnchors: AnchorBehavior<AnchorsHost> = {
  handlers: [contextMenuHandlers, longPressHandlers, clickHandlers],
  wrapsRegion: true,
  holdsByTouchOnly: true,
};
