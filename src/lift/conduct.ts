import { FOCUSABLE } from '../dom/focusable.js';
import type { BoundHost, Conduct } from '../triggers/binding.js';
import { clickHandlers } from '../triggers/click.js';
import { contextMenuHandlers } from '../triggers/context-menu.js';
import { longPressHandlers } from '../triggers/long-press.js';
import { openerAttributes } from '../triggers/opener.js';

export const liftConduct: Conduct<BoundHost> = {
  handlers: [longPressHandlers, contextMenuHandlers, clickHandlers],
  describe: (host) => (loan) => {
    if (host.disabled || host.trigger === 'manual') return {};
    // Only what a plain click opens is announced as expandable: a link that can be held is still just a link.
    if (host.trigger.includes('click')) return openerAttributes(loan, true, 'dialog', host.open);
    const isReachable =
      loan.element.matches(FOCUSABLE) && loan.own('tabindex') === loan.element.getAttribute('tabindex');
    return { tabindex: isReachable ? undefined : '0' };
  },
};
