import { rootOf } from '../../../base/dom/tree.js';

/** For a wrapped child: the menus on either side of `host`, and then whatever is around it. */
export function neighboursOfWrapper(host: Element): Element[] {
  const menus = [...rootOf(host).querySelectorAll(host.localName)].filter(
    (menu) => menu === host || !host.contains(menu),
  );
  const at = menus.indexOf(host);
  return [menus[at + 1], menus[at - 1], host.parentElement].filter((element) => !!element);
}
