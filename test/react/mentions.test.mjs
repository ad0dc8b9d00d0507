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

const SLATE = `import 'smart-overlay-elements';
  import { createRoot } from 'react-dom/client';
  import { createEditor, Node } from 'slate';
  import { Editable, Slate, withReact } from 'slate-react';
  const editor = withReact(createEditor());
  window.model = () => editor.children.map(Node.string).join('\\n');
  createRoot(document.querySelector('#editor')).render(
    <Slate editor={editor} initialValue={[{ children: [{ text: '' }] }]}><Editable id="message" /></Slate>);`;

const LEXICAL = `import 'smart-overlay-elements';
  import { registerRichText } from '@lexical/rich-text';
  import { $getRoot, createEditor } from 'lexical';
  const editor = createEditor({ onError: reportError });
  const root = Object.assign(document.querySelector('#editor'), { id: 'message', contentEditable: 'true' });
  editor.setRootElement(root);
  registerRichText(editor);
  window.model = () => editor.read(() => $getRoot().getChildren().map((node) => node.getTextContent()).join('\\n'));`;

const TIPTAP_ALONE = `${TIPTAP.split('mention.addEventListener')[0]}
  window.model = () => editor.getText({ blockSeparator: '\\n' });`;

const holds = (page, text) =>
  page
    .waitForFunction((wanted) => window.model() === wanted, { timeout: 15_000 }, text)
    .catch(async () => assert.equal(await page.evaluate('model()'), text));

for (const [name, source] of Object.entries({ Slate: SLATE, Lexical: LEXICAL, Tiptap: TIPTAP_ALONE })) {
  const inEditor = (use) => () =>
    app(EDITOR, `globalThis.litIssuedWarnings = new Set(['dev-mode']); ${source}`, async (page) => {
      await page.locator('#message').click();
      await use(page);
    });

  test(
    `${name}’s model takes a mention by Enter, Tab and a click, with one opening for each word`,
    inEditor(async (page) => {
      await page.$eval('anchor-mention', (mention) => {
        window.shows = 0;
        mention.addEventListener('overlay-show', () => window.shows++);
      });
      await typeUntil(page, '@', 'open');
      await typeUntil(page, '\n', 'closed');
      await typeUntil(page, 'and @sU', 'open');
      await page.keyboard.press('Tab');
      await typeUntil(page, 'or @d', 'open');
      await page.keyboard.press('Escape');
      await typeUntil(page, 'E\nnext', 'closed');
      await typeUntil(page, ' @sx', 'open');
      await page.keyboard.press('Backspace');
      await page.locator('overlay-option:last-child').click();
      await typeUntil(page, 'ok', 'closed');
      await holds(page, '@design and @support or @dE\nnext @support ok');
      assert.equal(await page.evaluate('shows'), 4);
    }),
  );

  test(
    `${name}’s model takes a mention that is chosen during a composition`,
    inEditor(async (page) => {
      const session = await page.createCDPSession();
      await typeUntil(page, 'Hi @', 'open');
      await session.send('Input.imeSetComposition', { text: 'su', selectionStart: 2, selectionEnd: 2 });
      await page.waitForSelector('overlay-option[data-filtered]');
      await page.tap('overlay-option:last-child');
      await holds(page, 'Hi @support ');
      await typeUntil(page, 'ok', 'closed');
      await holds(page, 'Hi @support ok');
    }),
  );
}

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
