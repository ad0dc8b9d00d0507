import { labelOf, type Item, type Labelled } from '../item-list.js';
import type { OptionData } from './option-data.js';

export type Value = string | string[];

export interface OptionElement extends Item {
  readonly selected?: boolean;
  readonly keywords?: string;
}

/** One of `options`, or of a source's answer. */
export interface DataOption extends Labelled {
  readonly value: string;
  readonly disabled?: boolean;
  readonly hidden?: undefined;
  readonly keywords?: string;
  /** What the page gave. */
  readonly data?: OptionData;
}

export type Option = OptionElement | DataOption;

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
export function findChoices(
  values: string[],
  options: Option[],
  known: Choice[],
  labels: Map<string, string>,
): Choice[] {
  if (!values.length) return [];
  const chosen = new Set(known.map(({ option }) => option));
  const byValue = new Map(values.map((value) => [value, [] as Option[]]));
  for (const option of options) byValue.get(option.value)?.push(option);
  for (const same of byValue.values()) same.sort((a, b) => Number(chosen.has(b)) - Number(chosen.has(a)));
  return values.map((value) => {
    const option = byValue.get(value)!.shift();
    return option ? choiceOf(option) : { value, label: labels.get(value) ?? '' };
  });
}
