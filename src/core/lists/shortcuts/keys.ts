import { delegatedPath } from '../../../base/dom/delegation.js';
import { isEditable, NATIVE_CONTROL } from '../../../base/dom/focusable.js';
import { afterDispatch, prevent } from '../../../base/dom/listen.js';
import { closest, contains, focusedElement } from '../../../base/dom/tree.js';
import { isImeKey } from '../../../base/platform/keys.js';
import { focusedModal } from '../../layers/foreign/page-modal.js';
import { layerAround, stack, takesInput } from '../../layers/stack/stack.js';
import { topModal } from '../../layers/stack/top-layer.js';
import { matches, type Match } from '../../triggers/targets.js';
import type { Menu } from '../menu.js';
import { lists } from '../registry.js';
import { chooseFor, chooseIn, findShortcut, hasShortcut } from './choosing.js';

/** Those in the page. Their shortcuts hold anywhere in it. */
export const menubars = new Set<Element>();

const claimed = new WeakSet<Event>();

/** Whether a key with no modifier has a meaning of its own where it is pressed. */
function isLeftTo(focused: Element, event: KeyboardEvent): boolean {
  if ((event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph')) return false;
  const isControl = focused.matches(`${NATIVE_CONTROL},overlay-menu,overlay-menu-item`);
  return (
    isEditable(focused) ||
    focused.matches('select') ||
    (isControl && /^(Enter| |Arrow|Home|End|Page)/.test(event.key))
  );
}

/** The menus that focus is in, and those of the overlay in front. */
function menusInUse(path: Element[]): Element[] {
  const front = stack.findLast(takesInput);
  const inFront = [...(front?.host.querySelectorAll('overlay-menu') ?? [])];
  return [...path, ...inFront]
    .filter((menu) => menu.matches('overlay-menu') && (!front || layerAround(menu) === front))
    .map((menu) => (lists.get(menu) as Menu | undefined)?.root.host ?? menu);
}

function isInReach(bar: Element): boolean {
  const modal = topModal() ?? focusedModal();
  return (
    bar.checkVisibility() && (modal ? contains(modal, bar) : !closest(bar, (box) => box.matches('[inert]')))
  );
}

/** Inside a delegated handler: chooses the item that has the key, once the page has heard it. Tells whether one has. */
export function takeShortcut(event: KeyboardEvent): boolean {
  const path = delegatedPath();
  if (claimed.has(event) || isImeKey(event) || isLeftTo(path[0]!, event)) return claimed.has(event);
  const has = (menu: Element): unknown => findShortcut(menu, event);
  const open = menusInUse(path).find(has);
  // The shortcut before this one may have only just opened a dialog, for which this key is meant.
  const isFor = ({ target, anchor }: Match): boolean =>
    !target.openLayer && contains(anchor, focusedElement(anchor)) && hasShortcut(target.host, event);
  const row = !open && matches().find(isFor);
  const menu = open ?? [...menubars].find((bar) => has(bar) && isInReach(bar));
  if (!row && !menu) return false;
  claimed.add(event);
  afterDispatch(event, () => {
    if (event.defaultPrevented) return;
    prevent(event);
    // A key that is held would delete one row after another.
    if (event.repeat) return;
    if (row) chooseFor(row, event);
    else chooseIn(menu!, event);
  });
  return true;
}
