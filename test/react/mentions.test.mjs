import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { examplesIn, serve, temporaryFolder, visit } from '../package/support.mjs';
import { bundleApp, here, settled } from './setup.mjs';

const site = temporaryFolder();
const address = await serve(site);
const TIPTAP = examplesIn('docs/anchor-mention.md', 'js')[1];
const EDITOR = `<div id="editor"></div><anchor-mention for="message"><overlay-listbox slot="content" filter>
  <overlay-option>@design</overlay-option><overlay-option>@support</overlay-option></overlay-listbox></anchor-mention>`;

async function app(markup, contents, use) {
  await bundleApp({ stdin: { contents, loader: 'tsx', resolveDir: here() }, outfile: join(site, 'app.js') });
  writeFileSync(join(site, 'index.html'), `<!doctype html>${markup}<script src="app.js"></script>`);
  await visit(`${address}/index.html`, use);
}

async function typeUntil(page, text, state) {
  await page.keyboard.type(text);
  await settled(page, 'anchor-mention', state);
}

test('the manual’s controlled textarea takes a mention, and sends on the next Enter', () =>
  app(
    '<div id="root"></div>',
    `${examplesIn('docs/anchor-mention.md', 'tsx')[0]}
    import { createRoot } from 'react-dom/client'; createRoot(root).render(<Composer />);`,
    async (page) => {
      await page.locator('textarea').click();
      await typeUntil(page, 'Hi @s', 'open');
      await typeUntil(page, '\n', 'closed');
      assert.equal(await page.$('overlay-toast'), null);
      await page.keyboard.type('ok\n');
      await page.waitForSelector('overlay-toast::-p-text(Hi @support ok)');
    },
  ));

for (const [name, source, mention] of [
  ['as text, with no code', TIPTAP.split('mention.addEventListener')[0], '@support'],
  ['as the manual inserts it', TIPTAP, '<strong>@support</strong>'],
]) {
  test(`Tiptap takes a mention ${name}`, () =>
    app(EDITOR, `globalThis.litIssuedWarnings = new Set(['dev-mode']); ${source}`, async (page) => {
      const content = () => page.$eval('#message', ({ editor }) => editor.getHTML());
      await page.locator('#message').click();
      await typeUntil(page, 'Hi @', 'open');
      await page.keyboard.press('ArrowDown');
      await typeUntil(page, '\n', 'closed');
      await typeUntil(page, 'and @d', 'open');
      await page.keyboard.press('Escape');
      await typeUntil(page, 'e\nnext', 'closed');
      assert.equal(await content(), `<p>Hi ${mention} and @de</p><p>next</p>`);
      await typeUntil(page, ' @s', 'open');
      await page.click('overlay-option:last-child');
      await settled(page, 'anchor-mention', 'closed');
      assert.ok((await content()).endsWith(`<p>next ${mention} </p>`), await content());
    }));
}
