import { onAbort } from './listen.js';

/** A promise of `whenDefined` would hold its callbacks for good if the tag never is, as with Angular's. */
const waiting = new Map<string, Set<() => void>>();

/** Calls back when an element's tag gets its definition, unless `signal` aborts first. */
export function onDefined(element: Element, callback: () => void, signal: AbortSignal): void {
  const tag = element.localName;
  if (customElements.get(tag) || element.matches(':defined')) return;
  const callbacks = waiting.get(tag) ?? new Set();
  if (!waiting.has(tag)) {
    waiting.set(tag, callbacks);
    void customElements.whenDefined(tag).then(() => [...callbacks].forEach((waiter) => waiter()));
  }
  callbacks.add(callback);
  onAbort(signal, () => callbacks.delete(callback));
}
