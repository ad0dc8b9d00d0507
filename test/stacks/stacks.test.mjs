import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { hold, visit } from '../package/support.mjs';
import { pageWith, settled } from './site.mjs';

const menu = (slot) => `<overlay-menu slot="${slot}">
  <overlay-menu-item class="use">Reply <kbd slot="shortcut">R</kbd></overlay-menu-item><hr>
  <overlay-menu-item type="checkbox" checked>Pin</overlay-menu-item>
  <overlay-menu-item type="radio" disabled>Mute</overlay-menu-item>
  <overlay-group label="Text" orientation="horizontal"><overlay-menu-item>Cut</overlay-menu-item><overlay-menu-item>Copy</overlay-menu-item></overlay-group></overlay-menu>`;

const EVERYTHING = `<div style="padding: 40px; display: grid; gap: 8px; justify-items: start">
  <smart-overlay-menu id="lift" press-delay="50" bottom-curve="ease"><p class="anchor">Hold me</p>${menu('bottom')}</smart-overlay-menu>
  <anchor-tooltip id="tooltip" message="Saves" label><button class="anchor">💾</button></anchor-tooltip>
  <anchor-popover id="popover"><button class="anchor">Share</button>
    <div slot="content"><input aria-label="To"><button class="use" data-overlay-close>Send</button></div></anchor-popover>
  <anchor-popover id="dropdown"><span class="anchor">More</span>${menu('content')}</anchor-popover>
  <label>City <anchor-overlay id="combobox"><input class="anchor">
    <overlay-listbox slot="content"><overlay-option class="use">Oslo</overlay-option></overlay-listbox></anchor-overlay></label>
  <anchor-context-menu id="context"><p class="anchor">Region</p>${menu('content')}</anchor-context-menu>
  <overlay-menubar><overlay-menu-item id="bar"><span class="anchor">File</span>${menu('submenu')}</overlay-menu-item></overlay-menubar>
  <button id="rename" onclick="this.nextElementSibling.show()">Rename</button>
  <overlay-dialog id="dialog" heading="Rename"><input aria-label="Name"><button class="use" data-overlay-close>Done</button></overlay-dialog>
  <button id="ask" onclick="window.answer = SmartOverlay.dialog({ heading: 'Delete?', message: 'For good.' })">Ask</button>
  <button id="tell" onclick="window.told = SmartOverlay.toast('Deleted', { duration: 0, action: { label: 'Undo' } })">Tell</button>
  <overlay-entry><template><button style="position: absolute; top: 8px; right: 8px">Entry</button></template></overlay-entry>
</div>`;

const click = (id) => (page) => page.click(`#${id} .anchor`);
const OPENERS = {
  '#lift': (page) => hold(page, '#lift .anchor'),
  '#tooltip': async (page) => (await page.mouse.move(1, 1), page.hover('#tooltip .anchor')),
  '#popover': click('popover'),
  '#dropdown': click('dropdown'),
  '#combobox': click('combobox'),
  '#context': (page) => page.click('#context .anchor', { button: 'right' }),
  '#bar': click('bar'),
  '#dialog': (page) => page.click('#rename'),
};

async function open(page, id) {
  await OPENERS[id](page);
  await settled(page, id, 'open');
}

/** Opens each overlay twice: Escape closes it, and then it is used. `check` runs after each closing. */
async function useEverything(page, check = () => {}) {
  for (const id of Object.keys(OPENERS)) {
    await open(page, id);
    await page.keyboard.press('Escape');
    await settled(page, id, 'closed');
    await check(id);
    if (id === '#tooltip') continue;
    await open(page, id);
    if (/popover|dialog/.test(id)) {
      await page.keyboard.type('Hi');
      assert.equal(await page.$eval(`${id} input`, ({ value }) => value), 'Hi', id);
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
    } else await page.click(`${id} .use`);
    await settled(page, id, 'closed');
    await check(id);
  }
  assert.equal(await page.$eval('#combobox input', ({ value }) => value), 'Oslo');

  for (const [key, answer] of [
    ['Escape', undefined],
    ['Enter', 'confirm'],
  ]) {
    await page.click('#ask');
    await settled(page, 'overlay-dialog:not([id])', 'open');
    await page.keyboard.press(key);
    assert.equal(await page.evaluate(() => window.answer), answer);
    await check('dialog()');
  }
  await page.click('#tell');
  await settled(page, 'overlay-toast', 'open');
  await page.click('overlay-toast button');
  assert.equal(await page.evaluate(() => window.told.closed), 'select');
  await check('toast()');
}

const MODALS = {
  Bootstrap: {
    markup: `<div id="modal" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${EVERYTHING}</div></div></div>`,
    show() {
      const modal = document.querySelector('#modal');
      modal.addEventListener('hide.bs.modal', () => (window.dismissed = true));
      new window.bootstrap.Modal(modal).show();
    },
  },
  Ionic: {
    markup: `<ion-app><ion-content>Page</ion-content><ion-modal id="modal"><ion-content>${EVERYTHING}</ion-content></ion-modal></ion-app>`,
    async show() {
      await customElements.whenDefined('ion-modal');
      const modal = document.querySelector('#modal');
      modal.addEventListener('willDismiss', () => (window.dismissed = true));
      await modal.present();
    },
  },
};

for (const [stack, { markup, show }] of Object.entries(MODALS)) {
  test(`every overlay opens, is used and closes inside a modal of ${stack}, which stays`, () =>
    visit(pageWith(stack, markup), async (page) => {
      await page.evaluate(show);
      await useEverything(page, async (step) =>
        assert.ok(!(await page.evaluate(() => window.dismissed)), step),
      );
      await page.click('#tell');
      await settled(page, 'overlay-toast', 'open');
      const isOnUndo = () => document.activeElement.textContent === 'Undo';
      for (let presses = 0; presses < 3 && !(await page.evaluate(isOnUndo)); presses++)
        await page.keyboard.press('Tab');
      assert.ok(await page.evaluate(isOnUndo), 'Tab reaches the toast');
      await page.focus('#ask');
      await page.keyboard.press('Escape');
      await page.waitForFunction(() => window.dismissed && !document.querySelector('#modal overlay-toast'));
      await page.click('overlay-toast button');
      assert.equal(await page.evaluate(() => window.told.closed), 'select');
    }));
}

/** In the page: the size, place and paint of each piece that the library styles, within its surface. */
function looks(selector) {
  const overlay = document.querySelector(selector);
  const pieces = overlay.querySelectorAll(
    'overlay-menu,overlay-menu-item,overlay-option,hr,[data-overlay-button]',
  );
  const { x, y } = pieces[0].getBoundingClientRect();
  return [...pieces].map((piece) => {
    const box = piece.getBoundingClientRect();
    const { backgroundColor, color, opacity, margin, fontSize, borderTop, boxShadow } =
      getComputedStyle(piece);
    const place = [box.x - x, box.y - y, box.width, box.height].map(Math.round).join();
    const paint =
      piece.localName === 'hr' ? borderTop : `${backgroundColor} ${color} ${fontSize} ${boxShadow}`;
    return `${piece.localName} ${place} ${paint} ${opacity} ${margin}`;
  });
}

async function looksUnder(stack) {
  const seen = {};
  // Pico grows the root's text with the window, which our sizes rightly follow.
  await visit(
    pageWith(stack, `<style>html { font-size: 16px !important }</style>${EVERYTHING}`),
    async (page) => {
      for (const id of ['#lift', '#dropdown', '#combobox', '#context', '#bar']) {
        await page.$eval(id, (overlay) => overlay.show());
        seen[id] = await page.evaluate(looks, id);
        await page.$eval(id, (overlay) => overlay.hide());
      }
      for (const [button, made] of [
        ['#tell', 'overlay-toast'],
        ['#ask', 'overlay-dialog:not([id])'],
      ]) {
        await page.$eval(button, (element) => element.click());
        await settled(page, made, 'open');
        seen[made] = await page.evaluate(looks, made);
      }
    },
  );
  return seen;
}

describe('menus, lists and buttons look as they do on a bare page', () => {
  for (const stack of ['Bootstrap', 'Tailwind', 'Pico']) {
    test(`under ${stack}`, async () => assert.deepEqual(await looksUnder(stack), await looksUnder('none')));
  }
});

test('every overlay keeps its roles and names through an idiomorph morph, and still works', () =>
  visit(pageWith('idiomorph', EVERYTHING), async (page) => {
    const heard = async () =>
      JSON.stringify(await page.accessibility.snapshot(), ['role', 'name', 'haspopup', 'children']);
    const morph = (markup) => {
      window.Idiomorph.morph(document.body, markup, { morphStyle: 'innerHTML' });
      return new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve)));
    };
    const before = await heard();
    await page.evaluate(morph, EVERYTHING);
    assert.equal(await heard(), before);
    await useEverything(page);

    await page.click('#tell');
    await open(page, '#lift');
    await page.evaluate(morph, EVERYTHING);
    await settled(page, '#lift', 'closed');
    await page.click('overlay-toast button');
    assert.equal(await page.evaluate(() => window.told.closed), 'select');
    await page.$$eval('input', (fields) => fields.forEach((field) => (field.value = '')));
    await useEverything(page);
  }));

test('an open menu keeps focus through a morph that spares its open attribute', () =>
  visit(pageWith('idiomorph', EVERYTHING), async (page) => {
    await open(page, '#dropdown');
    await page.keyboard.press('ArrowDown');
    await page.evaluate((markup) => {
      const callbacks = { beforeAttributeUpdated: (name) => name !== 'open' };
      window.Idiomorph.morph(document.body, markup, { morphStyle: 'innerHTML', callbacks });
    }, EVERYTHING);
    await page.waitForSelector('#dropdown .use:focus');
    await page.keyboard.press('Enter');
    await settled(page, '#dropdown', 'closed');
  }));

test('an ion-input is a combobox’s field, and a dialog’s first', () =>
  visit(
    pageWith(
      'Ionic',
      `<anchor-popover id="combobox"><ion-input id="city" label="City"></ion-input>
        <overlay-listbox slot="content" filter><overlay-option>Oslo</overlay-option><overlay-option>Rome</overlay-option></overlay-listbox></anchor-popover>
      <overlay-dialog id="dialog" heading="Why"><ion-input label="Reason"></ion-input><button>OK</button></overlay-dialog>`,
    ),
    async (page) => {
      await page.locator('#city:not([role]) input[role=combobox]').click();
      await page.keyboard.type('ro');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      assert.equal(await page.$eval('#city', ({ value }) => value), 'Rome');
      await page.$eval('#dialog', (dialog) => dialog.show());
      assert.ok(await page.$('#dialog input:focus'));
    },
  ));
