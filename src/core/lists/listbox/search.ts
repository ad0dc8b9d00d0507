import { childController } from '../../../base/dom/listen.js';
import { typedValues } from '../../triggers/list-keys.js';
import { OverlayQueryEvent } from '../events.js';
import type { Listbox } from './listbox.js';
import { optionNamed } from './matching.js';
import type { Option } from './selection.js';

/** What a person is looking for, from the typed text to the Enter that takes its answer. */
export class Search {
  readonly #listbox: Listbox;
  /** The query that the page has last been told of. */
  #told?: { query: string; end: AbortController };

  constructor(listbox: Listbox) {
    this.#listbox = listbox;
  }

  /** There is none while it is closed. A value that a choice or the page has put in a combobox's field is no query. */
  get query(): string | undefined {
    const { host, state, binding, completion, isShown } = this.#listbox;
    const { field, control } = binding;
    if (!isShown || completion) return completion?.query;
    if (field && field === control && !host.multiple) return state.text?.trim() ?? '';
    return field && (host.for || typedValues.get(field) === field.value) ? field.value.trim() : '';
  }

  /** Whether the options of the query have yet to come. */
  get isWaiting(): boolean {
    const { host, data } = this.#listbox;
    return data?.status ? data.isWaiting : host.loading;
  }

  /** The option whose label has been typed in full. */
  get named(): Option | undefined {
    const { query, options } = this.#listbox.state;
    const option = optionNamed(query, options);
    return option && this.#listbox.canReach(option) ? option : undefined;
  }

  /** Tells the data and the page what to find options for. */
  ask(): void {
    const { host, data, whileShown } = this.#listbox;
    const { query } = this;
    data?.follow(query);
    if (query === undefined || (query === this.#told?.query && !this.#told.end.signal.aborted)) return;
    this.#told?.end.abort();
    this.#told = { query, end: childController(whileShown!) };
    host.dispatchEvent(new OverlayQueryEvent(query, this.#told.end.signal));
  }

  /** Chooses what Enter means, if need be once the options have come. Tells whether it means anything. */
  enter(): boolean {
    const { host, state, data, lastRow } = this.#listbox;
    const waits = this.isWaiting && !state.isAimed;
    const option = state.active ?? lastRow.element ?? (host.creatable ? this.named : undefined);
    state.awaited(waits);
    if (waits) data?.request();
    else if (option) this.#listbox.choose(option);
    return waits || !!option;
  }

  /** Completes an Enter that has waited, once the answer is there. */
  endWait(): void {
    const listbox = this.#listbox;
    const { state, data, lastRow } = listbox;
    if (!state.isEnterWaiting || this.isWaiting) return;
    state.awaited(false);
    listbox.settle();
    const option = state.active ?? this.named ?? lastRow.element;
    if (option && data?.status !== 'error') listbox.choose(option);
  }
}
