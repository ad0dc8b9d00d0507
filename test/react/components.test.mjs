import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { elementsOf, readManifest } from '../../scripts/elements.mjs';
import { run } from '../../scripts/run.mjs';
import { serve, temporaryFolder, visit } from '../package/support.mjs';
import { bundleApp, here, settled } from './setup.mjs';

const site = temporaryFolder();
const address = await serve(site);
const elements = elementsOf(readManifest());
const source = (contents) => ({ stdin: { contents, resolveDir: here() } });

for (const [version, alias] of [
  [18, { react: 'react-18', 'react-dom': 'react-dom-18' }],
  [19, {}],
]) {
  for (const start of ['hydrateRoot(root, app)', 'createRoot(root).render(app)']) {
    test(`React ${version} in StrictMode passes props, events and refs after ${start}`, async () => {
      const app = `import { app } from './components.jsx';`;
      const server = join(site, 'server.cjs');
      await bundleApp({
        ...source(
          `${app} import { renderToString } from 'react-dom/server'; console.error = console.log; console.log(renderToString(app));`,
        ),
        alias,
        platform: 'node',
        outfile: server,
      });
      await bundleApp({
        ...source(`${app} import { createRoot, hydrateRoot } from 'react-dom/client'; ${start};`),
        alias,
        outfile: join(site, 'app.js'),
      });
      const markup = run(process.execPath, [server], { stdio: 'pipe' }).trim();
      assert.match(markup, /^<overlay-host.*<anchor-popover class="card" arrow="" offset="20"/);
      const inside = start.startsWith('hydrate') ? markup : '';
      writeFileSync(
        join(site, 'index.html'),
        `<!doctype html><div id="root">${inside}</div><script src="app.js"></script>`,
      );

      await visit(`${address}/index.html`, async (page) => {
        const settings = () =>
          page.evaluate(() => {
            const { className, hidden, arrow, offset, viewPadding, parentNode } = window.popover;
            return [className, hidden, arrow, offset, viewPadding, parentNode.labels.menu];
          });
        await page.waitForSelector('#late[aria-description=Tip][role=button]');
        assert.deepEqual(await settings(), ['card', false, 'sharp', 20, [1, 2], 'Menü']);
        for (const [opener, item, expected] of [
          ['#show', 'first', 'Closed one'],
          ['#anchor', 'last', 'Closed one,Two'],
        ]) {
          await page.click(opener);
          await settled(page, 'anchor-popover', 'open');
          await page.waitForSelector('#show::-p-text(Open)');
          await page.click(`overlay-menu-item:${item}-child`);
          await settled(page, 'anchor-popover', 'closed');
          assert.equal(await page.$eval('#show', ({ textContent }) => textContent), expected);
        }
        assert.deepEqual(await settings(), ['card', false, 'sharp', 8, 4, 'Menü']);
      });
    });
  }
}

test('a select follows a controlled value, and a form action resets any other to its start', async () => {
  await bundleApp({ entryPoints: ['select.jsx'], outfile: join(site, 'select.js') });
  writeFileSync(
    join(site, 'select.html'),
    '<!doctype html><div id="root"></div><script src="select.js"></script>',
  );
  await visit(`${address}/select.html`, async (page) => {
    for (const name of ['start', 'text', 'default', 'refused', 'one', 'many']) {
      await page.locator(`#${name} button`).click();
      await settled(page, `#${name}`, 'open');
      await page.click(`#${name} overlay-option:last-child`);
      await page.keyboard.press('Escape');
      await settled(page, `#${name}`, 'closed');
    }
    const controlled = 'refused=a&one=b&many=a&many=b';
    for (const others of ['start=a&start=b&text=b&default=b', 'start=a&text=a&default=a']) {
      await page.click('#send');
      await page.waitForSelector(`output::-p-text("${others}&${controlled}")`);
    }
  });
});

test('props, events and refs are typed', () => {
  const flags = '--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022'.split(
    ' ',
  );
  assert.equal(run('npx', ['tsc', ...flags, 'types.tsx'], { cwd: here(), stdio: 'pipe' }), '');
});

test('an app that uses one component bundles no other tag', async () => {
  assert.match(
    readFileSync(here('node_modules/smart-overlay-elements/dist/react.js'), 'utf8'),
    /^'use client'/,
  );
  for (const { name, tagName } of elements) {
    const { metafile } = await bundleApp({
      ...source(`export { ${name} } from 'smart-overlay-elements/react.js';`),
      format: 'esm',
      external: ['react'],
      write: false,
      metafile: true,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const isBundled = (tag) =>
      Object.keys(inputs).some((path) => inputs[path].bytesInOutput && path.includes(`/elements/${tag}/`));
    const others = elements.map((other) => other.tagName).filter((tag) => tag !== tagName && isBundled(tag));
    assert.deepEqual(
      [isBundled(tagName), others],
      [true, tagName === 'overlay-entry' ? ['overlay-host'] : []],
      name,
    );
  }
});
