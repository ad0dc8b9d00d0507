import { overrideUntil } from '../../../base/dom/overrides.js';
import { overrideStyles } from '../../../base/dom/page-styles.js';
import { isRenderedTemplate } from '../../../base/dom/text.js';
import { isHotkey } from '../../settings/hotkey.js';
import type { Match } from '../../triggers/targets.js';
import type { MenuItem } from '../menu.js';

const ITEM = 'overlay-menu-item';

/** The items in `scope` that have the key, and the templates that would render one. */
function candidates(scope: ParentNode, event: KeyboardEvent, within = ''): Element[] {
  return [...scope.querySelectorAll(`:is(${ITEM},template)${within}`)].filter((element) => {
    if (element instanceof HTMLTemplateElement)
      return !isRenderedTemplate(element) && candidates(element.content, event)[0];
    const { shortcut = element.getAttribute('shortcut') } = element as MenuItem;
    return shortcut && isHotkey(event, shortcut);
  });
}

/** Whether a closed overlay has the key. Its item may be disabled for another row than the next. */
export function hasShortcut(host: Element, event: KeyboardEvent): boolean {
  return !!candidates(host, event, ':is(:scope>[slot],:scope>[slot] *)')[0];
}

export function findShortcut(menu: Element, event: KeyboardEvent): Element | undefined {
  const isOff = (element: Element): boolean => !!element.closest(`${ITEM}[disabled],[hidden]`);
  return candidates(menu, event).find((element) => !isOff(element));
}

export function chooseIn(menu: Element, event: KeyboardEvent): void {
  let closed: MenuItem | undefined;
  const found = findShortcut(menu, event);
  if (!(found instanceof HTMLTemplateElement)) return (found as MenuItem | undefined)?.press();
  for (let item: Element | null = found; (item = item.parentElement!.closest(ITEM));)
    if (!(item as MenuItem).openLayer) closed = item as MenuItem;
  // A submenu's template is rendered only while it is open.
  closed?.openSubmenu('none');
  const layer = closed?.openLayer;
  if (!layer) return;
  chooseIn(closed!, event);
  layer.vanish('select');
}

/**
 * Opens a row's menu unseen, with focus left where it is. The page hears of it as of any opening, and has a frame
 * to fit the items to that row.
 */
export function chooseFor({ target: { layer }, anchor, source }: Match, event: KeyboardEvent): void {
  layer.skipClosing();
  void layer.show('trigger', { trigger: 'focus', anchor, source });
  if (!layer.isOpen) return;
  for (const float of layer.floats) {
    overrideStyles(float, { opacity: '0' }, layer.onScreen);
    // Once Orca has met a menu in Firefox for a single frame, it says nothing of its next opening.
    overrideUntil(float, { 'aria-hidden': 'true' }, layer.onScreen);
  }
  layer.opening.afterFirstFrame(() => {
    const holds = (child: Element): unknown => child.slot && findShortcut(child, event);
    chooseIn([...layer.host.children].find(holds) ?? layer.view.surface, event);
    layer.vanish('select');
  });
}
