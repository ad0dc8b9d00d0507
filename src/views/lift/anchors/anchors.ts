import { isEditable } from '../../../base/dom/focusable.js';
import type { AnchorBehavior, AnchorsHost } from '../../../core/anchors/anchors.js';
import { isControl } from '../../../core/anchors/control.js';
import { openerAttributes } from '../../../core/anchors/opener.js';
import { label } from '../../../core/settings/defaults.js';
import { clickHandlers } from '../../../core/triggers/click.js';
import { contextMenuHandlers } from '../../../core/triggers/context-menu.js';
import { longPressHandlers } from '../../../core/triggers/long-press.js';
import { Rows } from './rows.js';

export const liftAnchors: AnchorBehavior<AnchorsHost, { trigger: string; hint: string }> = {
  handlers: [longPressHandlers, contextMenuHandlers, clickHandlers],
  // The keys that open the menu belong to the browser in a text field.
  pickControl: (anchor, inner) =>
    isEditable(inner) && !anchor.matches('smart-overlay-menu') ? anchor : inner,
  findMatches: (...details) => new Rows(...details),
  summarize: (host) => ({ trigger: host.disabled ? 'manual' : host.trigger, hint: label(host, 'hasMenu') }),
  describe({ trigger, hint }, control, _anchor, expanded) {
    if (trigger === 'manual') return {};
    // Only what a plain click opens is announced as expandable: a link that can be held is still just a link.
    if (trigger.includes('click')) return openerAttributes(control, true, 'dialog', expanded);
    return { tabindex: isControl(control) ? undefined : '0', 'aria-description': hint || undefined };
  },
};
