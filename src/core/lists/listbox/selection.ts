import { labelOf, type Item } from '../item-list.js';

export type Value = string | string[];

export interface Option extends Item {
  readonly selected?: boolean;
}

/** One of a listbox's values. Its label outlasts its option, which a server's next answer may not hold. */
export interface Choice {
  value: string;
  label: string;
  option?: Option;
}

/** As an attribute, several values have commas between them. An empty value is none. */
export function valuesIn(value: Value | null | undefined, multiple: boolean): string[] {
  if (!multiple) return [value ?? ''].flat().slice(0, 1).filter(Boolean);
  return (Array.isArray(value) ? value : (value ?? '').split(',').map((one) => one.trim())).filter(Boolean);
}

export function choiceOf(option: Option): Choice {
  return { value: option.value, label: labelOf(option), option };
}

export function valuesOf(choices: Choice[]): string[] {
  return choices.map(({ value }) => value);
}

export function isSameList(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((one, at) => one === b[at]);
}

/** Finds an option for each value. Of two with one value, that of the `known` choices comes first. */
export function findChoices(values: string[], options: Option[], known: Choice[]): Choice[] {
  if (!values.length) return [];
  const labels = new Map(known.map(({ value, label }) => [value, label]));
  const chosen = new Set(known.map(({ option }) => option));
  const byValue = new Map(values.map((value) => [value, [] as Option[]]));
  for (const option of new Set([...options.filter((one) => chosen.has(one)), ...options]))
    byValue.get(option.value)?.push(option);
  return values.map((value) => {
    const option = byValue.get(value)!.shift();
    return option ? choiceOf(option) : { value, label: labels.get(value) ?? '' };
  });
}
