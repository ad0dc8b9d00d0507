import { create, ensureId, type Attributes, type Loan } from '../dom/attributes.js';
import { textInSlot } from '../dom/text.js';
import { rootOf } from '../dom/tree.js';
import type { Conduct } from '../triggers/binding.js';
import { clickHandlers } from '../triggers/click.js';
import { contextMenuHandlers } from '../triggers/context-menu.js';
import { focusHandlers } from '../triggers/focus.js';
import { hoverHandlers } from '../triggers/hover.js';
import { longPressHandlers } from '../triggers/long-press.js';
import { messageFor, type TooltipHost } from './tooltip.js';

/** Descriptions for controls whose own `aria-describedby` would silence an `aria-description`. */
const notes = new WeakMap<Loan, HTMLElement>();

function forget(loan: Loan): void {
  notes.get(loan)?.remove();
}

function describeByNote(loan: Loan, text: string, ownIds: string): Attributes {
  const note = notes.get(loan) ?? create('span', { hidden: '' });
  notes.set(loan, note);
  if (note.textContent !== text) note.textContent = text;
  const root = rootOf(loan.element);
  if (!note.isConnected) (root instanceof Document ? root.body : root).append(note);
  return { 'aria-describedby': `${ownIds} ${ensureId(note)}` };
}

function describe(host: TooltipHost, loan: Loan, text: string): Attributes {
  const ownIds = text && !host.label && loan.own('aria-describedby');
  if (ownIds) return describeByNote(loan, text, ownIds);
  forget(loan);
  if (!text) return {};
  if (host.label) return { 'aria-label': text };
  const title = loan.own('title');
  const own = loan.own('aria-description') ?? (title !== text && loan.element.textContent && title);
  return { 'aria-description': own ? `${own} ${text}` : text };
}

export const tooltipConduct: Conduct<TooltipHost> = {
  handlers: [hoverHandlers, focusHandlers, clickHandlers, longPressHandlers, contextMenuHandlers],
  isHint: true,
  describe(host) {
    const slotted = textInSlot(host, 'content');
    return (loan, anchor) => describe(host, loan, host.disabled ? '' : slotted || messageFor(host, anchor));
  },
  forget,
};
