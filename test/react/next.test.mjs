// A Next.js app that is cut from the manual.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/run.mjs';
import { examplesIn, visit } from '../package/support.mjs';
import { buildNext, withServer } from './next-server.mjs';
import { here, settled } from './setup.mjs';

const [list, rename] = examplesIn('docs/frameworks.md', 'tsx');
const named = ['tsx', 'ts'].flatMap((language) => examplesIn('docs/nextjs.md', language));
const FILES = {
  ...Object.fromEntries(named.map((code) => [/^\/\/ (\S+)/.exec(code)[1], code])),
  'app/files.tsx': list,
  'app/rename.tsx': rename,
  'app/settings/page.tsx': 'export default function Settings() { return <h1>Settings</h1>; }',
  'app/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(root)} }, devIndicators: false };`,
};
rmSync(here('next'), { recursive: true, force: true });
for (const [path, code] of Object.entries(FILES)) {
  mkdirSync(dirname(here(`next/${path}`)), { recursive: true });
  writeFileSync(here(`next/${path}`), code);
}

async function expectWorkingApp(address) {
  // In development the first request compiles the page.
  for (const path of ['/settings', '/']) await fetch(address + path);
  assert.match(await (await fetch(address)).text(), /<smart-overlay-menu [^>]*selector="li"/);
  await visit(address, async (page) => {
    await page.waitForSelector('li[tabindex]');
    await page.click('li', { button: 'right' });
    await settled(page, 'smart-overlay-menu', 'open');
    await page.click('smart-overlay-menu overlay-menu-item');
    await page.waitForSelector('overlay-toast::-p-text(Opened Report.pdf)');
    await settled(page, 'smart-overlay-menu', 'closed');

    for (const expected of ['Report.pdfx', 'Report.pdfxx']) {
      await page.click('[commandfor]');
      await settled(page, '#rename', 'open');
      await page.keyboard.press('End');
      await page.keyboard.type('x\n');
      await page.waitForSelector(`[commandfor]::-p-text(${expected})`);
      await settled(page, '#rename', 'closed');
    }

    await page.click('#save');
    await page.waitForSelector('overlay-toast::-p-text(Saved Notes)');

    await page.evaluate(() => (window.isSamePage = true));
    await page.focus('#account');
    await page.keyboard.press('Enter');
    await page.waitForSelector('overlay-menu-item:focus');
    await page.keyboard.press('Enter');
    await page.waitForSelector('h1::-p-text(Settings)');
    assert.equal(await page.evaluate(() => window.isSamePage), true);
  });
}

test('the manual’s Next.js app works on first load in production', async () => {
  buildNext('next');
  await withServer('next', 'start', expectWorkingApp);
});

test('and in development, with a clean console', () => withServer('next', 'dev', expectWorkingApp));
