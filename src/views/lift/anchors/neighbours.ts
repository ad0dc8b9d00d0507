import { boxHolder } from '../../../base/dom/boxes.js';
import { isFocusLost } from '../../../base/dom/focusable.js';
import { CAPTURE, listen, onVisibilityChange } from '../../../base/dom/listen.js';
import { cameFrom, closest, focusedElement, rootOf } from '../../../base/dom/tree.js';
import { topModal } from '../../../core/layers/top-layer.js';
import { isGone } from '../../../core/positioning/anchor-watch.js';

let watching: AbortController | undefined;

/** For a wrapped child: the menus on either side of `host`, and then whatever is around it. */
export function neighboursOfWrapper(host: Element): Element[] {
  const menus = [...rootOf(host).querySelectorAll(host.localName)].filter(
    (menu) => menu === host || !host.contains(menu),
  );
  const at = menus.indexOf(host);
  return [menus[at + 1], menus[at - 1], host.parentElement].filter((element) => !!element);
}

/**
 * Calls `refocus` if the child that has got focus back is taken away, as by Delete. That may come at once, with
 * the next render, or with the server's answer, so it watches until the person goes elsewhere.
 */
export function onRemovalWithFocus(child: Element, refocus: () => void): void {
  watching?.abort();
  const end = (watching = new AbortController());
  const stop = (): void => end.abort();
  const check = (): void => {
    if (!isGone(child)) return;
    stop();
    const focused = focusedElement(child);
    if (isFocusLost() || closest(focused, (element) => element === child || element.hasAttribute('inert')))
      refocus();
  };
  onVisibilityChange([boxHolder(child)], check, end.signal);
  const leave = (event: Event): unknown =>
    topModal()?.contains(child) === false || cameFrom(event, child) || stop();
  listen(window, { pointerdown: leave, keydown: leave }, end.signal, CAPTURE);
}
