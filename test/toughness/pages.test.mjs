import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CDN, openEach, serve, temporaryFolder, visit } from '../package/support.mjs';

const MENU = '<overlay-menu slot="SLOT"><overlay-menu-item href="#">One</overlay-menu-item></overlay-menu>';
const menuIn = (slot) => MENU.replace('SLOT', slot);
const ELEMENTS = {
  'smart-overlay-menu': `<smart-overlay-menu><p>Lift</p>${menuIn('bottom')}</smart-overlay-menu>`,
  'anchor-tooltip':
    '<anchor-tooltip message="Tip" arrow><button aria-describedby="x">Tip</button></anchor-tooltip>',
  'anchor-popover': `<anchor-popover backdrop="spotlight"><button>Pop</button><template slot="content">Hi</template></anchor-popover>`,
  'anchor-overlay': `<anchor-overlay><input><overlay-listbox slot="content"><overlay-option>A</overlay-option></overlay-listbox></anchor-overlay>`,
  'anchor-mention': `<anchor-mention><input><overlay-listbox slot="content"><overlay-option>A</overlay-option></overlay-listbox></anchor-mention>`,
  'overlay-listbox': `<anchor-popover><input><overlay-listbox slot="content" name="a" required><overlay-option>A</overlay-option></overlay-listbox></anchor-popover>`,
  'anchor-context-menu': `<anchor-context-menu><p>Region</p>${menuIn('content')}</anchor-context-menu>`,
  'overlay-menubar': `<overlay-menubar><overlay-menu-item>Bar${menuIn('submenu')}</overlay-menu-item></overlay-menubar>`,
  'overlay-dialog': '<overlay-dialog heading="Dialog">Hi</overlay-dialog>',
  'overlay-toast': '<overlay-toast variant="loading">Hi</overlay-toast>',
  'overlay-host': '<overlay-host><overlay-entry><template>Hi</template></overlay-entry></overlay-host>',
};

const site = temporaryFolder();
const script = '<script src="library.js"></script>';
const everything = Object.values(ELEMENTS).join('');
copyFileSync(CDN, join(site, 'library.js'));
writeFileSync(join(site, 'all.html'), `<!doctype html>${script}${everything}`);
writeFileSync(join(site, 'twice.html'), `<!doctype html>${script}${everything}${script}`);
writeFileSync(join(site, 'empty.html'), `<!doctype html>${script}<main></main>`);
const address = await serve(site);

async function useEverything(page) {
  assert.deepEqual(await page.evaluate(openEach, 'look'), []);
  const texts = await page.evaluate(async () => {
    const { dialog, OverlayEntry, OverlayHost, toast } = window.SmartOverlay;
    OverlayHost.of(document.body).insert(new OverlayEntry({ builder: () => 'Entry' }));
    toast('Toast');
    void dialog({ message: 'Question' });
    await new Promise(requestAnimationFrame);
    return document.body.innerText;
  });
  for (const text of ['Entry', 'Toast', 'Question']) assert.ok(texts.includes(text), text);
}

const emulate = (name, value) => async (page) =>
  (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features: [{ name, value }] });

test('everything works under a strict policy with Trusted Types', async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  await visit(`${await serve(site, { 'content-security-policy': policy })}/all.html`, useEverything);
});

test('everything works with the script loaded twice', () => visit(`${address}/twice.html`, useEverything));

test('nothing moves under reduced motion', () =>
  visit(
    `${address}/all.html`,
    async (page) => {
      await page.evaluate(() => {
        const { animate } = Element.prototype;
        window.durations = new Set();
        Element.prototype.animate = function (keyframes, options) {
          window.durations.add(options.duration ?? 0);
          return animate.call(this, keyframes, options);
        };
      });
      await useEverything(page);
      assert.deepEqual(await page.evaluate(() => [...window.durations]), [0]);
    },
    emulate('prefers-reduced-motion', 'reduce'),
  ));

test('every card has a border under forced colours', () =>
  visit(
    `${address}/all.html`,
    async (page) => {
      await page.evaluate(() => {
        window.borders = [];
        window.look = () => {
          const overlay = document.querySelector('[open]:not(anchor-overlay)');
          const card =
            overlay?.shadowRoot.querySelector('.surface') ?? overlay?.querySelector('overlay-menu');
          if (card) window.borders.push(getComputedStyle(card).borderTop);
        };
      });
      await useEverything(page);
      assert.deepEqual(await page.evaluate(() => window.borders), Array(9).fill('1px solid rgb(0, 0, 0)'));
    },
    emulate('forced-colors', 'active'),
  ));

async function count(page) {
  const protocol = await page.createCDPSession();
  // For a second after an opening, the rest of a double click is listened for.
  await page.evaluate(
    () => new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => setTimeout(resolve)), 1000)),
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
const LIST = `<smart-overlay-menu selector="li"><ul><li>Row</li></ul>${menuIn('bottom')}</smart-overlay-menu>`;

for (const [tag, markup] of Object.entries({
  ...ELEMENTS,
  'smart-overlay-menu selector': LIST,
  'overlay-sheet': SHEET,
  'overlay-sheet non-modal':
    '<overlay-sheet non-modal no-expand snap-points="content 300px">Hi</overlay-sheet>',
  'anchor-popover presentation': `<anchor-popover presentation="sheet"><button>Pop</button>${menuIn('content')}</anchor-popover>`,
  'anchor-tooltip follow-pointer':
    '<anchor-tooltip follow-pointer message="Tip"><button>Tip</button></anchor-tooltip>',
  'overlay-host toast-stack':
    '<overlay-host toast-stack="collapsed"><overlay-toast>Hi</overlay-toast></overlay-host>',
})) {
  test(`<${tag}> leaves no nodes or listeners after 1,000 cycles`, () =>
    visit(`${address}/empty.html`, async (page) => {
      await page.evaluate(cycle, markup, 5);
      const baseline = await count(page);
      await page.evaluate(cycle, markup, 1000);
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
