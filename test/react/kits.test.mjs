import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { serve, temporaryFolder, visit } from '../package/support.mjs';
import { bundleApp, here, settled } from './setup.mjs';

const site = temporaryFolder();
await bundleApp({ entryPoints: [here('kits.jsx')], outfile: join(site, 'app.js') });
writeFileSync(join(site, 'index.html'), '<!doctype html><div id="root"></div><script src="app.js"></script>');
const address = `${await serve(site)}/index.html`;

const frames = (page) =>
  page.evaluate(async () => {
    for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
  });
const isStill = (page) => page.waitForFunction(() => !document.getAnimations().length);

/** Presses what a person would see there, which need not be the element. */
async function pointAt(page, selector, act) {
  const { x, y, width, height } = await (
    await page.waitForSelector(selector, { visible: true })
  ).boundingBox();
  await act(x + width / 2, y + height / 2);
}

const POINTERS = {
  mouse: (page) => (x, y) => page.mouse.click(x, y),
  touch: (page) => (x, y) => page.touchscreen.tap(x, y),
};
const withTouch = (page) => page.setViewport({ width: 800, height: 600, hasTouch: true });

function activator(page, input) {
  if (input !== 'keys') return (selector) => pointAt(page, selector, POINTERS[input](page));
  return async (selector) => {
    await page.focus(selector);
    await page.keyboard.press('Enter');
  };
}

/** In CI, each kit meets keys and one kind of pointer. */
const inputsFor = (kit) =>
  process.env.LONG ? ['mouse', 'keys', 'touch'] : [kit === 'MUI' ? 'mouse' : 'touch', 'keys'];

for (const kit of ['Radix', 'MUI']) {
  const inTheirDialog = (use, before) =>
    visit(
      `${address}#${kit}`,
      async (page) => {
        await page.waitForSelector('#theirs');
        await before?.(page);
        // MUI hides its opener while that has focus, which Chromium warns of.
        await page.$eval('#theirs', (button) => button.click());
        await page.waitForSelector('#open-popover[aria-expanded]', { visible: true });
        await frames(page);
        const isTheirsOpen = () =>
          frames(page).then(() => page.$eval('#theirs', ({ dataset }) => dataset.open));
        await use(page, async (what) =>
          assert.equal(await isTheirsOpen(), 'true', `Theirs stays after ${what}`),
        );
        await page.keyboard.press('Escape');
        assert.equal(await isTheirsOpen(), 'false', 'Escape still closes theirs');
      },
      withTouch,
    );

  for (const input of inputsFor(kit)) {
    test(`every overlay works by ${input} in a ${kit} dialog, and closes only itself`, () =>
      inTheirDialog(async (page, expectTheirsOpen) => {
        const activate = activator(page, input);
        for (const id of ['popover', 'menu', 'tooltip', 'context', 'lift', 'dialog', 'sheet']) {
          const isModal = /lift|dialog|sheet/.test(id);
          const dismiss = () =>
            input === 'keys' || !isModal ? page.keyboard.press('Escape') : POINTERS[input](page)(9, 9);
          for (const close of [() => activate(`#${id} .inside`), dismiss]) {
            await activate(`#open-${id}`);
            await settled(page, `#${id}`, 'open');
            await close();
            await settled(page, `#${id}`, 'closed');
            await expectTheirsOpen(id);
          }
        }
      }));

    test(`toast(), a toast in markup and dialog() work by ${input} over a ${kit} dialog`, () =>
      inTheirDialog(async (page, expectTheirsOpen) => {
        const activate = activator(page, input);
        const isGone = (selector) =>
          page.waitForFunction((query) => !document.querySelector(query), {}, selector);
        await page.evaluate(() => void window.toast('Deleted', { duration: 0, action: { label: 'Undo' } }));
        await settled(page, 'overlay-toast[open]', 'open');
        if (input === 'keys') for (const key of ['F6', 'Enter']) await page.keyboard.press(key);
        else await activate('overlay-toast[open] button');
        await isGone('overlay-toast:not(#note)');
        await expectTheirsOpen('Undo');

        await page.evaluate(() => document.querySelector('#note').show());
        if (input === 'keys') for (const key of ['F6', 'Escape']) await page.keyboard.press(key);
        else await activate('[data-overlay-toasts] button');
        await settled(page, '#note', 'closed');
        await expectTheirsOpen('a toast in markup');

        for (const [answer, expected] of [
          [() => activate('overlay-dialog[open] button:last-of-type'), 'confirm'],
          [() => page.keyboard.press('Escape'), undefined],
        ]) {
          await page.evaluate(() => void (window.answer = window.ask({ message: 'Sure?' })));
          await settled(page, 'overlay-dialog[open]', 'open');
          await answer();
          assert.equal(await page.evaluate(() => window.answer), expected);
          await expectTheirsOpen('dialog()');
        }
      }));
  }

  test(`Tab goes round, and the wheel scrolls, in our sheet in a ${kit} dialog`, () =>
    inTheirDialog(async (page) => {
      await activator(page, 'keys')('#open-sheet');
      await settled(page, '#sheet', 'open');
      const stops = [];
      for (let count = 0; count < 2; count++) {
        await page.keyboard.press('Tab');
        stops.push(await page.evaluate(() => document.activeElement.localName));
      }
      assert.deepEqual(stops, ['overlay-sheet', 'button']);
      await page.mouse.move(400, 400);
      await page.mouse.wheel({ deltaY: 200 });
      await page.waitForFunction(
        () => document.querySelector('#sheet').shadowRoot.querySelector('[part=content]').scrollTop > 100,
      );
      await page.keyboard.press('Escape');
      await settled(page, '#sheet', 'closed');
    }));

  test(`toasts from before and after a ${kit} dialog opens are all in the accessibility tree`, () => {
    const show = (page, text) => page.evaluate((words) => void window.toast(words, { duration: 0 }), text);
    // The live region holds a toast's words too, but only for a moment.
    const textsIn = ({ role, name, children = [] }) =>
      role === 'status' ? [] : role === 'StaticText' ? [name.trim()] : children.flatMap(textsIn);
    return inTheirDialog(
      async (page) => {
        await show(page, 'Second');
        await frames(page);
        const texts = textsIn(await page.accessibility.snapshot({ interestingOnly: false }));
        const missing = ['First', 'Note', 'Second'].filter((text) => !texts.includes(text));
        assert.deepEqual(missing, []);
      },
      async (page) => {
        await show(page, 'First');
        await page.evaluate(() => document.querySelector('#note').show());
      },
    );
  });

  for (const id of ['popover', 'dialog', 'sheet']) {
    for (const input of inputsFor(kit)) {
      test(`a ${kit} select works by ${input} in our ${id}`, () =>
        visit(
          `${address}#selects`,
          async (page) => {
            const activate = activator(page, input);
            const select = `#${id} [data-kit=${kit}]`;
            const isList = (shows) =>
              page.waitForFunction(
                (wanted) => !!document.querySelector('[role=listbox]') === wanted,
                {},
                shows,
              );
            const choose = async () => {
              if (input !== 'keys') return activate('[role=option]:last-of-type');
              await page.keyboard.press('ArrowDown');
              await page.waitForSelector('[role=option]:last-of-type:focus');
              await page.keyboard.press('Enter');
            };
            const dismiss = () =>
              input === 'keys' ? page.keyboard.press('Escape') : POINTERS[input](page)(790, 9);
            await page.waitForSelector(`#open-${id}`);
            await activate(`#open-${id}`);
            await settled(page, `#${id}`, 'open');
            for (const close of [choose, dismiss]) {
              await activate(select);
              await page.waitForSelector('[role=option]:focus');
              await isStill(page);
              await frames(page);
              await close();
              await isList(false);
              await frames(page);
              const state = await page.$eval(select, (control) => [
                control.textContent,
                !!control.closest('[open]'),
              ]);
              assert.deepEqual(state, ['Pear', true]);
            }
            await page.keyboard.press('Escape');
            await settled(page, `#${id}`, 'closed');
          },
          withTouch,
        ));
    }
  }
}
