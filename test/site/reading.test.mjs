import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examplesIn, visit } from '../package/support.mjs';
import { address } from './built.mjs';

const read = (file, width, use) =>
  visit(`${address}/${file}`, use, (page) => page.setViewport({ width, height: 800 }));
const heading = (page) => page.$eval('h1', ({ textContent }) => textContent);

async function leaveBy(page, action) {
  await Promise.all([page.waitForNavigation(), action()]);
}

test('at 320 px the last page is reached from the navigation', () =>
  read('menus.html', 320, async (page) => {
    await page.locator('::-p-aria(Pages)').click();
    await leaveBy(page, () => page.locator('#site-pages div:last-child a:last-child').click());
    assert.equal(await heading(page), 'Contributing');
    await page.evaluate(() => history.back());
    await page.waitForSelector('body:has(.menus) #site-pages:not([open])');
  }));

test('the search finds a section through a typing mistake, and says when it finds nothing', () =>
  read('theming.html', 1280, async (page) => {
    await page.keyboard.press('/');
    await page.waitForSelector('#site-query:focus');
    await page.keyboard.type('<b>zzzz');
    await page.waitForSelector('[slot=empty]::-p-text(Nothing on “<b>zzzz”)', { visible: true });
    await page.$eval('#site-query', (field) => field.select());
    await page.keyboard.type('comand palette');
    await page.waitForSelector('overlay-option[aria-selected=true]::-p-text(Command palette)');
    await leaveBy(page, () => page.keyboard.press('Enter'));
    assert.equal(page.url(), `${address}/overlay-listbox.html#command-palette`);
  }));

test('an example runs at phone and desktop width, and its code is copied', () =>
  read('overlay-dialog.html', 1280, async (page) => {
    const frame = await (await page.$('iframe')).contentFrame();
    await frame.locator('::-p-aria(Rename[role="button"])').click();
    await frame.waitForSelector('overlay-dialog[open]');
    assert.equal(await frame.evaluate('innerWidth'), 390);
    await page.click('[data-width=desktop]');
    await frame.waitForFunction('innerWidth >= 720');

    await page.browserContext().overridePermissions(address, ['clipboard-read', 'clipboard-sanitized-write']);
    await page.click('.example [data-copy]');
    await page.waitForSelector('overlay-toast::-p-text(Copied)');
    const [markup] = examplesIn('docs/overlay-dialog.md', 'html');
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), markup.trimEnd());
  }));

test('the live chat quotes the message that was aimed at, while others arrive', () =>
  read('index.html', 1280, async (page) => {
    const count = () => page.$$eval('.bubble', ({ length }) => length);
    await page.locator('.live input').click();
    await page.$eval('#actions', (menu) =>
      menu.addEventListener('overlay-shown', () => (window.held = menu.contextTarget)),
    );
    await page.focus('.bubble[tabindex]');
    await page.keyboard.press('End');
    await page.keyboard.press('ContextMenu');
    const text = await (await page.waitForFunction(() => window.held?.textContent)).jsonValue();
    const aim = await (await page.$('[value=reply]')).clickablePoint();
    await page.waitForSelector(`.message:nth-child(${(await count()) + 2})`);
    await page.mouse.click(aim.x, aim.y);
    await page.keyboard.type('Agreed\n');
    assert.equal(await page.$eval('.bubble:has(q)', ({ textContent }) => textContent), `${text}Agreed`);
  }));

test('on a small phone, swipes on the map’s list reach its last place', () =>
  visit(
    `${address}/map.html`,
    async (page) => {
      const isLastInSight = () =>
        page.$eval('#places overlay-menu-item:last-child', (item) => {
          const { x, width, bottom } = item.getBoundingClientRect();
          return document.elementFromPoint(x + width / 2, bottom - 4) === item;
        });
      await page.waitForSelector('#places overlay-menu-item', { visible: true });
      await page.$eval('#places', (sheet) => sheet.show());
      assert.equal(await isLastInSight(), false);
      for (let swipes = 0; !(await isLastInSight()); swipes++) {
        assert.ok(swipes < 6, 'It is still out of sight');
        await page.touchscreen.touchStart(180, 520);
        for (let y = 500; y >= 220; y -= 20) await page.touchscreen.touchMove(180, y);
        await page.touchscreen.touchEnd();
        await page.waitForFunction(
          () => !document.querySelector('#places').shadowRoot.getAnimations().length,
        );
      }
    },
    (page) => page.setViewport({ width: 375, height: 553, hasTouch: true, isMobile: true }),
  ));

test('dark mode lasts from page to page, and reaches the examples', () =>
  read('anchor-tooltip.html', 1280, async (page) => {
    await page.locator('::-p-aria(Appearance)').click();
    await page.locator('[value=dark]').click();
    await page.goto(`${address}/anchor-popover.html`);
    const frame = await (await page.$('iframe')).contentFrame();
    const button = await frame.waitForSelector('button');
    assert.equal(await button.evaluate((one) => getComputedStyle(one).color), 'rgb(255, 255, 255)');
    assert.equal(
      await page.$eval('body', (body) => getComputedStyle(body).backgroundColor),
      'rgb(14, 14, 17)',
    );
  }));
