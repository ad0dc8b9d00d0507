import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

export function readManifest() {
  return JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
}

export function elementsOf(manifest) {
  return manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
}
