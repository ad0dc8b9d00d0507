// One person's use of a chat in which messages keep arriving. It drives the Vue app and the Next.js app.
import assert from 'node:assert/strict';
import { visit } from '../package/support.mjs';

const MENU = 'smart-overlay-menu';
const row = (key) => `#thread [data-key="${key}"]`;

/** In the page, before the app: notes the row that each press lands on, and what the menu has done. */
function keepRecord() {
  const record = (window.record = { events: [] });
  const note = ({ target }) => {
    const element = target.closest('[data-key]');
    record.pressed = element && { key: element.dataset.key, text: element.querySelector('span').textContent };
  };
  addEventListener('pointerdown', note, true);
  for (const type of ['overlay-shown', 'overlay-hidden'])
    addEventListener(
      type,
      ({ target, reason }) => target.matches('smart-overlay-menu') && record.events.push(`${type} ${reason}`),
      true,
    );
}

/** Waits for the menu's next event, which must be this one. */
async function expectEvent(page, expected) {
  await page.waitForFunction(() => window.record.events.length);
  assert.equal(await page.evaluate(() => window.record.events.shift()), expected);
}

const centreOf = (page, selector) =>
  page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });

/** Where an element comes to rest. */
async function aimAt(page, selector) {
  await page.waitForSelector(selector, { visible: true });
  return centreOf(page, selector);
}

/** A point on whichever row is second from the end. Its id is still to change. */
const nearTheEnd = (page) =>
  page.$eval('#thread', (thread) => {
    const { x, width, bottom } = thread.getBoundingClientRect();
    return { x: x + width / 2, y: bottom - 60 };
  });

/** Waits until two more messages have arrived, and the server has given this row its id. */
async function letTimePass(page, { key }) {
  const count = await page.$$eval('#thread [data-key^=in]', (rows) => rows.length);
  await page.waitForFunction(
    (wanted) => document.querySelectorAll('#thread [data-key^=in]').length >= wanted,
    {},
    count + 2,
  );
  await page.waitForSelector(`${row(key)}:not([data-id^=pending])`);
  const left = await page.$eval(
    '#thread',
    (thread) => thread.scrollHeight - thread.clientHeight - thread.scrollTop,
  );
  assert.ok(left < 1, `the thread is ${left} px from its end`);
}

/** Sends every key without waiting for the page to take the one before. */
const burst = ({ keyboard }, text) =>
  Promise.all([...text].flatMap((key) => [keyboard.down(key), keyboard.up(key)]));

const draft = (page) => page.$eval('textarea', (field) => field.value);

/** Presses Enter, and gives the message that appears. */
async function send(page) {
  const count = await page.$$eval('.mine', (rows) => rows.length);
  await page.keyboard.press('Enter');
  await page.waitForFunction((index) => document.querySelectorAll('.mine')[index], {}, count);
  assert.equal(await draft(page), '');
  return page.$$eval('.mine', (rows) => ({
    text: rows.at(-1).querySelector('span').textContent,
    quote: rows.at(-1).querySelector('q')?.textContent ?? null,
  }));
}

/** The keys that are missing from the thread. Messages are numbered as they come. */
const missing = (page) =>
  page.$$eval('#thread li', (rows) => {
    const present = rows.map(({ dataset }) => Number(dataset.key.split('-')[1]));
    return [...Array(Math.max(...present)).keys()].filter((number) => !present.includes(number));
  });

async function holdAndReply(page, pointer, text) {
  await pointer.down(await nearTheEnd(page));
  await expectEvent(page, 'overlay-shown trigger');
  await pointer.up();
  const pressed = await page.evaluate(() => window.record.pressed);

  const reply = await aimAt(page, 'overlay-menu-item:first-child');
  await letTimePass(page, pressed);
  await pointer.down(reply);
  await pointer.up();
  // The menu is still closing as the typing starts.
  await page.waitForSelector('textarea:focus');
  await burst(page, text);
  assert.deepEqual(await send(page), { text, quote: pressed.text });
  await expectEvent(page, 'overlay-hidden select');
  assert.ok(await page.$('textarea:focus'), 'the composer keeps focus');
}

async function rightClickAndDelete(page) {
  const point = await nearTheEnd(page);
  point.y -= 80;
  await page.mouse.click(point.x, point.y, { button: 'right' });
  await expectEvent(page, 'overlay-shown trigger');
  const pressed = await page.evaluate(() => window.record.pressed);
  const box = await (await page.$(`${MENU} overlay-menu`)).boundingBox();
  assert.ok(Math.hypot(box.x - point.x, box.y - point.y) < 20, 'the menu stands at the pointer');

  const { x, y } = await aimAt(page, 'overlay-menu-item:last-child');
  await page.mouse.move(x, y);
  await letTimePass(page, pressed);
  await page.mouse.click(x, y);
  await expectEvent(page, 'overlay-hidden select');
  await page.waitForSelector('overlay-toast::-p-text(Message deleted)');
  assert.deepEqual(await missing(page), [Number(pressed.key.split('-')[1])]);

  await page.locator('overlay-toast button::-p-text(Undo)').click();
  await page.waitForSelector(row(pressed.key));
  assert.deepEqual(await missing(page), []);
}

async function mention(page) {
  await page.click('textarea');
  await burst(page, 'ask @al');
  await page.waitForSelector('anchor-mention[open]');
  assert.deepEqual(await page.$$eval('overlay-option', (options) => options.map(({ value }) => value)), [
    '@alan',
    '@alice',
  ]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  // The second choice is part of the burst.
  await burst(page, 'and @gr\nabout it');
  assert.deepEqual(await send(page), { text: 'ask @alice and @grace about it', quote: null });

  // Android's keyboards compose every word.
  await page.click('textarea');
  await burst(page, '@');
  const session = await page.createCDPSession();
  await session.send('Input.imeSetComposition', { text: 'gr', selectionStart: 2, selectionEnd: 2 });
  await page.waitForFunction(() => document.querySelectorAll('overlay-option').length === 1);
  await page.waitForFunction(() => document.querySelector('anchor-mention').layer.state === 'open');
  await page.tap('overlay-option');
  await page.waitForSelector('anchor-mention:not([open])');
  await burst(page, 'too');
  assert.deepEqual(await send(page), { text: '@grace too', quote: null });
}

/** Fails if an action goes to the wrong row, a key is lost, or the console has a warning. */
export function useLiveChat(url) {
  const use = async (page) => {
    const mouse = {
      async down({ x, y }) {
        await page.mouse.move(x, y);
        await page.mouse.down();
      },
      up: () => page.mouse.up(),
    };
    const finger = {
      down: ({ x, y }) => page.touchscreen.touchStart(x, y),
      up: () => page.touchscreen.touchEnd(),
    };
    await page.waitForSelector('#thread [data-id^=pending]');
    await holdAndReply(page, finger, 'sent by a finger');
    await holdAndReply(page, mouse, 'sent by a mouse');
    await rightClickAndDelete(page);
    await mention(page);
    assert.deepEqual(await page.evaluate(() => window.record.events), []);
  };
  return visit(url, use, async (page) => {
    await page.setViewport({ width: 800, height: 600, hasTouch: true });
    await page.evaluateOnNewDocument(keepRecord);
  });
}
