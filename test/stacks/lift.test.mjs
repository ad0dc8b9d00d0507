import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { visit } from '../package/support.mjs';
import { folder, pageWith, settled } from './site.mjs';

const onPhone = (page) => page.setViewport({ width: 390, height: 760, hasTouch: true, isMobile: true });

function centreOf(page, selector) {
  return page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

async function holdWithFinger(page, point) {
  await page.touchscreen.touchStart(point.x, point.y);
  await settled(page, 'smart-overlay-menu', 'open');
}

async function slide(page, from, to) {
  for (let step = 1; step <= 8; step++) {
    await page.touchscreen.touchMove(
      from.x + ((to.x - from.x) * step) / 8,
      from.y + ((to.y - from.y) * step) / 8,
    );
  }
}

const PANEL = `<overlay-menu slot="bottom">${['Reply', 'Copy', 'Pin'].map((label) => `<overlay-menu-item id="${label}">${label}</overlay-menu-item>`).join('')}</overlay-menu>`;
const SLIDING = `<ion-item-sliding><ion-item id="row"><ion-label>Hold me</ion-label></ion-item>
  <ion-item-options><ion-item-option>Archive</ion-item-option></ion-item-options></ion-item-sliding>`;
const FORMS = {
  selector: `<ion-list id="list">${SLIDING}</ion-list><smart-overlay-menu for="list" selector="ion-item" bottom-curve="ease">${PANEL}</smart-overlay-menu>`,
  wrapped: `<ion-list><smart-overlay-menu bottom-curve="ease">${SLIDING}${PANEL}</smart-overlay-menu></ion-list>`,
};
const PLACES = {
  'a refresher': (list) =>
    `<ion-content><ion-refresher slot="fixed"><ion-refresher-content></ion-refresher-content></ion-refresher>${list}</ion-content>`,
  'a sheet modal': (list) =>
    `<ion-content></ion-content><ion-modal initial-breakpoint="0.8"><ion-content>${list}</ion-content></ion-modal>`,
};

async function startIonic() {
  await customElements.whenDefined('ion-content');
  const modal = document.querySelector('ion-modal');
  if (modal) await Object.assign(modal, { breakpoints: [0, 0.8] }).present();
  await Promise.all(
    [...document.querySelectorAll('ion-refresher,ion-item-sliding,ion-item')].map((element) =>
      element.componentOnReady(),
    ),
  );
  window.heard = [];
  for (const name of [
    'ionDrag',
    'ionPull',
    'ionStart',
    'ionRefresh',
    'ionModalWillDismiss',
    'ionDragStart',
    'overlay-select',
  ]) {
    addEventListener(name, () => window.heard.push(name), true);
  }
}

for (const [place, surround] of Object.entries(PLACES)) {
  for (const [form, list] of Object.entries(FORMS)) {
    test(`Ionic’s sliding item in ${place} does not stir under a finger that slides on a ${form} menu`, () =>
      visit(
        pageWith('Ionic', `<ion-app>${surround(list)}</ion-app>`),
        async (page) => {
          await page.evaluate(startIonic);
          const start = await centreOf(page, '#row');
          const list = await centreOf(page, 'ion-list');
          await holdWithFinger(page, start);
          const turns = [start, { x: 30, y: start.y }, { x: 30, y: 700 }, await centreOf(page, '#Pin')];
          for (const [index, to] of turns.slice(1).entries()) await slide(page, turns[index], to);
          assert.deepEqual(await centreOf(page, 'ion-list'), list);
          await page.touchscreen.touchEnd();
          await settled(page, 'smart-overlay-menu', 'closed');
          assert.deepEqual(await page.evaluate(() => window.heard), ['overlay-select']);

          // A swipe down closes the menu alone, and afterwards Ionic's own gestures still work.
          await holdWithFinger(page, start);
          await page.touchscreen.touchEnd();
          const lifted = await centreOf(page, 'smart-overlay-menu >>> [part=child]');
          await page.touchscreen.touchStart(lifted.x, lifted.y);
          await slide(page, lifted, { x: lifted.x, y: lifted.y + 300 });
          await page.touchscreen.touchEnd();
          await settled(page, 'smart-overlay-menu', 'closed');
          assert.deepEqual(await page.evaluate(() => window.heard), ['overlay-select']);
          await page.touchscreen.touchStart(start.x, start.y);
          await slide(page, start, { x: 30, y: start.y });
          await page.waitForFunction(() => window.heard.includes('ionDrag'));
        },
        onPhone,
      ));
  }
}

test('a React chat of 10,000 virtualised messages uses one menu while new messages arrive', async () => {
  await build({
    entryPoints: [join(import.meta.dirname, 'chat.jsx')],
    outfile: join(folder, 'chat.js'),
    bundle: true,
    jsx: 'automatic',
    minify: true,
  });
  await visit(
    pageWith('none', '<div id="app"></div><script src="chat.js"></script>'),
    async (page) => {
      const items = () => page.$$eval('overlay-menu-item', (all) => all.map(({ value }) => value));
      for (const [id, expected] of [
        [9997, ['Reply']],
        [9998, ['Reply', 'Delete']],
      ]) {
        const message = `[data-id="${id}"]`;
        await page.waitForSelector(message, { visible: true });
        await page.evaluate(
          () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
        );
        const start = await centreOf(page, message);
        await page.touchscreen.touchStart(start.x, start.y);
        await page.evaluate(() => window.receive());
        await settled(page, 'smart-overlay-menu', 'open');
        const lifted = await centreOf(page, 'smart-overlay-menu >>> [part=child]');
        const newest = await page.evaluate(() => window.receive());
        await page.waitForSelector(`[data-id="${newest}"]`);
        assert.deepEqual(await items(), expected);
        assert.deepEqual(await centreOf(page, 'smart-overlay-menu >>> [part=child]'), lifted);
        await slide(page, start, await centreOf(page, 'overlay-menu-item:last-child'));
        await page.touchscreen.touchEnd();
        await settled(page, 'smart-overlay-menu', 'closed');
      }
      assert.equal(await page.$eval('input', ({ placeholder }) => placeholder), 'Reply to 9997');
      assert.equal(await page.$('[data-id="9998"]'), null);
      assert.ok((await page.$$('.message')).length < 60);
    },
    onPhone,
  );
});
