import { childController, listen } from '../../../base/dom/listen.js';
import { overrideUntil } from '../../../base/dom/overrides.js';
import { dataSupport, waitingForData, type ListboxData, type Status } from '../listbox/data-support.js';
import type { Listbox } from '../listbox/listbox.js';
import { fitBeside } from '../listbox/scrolling.js';
import type { DataOption, Option, OptionElement } from '../listbox/selection.js';
import { lists, roleOfList } from '../registry.js';
import { Answers } from './answers.js';
import { readOptions } from './reading.js';
import { RowWindow } from './row-window.js';
import { Rows } from './rows.js';

/** One for all, so that a closed listbox has none. Drawing in its callback would resize what it observes. */
let sizes: ResizeObserver | undefined;

function resized(entries: ResizeObserverEntry[]): void {
  requestAnimationFrame(() => entries.forEach(({ target }) => lists.get(target)!.itemsChanged()));
}

/** Gives a listbox the options of its `options` or its `source`, and draws those that are in view. */
class Data implements ListboxData {
  options: DataOption[] = [];
  isComplete = false;
  readonly #listbox: Listbox;
  readonly #rows: Rows;
  readonly #window: RowWindow;
  readonly #complaints = new Set<string>();
  #answers?: Answers;
  /** What `options` was read from. With no entries that is `null`, and before any reading `undefined`. */
  #read?: unknown;
  /** What the rows were rendered with. */
  #renderer?: unknown;
  /** What the window's options were picked by. */
  #picked: unknown[] = [];
  /** While it is in use: its query, and the end of that use. */
  #query?: string;
  #inUse?: AbortController;
  #isObserved = false;

  constructor(listbox: Listbox) {
    const { host } = listbox;
    this.#listbox = listbox;
    this.#rows = new Rows(host, (problem, cause) => this.#complain(problem, cause));
    this.#window = new RowWindow(host, this.#rows);
  }

  get rows(): ReadonlyMap<Option, OptionElement> {
    return this.#rows.byOption;
  }

  get status(): Status | undefined {
    return this.#answers?.status;
  }

  get isWaiting(): boolean {
    return this.status === 'loading' && !this.#answers!.hasBegun;
  }

  get hasMore(): boolean {
    return !!this.#answers?.hasMore;
  }

  /** Asking the browser has it compute styles, which a page of closed pickers should be spared. */
  get #isVisible(): boolean {
    const { host, binding } = this.#listbox;
    const { overlay } = binding;
    return !(overlay && !overlay.open && !this.rows.size && !this.#answers) && host.checkVisibility();
  }

  follow(shownQuery: string | undefined): void {
    const { host, binding } = this.#listbox;
    const { source } = host;
    const isVisible = this.#isVisible;
    // One that no overlay opens and no field drives is in use for as long as it can be seen.
    const stands = !host.for && !(binding.overlay && roleOfList(host)) && isVisible;
    const query = shownQuery ?? (stands ? '' : undefined);
    const isTyped = this.#query !== undefined && query !== this.#query;
    this.#observeWhile(host.isConnected);
    if (query !== this.#query || source !== this.#answers?.source) {
      // A list that is closing keeps its rows.
      if (query === undefined) this.#answers?.end.abort();
      else this.#ask(query, isTyped);
    }
    if (query === undefined && !isVisible) this.#answers = undefined;
    this.#query = query;
    this.#listenWhile(query !== undefined);
    this.#take(source ? this.#answers?.entries : host.options);
  }

  forget(): void {
    this.#read = undefined;
  }

  request(): void {
    this.#answers?.request();
  }

  draw(): void {
    const { host, state } = this.#listbox;
    const { filtered } = state;
    const [options, before, hadMore] = this.#picked;
    if (host.renderOption !== this.#renderer) this.#rows.invalidate();
    this.#renderer = host.renderOption;
    if (options !== this.options || before !== filtered || hadMore !== this.hasMore) {
      const shown = filtered.size ? this.options.filter((option) => !filtered.has(option)) : this.options;
      this.#window.take(shown, this.hasMore ? -1 : shown.length);
      this.#picked = [this.options, filtered, this.hasMore];
    }
    this.#window.keepRoom(this.hasMore && this.status !== 'error');
    if (!this.#isVisible) return this.#window.clear();
    if (!this.#inUse) return;
    this.#drawView();
    fitBeside(host, host, this.#inUse.signal);
  }

  drawAround(option: Option): OptionElement {
    const row = this.#inUse && this.#window.drawAround(option as DataOption);
    this.#listbox.painter.paintOptions();
    return row ?? this.#rows.rowFor(option as DataOption);
  }

  end(): void {
    this.#answers?.end.abort();
    this.#inUse?.abort();
    this.#window.remove();
    this.#observeWhile(false);
  }

  #ask(query: string, isTyped: boolean): void {
    const listbox = this.#listbox;
    const { source } = listbox.host;
    const height = source && this.#inUse && listbox.host.offsetHeight;
    const changed = (): void => {
      const { status, error, entries } = this.#answers!;
      if (!this.isWaiting) waiting.abort();
      if (status === 'error') this.#complain(`source has failed: ${String(error)}`, error);
      // With the first page, it starts at its value as it would have on opening.
      if (!query && entries.length && !this.options.length && listbox.isShown) listbox.restart();
      else listbox.itemsChanged();
    };
    if (isTyped) this.#window.scrollToTop();
    this.#answers?.end.abort();
    this.#answers = source && new Answers(source, query, changed);
    if (!this.#answers) return;
    const waiting = childController(this.#answers.end.signal);
    // Were it to shrink until the answer comes, it would change sides twice for each key.
    if (height) overrideUntil(listbox.host, { 'style.height': `${height}px!` }, waiting.signal);
    this.#answers.request(isTyped || !!query);
  }

  #observeWhile(isConnected: boolean): void {
    sizes ??= new ResizeObserver(resized);
    if (isConnected !== this.#isObserved) sizes[isConnected ? 'observe' : 'unobserve'](this.#listbox.host);
    this.#isObserved = isConnected;
  }

  #listenWhile(isInUse: boolean): void {
    if (isInUse === !!this.#inUse) return;
    const { host, painter } = this.#listbox;
    const scroll = (): void => {
      this.#drawView();
      painter.paintOptions();
      painter.paintActive();
    };
    this.#inUse?.abort();
    this.#inUse = isInUse ? new AbortController() : undefined;
    if (this.#inUse) listen(host, { scroll }, this.#inUse.signal);
  }

  #drawView(): void {
    this.#window.draw();
    if (this.#window.isAtEnd && !this.status) this.request();
  }

  /** Bad data leaves the options as they are, and takes no value away. */
  #take(entries: unknown = null): void {
    const { source } = this.#listbox.host;
    if (entries === this.#read) return;
    this.#read = entries;
    this.isComplete = false;
    if (entries !== null && !Array.isArray(entries))
      return this.#complain(`options must be an array, not ${typeof entries}`, entries);
    const { options, firstBad } = readOptions(entries ?? [], this.options, !!source);
    this.options = options;
    this.isComplete = !source && firstBad < 0;
    this.#rows.invalidate();
    if (firstBad >= 0)
      this.#complain(
        `${source ? 'source' : 'options'}: the entry at index ${firstBad} has no "value"; leaving out such entries`,
        entries![firstBad],
      );
  }

  /** Once, however often a framework repeats the cause. */
  #complain(problem: string, cause?: unknown): void {
    if (!this.#complaints.has(problem))
      console.warn(`<overlay-listbox> ${problem}.`, cause ?? '', this.#listbox.host);
    this.#complaints.add(problem);
  }
}

export function supportData(): void {
  dataSupport.make ??= (listbox) => new Data(listbox);
  for (const listbox of waitingForData) listbox.itemsChanged();
  waitingForData.clear();
}
