import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CDN, serve, temporaryFolder, visit } from '../package/support.mjs';
import { lengthOf } from '../runner/suites.mjs';
import { ELEMENTS, menuIn } from './elements.mjs';

/** The counts must be equal, so one node that a cycle leaves shows after few of them too. */
const CYCLES = lengthOf(40, 1000);

const site = temporaryFolder();
copyFileSync(CDN, join(site, 'library.js'));
writeFileSync(join(site, 'empty.html'), '<!doctype html><script src="library.js"></script><main></main>');
const address = await serve(site);

async function count(page) {
  const protocol = await page.createCDPSession();
  // Some clean-up waits for the next frame, or the next task.
  await page.evaluate(
    () => new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => setTimeout(resolve)))),
  );
  // Overlays warm up in the first idle periods. After a skipped view transition, Chromium may begin none until it
  // draws another frame.
  await page.evaluate(async () => {
    const frames = setInterval(() => requestAnimationFrame(() => {}), 200);
    for (let period = 0; period < 12; period++) await new Promise(requestIdleCallback);
    clearInterval(frames);
  });
  for (let pass = 0; pass < 3; pass++) await protocol.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await protocol.send('Memory.getDOMCounters');
  return { nodes, jsEventListeners };
}

async function cycle(markup, times) {
  const main = document.querySelector('main');
  while (times--) {
    main.innerHTML = markup;
    const overlay = main.firstChild.show ? main.firstChild : main.firstChild.firstChild;
    for (const list of main.querySelectorAll('[data-options]')) list.options = ['A', 'B'];
    for (const list of main.querySelectorAll('[data-source]')) list.source = () => new Promise(() => {});
    if (overlay.selector) overlay.anchor = overlay.querySelector(overlay.selector);
    void overlay.show?.();
    await scheduler.yield();
    if (overlay.open === false) throw new Error('It did not open');
    main.replaceChildren();
    await null;
  }
}

const SHEET =
  '<overlay-sheet snap-points="0.4 0.9"><overlay-menu><overlay-group label="A"><overlay-menu-item>One</overlay-menu-item></overlay-group></overlay-menu></overlay-sheet>';
const PICKER = `<anchor-popover><overlay-chips for="list"><input></overlay-chips>
  <overlay-listbox id="list" slot="content" multiple value="A" DATA></overlay-listbox></anchor-popover>`;
const LIST = `<smart-overlay-menu selector="li"><ul><li>Row</li></ul>${menuIn('bottom')}</smart-overlay-menu>`;

for (const [tag, markup] of Object.entries({
  ...ELEMENTS,
  'smart-overlay-menu selector': LIST,
  'overlay-sheet': SHEET,
  'overlay-listbox options': PICKER.replace('DATA', 'data-options'),
  'overlay-listbox source': PICKER.replace('DATA', 'data-source'),
  'overlay-sheet non-modal':
    '<overlay-sheet non-modal no-expand snap-points="content 300px">Hi</overlay-sheet>',
  'anchor-popover presentation': `<anchor-popover presentation="sheet"><button>Pop</button>${menuIn('content')}</anchor-popover>`,
  'anchor-tooltip follow-pointer':
    '<anchor-tooltip follow-pointer message="Tip"><button>Tip</button></anchor-tooltip>',
  'overlay-host toast-stack':
    '<overlay-host toast-stack="collapsed"><overlay-toast>Hi</overlay-toast></overlay-host>',
})) {
  test(`<${tag}> leaves no nodes or listeners after ${CYCLES} cycles`, () =>
    visit(`${address}/empty.html`, async (page) => {
      await page.evaluate(cycle, markup, 5);
      const baseline = await count(page);
      await page.evaluate(cycle, markup, CYCLES);
      assert.deepEqual(await count(page), baseline);
    }));
}

test('overlays around a tag that is never defined are freed', () =>
  visit(`${address}/empty.html`, async (page) => {
    const mountAndRemove = async (times) => {
      const main = document.querySelector('main');
      main.innerHTML = '<smart-overlay-menu><app-message>Hi</app-message></smart-overlay-menu>'.repeat(times);
      await new Promise(requestAnimationFrame);
      main.replaceChildren();
    };
    await page.evaluate(mountAndRemove, 1);
    const baseline = await count(page);
    await page.evaluate(mountAndRemove, 200);
    assert.deepEqual(await count(page), baseline);
  }));

test('a builder’s promise that never settles keeps nothing alive', () =>
  visit(`${address}/empty.html`, async (page) => {
    const openAndRemove = async (times) => {
      window.never ??= new Promise(() => {});
      const main = document.querySelector('main');
      while (times--) {
        main.innerHTML = '<overlay-dialog><p slot="loading">Loading</p></overlay-dialog>';
        main.firstChild.builder = () => window.never;
        void main.firstChild.show();
        await scheduler.yield();
        main.replaceChildren();
      }
    };
    await page.evaluate(openAndRemove, 2);
    const baseline = await count(page);
    await page.evaluate(openAndRemove, 50);
    assert.deepEqual(await count(page), baseline);
  }));

test('closed overlays add no listeners, however many there are', () =>
  visit(`${address}/empty.html`, async (page) => {
    const markup = Object.values(ELEMENTS).slice(0, -1).join('');
    const listeners = [];
    for (const times of [1, 50]) {
      await page.$eval('main', (main, html) => void (main.innerHTML = html), markup.repeat(times));
      listeners.push((await count(page)).jsEventListeners);
    }
    assert.equal(listeners[1], listeners[0]);
  }));
