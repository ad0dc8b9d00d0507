import type { Undo } from '../../../base/dom/attributes.js';
import { bringIntoView } from '../../../base/dom/boxes.js';
import { isTextField, tryFocus } from '../../../base/dom/focusable.js';
import { onAbort } from '../../../base/dom/listen.js';
import { nameOf } from '../../../base/dom/text.js';
import { beginChoice } from '../../layers/modal/modal.js';
import { layerAround } from '../../layers/stack/stack.js';
import { OverlaySelectEvent } from '../events.js';
import { ItemList } from '../item-list.js';
import type { Completion, ListOpening } from '../registry.js';
import { bind, isSameBinding, isTypedIn, type Binding, type BoundHost } from './binding.js';
import { connect } from './connection.js';
import { fill } from './control.js';
import { makeData, type ListboxData, type Status } from './data-support.js';
import { SelectDropdown } from './dropdown.js';
import { FormControl, type FormHost } from './form-control.js';
import { LastRow } from './last-row.js';
import type { Filter } from './matching.js';
import { givenName } from './naming.js';
import type { OptionRenderer, OptionSource } from './option-data.js';
import { Painter } from './painter.js';
import { endOfPage, fitBeside } from './scrolling.js';
import { Search } from './search.js';
import { isSameList, type Option, type OptionElement, type Value } from './selection.js';
import { ListboxState, type StateHost } from './state.js';

export interface ListboxHost extends StateHost, BoundHost, FormHost {
  readonly filter: Filter;
  readonly autoHighlight: boolean;
  readonly creatable: boolean;
  readonly loading: boolean;
  readonly options?: unknown;
  readonly source?: OptionSource;
  readonly renderOption?: OptionRenderer;
  showStatus(status: Status | undefined, words: string): void;
}

/** More option elements than this take seconds to mount. */
const MANY = 10_000;

/** Tells a listbox's state what has happened, and has the result painted. */
export class Listbox extends ItemList<Option, ListboxHost> {
  readonly state: ListboxState;
  readonly form: FormControl;
  binding: Binding = { mode: 'suggestions', takesText: false, ids: [] };
  readonly painter = new Painter(this);
  readonly dropdown = new SelectDropdown(this);
  readonly lastRow = new LastRow(this);
  readonly search = new Search(this);
  data?: ListboxData;
  #hasWarned = false;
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

  /** Why it is invalid, once a person should know. */
  get error(): string {
    const { form, state } = this;
    return !form.isDisabled && (state.isTouched || form.customError) ? form.message : '';
  }

  get completion(): Completion | undefined {
    return this.#opening?.completion;
  }

  get options(): Option[] {
    return this.data?.options ?? this.writtenItems;
  }

  override get items(): Option[] {
    return this.options.concat(this.lastRow.element ?? []);
  }

  /** The values, among the options as they are at this moment. */
  get values(): string[] {
    this.#catchUp();
    return this.state.values;
  }

  setValue(value: Value | undefined): void {
    const { values } = this;
    this.state.set(value);
    // A framework may give a shared dropdown its row's value only once that is open.
    const isAtOldValue = !this.host.multiple && !this.state.query && !!layerAround(this.host) && this.isShown;
    if (isAtOldValue && !isSameList(values, this.state.values)) this.restart();
  }

  /** Takes up the page as it is now. */
  settle(): void {
    const { state, search } = this;
    const { hasValue } = state;
    this.#bind();
    this.#lookWhetherInSight();
    this.#findData();
    search.ask();
    this.#takeOptions();
    // A `selected` option may have made it a select.
    if (state.hasValue !== hasValue) return this.settle();
    // A list that is closing keeps its rows.
    if (this.isShown) state.queried(search.query!, this.host.filter);
    this.update();
    if (this.#inSight) fitBeside(this.binding.field!, this.host, this.#inSight.signal);
    const { active } = state;
    const isStale = search.isWaiting && !state.isAimed;
    if (active && (isStale || !this.items.includes(active) || !this.canReach(active))) this.moveTo(undefined);
    if (search.isWaiting) return;
    if (!state.active && this.isShown && this.#highlightsFirst) this.#highlightFirst();
    // The page may end `loading` first, and then give the options.
    if (state.isEnterWaiting) queueMicrotask(() => search.endWait());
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
    this.step(this.state.active, by, !this.data?.hasMore && (mode !== 'select' || isTypedIn(control)));
  }

  turnPage(by: 1 | -1): void {
    if (this.scrollsPast(this.state.active, by)) return;
    const options = this.items.filter((option) => this.canReach(option));
    if (by < 0) options.reverse();
    const ahead = options.slice(Math.max(options.indexOf(this.state.active!), 0));
    // With data, this draws the rows that are to be measured.
    if (ahead[0]) this.rowFor(ahead[0]);
    const option = endOfPage(ahead, (one) => this.rowOf(one));
    if (option) this.reveal(option);
  }

  /** An option's element, if it has one at the moment. */
  rowOf(option: Option | undefined): OptionElement | undefined {
    return option instanceof Element ? option : this.data?.rows.get(option!);
  }

  pointerLeft(): void {
    if (!this.#highlightsFirst) this.moveTo(undefined);
  }

  choose(pressed: Option): void {
    const { host, state, lastRow, completion } = this;
    const row = this.rowOf(pressed) ?? this.rowFor(pressed);
    const option = row === lastRow.element ? lastRow.press() : pressed;
    // A page that has refused the text may have changed it.
    if (!option) return this.itemsChanged();
    const { mode, control, field } = this.binding;
    const { value } = option;
    const layer = layerAround(host);
    const isToggle = mode === 'select' && host.multiple;
    if (this.isShown || !control) this.moveTo(pressed);
    if (mode === 'select') this.update(() => this.#chooseValue(option));
    else if (mode === 'suggestions' && field) fill(field, value);
    // Filling may have made the page render other options.
    const source = row.isConnected ? row : host;
    const event = new OverlaySelectEvent(row, value, isToggle && state.values.includes(value));
    // One control among a dialog's others does not close that, and nor does a select that is closed.
    if (isToggle || (!this.isShown && (host.name || control))) return void source.dispatchEvent(event);
    const endChoice = beginChoice(layer);
    if (source.dispatchEvent(event)) {
      completion?.insert(value);
      void layer?.hide('select');
    }
    endChoice();
  }

  override canReach(option: Option): boolean {
    return !option.disabled && !this.state.filtered.has(option) && super.canReach(option);
  }

  protected override rowFor(option: Option): OptionElement {
    return option instanceof Element ? option : this.data!.drawAround(option);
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

  #findData(): void {
    const { host, data } = this;
    const hasData = host.options !== undefined || !!host.source;
    if (!hasData) data?.end();
    this.data = hasData ? (data ?? makeData(this)) : undefined;
  }

  #catchUp(): void {
    if (this.state.options !== this.options) this.#takeOptions();
  }

  #takeOptions(): void {
    const { mode, takesText, overlay } = this.binding;
    const written = this.writtenItems;
    const isStrict = mode === 'select' && !takesText && (this.data?.isComplete ?? true);
    this.state.offered(this.options, written, isStrict, !!overlay?.open);
    if (written.length <= MANY || this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `<overlay-listbox> is slow with ${written.length} elements. Set its "options" property.`,
      this.host,
    );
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
    const best = this.search.named ?? (host.multiple ? undefined : this.#chosenInReach);
    const first = this.items.find((option) => this.canReach(option));
    // With nothing typed, Enter must not undo a value.
    const wouldUndo = host.multiple
      ? host.creatable || this.painter.isTicked(first!)
      : this.binding.mode === 'select' && state.choices.length > 0;
    if (!best && !state.query && wouldUndo && first !== this.lastRow.element) return;
    this.moveTo(best ?? first);
    // A list that stands in the page must not scroll that.
    if (!best) host.scrollTop = 0;
    else if (state.query || layerAround(host)) bringIntoView(this.rowFor(best));
  }

  #closed(): void {
    this.#opening = undefined;
    this.typeahead.reset();
    this.state.startedOver();
    this.data?.follow(undefined);
    this.#bind();
    this.painter.paintActive();
  }

  #lookWhetherInSight(): void {
    const { host, binding } = this;
    const isInSight = !!host.for && !!binding.field && host.checkVisibility();
    if (isInSight === !!this.#inSight) return;
    this.#inSight?.abort();
    this.#inSight = isInSight ? new AbortController() : undefined;
    this.state.startedOver();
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
