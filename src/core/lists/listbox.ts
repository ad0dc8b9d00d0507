import { uniqueId } from '../../base/dom/attributes.js';
import { delegatedPath } from '../../base/dom/delegation.js';
import { isTextField, tryFocus } from '../../base/dom/focusable.js';
import { childController, consume, listen, onAbort, prevent, type Handlers } from '../../base/dom/listen.js';
import { keepAttributes, overrideUntil } from '../../base/dom/overrides.js';
import { nameOf, textInSlot } from '../../base/dom/text.js';
import { rootOf } from '../../base/dom/tree.js';
import { isImeKey } from '../../base/platform/keys.js';
import { containKey } from '../layers/containment.js';
import { unblockPage } from '../layers/modal.js';
import { speak } from '../layers/speak.js';
import { layerAround } from '../layers/stack.js';
import { label } from '../settings/defaults.js';
import { typedValues } from '../triggers/list-keys.js';
import { OverlaySelectEvent } from './events.js';
import { ItemList, labelOf, type Item } from './item-list.js';
import { trackPointer } from './pointer.js';
import { lists, type ListOpening } from './registry.js';
import { includesLoosely } from './typeahead.js';

export interface ListboxHost extends HTMLElement {
  readonly filter: boolean;
  showEmpty(isEmpty: boolean): void;
}

function keepId(element: Element): string {
  if (!element.id) keepAttributes(element, { id: uniqueId() });
  return element.id;
}

/** Sets a value so that React, which wraps the field's own setter, sees a change too. */
function fill(field: HTMLInputElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  field.dispatchEvent(
    new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' }),
  );
  typedValues.delete(field);
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Options with one active. Focus stays in the text field that it serves, or with none, on the listbox. */
export class Listbox extends ItemList<Item, ListboxHost> {
  #field?: HTMLInputElement;
  #opening?: AbortSignal;
  #announced?: { text: string; end: AbortController };

  constructor(host: ListboxHost) {
    super(host, 'overlay-option');
  }

  opened({ control, startAt, typed, takeFocus, signal }: ListOpening): void {
    const { host } = this;
    if (this.#opening !== signal) this.#serve(control, signal);
    this.settle();
    if (takeFocus) tryFocus(host);
    const chosen = this.#chosen;
    if (chosen && this.canReach(chosen)) this.reveal(chosen);
    else this.start(startAt);
    if (typed && typed.key !== ' ') this.jump(typed, this.current);
  }

  moveTo(option: Item | undefined): void {
    if (this.current) keepAttributes(this.current, { 'aria-selected': 'false' });
    if (option) keepAttributes(option, { 'aria-selected': 'true' });
    this.current = option;
    const holder = this.#field ?? this.host;
    // An id does not reach out of a shadow root; an element reference does.
    const isFar = option && rootOf(option) !== rootOf(holder);
    keepAttributes(holder, { 'aria-activedescendant': option ? (isFar ? '' : keepId(option)) : undefined });
    if (isFar) holder.ariaActiveDescendantElement = option;
  }

  protected override canReach(option: Item): boolean {
    return !option.disabled && super.canReach(option);
  }

  protected settle(): void {
    const { items, current } = this;
    const field = this.#field;
    const query =
      this.host.filter && field && typedValues.get(field) === field.value ? field.value.trim() : '';
    const chosen = this.#chosen;
    for (const option of items) {
      const fits = !query || includesLoosely(labelOf(option), query) || includesLoosely(option.value, query);
      if (fits === option.hasAttribute('data-filtered'))
        keepAttributes(option, { 'data-filtered': fits ? null : '' });
      if ((option === chosen) !== option.hasAttribute('data-chosen'))
        keepAttributes(option, { 'data-chosen': option === chosen ? '' : null });
    }
    for (const group of this.host.querySelectorAll('overlay-group')) {
      keepAttributes(group, {
        'data-filtered': group.querySelector('overlay-option:not([hidden],[data-filtered])') ? null : '',
      });
    }
    const isEmpty = items.every((option) => option.matches('[hidden],[data-filtered]'));
    this.host.showEmpty(isEmpty);
    this.#announceEmpty(isEmpty);
    if (current && !(items.includes(current) && this.canReach(current))) this.moveTo(undefined);
  }

  choose(option: Item): void {
    const layer = layerAround(this.host);
    const { value } = option;
    this.moveTo(option);
    if (this.#field) fill(this.#field, value);
    // Filling may have made the page render other options.
    const source = option.isConnected ? option : this.host;
    const blockAgain = unblockPage(layer);
    if (source.dispatchEvent(new OverlaySelectEvent(option, value))) void layer?.hide('select');
    blockAgain();
  }

  keydown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { current } = this;
    if (isImeKey(event) || event.defaultPrevented) return;
    const takesText = !!this.#field && !this.#field.readOnly;
    const isChoice =
      key === 'Enter' || (key === ' ' && !takesText && !this.typeahead.isTyping(event.timeStamp));
    if (key === 'ArrowUp' && altKey) void layerAround(this.host)?.hide('escape');
    else if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!altKey) this.step(current, key === 'ArrowDown' ? 1 : -1);
    } else if (current && isChoice) this.choose(current);
    else if (takesText || (this.#field && key === 'Enter')) return this.#editKey(key);
    else if (!this.jump(event, current)) return;
    prevent(event);
  }

  /** In a read-only field, which works like a select: the option that it shows. */
  get #chosen(): Item | undefined {
    const field = this.#field;
    return field?.readOnly ? this.items.find(({ value }) => value === field.value) : undefined;
  }

  /** Focus is in the field, so nothing else would tell a screen reader. */
  #announceEmpty(isEmpty: boolean): void {
    const { host } = this;
    const text = isEmpty && this.#field ? textInSlot(host, 'empty') || label(host, 'noOptions') : '';
    if (text === this.#announced?.text) return;
    this.#announced?.end.abort();
    this.#announced = text ? { text, end: childController(this.#opening!) } : undefined;
    if (this.#announced) speak(host, text, this.#announced.end);
  }

  #editKey(key: string): void {
    if (key === 'Enter') void layerAround(this.host)?.hide('select');
    else if (/^(Arrow|Home|End)/.test(key)) this.moveTo(undefined);
  }

  #serve(control: HTMLElement | undefined, signal: AbortSignal): void {
    const { host } = this;
    const field = isTextField(control) ? control : undefined;
    this.#opening = signal;
    this.#field = field;
    this.itemsChanged();
    this.nameUntil(nameOf(control), signal);
    if (field) {
      const isNear = rootOf(field) === rootOf(host);
      overrideUntil(host, { tabindex: '-1' }, signal);
      overrideUntil(field, { 'aria-controls': isNear ? keepId(host) : '' }, signal);
      if (!isNear) field.ariaControlsElements = [host];
    }
    const input = (event: Event): void => {
      if ((event as InputEvent).inputType !== 'insertReplacementText') this.moveTo(undefined);
      this.itemsChanged();
    };
    listen(field, { keydown: (event) => this.keydown(event), input }, signal, { capture: true });
    listen(host, { mousedown: (event) => field && prevent(event) }, signal);
    onAbort(signal, () => {
      this.moveTo(undefined);
      this.#field = this.#announced = undefined;
    });
  }
}

function locate(path: EventTarget[]): { listbox?: Listbox; option?: Item } {
  const listbox = path.map((node) => lists.get(node as Element)).find((list) => list);
  const option = path.find((node): node is Item => (node as Element).localName === 'overlay-option');
  return listbox instanceof Listbox ? { listbox, option } : {};
}

export const listboxHandlers: Handlers = {
  keydown(event) {
    const listbox = lists.get(delegatedPath()[0]!);
    if (!(listbox instanceof Listbox)) return;
    const layer = layerAround(listbox.host);
    listbox.keydown(event);
    if (event.defaultPrevented) containKey(event, layer);
  },

  click(event) {
    const { listbox, option } = locate(delegatedPath());
    if (option?.disabled) consume(event);
    else if (option) listbox!.choose(option);
  },

  pointerover(event) {
    const { listbox } = locate(delegatedPath());
    if (!listbox) return;
    const move = (moved: PointerEvent): void => {
      const { option } = locate(moved.composedPath());
      if (option && !option.disabled && option.ariaSelected !== 'true') listbox.moveTo(option);
    };
    trackPointer(listbox.host, event, move, () => listbox.moveTo(undefined));
  },
};
