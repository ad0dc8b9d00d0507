import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

export function readManifest() {
  return JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
}

export function elementsOf(manifest) {
  return manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
}

export const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_match, letter) => letter.toUpperCase());

/** The properties that a page can set. */
export const settingsOf = ({ members = [] }) =>
  members.filter(({ kind, readonly }) => kind === 'field' && !readonly);

/** The types of the events that an element fires, and of the one that bubbles up to any. */
export const eventsOf = ({ events = [] }) => [
  ...new Set([...events.map(({ name }) => name), 'overlay-select']),
];
