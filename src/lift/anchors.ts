import type { AnchorBehavior, AnchorsHost } from '../anchors/anchors.js';
import { isControl } from '../anchors/control.js';
import { openerAttributes } from '../anchors/opener.js';
import { clickHandlers } from '../triggers/click.js';
import { contextMenuHandlers } from '../triggers/context-menu.js';
import { longPressHandlers } from '../triggers/long-press.js';

export const liftAnchors: AnchorBehavior<AnchorsHost, { trigger: string }> = {
  handlers: [longPressHandlers, contextMenuHandlers, clickHandlers],
  summarize: ({ disabled, trigger }) => ({ trigger: disabled ? 'manual' : trigger }),
  describe({ trigger }, control, _anchor, expanded) {
    if (trigger === 'manual') return {};
    // Only what a plain click opens is announced as expandable: a link that can be held is still just a link.
    if (trigger.includes('click')) return openerAttributes(control, true, 'dialog', expanded);
    return { tabindex: isControl(control) ? undefined : '0' };
  },
};
