// The browser shows a listbox's message only at something inside it that can take focus, and a closed one is not
// rendered. So a marker in it is laid over its field or button, and hands focus on to that.

import { create, setStyles } from '../../../base/dom/attributes.js';
import { bringIntoView } from '../../../base/dom/boxes.js';
import { tryFocus } from '../../../base/dom/focusable.js';
import { listen, onAbort } from '../../../base/dom/listen.js';
import { keepRendered } from '../../layers/stack/nested.js';

const markers = new WeakMap<Element, HTMLElement>();

/** What `setValidity` needs for its message to show outside the listbox. */
export function markerFor(listbox: Element): HTMLElement {
  if (!markers.has(listbox))
    markers.set(listbox, listbox.shadowRoot!.appendChild(create('span', { tabindex: '-1' })));
  return markers.get(listbox)!;
}

/** During `invalid`: has the browser's message, if it shows one, stand at `control`. */
export function showMessage(listbox: Element, control: HTMLElement): void {
  const marker = markerFor(listbox);
  const end = new AbortController();
  const stop = (): void => end.abort();
  const cover = (): void => {
    setStyles(marker, { display: 'block', position: 'fixed', top: 0, left: 0, visibility: 'visible' });
    const [origin, { x, y, width, height }] = [
      marker.getBoundingClientRect(),
      control.getBoundingClientRect(),
    ];
    setStyles(marker, { left: x - origin.x, top: y - origin.y, width, height, 'pointer-events': 'none' });
  };
  const focus = (): void => {
    clearTimeout(timer);
    bringIntoView(control);
    cover();
    tryFocus(control);
    listen(control, { blur: stop, input: stop, click: stop, keydown: stop }, end.signal);
  };
  // `checkValidity()` shows no message, and nor does any but a form's first invalid control.
  const timer = setTimeout(stop, 200);
  keepRendered(listbox, end.signal);
  cover();
  listen(marker, { focus }, end.signal);
  onAbort(end.signal, () => marker.removeAttribute('style'));
}
