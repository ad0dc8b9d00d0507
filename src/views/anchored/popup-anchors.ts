import type { Attributes } from '../../base/dom/attributes.js';
import { isTextField } from '../../base/dom/focusable.js';
import { ownAttribute } from '../../base/dom/overrides.js';
import type { AnchorBehavior, Anchors, AnchorsHost } from '../../core/anchors/anchors.js';
import { openerAttributes } from '../../core/anchors/opener.js';
import { listRoleInSlot } from '../../core/lists/registry.js';
import { clickHandlers } from '../../core/triggers/click.js';
import { contextMenuHandlers } from '../../core/triggers/context-menu.js';
import { hoverAndFocusHandlers } from '../../core/triggers/hover-focus.js';
import { listKeyHandlers } from '../../core/triggers/list-keys.js';
import { longPressHandlers } from '../../core/triggers/long-press.js';
import { pressDragHandlers } from '../../core/triggers/press-drag.js';

interface PopupSummary {
  /** Whether there is nothing to open, or nothing to open it from. */
  isOff: boolean;
  byClick: boolean;
  popup: string | undefined;
}

function comboboxAttributes(field: Element, expanded: boolean): Attributes {
  const isInput = field.localName === 'input';
  return {
    role: isInput ? 'combobox' : undefined,
    autocomplete: ownAttribute(field, 'autocomplete') ?? 'off',
    'aria-autocomplete': ownAttribute(field, 'aria-autocomplete') ?? 'list',
    'aria-haspopup': 'listbox',
    'aria-expanded': isInput ? `${expanded}` : undefined,
  };
}

/** The control of an overlay's one anchor, even before its first update. */
export function findControl(anchors: Anchors<AnchorsHost>): HTMLElement | undefined {
  if (!anchors.anchor) anchors.update();
  return anchors.controlOf(anchors.anchor);
}

function wrapsSomething({ childNodes }: Element): boolean {
  return [...childNodes].some((node) =>
    node instanceof Text ? node.data.trim() : (node as Element).slot === '',
  );
}

/** `fallback` is what the anchor announces when the content is no list. */
export function popupAnchors(fallback?: 'dialog'): AnchorBehavior<AnchorsHost, PopupSummary> {
  return {
    handlers: [
      hoverAndFocusHandlers,
      clickHandlers,
      longPressHandlers,
      contextMenuHandlers,
      listKeyHandlers,
      pressDragHandlers,
    ],
    summarize: (host) => ({
      isOff: host.disabled || !(host.for || host.anchor || wrapsSomething(host)),
      byClick: host.trigger.includes('click'),
      popup: listRoleInSlot(host, 'content') ?? fallback,
    }),
    describe({ isOff, byClick, popup }, control, _anchor, expanded) {
      if (isOff) return {};
      if (popup === 'listbox' && isTextField(control)) return comboboxAttributes(control, expanded);
      return openerAttributes(control, byClick, popup, expanded);
    },
  };
}
