import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { root } from '../../scripts/run.mjs';
import { hold, visit } from './support.mjs';

const server = await createServer({ configFile: join(root, 'vite.config.ts'), logLevel: 'error' });
await server.listen();
after(() => server.close());

test('npm start serves the chat, which leads to the manual with its picture and a running example', () =>
  visit(server.resolvedUrls.local[0], async (page) => {
    await page.waitForSelector('.bubble[tabindex]');
    // The first request for the manual builds it.
    await Promise.all([page.waitForNavigation({ timeout: 180_000 }), page.click('.next a')]);
    assert.ok(await page.$eval('img', ({ naturalWidth }) => naturalWidth));
    await page.goto(await page.$eval('iframe', ({ src }) => src));
    await hold(page, '.bubble');
    await page.click('[value=reply]');
    await page.waitForSelector('overlay-toast::-p-text(reply)');
  }));
