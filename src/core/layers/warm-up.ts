// A first opening would wait for its code to be compiled, its style sheets to be parsed and its fonts to load. So
// while the browser is idle, each kind of overlay rehearses: a stand-in opens and closes within one task, on a
// stage that is inert and in a closed shadow root.

import { create } from '../../base/dom/attributes.js';
import { attempt, listen, prevent } from '../../base/dom/listen.js';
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

export type Warmable = Element & { adoptSurfaceStyles(): void };

type StandIn = ViewHost & { performUpdate(): void };

/** Makes a stand-in on the stage and has it start to open, as a person or the page would. */
type Cue = (stage: HTMLElement) => ViewHost | undefined;

/** Has `cue` played twice, so that neither time has much that is new to do: into the top layer, then to the end. */
export async function rehearse(cue: Cue): Promise<boolean> {
  if (!canWarm()) return false;
  for (const toTheEnd of [false, true]) {
    await whenIdle();
    if (stack.some(({ kind }) => kind !== 'panel')) return false;
    const [holder, boards, hider] = [create('div', { inert: '' }), create('div'), lastHost?.deref()];
    // After a box that was in the flow, WebKit would drop the space that follows the host.
    holder.style.position = 'absolute';
    holder.attachShadow({ mode: 'closed' }).append(boards);
    if (hider?.ownerDocument === document) hider.shadowRoot?.append(holder);
    if (!holder.checkVisibility()) document.documentElement.append(holder);
    setStage(boards);
    const layer = attempt(() => cue(boards)?.layer);
    if (toTheEnd) await layer?.settled;
    layer?.forceHide('removed');
    holder.remove();
    setStage(undefined);
  }
  return true;
}

/** Has a menu for whichever slot its kind shows. It has the library's `tag`, and so runs no code of the page. */
export function openStandIn(boards: HTMLElement, tag: string, text = 'A', selector?: string): ViewHost {
  const menu = (slot: string): Element =>
    create('overlay-menu', { slot }, create('overlay-menu-item', {}, text));
  const attributes = { heading: text, selector, haptic: 'none', 'return-focus': 'false' };
  const button = create('button', {}, text);
  const standIn = create(
    tag as 'div',
    attributes,
    button,
    menu('content'),
    menu('bottom'),
  ) as never as StandIn;
  boards.appendChild(Object.assign(standIn, selector && { anchor: button })).performUpdate();
  // WebKit would open its own menu, even for a made-up event.
  listen(boards, { contextmenu: prevent });
  for (const type of ['click', 'contextmenu'])
    button.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, clientX: 1 }));
  void standIn.layer.show('api');
  return standIn;
}

/** Warms the kind of overlay that `host` is, once. Its text is what brings the fonts. */
export async function warmUp(tag: string | undefined, host: Warmable): Promise<void> {
  if (!tag || stage) return;
  lastHost = new WeakRef(host);
  if (started.has(tag)) return;
  started.add(tag);
  const text = (): string =>
    `A${[...host.children].map(({ slot, textContent }) => slot && textContent.slice(0, 80))}`;
  const cue: Cue = (boards) => {
    // Its own style sheets too: adopted late, they would restyle all that it wraps.
    if (host.ownerDocument === document) host.adoptSurfaceStyles();
    return openStandIn(boards, tag, text(), host.hasAttribute('selector') ? 'button' : undefined);
  };
  if (!(await rehearse(cue))) started.delete(tag);
}
