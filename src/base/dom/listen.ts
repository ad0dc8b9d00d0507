type EventMap = HTMLElementEventMap & DocumentEventMap;

export type Handlers = { [Type in keyof EventMap]?: (event: EventMap[Type]) => unknown };

export const CAPTURE = { capture: true };

/** Adds each handler under its event's name, until `signal` aborts. */
export function listen(
  target: EventTarget | null | undefined,
  handlers: Handlers,
  signal?: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  for (const [type, handler] of Object.entries(handlers)) {
    target?.addEventListener(type, handler as EventListener, { ...options, signal });
  }
}

export function onAbort(signal: AbortSignal, cleanUp: () => unknown): void {
  signal.addEventListener('abort', cleanUp, { once: true });
}

export function prevent(event: Event): void {
  event.preventDefault();
}

/** Keeps an event from both the browser and the page. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Calls back when any of `elements` changes size, until `signal` aborts. */
export function onResize(elements: Element[], callback: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(callback);
  for (const element of elements) observer.observe(element, { box: 'border-box' });
  onAbort(signal, () => observer.disconnect());
}

/** Runs the page's code. What it throws is reported like any uncaught error, and we carry on. */
export function attempt<T>(callback: () => T): T | undefined {
  try {
    return callback();
  } catch (error) {
    if (typeof reportError === 'function') reportError(error);
    else console.error(error);
  }
}
