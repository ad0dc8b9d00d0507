// A first opening would wait for its code to be compiled, its style sheets to be parsed and its fonts to load. So
// while the browser is idle, each kind of overlay rehearses: a stand-in opens and closes within one task, on a
// stage that is inert and in a closed shadow root.

import { create } from '../../base/dom/attributes.js';
import type { ViewHost } from './layer.js';
import { stack } from './stack/stack.js';
import { setStage, stage } from './stage.js';

const started = new Set<string>();

/** An overlay of the page, in whose shadow root a stage is out of sight of the page's observers. */
let lastHost: WeakRef<Element> | undefined;

/** Not in a browser that is too old, nor in the one that unit tests pretend. */
const canWarm = (): boolean =>
  'CSSTransition' in globalThis && !!(HTMLElement.prototype.showPopover as unknown);

/** Safari has no idle callbacks. */
const whenIdle = (): Promise<unknown> =>
  new Promise((resolve) => (globalThis.requestIdleCallback ?? setTimeout)(resolve));

/** With an anchor, and a menu for whichever slot its kind shows. The text of `host` is what brings the fonts. */
function createStandIn(tag: string, host: Element | undefined): ViewHost {
  const text = `A${[...(host?.children ?? [])].map(({ slot, textContent }) => slot && textContent.slice(0, 80))}`;
  const menu = (slot: string): Element =>
    create('overlay-menu', { slot }, create('overlay-menu-item', {}, text));
  const attributes = { heading: text, haptic: 'none', 'return-focus': 'false' };
  const children = [create('button', {}, text), menu('content'), menu('bottom')];
  return create(tag as 'div', attributes, ...children) as never;
}

/**
 * Warms the kind of overlay that `host` is, once, or with no host, the kind that a function makes. The stand-in has
 * the library's `tag`, and so runs no code of the page.
 */
export async function warmUp(tag: string | undefined, host?: Element): Promise<unknown> {
  if (!tag || stage || !canWarm()) return;
  if (host) lastHost = new WeakRef(host);
  if (host && started.has(tag)) return;
  if (host) started.add(tag);
  const holder = create('div', { inert: '' });
  // After a box that was in the flow, WebKit would drop the space that follows the host.
  holder.style.position = 'absolute';
  const boards = holder.attachShadow({ mode: 'closed' }).appendChild(create('div'));
  let standIn: ViewHost | undefined;
  // Each round goes further, so that none has much that is new to do: to a view, to the top layer, to the end.
  for (let round = 0; round < 3; round++) {
    await whenIdle();
    if (stack.some(({ kind }) => kind !== 'panel')) return started.delete(tag);
    const hider = lastHost?.deref();
    if (hider?.ownerDocument === document) hider.shadowRoot?.append(holder);
    if (!holder.checkVisibility()) document.documentElement.append(holder);
    setStage(boards);
    const { layer } = (standIn ??= boards.appendChild(createStandIn(tag, host)));
    if (round) void layer.show('api');
    if (round > 1) await layer.settled;
    layer.forceHide('removed');
    setStage(undefined);
    holder.remove();
  }
}
