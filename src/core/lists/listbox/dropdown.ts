import { afterDispatch, prevent } from '../../../base/dom/listen.js';
import { contains, focusedElement } from '../../../base/dom/tree.js';
import type { Dropdown } from '../registry.js';
import { isTypedIn } from './binding.js';
import { fill } from './control.js';
import type { Listbox } from './listbox.js';
import { showMessage } from './validation-message.js';

/** What happens at a select's button or field, open or closed. */
export class SelectDropdown implements Dropdown {
  readonly #listbox: Listbox;
  /** The last input that has changed the value, and is no wish to open. */
  spent?: Event;

  constructor(listbox: Listbox) {
    this.#listbox = listbox;
  }

  get refusesToOpen(): boolean {
    return this.#listbox.form.isDisabled || !!this.spent?.eventPhase;
  }

  /** Its label may have come or changed. */
  focused(): void {
    this.#listbox.painter.paintActive();
  }

  /** A letter on a closed select chooses at once, as on a native one. */
  typeWhileClosed(event: KeyboardEvent): void {
    const listbox = this.#listbox;
    const { host, form, binding, typeahead, painter } = listbox;
    const isOff = listbox.isShown || host.multiple || form.isDisabled || binding.overlay!.disabled;
    if (isOff || (event.key === ' ' && !typeahead.isTyping(event.timeStamp))) return;
    const options = listbox.options.filter(
      (option) => !option.disabled && !(option instanceof Element && option.closest('[hidden]')),
    );
    const chosen = options.find((option) => painter.isTicked(option));
    const found = listbox.find(event, options, chosen);
    this.spent = event;
    prevent(event);
    if (found && found !== chosen) listbox.choose(found);
  }

  /** A person has changed the text of its field. */
  type(event: Event): void {
    const { host, state, binding } = this.#listbox;
    const { control, field } = binding;
    if (!isTypedIn(control) || host.multiple) return;
    state.typing(control.value);
    afterDispatch(event, () => {
      // The page may have answered with a value, or with other text.
      if (state.text !== undefined) state.typing(control.value);
      // While it is open, its connection hears the key too.
      if (!field) this.#listbox.settle();
    });
  }

  stopTyping(isCancelled: boolean): void {
    const { state, binding } = this.#listbox;
    const field = binding.control as HTMLInputElement;
    if (state.text === undefined) return;
    this.#listbox.update(() => {
      state.stoppedTyping(isCancelled);
      if (field.value !== state.label) fill(field, state.label);
    });
  }

  /** Focus is leaving its control or its search field. Frameworks wait for `blur` on the element that they bind. */
  leave(from: Element, to: Element | null): void {
    const { host, binding, typeahead } = this.#listbox;
    const { control, overlay } = binding;
    const layer = control && overlay!.openLayer;
    // A sheet makes its button inert before it takes focus.
    const isOpening = from === control && layer?.isBlocking;
    const staysInside = to === control || contains(host, to) || contains(layer?.view.surface, to);
    // When it is the window that loses focus, the field is still the page's focused element.
    if (isOpening || staysInside || focusedElement(from) === from) return;
    typeahead.reset();
    this.stopTyping(false);
    host.dispatchEvent(new FocusEvent('blur'));
  }

  /** Its form has found it invalid. */
  refused(): void {
    const { host, state, binding } = this.#listbox;
    const { control, overlay } = binding;
    this.#listbox.update(() => state.refused());
    if (!control) return;
    // What is closing is inert, and the browser would find nothing to show its message at.
    overlay!.layer.skipClosing();
    showMessage(host, control);
  }
}
