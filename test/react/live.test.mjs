import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run } from '../../scripts/run.mjs';
import { serve, temporaryFolder, visit } from '../package/support.mjs';
import { bundleApp, here, settled } from './setup.mjs';

const site = temporaryFolder();
const address = await serve(site);
await bundleApp({ entryPoints: ['live.jsx'], outfile: join(site, 'live.js') });
writeFileSync(
  join(site, 'live.html'),
  '<!doctype html><div id="scene"></div><script src="live.js"></script>',
);

const inScene = (name, use) => () => visit(`${address}/live.html#${name}`, use);
const sends = (page, expected) =>
  page
    .waitForFunction(
      (wanted) => `${new URLSearchParams(new FormData(document.forms[0]))}` === wanted,
      { timeout: 10_000 },
      expected,
    )
    .catch(async () =>
      assert.equal(
        await page.$eval('form', (form) => `${new URLSearchParams(new FormData(form))}`),
        expected,
      ),
    );

for (const mount of ['early', 'dialog', 'content', 'event']) {
  test(
    `autoFocus wins in a dialog, whatever is mounted on opening: ${mount}`,
    inScene(`AutoFocus/${mount}`, async (page) => {
      await page.locator('#show').click();
      await settled(page, 'overlay-dialog', 'open');
      assert.equal(await page.evaluate(() => document.activeElement.id), 'second');
    }),
  );
}

test(
  'a dialog that Suspense hides tells the app, and opens again',
  inScene('Suspended', async (page) => {
    await page.locator('#show').click();
    await settled(page, 'overlay-dialog', 'open');
    await page.evaluate(() => window.suspend());
    await settled(page, 'overlay-dialog', 'closed');
    await page.evaluate(() => window.resume());
    await page.waitForSelector('#fallback', { hidden: true });
    await page.locator('#show::-p-text(Closed)').click();
    await settled(page, 'overlay-dialog', 'open');
  }),
);

test(
  'a select in a hidden Activity is in its form',
  inScene('Hidden', async (page) => {
    await page.locator('#hide').click();
    await page.waitForSelector('#hide::-p-text(hidden)');
    await sends(page, 'text=a&default=b&many=a&many=b&later=a');
  }),
);

test(
  'attributes come and go as on a native element',
  inScene('Attributes', async (page) => {
    const read = (selector) =>
      page.$eval(selector, (element) =>
        ['title', 'lang', 'aria-current', 'data-on'].map((name) => element.getAttribute(name)),
      );
    for (const sent of ['fruit=a', '']) {
      await page.waitForSelector(sent ? '#toggle[title]' : '#toggle:not([title])');
      assert.deepEqual(await read('overlay-menu-item'), await read('#toggle'));
      await sends(page, sent);
      await page.click('#toggle');
    }
  }),
);

test(
  'a controlled tooltip says Copied, and goes with the pointer',
  inScene('Copy', async (page) => {
    await page.locator('#copy').click();
    await page.waitForFunction(
      () => document.querySelector('anchor-tooltip[open]')?.shadowRoot.textContent === 'Copied',
    );
    await page.mouse.move(300, 300);
    await settled(page, 'anchor-tooltip', 'closed');
    await page.waitForSelector('#copy[aria-description=Copy]');
  }),
);

test(
  'onSubmit can keep a dialog open, and a closing button’s onClick runs before its content is unmounted',
  inScene('Forms', async (page) => {
    await settled(page, 'overlay-dialog', 'open');
    await page.click('#submit');
    await page.waitForSelector('output::-p-text(refused)');
    assert.equal(await page.$eval('overlay-dialog', ({ open }) => open), true);
    await page.click('#done');
    await page.waitForSelector('output::-p-text(done)');
    await settled(page, 'overlay-dialog', 'closed');
  }),
);

test('a select that is streamed into a Suspense boundary hydrates', async () => {
  const app = `import { Suspense, use } from 'react'; import { Select } from './live.jsx';
    const data = typeof document === 'undefined' && new Promise((resolve) => setTimeout(resolve, 20));
    const Late = () => (data && use(data), (<Select name="fruit" value="b" />));
    const app = <form><Select name="first" value="a" /><Suspense fallback="Loading"><Late /></Suspense></form>;`;
  const source = (code) => ({ stdin: { contents: app + code, resolveDir: here(), loader: 'jsx' } });
  const server = join(site, 'stream.cjs');
  await bundleApp({
    ...source(`import { renderToPipeableStream } from 'react-dom/server';
      const stream = renderToPipeableStream(app, { onShellReady: () => stream.pipe(process.stdout) });`),
    platform: 'node',
    outfile: server,
  });
  await bundleApp({
    ...source(
      `import 'smart-overlay-elements'; import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('#root'), app);`,
    ),
    outfile: join(site, 'stream.js'),
  });
  const [shell, rest] = run(process.execPath, [server], { stdio: 'pipe' }).split(/(?<=<\/form>)/);
  assert.match(rest, /<div hidden/);
  // The tags are defined before the rest arrives.
  writeFileSync(
    join(site, 'stream.html'),
    `<!doctype html><div id="root">${shell}</div><script src="stream.js"></script>${rest}`,
  );
  await visit(`${address}/stream.html`, (page) => sends(page, 'first=a&fruit=b'));
});
