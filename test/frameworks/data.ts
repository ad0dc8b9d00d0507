import type { OptionData } from 'smart-overlay-elements';

export const projects: OptionData[] = Array.from({ length: 50_000 }, (_, value) => ({
  value,
  label: `Project ${value}`,
}));

export async function findPeople(query: string, signal: AbortSignal): Promise<OptionData[]> {
  await new Promise((resolve) => setTimeout(resolve, 100));
  signal.throwIfAborted();
  const people = ['Ada', 'Alan', 'Grace'].map((label) => ({ value: label.toLowerCase(), label }));
  return people.filter(({ value }) => value.includes(query));
}
