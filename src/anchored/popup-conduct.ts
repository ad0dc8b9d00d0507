import type { Attributes, Loan } from '../dom/attributes.js';
import { isTextField } from '../dom/focusable.js';
import { listRoleInSlot } from '../lists/registry.js';
import type { BoundHost, Conduct } from '../triggers/binding.js';
import { clickHandlers } from '../triggers/click.js';
import { contextMenuHandlers } from '../triggers/context-menu.js';
import { focusHandlers } from '../triggers/focus.js';
import { hoverHandlers } from '../triggers/hover.js';
import { listKeyHandlers } from '../triggers/list-keys.js';
import { longPressHandlers } from '../triggers/long-press.js';
import { openerAttributes } from '../triggers/opener.js';

function describe(host: BoundHost, loan: Loan, anchor: Element, popup: string | undefined): Attributes {
  if (host.disabled || (anchor === host && !host.textContent)) return {};
  const expanded = host.openLayer?.view.anchor === anchor;
  if (popup === 'listbox' && isTextField(loan.element)) {
    return {
      role: loan.element.localName === 'input' ? 'combobox' : undefined,
      autocomplete: loan.own('autocomplete') ?? 'off',
      'aria-autocomplete': loan.own('aria-autocomplete') ?? 'list',
      'aria-haspopup': popup,
      'aria-expanded': loan.element.localName === 'input' ? `${expanded}` : undefined,
    };
  }
  return openerAttributes(loan, host.trigger.includes('click'), popup, expanded);
}

/** `popup` is what the anchor announces when the content is no list. */
export function popupConduct(popup?: 'dialog'): Conduct<BoundHost> {
  return {
    handlers: [
      hoverHandlers,
      focusHandlers,
      clickHandlers,
      longPressHandlers,
      contextMenuHandlers,
      listKeyHandlers,
    ],
    describe(host) {
      const role = listRoleInSlot(host, 'content') ?? popup;
      return (loan, anchor) => describe(host, loan, anchor, role);
    },
  };
}
