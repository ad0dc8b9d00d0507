import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { ensureBrowsers } from '../../scripts/browsers.mjs';
import { CDN, serve, temporaryFolder } from '../package/support.mjs';
import { openReader } from './orca.mjs';
import { SCENES } from './scenes.mjs';

const BROWSERS = ['chromium', 'firefox'];
const site = temporaryFolder();
const address = await serve(site);
copyFileSync(CDN, join(site, 'library.js'));
await ensureBrowsers(BROWSERS);

let pages = 0;

async function load(reader, markup) {
  const name = `${++pages}.html`;
  writeFileSync(
    join(site, name),
    `<!doctype html><html lang="en"><title>Page</title><script src="library.js"></script>
      <button id="start" style="display:block;height:60px">Start</button>${markup}<button>End</button>`,
  );
  await reader.hear(() => reader.page.goto(`${address}/${name}`));
  await reader.enter();
}

for (const browser of BROWSERS) {
  describe(`Orca in ${browser}`, () => {
    let reader;
    before(async () => {
      reader = await openReader(browser);
      // Orca is still getting to know the browser during the first page.
      await load(reader, '');
    });
    after(() => reader?.close());

    for (const [name, [markup, ...steps]] of Object.entries(SCENES)) {
      test(name, async () => {
        await load(reader, markup);
        for (const [keys, ...expectations] of steps) {
          const phrases = [];
          for (const key of keys.split(' ')) phrases.push(...(await reader.press(key)));
          const heard = phrases.join(' | ');
          for (const expected of expectations) {
            const problem = `After ${keys}, Orca said “${heard}”, against ${expected.not ?? expected}`;
            if (expected.not) assert.doesNotMatch(heard, expected.not, problem);
            else assert.match(heard, expected, problem);
          }
        }
      });
    }
  });
}
