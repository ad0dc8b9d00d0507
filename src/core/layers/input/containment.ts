// A surface stands in its author's DOM, perhaps in a label or a link. Its events bubble, for the page's delegated
// listeners, but the browser must not act on them for anything around it.

import {
  afterBubbling,
  CAPTURE,
  consume,
  listen,
  pathOf,
  prevent,
  thisTask,
} from '../../../base/dom/listen.js';
import { overrideUntil } from '../../../base/dom/overrides.js';
import { cameFrom } from '../../../base/dom/tree.js';
import type { Layer } from '../layer.js';

const ACTIVATED_BY_CLICK = 'a,label,summary,button';
const ACTS_ON_CLICK = 'a[href],label,summary,select,[controls],[popovertarget],[commandfor]';

/** Whether cancelling a click on this element would take something from it. */
function needsDefault(element: Element): boolean {
  const { form, type } = element as HTMLInputElement;
  if (element.matches('input'))
    return !/^(text|search|email|url|tel|password|number|range|button)$/.test(type);
  return element.matches(ACTS_ON_CLICK) || (element.matches('button') && !!form && type !== 'button');
}

function disableLinks(elements: Element[]): void {
  for (const link of elements) if (link.matches('a')) overrideUntil(link, { href: null }, thisTask());
}

function split(event: Event, boundary: Element): [inside: Element[], around: Element[]] {
  const path = pathOf(event);
  const at = path.indexOf(boundary) + 1;
  return [path.slice(0, at), path.slice(at).filter((element) => element.matches(ACTIVATED_BY_CLICK))];
}

/** For a capturing listener: keeps a click from activating what is around `boundary`. */
export function containClick(event: Event, boundary: Element): void {
  const [inside, around] = split(event, boundary);
  if (!around.length) return;
  // Labels and summaries leave a control's click alone by themselves. Links do not.
  if (inside.some(needsDefault)) disableLinks(around);
  // Deciding last leaves `defaultPrevented` to the content, and still tells a router's link.
  else afterBubbling(event, boundary, () => prevent(event));
}

/** Lasts as long as `surface`, since the click that closes a layer is still on its way afterwards. */
export function containInput(surface: HTMLElement): void {
  const click = (event: Event): void => containClick(event, surface);
  // Chromium and WebKit toggle a summary for a space that is typed in a field inside it.
  const keyup = (event: KeyboardEvent): void => {
    const [[focused], around] = split(event, surface);
    if (event.key === ' ' && around.length && !focused?.matches('button,summary,input:not(:read-write)'))
      prevent(event);
  };
  const mousedown = (press: Event): void => {
    // Firefox would focus the link, and any browser would drag a draggable row.
    disableLinks(split(press, surface)[1]);
    const end = new AbortController();
    const stop = (): void => end.abort();
    const dragstart = (event: Event): void => {
      stop();
      if (!cameFrom(event, surface)) consume(event);
    };
    listen(window, { dragstart, mouseup: stop }, end.signal, CAPTURE);
  };
  // Scrolling a menu must not drag the sheet around it.
  const touchmove = (event: Event): unknown =>
    pathOf(event, surface).some((element) => element.matches('overlay-menu,overlay-listbox')) &&
    event.stopPropagation();
  listen(surface, { touchmove }, undefined, { passive: true });
  listen(surface, { click, auxclick: click, keyup, mousedown }, undefined, CAPTURE);
}

/** For a capturing listener: keeps a key that an overlay has acted on from whatever is around the overlay. */
export function containKey(event: KeyboardEvent, layer: Layer | undefined): void {
  if (layer) afterBubbling(event, layer.host, () => event.stopPropagation());
}

/** What is around an overlay, such as a row that can be clicked, hears no press on the controls that we draw. */
export function containOwnControls(layer: Layer, signal: AbortSignal): void {
  const { host } = layer;
  const contain = (event: Event): void => {
    const pressed = pathOf(event)[0]!;
    const isOurs =
      pressed.matches('[part=backdrop],[part=close],[part=handle]') && host.shadowRoot!.contains(pressed);
    // A UI kit's open list waits on the document for a press outside it.
    if (isOurs && !layer.isPicking) afterBubbling(event, host, () => event.stopPropagation());
  };
  for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick', 'auxclick', 'contextmenu'])
    listen(host, { [type]: contain }, signal, CAPTURE);
}
