import { attempt } from '../../../base/dom/listen.js';
import { fold, spellingsOf } from '../fold.js';
import { labelOf, type Item } from '../item-list.js';

export type OptionFilter = (option: HTMLElement & { value: string }, query: string) => boolean;

interface Texts {
  ariaLabel: string | null;
  labels: string[];
  value: string;
}

const folded = new WeakMap<Element, Texts>();

function textsOf(option: Item): Texts {
  const { ariaLabel } = option;
  // An option hears of a change to its text and its value, but not to this.
  if (folded.get(option)?.ariaLabel !== ariaLabel)
    folded.set(option, { ariaLabel, labels: spellingsOf(labelOf(option)), value: fold(option.value) });
  return folded.get(option)!;
}

export function forgetTexts(option: Element): void {
  folded.delete(option);
}

/** The options that `filter` leaves out. With `true`, those that lack `query` in both their label and their value. */
export function filteredOut(options: Item[], filter: boolean | OptionFilter, query: string): Set<Item> {
  const part = fold(query);
  const fits = (option: Item): unknown => {
    if (filter !== true) return attempt(() => (filter as OptionFilter)(option, query));
    const { labels, value } = textsOf(option);
    return value.includes(part) || labels.some((label) => label.includes(part));
  };
  return new Set(filter && query ? options.filter((option) => !fits(option)) : []);
}

/** The option that has `text` as its label. Of “Muller” and “Müller”, it is the one that was typed. */
export function optionNamed(text: string, options: Item[]): Item | undefined {
  const name = fold(text);
  const named = name
    ? options.filter((option) => !option.disabled && textsOf(option).labels.includes(name))
    : [];
  return named.find((option) => labelOf(option).toLowerCase() === text.toLowerCase()) ?? named[0];
}
