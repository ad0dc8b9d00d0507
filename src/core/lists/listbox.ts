import { uniqueId } from '../../base/dom/attributes.js';
import { delegatedPath } from '../../base/dom/delegation.js';
import { isTextField, tryFocus } from '../../base/dom/focusable.js';
import {
  afterDispatch,
  attempt,
  childController,
  consume,
  listen,
  onAbort,
  prevent,
  type Handlers,
} from '../../base/dom/listen.js';
import { keepAttributes, overrideUntil } from '../../base/dom/overrides.js';
import { nameOf, textInSlot } from '../../base/dom/text.js';
import { rootOf } from '../../base/dom/tree.js';
import { isImeKey } from '../../base/platform/keys.js';
import { containKey } from '../layers/input/containment.js';
import { beginChoice } from '../layers/modal/modal.js';
import { speak } from '../layers/stack/speak.js';
import { layerAround } from '../layers/stack/stack.js';
import { label } from '../settings/defaults.js';
import { typedValues } from '../triggers/list-keys.js';
import { OverlaySelectEvent } from './events.js';
import { ItemList, type Item } from './item-list.js';
import { fill, ListboxValue, type ValueHost } from './listbox-value.js';
import { containing, optionNamed } from './matching.js';
import { trackPointer } from './pointer.js';
import { lists, type Completion, type ListOpening } from './registry.js';

export type OptionFilter = (option: HTMLElement & { value: string }, query: string) => boolean;

export interface ListboxHost extends ValueHost {
  readonly filter: boolean | OptionFilter;
  readonly autoHighlight: boolean;
  readonly for?: string;
  showEmpty(isEmpty: boolean): void;
}

/** The listbox whose value each field's text stands for, while it is closed too. */
const byField = new WeakMap<Element, Listbox>();

function mark(element: Element, name: string, isOn: boolean): void {
  if (isOn !== element.hasAttribute(name)) keepAttributes(element, { [name]: isOn ? '' : null });
}

function keepId(element: Element): string {
  if (!element.id) keepAttributes(element, { id: uniqueId() });
  return element.id;
}

/** Options with one active. Focus stays in the text field that it serves, or with none, on the listbox. */
export class Listbox extends ItemList<Item, ListboxHost> {
  readonly value: ListboxValue;
  #field?: HTMLInputElement;
  #completion?: Completion;
  #opening?: AbortSignal;
  #announced?: { text: string; end: AbortController };

  constructor(host: ListboxHost) {
    super(host, 'overlay-option');
    this.value = new ListboxValue(host);
  }

  opened({ control, startAt, typed, completion, takeFocus, signal }: ListOpening): void {
    const { host } = this;
    this.#completion = completion;
    if (this.#opening !== signal) this.#serve(control, signal);
    if (completion) this.moveTo(undefined);
    this.settle();
    if (takeFocus) tryFocus(host);
    const chosen = this.#query ? undefined : this.items.find((option) => option.hasAttribute('data-chosen'));
    if (chosen && this.canReach(chosen)) this.reveal(chosen);
    else if (startAt === 'none' && this.#highlightsFirst) this.#highlightFirst();
    else this.start(startAt);
    if (typed && typed.key !== ' ') this.jump(typed, this.current);
  }

  /** Has `field` drive it where it stands, until `signal` aborts. */
  standFor(field: HTMLElement, signal: AbortSignal): void {
    const isInput = field.localName === 'input';
    const attributes = { role: 'combobox', 'aria-expanded': 'true', autocomplete: 'off' };
    overrideUntil(field, { 'aria-autocomplete': 'list', ...(isInput && attributes) }, signal);
    // The page may have changed its text meanwhile, or shown the dialog that both are in.
    listen(field, { focus: () => this.#textChanged() }, signal);
    this.#serve(field, signal);
  }

  moveTo(option: Item | undefined): void {
    // With several values, the selected ones are those that are chosen.
    for (const [one, isActive] of [
      [this.current, false],
      [option, true],
    ] as const) {
      if (one) mark(one, 'data-active', isActive);
      if (one && !this.host.multiple) keepAttributes(one, { 'aria-selected': `${isActive}` });
    }
    this.current = option;
    const holder = this.#field ?? this.host;
    // An id does not reach out of a shadow root; an element reference does.
    const isFar = option && rootOf(option) !== rootOf(holder);
    keepAttributes(holder, { 'aria-activedescendant': option ? (isFar ? '' : keepId(option)) : undefined });
    if (isFar) holder.ariaActiveDescendantElement = option;
  }

  protected override canReach(option: Item): boolean {
    return !option.disabled && !option.hasAttribute('data-filtered') && super.canReach(option);
  }

  protected settle(): void {
    const { host, items, current, value } = this;
    this.#findControl();
    value.update(items);
    const fits = this.#filter;
    const chosen = new Set(value.isKept ? value.values : this.#field?.readOnly ? [this.#field.value] : []);
    for (const option of items) {
      const isChosen = chosen.size > 0 && chosen.has(option.value);
      mark(option, 'data-filtered', !!fits && !fits(option));
      mark(option, 'data-chosen', isChosen);
      if (host.multiple && option.ariaSelected !== `${isChosen}`)
        keepAttributes(option, { 'aria-selected': `${isChosen}` });
    }
    for (const group of host.querySelectorAll('overlay-group'))
      mark(group, 'data-filtered', !group.querySelector('overlay-option:not([hidden],[data-filtered])'));
    const isEmpty = items.every((option) => option.matches('[hidden],[data-filtered]'));
    host.showEmpty(isEmpty);
    this.#announceEmpty(isEmpty);
    if (current && !(items.includes(current) && this.canReach(current))) this.moveTo(undefined);
    if (!this.current && this.#highlightsFirst && this.#opening?.aborted === false) this.#highlightFirst();
  }

  choose(option: Item): void {
    const { host } = this;
    const layer = layerAround(host);
    const { value } = option;
    const completion = this.#completion;
    this.moveTo(option);
    const isChosen = this.value.isKept && !completion && this.value.choose(option, this.items);
    if (this.#field && !this.value.isKept && !completion && !host.for) fill(this.#field, value);
    // Filling may have made the page render other options.
    const source = option.isConnected ? option : host;
    const event = new OverlaySelectEvent(option, value, host.multiple && isChosen);
    // One control among a dialog's others does not close that.
    if (host.multiple || (host.name && !host.for && !this.#opening)) {
      this.settle();
      return void source.dispatchEvent(event);
    }
    const endChoice = beginChoice(layer);
    if (source.dispatchEvent(event)) {
      completion?.insert(value);
      void layer?.hide('select');
    }
    endChoice();
  }

  keydown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { current } = this;
    const isCompleting = !!this.#completion;
    if (isImeKey(event) || event.defaultPrevented) return;
    const takesText = !!this.#field && !this.#field.readOnly;
    const isChoice =
      key === 'Enter' || (key === ' ' && !takesText && !this.typeahead.isTyping(event.timeStamp));
    // An editor would take Escape for itself.
    if ((key === 'ArrowUp' && altKey) || (key === 'Escape' && isCompleting))
      void layerAround(this.host)?.hide('escape');
    else if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!altKey) this.step(current, key === 'ArrowDown' ? 1 : -1);
    } else if (current && isChoice) this.choose(current);
    else if (takesText || (this.#field && key === 'Enter')) return this.#editKey(key);
    else if (!this.jump(event, current)) return;
    prevent(event);
    // The page's composer must not send on the Enter that chose.
    if (isCompleting) event.stopPropagation();
  }

  pointerLeft(): void {
    if (!this.#highlightsFirst) this.moveTo(undefined);
  }

  get #highlightsFirst(): boolean {
    return this.host.autoHighlight || !!this.#completion;
  }

  /** What has been typed. A value that a choice or the page has put in the field is no query. */
  get #query(): string {
    const field = this.#field;
    const isTyped = field && (this.host.for || typedValues.get(field) === field.value);
    return this.#completion?.query ?? (isTyped ? field.value.trim() : '');
  }

  get #filter(): ((option: Item) => unknown) | undefined {
    const { filter } = this.host;
    const query = this.#query;
    if (!filter || !query) return;
    return filter === true ? containing(query) : (option) => attempt(() => filter(option, query));
  }

  /** A label that has been typed in full comes before a longer one. */
  #highlightFirst(): void {
    const named = this.#query ? optionNamed(this.#query, this.items) : undefined;
    if (named && this.canReach(named)) return void this.reveal(named);
    this.moveTo(this.items.find((option) => this.canReach(option)));
    // A list that stands in the page must not scroll that.
    this.host.scrollTop = 0;
  }

  #findControl(): void {
    const { host } = this;
    const overlay = host.closest('[slot=content]')?.parentElement;
    const control = (overlay as { anchorControl?: HTMLElement } | undefined)?.anchorControl;
    this.value.setControl(host.isConnected ? control : undefined);
    if (control) byField.set(control, this);
  }

  #textChanged(): void {
    this.moveTo(undefined);
    this.settle();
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
    if (key === 'Enter' && !this.host.for) void layerAround(this.host)?.hide('select');
    else if (/^(Arrow|Home|End)/.test(key)) this.moveTo(undefined);
  }

  #serve(control: HTMLElement | undefined, signal: AbortSignal): void {
    const { host } = this;
    const field = isTextField(control) || this.#completion ? (control as HTMLInputElement) : undefined;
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
      if (isFilling(event)) this.itemsChanged();
      else if (!this.#completion) afterDispatch(event, () => this.#textChanged());
    };
    listen(field, { keydown: (event) => this.keydown(event), input }, signal, { capture: true });
    listen(host, { mousedown: (event) => field && prevent(event) }, signal);
    onAbort(signal, () => {
      this.moveTo(undefined);
      this.#field = this.#completion = this.#announced = undefined;
    });
  }
}

function isFilling(event: Event): boolean {
  return !event.isTrusted && (event as InputEvent).inputType === 'insertReplacementText';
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

  input(event) {
    const listbox = byField.get(delegatedPath()[0]!);
    if (listbox && !isFilling(event)) afterDispatch(event, () => listbox.value.typed(listbox.items));
  },

  click(event) {
    const { listbox, option } = locate(delegatedPath());
    if (option?.disabled) consume(event);
    else if (option) afterDispatch(event, () => listbox!.choose(option));
  },

  pointerover(event) {
    const { listbox } = locate(delegatedPath());
    if (!listbox) return;
    const move = (moved: PointerEvent): void => {
      const { option } = locate(moved.composedPath());
      if (option && !option.disabled && !option.hasAttribute('data-active')) listbox.moveTo(option);
    };
    trackPointer(listbox.host, event, move, () => listbox.pointerLeft());
  },
};
