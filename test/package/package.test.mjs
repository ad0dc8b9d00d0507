import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { elementsOf, readManifest } from '../../scripts/elements.mjs';
import { NPM_FLAGS } from '../../scripts/install.mjs';
import { download, root, run } from '../../scripts/run.mjs';
import { bundle, cdnSize, kilobytes } from './sizes.mjs';
import { hold, pack, serve, temporaryFolder, visit } from './support.mjs';

const tags = elementsOf(readManifest()).map(({ tagName }) => tagName);
const tarball = pack();
const quiet = { stdio: 'pipe' };
const MENU = `<!doctype html><smart-overlay-menu><p>Hold me</p>
  <overlay-menu slot="bottom"><overlay-menu-item>Reply</overlay-menu-item></overlay-menu></smart-overlay-menu>`;

async function expectWorkingMenu(page) {
  await hold(page, 'p');
  await page.click('overlay-menu-item');
  assert.equal(await page.$eval('smart-overlay-menu', ({ open }) => open), false);
}

test('every entry imports in Node with no DOM, and classes.js registers nothing', () => {
  const entries = [
    '',
    ...tags.map((tag) => `/${tag}.js`),
    '/listbox-data.js',
    '/dist/cdn/smart-overlay-elements.mjs',
    '/dist/cdn/smart-overlay-elements.js',
  ];
  const script = `await import('smart-overlay-elements/classes.js');
    console.log(${JSON.stringify(tags)}.filter((tag) => globalThis.customElements?.get(tag)).length);
    for (const entry of ${JSON.stringify(entries)}) await import('smart-overlay-elements' + entry);`;
  assert.equal(run(process.execPath, ['--input-type=module', '-e', script], quiet).trim(), '0');
  assert.equal(tags.length, 18);
});

test('importing one tag brings in no other element but those that it holds', async () => {
  const HOLDS = {
    'overlay-menu': ['overlay-group', 'overlay-menu-item'],
    'overlay-menubar': ['overlay-group', 'overlay-menu', 'overlay-menu-item'],
    'overlay-listbox': ['overlay-group', 'overlay-option'],
    'overlay-entry': ['overlay-host'],
  };
  for (const tag of tags) {
    const { modules, warnings } = await bundle(`import 'smart-overlay-elements/${tag}.js'`);
    const others = tags.filter(
      (other) => other !== tag && modules.some((name) => name.includes(`/elements/${other}/`)),
    );
    assert.deepEqual([others.sort(), warnings], [HOLDS[tag] ?? [], []], tag);
  }
});

test('data is an import of its own, which a listbox asks for and auto.js fetches', async () => {
  const site = temporaryFolder();
  const { code, modules } = await bundle(`import 'smart-overlay-elements/overlay-listbox.js'`);
  assert.deepEqual(
    modules.filter((name) => name.includes('/lists/data/')),
    [],
  );
  cpSync(join(root, 'dist/cdn'), site, { recursive: true });
  writeFileSync(join(site, 'listbox.js'), code);
  for (const name of ['listbox', 'auto'])
    writeFileSync(
      join(site, `${name}.html`),
      `<overlay-listbox id="list"></overlay-listbox><script type="module" src="${name}.js"></script>
      <script>list.options = ['Ada']; console.warn = (text) => (document.title += text)</script>`,
    );
  const address = await serve(site);
  await visit(`${address}/auto.html`, (page) => page.waitForSelector('[role=option]::-p-text(Ada)'));
  await visit(`${address}/listbox.html`, async (page) =>
    assert.equal(
      await page.title(),
      `<overlay-listbox> options="...": import 'smart-overlay-elements/listbox-data.js'.`,
    ),
  );
});

test('the sizes reached are held', async () => {
  const { size } = await bundle(`import 'smart-overlay-elements/anchor-tooltip.js'`);
  assert.ok(size <= 38, `The tooltip is ${size} kB`);
  assert.ok(cdnSize() < 100, `The CDN script is ${cdnSize()} kB`);
});

test('the CDN script is within 88 kB', { todo: 'the select, its data and its chips take it over' }, () => {
  assert.ok(cdnSize() <= 88, `The CDN script is ${cdnSize()} kB`);
});

test('publint and Are The Types Wrong find nothing', () => {
  assert.match(run('npx', ['publint', 'run', tarball, '--strict'], quiet), /All good/);
  // The package is ES modules only. Any other finding makes the command fail.
  const entries = [
    '--include-entrypoints',
    ...tags.map((tag) => `./${tag}.js`),
    '--exclude-entrypoints',
    './cloak.css',
  ];
  assert.match(
    run('npx', ['attw', tarball, '--profile', 'esm-only', ...entries], quiet),
    /overlay-toast\.js/,
  );
});

test('editors get every tag', () => {
  const read = (name) => JSON.parse(readFileSync(join(root, 'dist/editors', name), 'utf8'));
  for (const elements of [
    read('vscode.html-data.json').tags,
    read('web-types.json').contributions.html.elements,
  ]) {
    assert.deepEqual(elements.map(({ name }) => name).sort(), tags.toSorted());
  }
});

test('the tarball gives a typed, working long-press menu in a Vite app elsewhere', async () => {
  const app = temporaryFolder();
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(app, 'index.html'), `${MENU}<script type="module" src="./main.ts"></script>`);
  writeFileSync(
    join(app, 'main.ts'),
    `import 'smart-overlay-elements';
    const menu = document.querySelector('smart-overlay-menu')!;
    menu.pressDelay = 50;
    menu.addEventListener('overlay-select', (event) => event.value.length);
    // @ts-expect-error There is no such alignment.
    () => (menu.topAlign = 'middle');`,
  );
  await download('npm', ['install', tarball, ...NPM_FLAGS], { cwd: app, ...quiet });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(process.execPath, [tsc, '--noEmit', '--strict', '--module', 'nodenext', 'main.ts'], {
    cwd: app,
    ...quiet,
  });
  await build({ root: app, configFile: false, logLevel: 'error' });
  await visit(`${await serve(join(app, 'dist'))}/index.html`, expectWorkingMenu);
});

test('cloak.css hides overlay content until the tags are defined', async () => {
  const site = temporaryFolder();
  copyFileSync(join(root, 'dist/cloak.css'), join(site, 'cloak.css'));
  writeFileSync(join(site, 'index.html'), `${MENU}<link rel="stylesheet" href="cloak.css">`);
  await visit(`${await serve(site)}/index.html`, async (page) => {
    assert.equal((await page.evaluate(() => document.body.innerText)).trim(), 'Hold me');
  });
});

test('the CDN module works with no build step', async () => {
  const site = temporaryFolder();
  copyFileSync(join(root, 'dist/cdn/smart-overlay-elements.mjs'), join(site, 'library.mjs'));
  writeFileSync(join(site, 'index.html'), `${MENU}<script type="module" src="library.mjs"></script>`);
  await visit(`${await serve(site)}/index.html`, expectWorkingMenu);
});

test('the CDN module keeps the names that the browser looks up: its listbox is a form control', async () => {
  const site = temporaryFolder();
  copyFileSync(join(root, 'dist/cdn/smart-overlay-elements.mjs'), join(site, 'library.mjs'));
  writeFileSync(
    join(site, 'index.html'),
    `<form><anchor-popover><input><overlay-listbox slot="content" name="size" value="S">
      <overlay-option>S</overlay-option><overlay-option>M</overlay-option>
    </overlay-listbox></anchor-popover></form><script type="module" src="library.mjs"></script>`,
  );
  await visit(`${await serve(site)}/index.html`, async (page) => {
    const sends = (size) =>
      page.waitForFunction((it) => new FormData(document.forms[0]).get('size') === it, {}, size);
    await sends('S');
    await page.$eval('overlay-listbox', (listbox) => (listbox.value = 'M'));
    await sends('M');
    await page.$eval('form', (form) => form.reset());
    await sends('S');
  });
});

test('auto.js is small, and loads only the tags that appear, in a shadow root and later too', async () => {
  const site = temporaryFolder();
  cpSync(join(root, 'dist/cdn'), site, { recursive: true });
  writeFileSync(
    join(site, 'index.html'),
    `${MENU}<div id="app"></div><script type="module" src="auto.js"></script>`,
  );
  assert.ok(kilobytes(readFileSync(join(site, 'auto.js'))) <= 2);
  await visit(`${await serve(site)}/index.html`, async (page) => {
    const defined = () => page.evaluate((all) => all.filter((tag) => customElements.get(tag)).sort(), tags);
    await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    await expectWorkingMenu(page);
    assert.deepEqual(await defined(), [
      'overlay-group',
      'overlay-menu',
      'overlay-menu-item',
      'smart-overlay-menu',
    ]);
    await page.evaluate((all) => {
      const component = document.body.appendChild(document.createElement('div'));
      component.attachShadow({ mode: 'open' }).append(...all.map((tag) => document.createElement(tag)));
      return Promise.all(all.map((tag) => customElements.whenDefined(tag)));
    }, tags);
    await page.evaluate(async () => void (await (await import('./auto.js')).toast('Saved')));
    await page.waitForSelector('overlay-toast[open]');
  });
});
