// A site with the real Bootstrap, Ionic, Pico, Tailwind and idiomorph beside the CDN script.
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../../scripts/install.mjs';
import { CDN, serve, temporaryFolder } from '../package/support.mjs';

await install(import.meta.dirname);
const packages = join(import.meta.dirname, 'node_modules');
export const folder = temporaryFolder();
symlinkSync(packages, join(folder, 'packages'), 'junction');
copyFileSync(CDN, join(folder, 'library.js'));

const { compile } = await import('tailwindcss');
const tailwind = await compile(readFileSync(join(packages, 'tailwindcss/index.css'), 'utf8'));
writeFileSync(join(folder, 'tailwind.css'), tailwind.build([]));

const style = (path) => `<link rel="stylesheet" href="${path}">`;

export const HEADS = {
  none: '',
  Bootstrap: `${style('packages/bootstrap/dist/css/bootstrap.css')}<script src="packages/bootstrap/dist/js/bootstrap.bundle.js"></script>`,
  Ionic: `${style('packages/@ionic/core/css/ionic.bundle.css')}<script type="module" src="packages/@ionic/core/dist/ionic/ionic.esm.js"></script>`,
  Pico: style('packages/@picocss/pico/css/pico.css'),
  Tailwind: style('tailwind.css'),
  idiomorph: '<script src="packages/idiomorph/dist/idiomorph.js"></script>',
};

const address = await serve(folder);
let pages = 0;

/** Writes a page, and gives its address. */
export function pageWith(stack, body) {
  const name = `page-${++pages}.html`;
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width">${HEADS[stack]}`;
  writeFileSync(
    join(folder, name),
    `<!doctype html>${head}<script src="library.js"></script><body>${body}</body>`,
  );
  return `${address}/${name}`;
}

/** Waits until an overlay has finished opening or closing. */
export function settled(page, selector, state) {
  const isThere = (query, wanted) => document.querySelector(query)?.layer.state === wanted;
  return page.waitForFunction(isThere, { timeout: 10_000 }, selector, state);
}
