// A first opening would wait for its code to be compiled, its style sheets to be parsed and its fonts to load. So
// while the browser is idle, each kind of overlay takes a stand-in through those steps. The stand-in is inert, is in
// the page for no longer than one step, and never joins the stack.

import { create } from '../../base/dom/attributes.js';
import type { ViewHost } from './layer.js';
import { stack } from './stack/stack.js';
import { raise } from './stack/top-layer.js';

const started = new Set<string>();

/** Not in a browser that is too old, nor in the one that unit tests pretend. */
const canWarm = (): boolean =>
  'CSSTransition' in globalThis && !!(HTMLElement.prototype.showPopover as unknown);

/** Safari has no idle callbacks. */
const whenIdle = (): Promise<unknown> =>
  new Promise((resolve) => (globalThis.requestIdleCallback ?? setTimeout)(resolve));

/** With an anchor, and a menu for whichever slot its kind shows. The text is what brings the fonts. */
function createStandIn(tag: string, text: string): ViewHost {
  const menu = (slot: string): Element =>
    create('overlay-menu', { slot }, create('overlay-menu-item', {}, text));
  const attributes = { heading: text, haptic: 'none', 'return-focus': 'false' };
  return create(
    tag as 'div',
    attributes,
    create('button', {}, text),
    menu('content'),
    menu('bottom'),
  ) as never;
}

/** Warms the kind of overlay that `host` is, once. The stand-in has the library's `tag`, and so runs no code of the page. */
export async function warmUp(host: Element, tag: string | undefined): Promise<unknown> {
  if (!tag || started.has(tag) || !canWarm()) return;
  started.add(tag);
  const holder = create('div', { inert: '' });
  // After a box that was in the flow, WebKit would drop the space that follows the host.
  holder.style.position = 'absolute';
  const root = holder.attachShadow({ mode: 'closed' });
  let standIn: ViewHost | undefined;
  // Each round goes one step further, so that none has much that is new to do.
  for (let depth = 0; depth < 5; depth++) {
    await whenIdle();
    const isHere = host.isConnected && host.ownerDocument === document;
    if (!isHere || stack.some(({ view }) => view.kind !== 'panel')) return started.delete(tag);
    const texts = [...host.children].map(({ slot, textContent }) => slot && textContent.slice(0, 80));
    standIn ??= root.appendChild(createStandIn(tag, `A${texts}`));
    host.shadowRoot!.append(holder);
    const end = new AbortController();
    try {
      const { view } = standIn.layer;
      view.canOpen?.();
      view.mount(end.signal);
      // Showing a dialog, even an inert one, takes focus away in older browsers.
      for (const float of depth ? view.floats : []) {
        if (float.matches('dialog')) float.setAttribute('open', '');
        else raise(float);
      }
      if (depth > 1) await view.place();
      if (depth > 2) view.animate(true);
      if (depth > 3) view.activate(end.signal);
    } catch {
      // The real opening will report it.
    }
    end.abort();
    holder.remove();
  }
}

/** For what a function makes, which has no element to hide a stand-in in: its view, its styles and its font. */
export async function warmUpUnplaced(tag: string): Promise<void> {
  if (!canWarm()) return;
  await whenIdle();
  const standIn = createStandIn(tag, '') as ViewHost & { performUpdate(): void };
  standIn.performUpdate();
  void standIn.layer;
  Object.assign(new OffscreenCanvas(1, 1).getContext('2d')!, { font: '14px system-ui' }).measureText(tag);
}
