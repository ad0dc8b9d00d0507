import { attempt } from '../../../base/dom/listen.js';
import { fold, spellingsOf } from '../fold.js';
import { labelOf } from '../item-list.js';
import type { OptionData } from './option-data.js';
import type { Option } from './selection.js';

/** With `options` or `source`, it gets the data in place of an element. */
export type OptionFilter = (
  option: HTMLElement & Pick<OptionData, 'label' | 'description' | 'group' | 'keywords'> & { value: string },
  query: string,
) => boolean;

export type Filter = boolean | 'words' | OptionFilter;

interface Texts {
  ariaLabel?: string | null;
  labels: string[];
  /** The labels and the keywords, a line each. */
  words: string;
  value: string;
}

/** A weak map of 100,000 options takes longer to fill than they take to fold. */
const TEXTS = Symbol();

type Folded = Option & { ariaLabel?: string | null; [TEXTS]?: Texts };

function textsOf(option: Folded): Texts {
  const { ariaLabel, [TEXTS]: known } = option;
  // An option hears of a change to its text and its value, but not to this.
  if (known && known.ariaLabel === ariaLabel) return known;
  const labels = spellingsOf(labelOf(option));
  const words = (option.keywords ? labels.concat(spellingsOf(option.keywords)) : labels).join('\n');
  return (option[TEXTS] = { ariaLabel, labels, words, value: fold(option.value) });
}

export function forgetTexts(option: Folded): void {
  option[TEXTS] = undefined;
}

/** The options that `filter` leaves out. With `true`, those that lack `query` in their label, keywords and value. */
export function filteredOut(options: Option[], filter: Filter, query: string): Set<Option> {
  const part = fold(query);
  const parts = part.split(/\s+/);
  const fits = (option: Option): unknown => {
    if (typeof filter === 'function')
      return attempt(() => filter((option instanceof Element ? option : option.data) as never, query));
    const { words, value } = textsOf(option);
    return filter === true
      ? words.includes(part) || value.includes(part)
      : parts.every((one) => words.includes(one));
  };
  return new Set(filter && query ? options.filter((option) => !fits(option)) : []);
}

/** The option that has `text` as its label. Of “Muller” and “Müller”, it is the one that was typed. */
export function optionNamed(text: string, options: Option[], mayBeDisabled = false): Option | undefined {
  const name = fold(text);
  const named = name
    ? options.filter((option) => (mayBeDisabled || !option.disabled) && textsOf(option).labels.includes(name))
    : [];
  return named.find((option) => labelOf(option).toLowerCase() === text.toLowerCase()) ?? named[0];
}
