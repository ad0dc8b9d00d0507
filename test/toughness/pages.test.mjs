import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/run.mjs';
import { bundle } from '../package/sizes.mjs';
import { CDN, openEach, serve, temporaryFolder, visit } from '../package/support.mjs';
import { ELEMENTS } from './elements.mjs';

const site = temporaryFolder();
const script = '<script src="library.js"></script>';
const everything = Object.values(ELEMENTS).join('');
copyFileSync(CDN, join(site, 'library.js'));
writeFileSync(join(site, 'all.html'), `<!doctype html>${script}${everything}`);
writeFileSync(join(site, 'twice.html'), `<!doctype html>${script}${everything}${script}`);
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

test('a second copy that would define other tags says that the two cannot work together', async () => {
  writeFileSync(
    join(site, 'one.js'),
    (await bundle(`import 'smart-overlay-elements/anchor-popover.js'`)).code,
  );
  writeFileSync(
    join(site, 'mixed.html'),
    `<!doctype html><script type="module" src="one.js"></script><script defer src="library.js"></script>`,
  );
  const keepWarnings = (page) =>
    page.evaluateOnNewDocument(() => (console.warn = (text) => (window.warnings ??= []).push(text)));
  await visit(
    `${address}/mixed.html`,
    async (page) =>
      assert.match(
        (await page.evaluate(() => window.warnings)).join('\n'),
        /^smart-overlay-elements is loaded twice.*$/,
      ),
    keepWarnings,
  );
});

test('the script loads beside Lit under the policy that the manual names', async () => {
  const [policy] = /trusted-types lit-html [^`]+/.exec(readFileSync(join(root, 'docs/browsers.md'), 'utf8'));
  writeFileSync(join(site, 'lit.js'), `{${(await bundle(`import 'lit'`)).code}}`);
  writeFileSync(
    join(site, 'lit.html'),
    `<!doctype html><script src="lit.js"></script>${script}${everything}`,
  );
  await visit(`${await serve(site, { 'content-security-policy': policy })}/lit.html`, useEverything);
});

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
