import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { install } from '../../scripts/install.mjs';
import { run } from '../../scripts/run.mjs';
import { examplesIn, hold, serve, unpackInto, visit } from '../package/support.mjs';

const here = (path = '') => join(import.meta.dirname, path);
const tool = (...args) => run('npx', args, { cwd: here(), stdio: 'pipe' });

await install(here());
unpackInto(here());

// Each app also has the components that the manual gives, and shows them at `#recipe`, `#select` and `#pickers`.
const RECIPES = {
  tsx: 'react/Recipe.tsx',
  vue: 'vue/Recipe.vue',
  svelte: 'svelte/Recipe.svelte',
  ts: 'angular/Recipe.ts',
};
for (const [language, path] of Object.entries(RECIPES)) {
  writeFileSync(here(path), examplesIn('docs/frameworks.md', language)[0]);
  writeFileSync(here(path.replace('.', '.select.')), examplesIn('docs/select.md', language)[0]);
  writeFileSync(here(path.replace('.', '.pickers.')), examplesIn('docs/pickers.md', language)[0]);
}
writeFileSync(here('react/Recipe.dialog.tsx'), examplesIn('docs/frameworks.md', 'tsx')[1]);

const { svelte } = await import('@sveltejs/vite-plugin-svelte');
const { default: vue } = await import('@vitejs/plugin-vue');
const vuePlugin = () =>
  vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } });

function compile(name, plugins = [], options = {}) {
  const define = { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true };
  const target = { outDir: here(`.cache/${name}`), emptyOutDir: true, ...options };
  return build({
    root: here(name),
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins,
    define,
    build: target,
  });
}

/** Each checks its templates against the package's types, and builds. */
const APPS = {
  async angular() {
    tool('ngc', '-p', 'angular');
    await compile('angular');
  },
  async react() {
    tool('tsc', '-p', 'react');
    await compile('react');
  },
  async svelte() {
    tool('svelte-check', '--workspace', 'svelte', '--tsconfig', 'tsconfig.json');
    await compile('svelte', [svelte({ configFile: false })]);
  },
  async vue() {
    tool('vue-tsc', '-p', 'vue');
    await compile('vue', [vuePlugin()]);
    await compile('vue', [vuePlugin()], { ssr: 'server.ts', outDir: here('.cache/vue-server') });
    const { markup } = await import(pathToFileURL(here('.cache/vue-server/server.js')));
    assert.match(markup, /<overlay-menu-item/);
    const page = here('.cache/vue/index.html');
    writeFileSync(page, readFileSync(page, 'utf8').replace('<!--app-->', markup));
  },
};

const address = await serve(here('.cache'));
const says = (page, selector, text) =>
  page.waitForFunction(
    (query, wanted) => document.querySelector(query).textContent.trim() === wanted,
    {},
    selector,
    text,
  );

for (const [name, buildApp] of Object.entries(APPS)) {
  describe(name === 'vue' ? 'vue, rendered on the server' : name, () => {
    before(buildApp);
    const inApp = (use) => () =>
      visit(`${address}/${name}/index.html`, async (page) => {
        await page.waitForSelector('#bubble[tabindex]');
        await page.evaluate(() => new Promise(requestAnimationFrame));
        await use(page);
      });

    test('runs the manual’s component, whose items exist only while it shows', () =>
      visit(`${address}/${name}/index.html#recipe`, async (page) => {
        await page.waitForSelector('li[tabindex]');
        assert.equal(await page.$('overlay-menu'), null);
        await page.focus('li');
        await page.keyboard.press('ContextMenu');
        await page.waitForSelector('overlay-menu-item:focus');
        await page.keyboard.press('Enter');
        await page.waitForSelector('overlay-toast::-p-text(Opened Report.pdf)');
        await page.waitForSelector('overlay-menu', { hidden: true });
        await hold(page, 'li:last-child');
        await says(page, 'overlay-menu-item', 'Open Budget.csv');
        await page.click('overlay-menu-item:last-child');
        await says(page, 'ul', 'Report.pdf');
        await page.waitForFunction(() => !document.querySelector('overlay-menu'));
      }));

    test('binds the manual’s select both ways', () =>
      visit(`${address}/${name}/index.html#select`, async (page) => {
        const shows = (text) =>
          page.waitForFunction((wanted) => document.querySelector('input')?.value === wanted, {}, text);
        await shows('Norway');
        await page.focus('input');
        await page.keyboard.press('End');
        await page.keyboard.press('Backspace');
        await says(page, 'button', 'Clear');
        await shows('Norwa');
        await page.$eval('input', (field) => field.select());
        await page.keyboard.type('sw');
        await page.keyboard.press('ArrowDown');
        await page.keyboard.press('Enter');
        await says(page, 'button', 'Clear se');
        await shows('Sweden');
        await page.keyboard.press('Tab');
        if (name === 'angular') await page.waitForSelector('overlay-listbox.ng-touched');
        await page.click('button');
        await shows('');
      }));

    test('runs the manual’s pickers: a source, chips, a new value and a long list', () =>
      visit(`${address}/${name}/index.html#pickers`, async (page) => {
        await page.locator('[aria-label=People][role=combobox]').click();
        await page.keyboard.type('gr\n');
        await says(page, 'output', 'grace');
        await page.keyboard.type('zoe\n');
        await says(page, 'output', 'grace,zoe zoe');
        await page.locator('::-p-aria(Remove Grace)').click();
        await says(page, 'output', 'zoe zoe');
        await page.keyboard.press('Escape');
        await page.keyboard.press('Tab');
        await page.keyboard.type('t 49999');
        await page.locator('[role=option]::-p-text(📁 Project 49999)').click();
        await page.waitForFunction(() => document.activeElement.value === 'Project 49999');
      }));

    test(
      'binds open both ways',
      inApp(async (page) => {
        await page.click('#show');
        await page.waitForSelector('smart-overlay-menu[open]');
        await page.keyboard.press('Escape');
        await says(page, '#state', 'closed');
        await page.waitForFunction(
          () => !document.querySelector('smart-overlay-menu').shadowRoot.querySelector('.lifted'),
        );
        await hold(page, '#bubble');
        await says(page, '#state', 'open');
      }),
    );

    test(
      'hears overlay-select, and changes the items and the child while lifted',
      inApp(async (page) => {
        await hold(page, '#bubble');
        await page.keyboard.press('ArrowDown');
        await page.keyboard.press('Enter');
        await says(page, '#bubble', 'Chose Grow');
        await page.keyboard.press('End');
        assert.equal(await page.evaluate(() => document.activeElement.textContent.trim()), 'Extra');
        await page.keyboard.press('Enter');
        await says(page, '#bubble', 'Chose Extra');
        await says(page, '#state', 'closed');
      }),
    );

    test(
      'unmounts while open, and leaves the page usable',
      inApp(async (page) => {
        await hold(page, '#bubble');
        await page.click('overlay-menu-item:nth-of-type(2)');
        await page.waitForSelector('smart-overlay-menu', { hidden: true });
        await page.hover('#show');
        await page.waitForSelector('anchor-tooltip[open]');
        assert.equal(
          await page.evaluate(() => getComputedStyle(document.documentElement).overflow),
          'visible',
        );
      }),
    );
  });
}

test('the manual’s React dialog renames through its controlled field', () =>
  visit(`${address}/react/index.html#recipe`, async (page) => {
    await page.locator('[commandfor]').click();
    await page.waitForSelector('input:focus');
    await page.keyboard.press('End');
    await page.keyboard.type('x\n');
    await says(page, '[commandfor]', 'Rename Report.pdfx');
    await page.waitForSelector('overlay-dialog:not([open])');
  }));
