import { textInSlot } from '../../base/dom/text.js';
import type { AnchorBehavior } from '../../core/anchors/anchors.js';
import { clickHandlers } from '../../core/triggers/click.js';
import { contextMenuHandlers } from '../../core/triggers/context-menu.js';
import { hoverAndFocusHandlers } from '../../core/triggers/hover-focus.js';
import { longPressHandlers } from '../../core/triggers/long-press.js';
import { messageFor, type TooltipHost } from './tooltip.js';

interface TooltipSummary extends Pick<TooltipHost, 'disabled' | 'label' | 'message' | 'selector'> {
  slotted: string;
}

export const tooltipAnchors: AnchorBehavior<TooltipHost, TooltipSummary> = {
  handlers: [hoverAndFocusHandlers, clickHandlers, longPressHandlers, contextMenuHandlers],
  isHint: true,
  summarize(host) {
    const { disabled, label, message, selector } = host;
    return { disabled, label, message, selector, slotted: textInSlot(host, 'content') };
  },
  describe(summary, _control, anchor) {
    const text = !summary.disabled && (summary.slotted || messageFor(summary, anchor));
    return text ? { [summary.label ? 'aria-label' : 'aria-description']: text } : {};
  },
};
