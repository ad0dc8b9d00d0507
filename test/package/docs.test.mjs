import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.mjs';
import { CDN, hold, openEach, temporaryFolder, visit } from './support.mjs';

const folder = temporaryFolder();
const SCRIPT = '<script src="smart-overlay-elements.js"></script>';
const files = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
];
copyFileSync(CDN, join(folder, 'smart-overlay-elements.js'));

/** Writes an example to disk, and gives its `file:` address. */
function save(example) {
  const file = join(folder, 'example.html');
  writeFileSync(
    file,
    example.includes(SCRIPT) ? example : `<!doctype html><meta charset="utf-8">${SCRIPT}${example}`,
  );
  return pathToFileURL(file).href;
}

for (const file of files.filter((name) => name.endsWith('.md'))) {
  const text = readFileSync(join(root, file), 'utf8');
  const examples = [...text.matchAll(/```html\n(.*?)```/gs)].map(([, example]) => example);

  examples.forEach((example, index) => {
    test(`${file}: example ${index + 1} runs from disk, and its overlays open`, () =>
      visit(save(example), async (page) => {
        assert.deepEqual(
          await page.$$eval(':not(:defined)', (unknown) => unknown.map(({ localName }) => localName)),
          [],
        );
        assert.deepEqual(await page.evaluate(openEach), []);
      }));
  });

  test(`${file}: no example has an inline handler`, () =>
    assert.doesNotMatch(examples.join(), /<[^>]* on\w+=/));

  test(`${file}: its links lead somewhere`, () => {
    const links = [...text.matchAll(/(?:\]\(|src=")(?!https?:|smart-overlay)([^)#"]+)/g)].map(
      ([, link]) => link,
    );
    assert.deepEqual(
      links.filter((link) => !existsSync(join(root, dirname(file), link))),
      [],
    );
  });

  if (file !== 'README.md') continue;
  test('the README’s page answers a long press', () =>
    visit(save(examples[0]), async (page) => {
      await hold(page, '.bubble');
      await page.click('overlay-menu-item[value=reply]');
      assert.match(await page.$eval('overlay-toast', ({ textContent }) => textContent), /reply/);
    }));
}
