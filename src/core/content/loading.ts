import { create } from '../../base/dom/attributes.js';
import { attempt, childController, onAbort } from '../../base/dom/listen.js';

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

type Outcome = (value: unknown, failed: boolean) => void;

/**
 * A promise that the page keeps, and that never settles, holds only this box, which `signal` empties. A closure would
 * hold more, once a minifier has put it among others.
 */
function forward(box: { settle?: Outcome }, failed: boolean, value: unknown): void {
  box.settle?.(value, failed);
}

/** Shows the host's `loading` slot beside `slot` until a promise settles. Once `signal` aborts, its outcome is dropped. */
export function showLoading(
  host: HTMLElement,
  slot: string,
  promise: PromiseLike<unknown>,
  finish: (value: unknown) => void,
  signal: AbortSignal,
): void {
  const loading = create('slot', { name: 'loading' });
  const end = childController(signal);
  const box: { settle?: Outcome } = {
    settle(value, failed) {
      end.abort();
      if (failed) reportError(value);
      else attempt(() => finish(value));
    },
  };
  host.shadowRoot!.querySelector(slot ? `slot[name=${slot}]` : 'slot:not([name])')?.after(loading);
  onAbort(end.signal, () => {
    box.settle = undefined;
    loading.remove();
  });
  promise.then(forward.bind(null, box, false), forward.bind(null, box, true));
}
