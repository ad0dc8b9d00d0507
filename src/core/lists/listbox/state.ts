import { squeeze } from '../../../base/dom/text.js';
import { labelOf } from '../item-list.js';
import { filteredOut, optionNamed, type Filter } from './matching.js';
import {
  choiceOf,
  findChoices,
  isSameList,
  valuesIn,
  valuesOf,
  type Choice,
  type Option,
  type OptionElement,
  type Value,
} from './selection.js';

export interface StateHost extends HTMLElement {
  readonly multiple: boolean;
  readonly defaultValue?: Value;
}

/** All that a listbox knows. Each method is something that has happened to it; none writes to the page. */
export class ListboxState {
  options: Option[] = [];
  /** The value, in the order in which it was chosen. */
  choices: Choice[] = [];
  /** What a person has typed over a select's label, until they choose or leave. */
  text?: string;
  /** What narrows the options. */
  query = '';
  /** The options that the query leaves out. */
  filtered = new Set<Option>();
  /** The option that Enter would take. */
  active?: Option;
  /** Whether a key has moved to that option, which is more than `auto-highlight` or a pointer says. */
  isAimed = false;
  /** Whether a person has had their say, or been refused. Until then, a missing value is not told as an error. */
  isTouched = false;
  /** Whether Enter has been pressed, and waits for the options of the query. */
  isEnterWaiting = false;

  readonly #host: StateHost;
  /** What the page or a person last asked for. */
  #wanted?: Value;
  /** Whether a value needs its option, as in a native select. */
  #isStrict = false;
  /** The wanted values that have no option. Until there are options, none is missed. */
  #missed = new Set<string>();
  /** Whether the options came while it was open, as from a page that takes them away again on closing. */
  #isLazy = false;
  /** The page's option elements. Beside data, they give the first value and its label, and no more. */
  #written: OptionElement[] = [];
  /** Those that have `selected`. */
  #presets = new Set<Option | undefined>();
  /** The label of each value that it has had. */
  readonly #labels = new Map<string, string>();
  /** What `filtered` was made from. */
  #filteredBy: unknown[] = [];
  #isPristine = true;
  /** Whether a person has changed the value, and the page has yet to hear of it. */
  #hasNews = false;
  #beforeTyping: Choice[] = [];

  constructor(host: StateHost) {
    this.#host = host;
  }

  get values(): string[] {
    return valuesOf(this.choices);
  }

  get label(): string {
    const labels = this.choices.map(({ label }) => label);
    return labels.filter(Boolean).join(', ');
  }

  /** Whether it has ever been given a value, be that an empty one. */
  get hasValue(): boolean {
    return (this.#wanted ?? this.#host.defaultValue) !== undefined;
  }

  /** The options or the settings have changed. */
  offered(options: Option[], written: OptionElement[], isStrict: boolean, isOpen: boolean): void {
    const hadOptions = this.options.length > 0;
    if (!hadOptions) this.#isLazy = isOpen;
    if (hadOptions && !options.length && !this.#isLazy)
      for (const value of this.values) this.#missed.add(value);
    this.options = options;
    this.#isStrict = isStrict;
    this.#written = written;
    if (written !== options) for (const option of written) this.#labels.set(option.value, labelOf(option));
    if (this.#host.multiple) this.text = undefined;
    this.#findChoices(this.choices);
    this.#takePresets();
    if (this.text !== undefined) this.#readText(this.text);
  }

  /** The page has set the value. A framework that only repeats it leaves the typed text alone. */
  set(value: Value | undefined): void {
    const { values } = this;
    this.#isPristine = false;
    this.#want(value, this.choices);
    if (!isSameList(values, this.values)) this.text = undefined;
  }

  reset(): void {
    this.text = undefined;
    this.#isPristine = true;
    this.isTouched = false;
    this.#presets.clear();
    this.#want(this.#default ?? undefined, []);
    this.#takePresets();
  }

  /** A person has chosen an option, or with several values, toggled it. */
  chose(option: Option): void {
    const others = this.choices.filter((choice) => choice.option !== option);
    const wasChosen = others.length < this.choices.length;
    this.text = undefined;
    this.isTouched = true;
    this.#hasNews ||= !wasChosen && !!option.value;
    if (this.#host.multiple) this.#take(wasChosen ? others : [...others, choiceOf(option)]);
    else this.#take([choiceOf(option)]);
  }

  /** A person has taken a value away. */
  removed(value: string): void {
    this.isTouched = true;
    this.#take(this.choices.filter((choice) => choice.value !== value));
  }

  /** A key has changed a select's field. The value follows with the next `offered`, once the page has heard the key. */
  typing(text: string): void {
    if (this.text === undefined) this.#beforeTyping = this.choices;
    this.text = text;
  }

  /** A person has left the field, or pressed Escape. Only an emptied field, or another label, undoes their choice. */
  stoppedTyping(isCancelled: boolean): void {
    if (this.text?.trim() && (isCancelled || !this.choices.length)) this.#take(this.#beforeTyping);
    this.isTouched = true;
    this.text = undefined;
  }

  refused(): void {
    this.isTouched = true;
  }

  queried(query: string, filter: Filter): void {
    const by = [query, filter, this.options];
    if (query !== this.query) this.startedOver();
    this.query = query;
    // What a function lets through may change at any time.
    if (typeof filter === 'function' || !isSameList(by, this.#filteredBy))
      this.filtered = filteredOut(this.options, filter, query);
    this.#filteredBy = by;
  }

  /** The list has closed or has another query, so that nothing in it is meant any more. */
  startedOver(): void {
    this.movedTo(undefined);
    this.awaited(false);
  }

  awaited(isWaiting: boolean): void {
    this.isEnterWaiting = isWaiting;
  }

  movedTo(option: Option | undefined): void {
    this.active = option;
    this.isAimed = false;
  }

  aimed(): void {
    this.isAimed = true;
  }

  /** Tells, once, that a person has changed the value. */
  told(): boolean {
    const hasNews = this.#hasNews;
    this.#hasNews = false;
    return hasNews;
  }

  get #default(): Value | null {
    return this.#host.defaultValue ?? this.#host.getAttribute('value');
  }

  /** Text that names no option is no value. */
  #readText(text: string): void {
    const name = squeeze(text);
    const kept = [...this.choices, ...this.#beforeTyping].find(({ label }) => name && label === name);
    const option = optionNamed(name, this.options);
    this.#take(kept ? [kept] : option ? [choiceOf(option)] : []);
  }

  #take(choices: Choice[]): void {
    const { values } = this;
    this.#isPristine = false;
    this.#want(valuesOf(choices), choices);
    this.#hasNews ||= !isSameList(values, this.values);
  }

  #want(value: Value | undefined, known: Choice[]): void {
    this.#wanted = value;
    this.#findChoices(known);
  }

  #findChoices(known: Choice[]): void {
    const { options } = this;
    const values = valuesIn(this.#wanted ?? this.#host.defaultValue, this.#host.multiple);
    for (const { value, label } of [...this.choices, ...known]) if (label) this.#labels.set(value, label);
    const found = findChoices(values, options, known, this.#labels);
    if (options.length) this.#missed = new Set(valuesOf(found.filter(({ option }) => !option)));
    this.choices = found.filter(({ value, option }) => option || !this.#isStrict || !this.#missed.has(value));
  }

  /** As in a native select, an option counts at the moment that it gains or loses `selected`. */
  #takePresets(): void {
    const before = this.#presets;
    const presets = this.#written.filter(({ selected }) => selected);
    this.#presets = new Set(presets);
    // Options that come and go as someone types must not undo a choice.
    if (this.#default !== null || !(this.#isStrict || this.#isPristine)) return;
    const gained = presets.filter((option) => !before.has(option));
    const gainers = new Set<Option | undefined>(gained);
    const kept = this.choices.filter(
      ({ option }) => !gainers.has(option) && (this.#presets.has(option) || !before.has(option)),
    );
    if (!gained.length && kept.length === this.choices.length) return;
    const choices = [...kept, ...gained.map(choiceOf)].slice(this.#host.multiple ? 0 : -1);
    this.#want(valuesOf(choices), choices);
  }
}
