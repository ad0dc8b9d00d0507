import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { root } from '../run.mjs';

/** What Tailwind makes of a style sheet, for the classes in some markup. */
export async function tailwind(css, markup = '') {
  const content = readFileSync(join(root, 'node_modules/tailwindcss/index.css'), 'utf8');
  const compiler = await compile(css, { loadStylesheet: async () => ({ content, base: root }) });
  return compiler.build(markup.split(/[\s"]+/));
}
