// Comparing by the collator at each index is too slow for thousands of options, so each is folded to plain letters once.

import { labelOf, type Item } from './item-list.js';
import { hasAt } from './typeahead.js';

const NOT_PLAIN = /[^ -~]/gu;

const letters = new Map<string, string>();
const folded = new WeakMap<Item, { ariaLabel: string | null; texts: string[] }>();

function plainLetter(character: string): string {
  if (!letters.has(character))
    letters.set(
      character,
      [...'abcdefghijklmnopqrstuvwxyz'].find((letter) => hasAt(letter, character, 0)) ?? character,
    );
  return letters.get(character)!;
}

const fold = (text: string): string => text.normalize().toLowerCase().replace(NOT_PLAIN, plainLetter);

/** An option's label and value. */
function textsOf(option: Item): string[] {
  const { ariaLabel } = option;
  // An option hears of a change to its text and its value, but not to this.
  if (!folded.has(option) || folded.get(option)!.ariaLabel !== ariaLabel)
    folded.set(option, { ariaLabel, texts: [labelOf(option), option.value].map(fold) });
  return folded.get(option)!.texts;
}

export function forgetTexts(option: Element): void {
  folded.delete(option as Item);
}

/** A test for options that have `query` in their label or value, whatever the case and accents. */
export function containing(query: string): (option: Item) => boolean {
  const part = fold(query);
  const isPlain = part.search(NOT_PLAIN) < 0;
  const isIn = (text: string): boolean =>
    isPlain ? text.includes(part) : text.split('').some((_unit, index) => hasAt(text, part, index));
  return (option) => textsOf(option).some(isIn);
}

/** The first option that has `text` as its label. */
export function optionNamed(text: string, options: Item[]): Item | undefined {
  const name = fold(text);
  return options.find((option) => !option.disabled && textsOf(option)[0] === name);
}
