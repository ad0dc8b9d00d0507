// `options` and `source` have an import of their own, so that only those who use them pay for them.

import { warn } from '../../settings/setting.js';
import type { Listbox } from './listbox.js';
import type { Option, OptionElement } from './selection.js';

/** Why a list shows no options, or not all. */
export type Status = 'empty' | 'loading' | 'error';

/** Options that come as data, and the rows that stand for those in view. */
export interface ListboxData {
  readonly options: Option[];
  readonly rows: ReadonlyMap<Option, OptionElement>;
  readonly status: Status | undefined;
  /** Whether the first answer to the query has yet to come. */
  readonly isWaiting: boolean;
  readonly hasMore: boolean;
  /** Whether a value that none of the options has is no value. */
  readonly isComplete: boolean;
  /** Takes up the listbox's settings, and its query while it is shown. */
  follow(query: string | undefined): void;
  /** `options` has been set, perhaps to the same array. */
  forget(): void;
  /** Asks the source at once for what is missing. */
  request(): void;
  draw(): void;
  /** Draws an option's row, and a page of rows on each side. */
  drawAround(option: Option): OptionElement;
  end(): void;
}

/** `listbox-data.js` puts `make` here, and `auto.js` a way to load that. */
export const dataSupport: { make?(listbox: Listbox): ListboxData; load?(): unknown } = {};

/** The listboxes that have data, and wait for the code. */
export const waitingForData = new Set<Listbox>();

export function makeData(listbox: Listbox): ListboxData | undefined {
  if (dataSupport.make || waitingForData.has(listbox)) return dataSupport.make?.(listbox);
  const { host } = listbox;
  waitingForData.add(listbox);
  if (dataSupport.load) dataSupport.load();
  else
    warn(host, host.source ? 'source' : 'options', '...', "import 'smart-overlay-elements/listbox-data.js'");
}
