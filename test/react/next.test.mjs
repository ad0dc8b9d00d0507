// A Next.js app that is cut from the manual.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { root, run } from '../../scripts/run.mjs';
import { examplesIn, visit } from '../package/support.mjs';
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

const NEXT = here('node_modules/next/dist/bin/next');
const options = { cwd: here('next'), env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }, stdio: 'pipe' };

async function withServer(command, use) {
  const server = spawn(process.execPath, [NEXT, command, '-H', '127.0.0.1', '-p', '0'], options);
  const exited = once(server, 'exit');
  try {
    const address = await new Promise((resolve, reject) => {
      let output = '';
      const read = (text) => {
        const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text)) ?? [];
        if (found && output.includes('Ready')) resolve(found);
      };
      for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
      void exited.then(() => reject(new Error(`next ${command} ended: ${output}`)));
    });
    // In development the first request compiles the page.
    for (const path of ['/settings', '/']) await fetch(address + path);
    await use(address);
  } finally {
    server.kill();
    await exited;
  }
}

async function expectWorkingApp(address) {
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
  run(process.execPath, [NEXT, 'build'], options);
  await withServer('start', expectWorkingApp);
});

test('and in development, with a clean console', () => withServer('dev', expectWorkingApp));
