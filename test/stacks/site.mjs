// A site with the real Bootstrap, Ionic, Pico, Tailwind and idiomorph beside the CDN script.
import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../../scripts/install.mjs';
import { tailwind } from '../../scripts/site/tailwind.mjs';
import { CDN, serve, temporaryFolder } from '../package/support.mjs';

await install(import.meta.dirname);
const packages = join(import.meta.dirname, 'node_modules');
export const folder = temporaryFolder();
symlinkSync(packages, join(folder, 'node_modules'), 'junction');
copyFileSync(CDN, join(folder, 'smart-overlay-elements.js'));

writeFileSync(join(folder, 'tailwind.css'), await tailwind(`@import 'tailwindcss';`));

const style = (path) => `<link rel="stylesheet" href="${path}">`;

export const HEADS = {
  none: '',
  Bootstrap: `${style('node_modules/bootstrap/dist/css/bootstrap.css')}<script src="node_modules/bootstrap/dist/js/bootstrap.bundle.js"></script>`,
  Ionic: `${style('node_modules/@ionic/core/css/ionic.bundle.css')}<script type="module" src="node_modules/@ionic/core/dist/ionic/ionic.esm.js"></script>`,
  Pico: style('node_modules/@picocss/pico/css/pico.css'),
  Tailwind: style('tailwind.css'),
  idiomorph: '<script src="node_modules/idiomorph/dist/idiomorph.js"></script>',
};

const address = await serve(folder);
let pages = 0;

/** Writes a whole page, and gives its address. */
export function publish(markup) {
  const name = `page-${++pages}.html`;
  writeFileSync(join(folder, name), markup);
  return `${address}/${name}`;
}

export function pageWith(stack, body) {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width">${HEADS[stack]}`;
  return publish(
    `<!doctype html>${head}<script src="smart-overlay-elements.js"></script><body>${body}</body>`,
  );
}

/** Waits until an overlay has finished opening or closing. */
export function settled(page, selector, state) {
  const isThere = (query, wanted) => document.querySelector(query)?.layer.state === wanted;
  return page.waitForFunction(isThere, { timeout: 10_000 }, selector, state);
}
