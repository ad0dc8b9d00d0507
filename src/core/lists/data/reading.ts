import { forgetTexts } from '../listbox/matching.js';
import type { OptionData } from '../listbox/option-data.js';
import type { DataOption } from '../listbox/selection.js';

export interface Reading {
  options: DataOption[];
  /** The index of the first entry that has been left out, or -1. */
  firstBad: number;
}

const isValue = (value: unknown): value is string | number =>
  typeof value === 'string' || Number.isFinite(value);

/**
 * Makes options of the page's data, with those of one group together. Where a value is among the `known`, that option
 * is kept, so that it stays active and in its place.
 */
export function readOptions(entries: readonly unknown[], known: DataOption[], isUnique: boolean): Reading {
  const kept = new Map(known.map((option) => [option.value, option]));
  const seen = new Set<string>();
  const groups = new Map<unknown, DataOption[]>();
  let firstBad = -1;
  for (const [index, entry] of entries.entries()) {
    const data = (isValue(entry) ? { value: entry } : entry) as OptionData | undefined;
    if (!isValue(data?.value)) {
      if (firstBad < 0) firstBad = index;
      continue;
    }
    const value = `${data.value}`;
    if (isUnique && seen.size === seen.add(value).size) continue;
    const keywords = data.keywords ? String(data.keywords) : '';
    const option = { value, label: String(data.label ?? value), keywords, disabled: !!data.disabled, data };
    const old = kept.get(value);
    if (old) {
      kept.delete(value);
      forgetTexts(Object.assign(old, option));
    }
    // Options that have no group stay after the groups that they follow.
    const key = data.group ? `${data.group}` : groups.has(groups.size - 1) ? groups.size - 1 : groups.size;
    if (!groups.get(key)?.push(old ?? option)) groups.set(key, [old ?? option]);
  }
  return { options: [...groups.values()].flat(), firstBad };
}
