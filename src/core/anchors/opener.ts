import type { Attributes } from '../../base/dom/attributes.js';
import { NATIVE_CONTROL } from '../../base/dom/focusable.js';
import { ownAttribute } from '../../base/dom/overrides.js';
import { isCustom } from '../../base/dom/tree.js';

const EXPANDABLE = /^(button|link|menuitem.*|tab|treeitem|combobox|gridcell|row|checkbox|switch|a)$/;

/** What a control needs to be reached by keyboard and to tell of its `popup`, as far as its role allows. */
export function openerAttributes(
  control: Element,
  byClick: boolean,
  popup: string | undefined,
  expanded: boolean,
): Attributes {
  const isNative = control.matches(NATIVE_CONTROL);
  const hasTabindex = ownAttribute(control, 'tabindex') !== null;
  // A focusable custom element may have a role that script cannot read.
  const ownRole = ownAttribute(control, 'role') ?? (isCustom(control) && hasTabindex ? 'button' : undefined);
  const role = byClick && !isNative && !ownRole ? 'button' : undefined;
  const type = control.matches('input:is([type=button],[type=image])') ? 'button' : control.localName;
  const expands = popup && EXPANDABLE.test(role ?? ownRole ?? type);
  return {
    role,
    tabindex: byClick && !isNative && !hasTabindex ? '0' : undefined,
    'aria-haspopup': expands ? (ownAttribute(control, 'aria-haspopup') ?? popup) : undefined,
    'aria-expanded': expands ? `${expanded}` : undefined,
  };
}
