import { provideReflected, replace } from './provide.js';

const popovers = new WeakSet<Element>();
const modals = new WeakSet<Element>();

const TYPED_IN =
  'input:not([readonly],[disabled],[type=checkbox],[type=radio],[type=button],[type=submit],[type=range])';

/** States that these DOMs do not know, or get wrong. */
const STATES: Record<string, (element: Element) => boolean> = {
  'popover-open': (element) => popovers.has(element),
  modal: (element) => modals.has(element),
  fullscreen: () => false,
  'read-write': (element) => element.matches(TYPED_IN),
  'focus-visible': (element) => element.matches(':focus'),
  defined: (element) => !element.localName.includes('-') || !!customElements.get(element.localName),
};
const STATE = new RegExp(`:(${Object.keys(STATES).join('|')})(?![\\w-])`, 'g');

export function isInTopLayer(element: Element): boolean {
  return popovers.has(element) || modals.has(element);
}

export function installTopLayer(): void {
  const { matches } = Element.prototype;
  const { querySelectorAll } = document;
  replace(Element.prototype, {
    matches(this: Element, selector: string): boolean {
      const known = selector.replace(STATE, (_all, state: string) =>
        STATES[state]!(this) ? ':not([data-never])' : '[data-never]',
      );
      return matches.call(this, known);
    },
  });
  replace(document, {
    querySelectorAll(selector: string): Iterable<Element> {
      if (!selector.includes(':popover-open')) return querySelectorAll.call(document, selector);
      return [...querySelectorAll.call(document, '[popover]')].filter((element) => element.matches(selector));
    },
  });
  provideReflected(HTMLElement.prototype, { popover: 'popover' });
  replace(HTMLElement.prototype, {
    showPopover(this: Element): void {
      popovers.add(this);
    },
    hidePopover(this: Element): void {
      popovers.delete(this);
    },
  });
  replace(HTMLDialogElement.prototype, {
    showModal(this: Element): void {
      modals.add(this);
      this.setAttribute('open', '');
    },
    close(this: HTMLDialogElement, value?: string): void {
      if (!this.hasAttribute('open')) return;
      modals.delete(this);
      this.removeAttribute('open');
      if (value !== undefined) this.returnValue = value;
      setTimeout(() => this.dispatchEvent(new Event('close')));
    },
  });
}
