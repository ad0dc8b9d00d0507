import { onAbort } from '../../../base/dom/listen.js';
import { announce, createLiveRegion } from '../../../base/dom/live-region.js';
import { layerAround } from './stack.js';
import { modalAround } from '../foreign/page-modal.js';

/** Has a screen reader say `text`, from a place near `element` that no modal makes inert. */
export function speak(element: Element, text: string, end = new AbortController()): void {
  const place = layerAround(element)?.view.surface ?? modalAround(element) ?? document.body;
  const region = place.appendChild(createLiveRegion('status'));
  announce(region, text, end);
  onAbort(end.signal, () => region.remove());
}
