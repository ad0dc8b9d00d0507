import type { Attributes, Loan } from '../dom/attributes.js';
import { FOCUSABLE } from '../dom/focusable.js';
import { isCustom } from '../dom/tree.js';

const NATIVE = FOCUSABLE.replace(',[tabindex]', '');
const EXPANDABLE = /^(button|link|menuitem.*|tab|treeitem|combobox|gridcell|row|checkbox|switch|a)$/;

/** What a control needs to be reached by keyboard and to tell of its `popup`, as far as its role allows. */
export function openerAttributes(
  loan: Loan,
  byClick: boolean,
  popup: string | undefined,
  expanded: boolean,
): Attributes {
  const { element } = loan;
  const isNative = element.matches(NATIVE);
  const hasTabindex = loan.own('tabindex') !== null;
  // A focusable custom element may have a role that script cannot read.
  const ownRole = loan.own('role') ?? (isCustom(element) && hasTabindex ? 'button' : undefined);
  const role = byClick && !isNative && !ownRole ? 'button' : undefined;
  const type = element.matches('input:is([type=button],[type=image])') ? 'button' : element.localName;
  const expands = popup && EXPANDABLE.test(role ?? ownRole ?? type);
  return {
    role,
    tabindex: byClick && !isNative && !hasTabindex ? '0' : undefined,
    'aria-haspopup': expands ? (loan.own('aria-haspopup') ?? popup) : undefined,
    'aria-expanded': expands ? `${expanded}` : undefined,
  };
}
