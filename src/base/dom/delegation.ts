import { CAPTURE, listen, type Handlers } from './listen.js';

const seen = new WeakMap<Handlers, WeakMap<Event, EventTarget[]>>();
const roots = new WeakMap<Handlers, WeakSet<Node>>();
let currentPath: Element[] = [];

/**
 * Gives a root node one set of listeners, however many elements ask. They capture, so that the page's
 * `stopPropagation()` cannot starve them. Each root needs its own: focus and hover moves within a shadow root
 * never leave it.
 */
export function delegate(root: Node, handlers: Handlers): void {
  if (!roots.has(handlers)) {
    roots.set(handlers, new WeakSet());
    seen.set(handlers, new WeakMap());
  }
  if (roots.get(handlers)!.has(root)) return;
  roots.get(handlers)!.add(root);

  const paths = seen.get(handlers)!;
  for (const [type, handler] of Object.entries(handlers)) {
    const once = (event: Event): void => {
      const path = event.composedPath();
      const earlier = paths.get(event);
      paths.set(event, path);
      const outerPath = currentPath;
      // An inner root hears the event again, and has news only if it is closed.
      currentPath = path.filter(
        (node): node is Element => node instanceof Element && !earlier?.includes(node),
      );
      if (currentPath.length) (handler as EventListener)(event);
      currentPath = outerPath;
    };
    listen(root, { [type]: once }, undefined, CAPTURE);
  }
}

/** Inside a delegated handler: the elements that the event passes, innermost first. */
export function delegatedPath(): Element[] {
  return currentPath;
}
