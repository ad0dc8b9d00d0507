import { create, setStyles } from '../../../base/dom/attributes.js';
import { tryFocus } from '../../../base/dom/focusable.js';
import { CAPTURE, listen, onAbort, pathOf, prevent } from '../../../base/dom/listen.js';
import { contains, focusedElement } from '../../../base/dom/tree.js';
import { isTabKey } from '../../../base/platform/keys.js';
import { focusEdge, type Direction } from '../../../base/platform/tab-stops.js';

function createGuard(): HTMLElement {
  const guard = create('span', { tabindex: '0', 'data-focus-guard': '' });
  setStyles(guard, { position: 'fixed', top: 0, outline: 0 });
  return guard;
}

/** Empty tab stops at both ends of a container. They tell when the browser has run out of stops inside it. */
export class FocusGuards {
  readonly #container: HTMLElement;
  readonly #guards = [createGuard(), createGuard()];
  #isPassing = false;
  #wasInFrame = false;

  /** `leave` is called when Tab goes past an end, and must put focus somewhere. */
  constructor(container: HTMLElement, leave: (direction: Direction) => void, signal: AbortSignal) {
    this.#container = container;
    const [first, last] = this.#guards as [HTMLElement, HTMLElement];
    container.prepend(first);
    container.append(last);
    for (const guard of this.#guards) {
      const outward = guard === first ? -1 : 1;
      const focus = ({ relatedTarget }: FocusEvent): void => {
        if (this.#isPassing) return;
        if (relatedTarget ? contains(container, relatedTarget as Element) : this.#wasInFrame) leave(outward);
        else this.enter(-outward as Direction);
      };
      listen(guard, { focus }, signal);
      onAbort(signal, () => guard.remove());
    }

    const keydown = (event: KeyboardEvent): void => {
      if (!isTabKey(event)) return;
      // Toasts are added to a modal dialog at any time.
      if (last.nextSibling) container.append(last);
      if (pathOf(event)[0] !== container) return;
      if (!event.shiftKey) return this.startFromTop();
      prevent(event);
      leave(-1);
    };
    // Focus that comes out of a frame has no `relatedTarget`, like focus that comes from the browser's toolbar.
    const noteFrame = (): void => {
      const focused = focusedElement(container);
      this.#wasInFrame = focused?.localName === 'iframe' && contains(container, focused);
    };
    listen(container, { keydown }, signal, CAPTURE);
    listen(window, { blur: () => setTimeout(noteFrame) }, signal);
  }

  /** During the `keydown` of Tab: lets the browser go on from the top of the container. */
  startFromTop(): void {
    this.#isPassing = true;
    tryFocus(this.#guards[0]);
    this.#isPassing = false;
  }

  /** Focuses the first or the last stop inside, or with none, `fallback`. */
  enter(direction: Direction, fallback = this.#container): void {
    if (!focusEdge(this.#container, direction, this.#guards)) tryFocus(fallback);
  }
}
