// A first opening would wait for its code to be compiled, its style sheets to be parsed and its fonts to load. So
// while the browser is idle, each kind of overlay takes a stand-in through those steps. The stand-in is inert, is in
// the page for no longer than one step, and never joins the stack.

import { create, setStyles } from '../../base/dom/attributes.js';
import type { ViewHost } from './layer.js';
import { stack } from './stack.js';
import { lower, raise } from './top-layer.js';

const started = new Set<string>();

/** Safari has no idle callbacks. */
function whenIdle(): Promise<unknown> {
  return new Promise((resolve) =>
    'requestIdleCallback' in globalThis ? requestIdleCallback(resolve) : setTimeout(resolve, 200),
  );
}

/** With an anchor, and a menu for whichever slot its kind shows. The text is what brings the fonts. */
function createStandIn(tag: string, text: string): ViewHost & { performUpdate(): void } {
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

async function open({ layer: { view } }: ViewHost, depth: number): Promise<void> {
  const end = new AbortController();
  try {
    view.canOpen?.();
    view.mount(end.signal);
    for (const float of view.floats) raise(float);
    if (depth > 0) await view.place();
    if (depth > 1) view.animate(true);
    if (depth > 2) view.activate(end.signal);
    // What they have left for later.
    await Promise.resolve();
  } finally {
    view.floats.forEach(lower);
    end.abort();
  }
}

async function run(tag: string, host: Element | undefined): Promise<boolean> {
  await whenIdle();
  const slotted = [...(host?.children ?? [])].filter(({ slot }) => slot);
  const text = `A ${slotted.map(({ textContent }) => textContent.replace(/\s/g, '').slice(0, 20))}`;
  const standIn = createStandIn(tag, text);
  const holder = create('div', { inert: '' });
  setStyles(holder, { position: 'fixed' });
  holder.attachShadow({ mode: 'closed' }).append(standIn);
  standIn.performUpdate();
  void standIn.layer;
  if (!host)
    Object.assign(new OffscreenCanvas(1, 1).getContext('2d')!, { font: '14px system-ui' }).measureText(text);

  // Each round goes one step further, so that none has much that is new to do.
  for (let depth = 0; host && depth < 4; depth++) {
    await whenIdle();
    if (stack.length || !host.isConnected) return false;
    host.shadowRoot!.append(holder);
    await open(standIn, depth).catch(() => undefined);
    holder.remove();
  }
  return true;
}

/** Warms a kind of overlay, once. With no `host` to hide the stand-in in, it does what needs no place in the page. */
export function warmUp(tag: string, host?: Element): void {
  const key = host ? tag : `${tag} alone`;
  // Neither a browser that is too old has this, nor the one that unit tests pretend.
  if (started.has(key) || !globalThis.CSS?.supports?.('selector(:popover-open)')) return;
  started.add(key);
  void run(tag, host).then((isDone) => isDone || started.delete(key));
}
