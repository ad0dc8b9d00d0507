import { create, ensureId, type Attributes, type Loan } from '../dom/attributes.js';
import { squeeze, textInSlot } from '../dom/text.js';
import { descendants, rootOf } from '../dom/tree.js';
import { stack } from '../layers/stack.js';
import type { Conduct } from '../triggers/binding.js';
import { clickHandlers } from '../triggers/click.js';
import { contextMenuHandlers } from '../triggers/context-menu.js';
import { focusHandlers } from '../triggers/focus.js';
import { hoverHandlers } from '../triggers/hover.js';
import { longPressHandlers } from '../triggers/long-press.js';
import type { TriggerName } from '../triggers/targets.js';
import type { AnchoredHost } from './settings.js';
import { AnchoredView } from './view.js';

interface TooltipHost extends AnchoredHost {
  readonly message: string;
  readonly label: boolean;
  readonly truncatedOnly: boolean;
  readonly builder?: unknown;
}

/** How long a tooltip stays after the finger that held it up has gone. */
const LINGER_MS = 1500;

function messageFor(host: TooltipHost, anchor: Element | undefined): string {
  const message = (host.selector && anchor?.getAttribute('data-tooltip')) || host.message;
  return message.trim();
}

function isTruncated(anchor: Element): boolean {
  return [anchor, ...descendants(anchor)].some(
    (element) =>
      (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 1) &&
      getComputedStyle(element).overflow !== 'visible',
  );
}

export class TooltipView extends AnchoredView<TooltipHost> {
  readonly kind = 'hint';

  override canOpen(): boolean {
    if (!super.canOpen()) return false;
    const { anchor, host } = this;
    const isBusy = stack.some(
      ({ view }) => anchor && view.anchor === anchor && view.kind !== 'hint' && !view.detached,
    );
    return !isBusy && !this.#isEmpty && (!host.truncatedOnly || !anchor || isTruncated(anchor));
  }

  override release(trigger: TriggerName): void {
    if (trigger === 'long-press') this.countdown.restart(this.settings.duration || LINGER_MS);
    super.release(trigger);
  }

  override refresh(): void {
    if (this.#isEmpty) this.host.layer.forceHide('api');
    else super.refresh();
  }

  protected dress(): void {
    this.surface.role = 'tooltip';
    this.box.slot.textContent = this.#text;
  }

  /** With no message, cut-off text is shown in full. */
  get #text(): string {
    const { anchor, host } = this;
    return messageFor(host, anchor) || (host.truncatedOnly ? squeeze(anchor?.textContent) : '');
  }

  get #isEmpty(): boolean {
    const hasContent = (child: Element): boolean =>
      child.slot === 'content' && (!!child.firstElementChild || !child.matches('div,span,p,template'));
    const { host } = this;
    return (
      !this.#text && !host.builder && !textInSlot(host, 'content') && ![...host.children].some(hasContent)
    );
  }
}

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
