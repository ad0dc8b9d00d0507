import { parentOf } from '../base/dom/tree.js';
import { provide, provideReflected, replace } from './provide.js';

const nothing = (): void => undefined;

class SilentObserver {
  observe = nothing;
  unobserve = nothing;
  disconnect = nothing;
}

/** Over as soon as it starts, so that no test waits for one. */
function finishedAnimation(): Partial<Animation> {
  const animation = {
    playState: 'finished',
    cancel: nothing,
    persist: nothing,
    pause: nothing,
    play: nothing,
  } as const;
  return { ...animation, finished: Promise.resolve(animation as unknown as Animation) };
}

/** A test runner may pair Node's `AbortSignal` with a DOM that refuses or ignores it. */
function acceptAnySignal(target: EventTarget): void {
  const { addEventListener: add } = target;
  replace(target, {
    addEventListener(
      this: EventTarget | undefined,
      type: string,
      listener: EventListener,
      options?: AddEventListenerOptions | boolean,
    ): void {
      const self = this ?? window;
      const { signal, ...rest } =
        typeof options === 'object' ? options : { capture: !!options, signal: undefined };
      if (signal?.aborted) return;
      add.call(self, type, listener, rest);
      signal?.addEventListener('abort', () => self.removeEventListener(type, listener, rest), { once: true });
    },
  });
}

function holderOf(object: object, name: string): EventTarget {
  return Object.hasOwn(object, name)
    ? (object as EventTarget)
    : holderOf(Object.getPrototypeOf(object) as object, name);
}

/** happy-dom's events skip the slots that they should pass. */
function routeThroughSlots(): void {
  const { composedPath } = Event.prototype;
  replace(Event.prototype, {
    composedPath(this: Event): EventTarget[] {
      const path = composedPath.call(this);
      return path.flatMap((node) => {
        const passed = [node];
        let next: Element | null | undefined = (node as Partial<Element>).assignedSlot;
        for (; next && !path.includes(next); next = parentOf(next)) passed.push(next);
        return passed;
      });
    },
  });
}

export function installPlatform(): void {
  routeThroughSlots();
  for (const holder of new Set([document, window].map((target) => holderOf(target, 'addEventListener'))))
    acceptAnySignal(holder);
  provide(globalThis, {
    ResizeObserver: SilentObserver,
    IntersectionObserver: SilentObserver,
    KeyframeEffect: class {},
    PointerEvent: class extends MouseEvent {},
    matchMedia: () => Object.assign(new EventTarget(), { matches: false }),
    requestAnimationFrame: (callback: () => void) => setTimeout(callback),
    reportError: (error: unknown) => console.error(error),
  });
  const escape = globalThis.CSS?.escape ?? ((text: string): string => text.replace(/[^\w-]/g, '\\$&'));
  replace(globalThis, {
    CSS: { escape, supports: (_name: string, value?: string) => !!value?.startsWith('light-dark') },
  });
  replace(Element.prototype, { animate: finishedAnimation, getAnimations: () => [] });
  for (const root of [document, ShadowRoot.prototype]) provide(root, { adoptedStyleSheets: [] });
  provide(CSSStyleSheet.prototype, { replaceSync: nothing });
  provideReflected(Element.prototype, {
    role: 'role',
    ...Object.fromEntries(
      ['Label', 'HasPopup', 'Orientation', 'Selected', 'Checked', 'Disabled'].map((name) => [
        `aria${name}`,
        `aria-${name.toLowerCase()}`,
      ]),
    ),
  });
  provide(HTMLElement.prototype, {
    get autofocus(): boolean {
      return (this as HTMLElement).hasAttribute('autofocus');
    },
    set autofocus(value: boolean) {
      (this as HTMLElement).toggleAttribute('autofocus', value);
    },
    get assignedSlot(): HTMLSlotElement | null {
      const { parentElement, slot } = this as HTMLElement;
      return (
        parentElement?.shadowRoot?.querySelector(slot ? `slot[name="${slot}"]` : 'slot:not([name])') ?? null
      );
    },
  });
}
