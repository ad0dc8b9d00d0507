import type { Undo } from '../../../base/dom/attributes.js';
import { bringIntoView } from '../../../base/dom/boxes.js';
import { isTextField, tryFocus } from '../../../base/dom/focusable.js';
import { onAbort } from '../../../base/dom/listen.js';
import { nameOf } from '../../../base/dom/text.js';
import { beginChoice } from '../../layers/modal/modal.js';
import { layerAround } from '../../layers/stack/stack.js';
import { typedValues } from '../../triggers/list-keys.js';
import { OverlaySelectEvent } from '../events.js';
import { ItemList } from '../item-list.js';
import type { ListOpening } from '../registry.js';
import { bind, isSameBinding, isTypedIn, type Binding, type BoundHost } from './binding.js';
import { connect } from './connection.js';
import { fill } from './control.js';
import { SelectDropdown } from './dropdown.js';
import { FormControl, type FormHost } from './form-control.js';
import { optionNamed, type OptionFilter } from './matching.js';
import { givenName } from './naming.js';
import { Painter } from './painter.js';
import { endOfPage, fitBeside } from './scrolling.js';
import type { Option, Value } from './selection.js';
import { ListboxState, type StateHost } from './state.js';

export interface ListboxHost extends StateHost, BoundHost, FormHost {
  readonly filter: boolean | OptionFilter;
  readonly autoHighlight: boolean;
  showEmpty(isEmpty: boolean): void;
}

/** Tells a listbox's state what has happened, and has the result painted. */
export class Listbox extends ItemList<Option, ListboxHost> {
  readonly state: ListboxState;
  readonly form: FormControl;
  binding: Binding = { mode: 'suggestions', takesText: false, ids: [] };
  readonly painter = new Painter(this);
  readonly dropdown = new SelectDropdown(this);
  #disconnect?: Undo;
  #opening?: ListOpening;
  /** For one with `for`, which may be in something that is closed. */
  #inSight?: AbortController;

  constructor(host: ListboxHost) {
    super(host, 'overlay-option');
    this.state = new ListboxState(host);
    this.form = new FormControl(host);
  }

  /** Aborts when its overlay closes, or it goes out of its field's sight. */
  get whileShown(): AbortSignal | undefined {
    return this.#opening?.signal ?? this.#inSight?.signal;
  }

  get isShown(): boolean {
    return !!this.whileShown;
  }

  /** The values, among the options as they are at this moment. */
  get values(): string[] {
    this.#catchUp();
    return this.state.values;
  }

  setValue(value: Value | undefined): void {
    this.#catchUp();
    this.state.set(value);
  }

  /** Takes up the page as it is now. */
  settle(): void {
    const { state } = this;
    const { hasValue } = state;
    this.#bind();
    this.#lookWhetherInSight();
    this.#takeOptions();
    // A `selected` option may have made it a select.
    if (state.hasValue !== hasValue) return this.settle();
    // A list that is closing keeps its rows.
    if (this.isShown) state.queried(this.#readQuery(), this.host.filter);
    this.update();
    if (this.#inSight) fitBeside(this.binding.field!, this.host, this.#inSight.signal);
    if (state.active && !this.canReach(state.active)) this.moveTo(undefined);
    if (!state.active && this.isShown && this.#highlightsFirst) this.#highlightFirst();
  }

  /** Runs an event of the state, paints the result, and tells the page of a person's change. */
  update(event?: () => void): void {
    const { host } = this;
    this.#catchUp();
    event?.();
    this.painter.paint();
    if (!this.state.told()) return;
    host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  opened(opening: ListOpening): void {
    const { control, startAt, typed, takeFocus, signal } = opening;
    if (this.#opening?.signal !== signal) {
      this.nameUntil(givenName(this.host) || nameOf(control), signal);
      onAbort(signal, () => this.#closed());
    }
    this.#opening = opening;
    const isAtValue = this.restart();
    if (takeFocus) tryFocus(this.host);
    if (!isAtValue && startAt !== 'none') this.start(startAt);
    if (typed && typed.key !== ' ') this.jump(typed, this.state.active);
  }

  /** Starts at the value, unless something has been typed. Tells whether there is one. */
  restart(): boolean {
    this.moveTo(undefined);
    this.settle();
    const chosen = this.#chosenInReach;
    return !!chosen && !!this.reveal(chosen);
  }

  moveTo(option: Option | undefined): void {
    if (option === this.state.active) return;
    this.state.movedTo(option);
    this.painter.paintActive();
  }

  /** A select stops at its ends, as a native one does. Under a text field, the list goes round. */
  moveBy(by: 1 | -1): void {
    const { mode, control } = this.binding;
    this.step(this.state.active, by, mode !== 'select' || isTypedIn(control));
  }

  turnPage(by: 1 | -1): void {
    const options = this.items.filter((option) => this.canReach(option));
    if (by < 0) options.reverse();
    const option = endOfPage(options.slice(Math.max(options.indexOf(this.state.active!), 0)));
    if (option) this.reveal(option);
  }

  pointerLeft(): void {
    if (!this.#highlightsFirst) this.moveTo(undefined);
  }

  choose(option: Option): void {
    const { host, state } = this;
    const { mode, control, field } = this.binding;
    const { value } = option;
    const layer = layerAround(host);
    const completion = this.#opening?.completion;
    const isToggle = mode === 'select' && host.multiple;
    if (this.isShown || !control) this.moveTo(option);
    if (mode === 'select') this.update(() => this.#chooseValue(option));
    else if (mode === 'suggestions' && field) fill(field, value);
    // Filling may have made the page render other options.
    const source = option.isConnected ? option : host;
    const event = new OverlaySelectEvent(option, value, isToggle && state.values.includes(value));
    // One control among a dialog's others does not close that, and nor does a select that is closed.
    if (isToggle || (!this.isShown && (host.name || control))) return void source.dispatchEvent(event);
    const endChoice = beginChoice(layer);
    if (source.dispatchEvent(event)) {
      completion?.insert(value);
      void layer?.hide('select');
    }
    endChoice();
  }

  protected override canReach(option: Option): boolean {
    return !option.disabled && !this.state.filtered.has(option) && super.canReach(option);
  }

  protected override reveal(option: Option): Option {
    super.reveal(option);
    this.state.aimed();
    return option;
  }

  get #highlightsFirst(): boolean {
    return this.host.autoHighlight || this.binding.mode === 'mention';
  }

  get #chosenInReach(): Option | undefined {
    const { query, options } = this.state;
    return query
      ? undefined
      : options.find((option) => this.painter.isTicked(option) && this.canReach(option));
  }

  /** A value that a choice or the page has put in a combobox's field is no query. */
  #readQuery(): string {
    const { mode, field, control } = this.binding;
    if (mode === 'mention') return this.#opening!.completion!.query;
    if (field && field === control && !this.host.multiple) return this.state.text?.trim() ?? '';
    return field && (this.host.for || typedValues.get(field) === field.value) ? field.value.trim() : '';
  }

  #catchUp(): void {
    if (this.state.options !== this.items) this.#takeOptions();
  }

  #takeOptions(): void {
    const { mode, takesText, overlay } = this.binding;
    this.state.offered(this.items, mode === 'select' && !takesText, !!overlay?.open);
  }

  #chooseValue(option: Option): void {
    const { control } = this.binding;
    const { multiple } = this.host;
    this.state.chose(option);
    if (isTextField(control) && !(multiple && control.readOnly))
      fill(control, multiple ? '' : this.state.label);
  }

  /** A label that has been typed in full comes before a longer one, and with no query, the value comes first. */
  #highlightFirst(): void {
    const { host, state } = this;
    const named = optionNamed(state.query, state.options);
    const best = named && this.canReach(named) ? named : host.multiple ? undefined : this.#chosenInReach;
    this.moveTo(best ?? state.options.find((option) => this.canReach(option)));
    // A list that stands in the page must not scroll that.
    if (!best) host.scrollTop = 0;
    else if (state.query || layerAround(host)) bringIntoView(best);
  }

  #closed(): void {
    this.#opening = undefined;
    this.typeahead.reset();
    this.state.movedTo(undefined);
    this.#bind();
    this.painter.paintActive();
  }

  #lookWhetherInSight(): void {
    const { host, binding } = this;
    const isInSight = !!host.for && !!binding.field && host.checkVisibility();
    if (isInSight === !!this.#inSight) return;
    this.#inSight?.abort();
    this.#inSight = isInSight ? new AbortController() : undefined;
    this.state.movedTo(undefined);
    if (this.#inSight) this.nameUntil(givenName(host) || nameOf(binding.field), this.#inSight.signal);
  }

  #bind(): void {
    const binding = bind(this.host, this.#opening, this.state.hasValue);
    if (isSameBinding(binding, this.binding)) return;
    this.#disconnect?.();
    this.binding = binding;
    this.#disconnect = connect(this);
  }
}
