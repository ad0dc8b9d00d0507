// Each gives milliseconds, in a fresh page that has the whole library.
import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, mount, scrollStep } from './page.mjs';

const HOLD_MS = 500;
const MESSAGE = '<p style="width:60%;padding:8px;background:#ddd">See you at eight?</p>';
const rows = (tag) => [`<${tag}>👍</${tag}>`.repeat(6), `<${tag}>Reply</${tag}>`.repeat(4)];
const [REACTIONS, ACTIONS] = rows('overlay-menu-item');
const menus = (top = '', bottom = '') => [
  `<overlay-menu ${top} orientation="horizontal">${REACTIONS}</overlay-menu>`,
  `<overlay-menu ${bottom}>${ACTIONS}</overlay-menu>`,
];
const [TOP, BOTTOM] = menus();

const CHATS = {
  'bare showModal()': (count) => `${MESSAGE.repeat(count)}<dialog>${rows('button').join('<br>')}</dialog>`,
  selector: (count) =>
    `<div id="chat">${MESSAGE.repeat(count)}</div><smart-overlay-menu for="chat" selector="p">${menus('slot="top"', 'slot="bottom"').join('')}</smart-overlay-menu>`,
  wrapped: (count) =>
    `<smart-overlay-menu>${MESSAGE}<template slot="top">${TOP}</template><template slot="bottom">${BOTTOM}</template></smart-overlay-menu>`.repeat(
      count,
    ),
};

/** In the page: times from the end of a hold to the end of the first frame, or of the first with the row's picture. */
function timeFirstFrame(holdMs, awaitsPicture) {
  const afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
    );
  const dialog = document.querySelector('main > dialog');
  window.result = new Promise((resolve) => {
    let holdEnd;
    const measure = async () => {
      // The opening goes on in this task.
      await Promise.resolve();
      if (awaitsPicture) await document.activeViewTransition.ready;
      await afterFrame();
      resolve(performance.now() - holdEnd);
    };
    // By the clock, so that work which overruns the hold counts too.
    const pointerdown = () => {
      holdEnd = performance.now() + holdMs;
      if (dialog) setTimeout(() => (measure(), dialog.showModal()), holdMs);
    };
    addEventListener('pointerdown', pointerdown, { capture: true });
    addEventListener('overlay-show', measure, { capture: true });
  });
}

const lift = (form, count, awaitsPicture) => async (browser, code) => {
  const [page] = await blankPage(browser, code, { width: 390, height: 760, hasTouch: true });
  await page.evaluate(mount, CHATS[form](count));
  await sleep(500);
  const { x, y } = await page.evaluate(() =>
    document.querySelectorAll('p')[3].getBoundingClientRect().toJSON(),
  );
  await page.emulateCPUThrottling(4);
  await page.evaluate(timeFirstFrame, HOLD_MS, awaitsPicture);
  await page.touchscreen.touchStart(x + 20, y + 10);
  return page.evaluate('window.result').finally(() => page.close());
};

const entries = (count) => async (browser, code) => {
  const [page] = await blankPage(browser, code);
  const insert = async (left) => {
    const host = document.body.appendChild(document.createElement('overlay-host'));
    const start = performance.now();
    while (left--)
      host.insert(Object.assign(document.createElement('overlay-entry'), { builder: () => 'Entry' }));
    await null;
    void host.offsetHeight;
    return performance.now() - start;
  };
  return page.evaluate(insert, count).finally(() => page.close());
};

const menuScroll =
  (count, style = '') =>
  async (browser, code) => {
    const [page] = await blankPage(browser, code);
    const items = '<overlay-menu-item>Item</overlay-menu-item>'.repeat(count);
    await page.evaluate(
      mount,
      `<anchor-popover style="${style}"><button>Menu</button><overlay-menu slot="content">${items}</overlay-menu></anchor-popover><div style="height:3000px"></div>`,
    );
    await page.$eval('anchor-popover', (popover) => popover.show());
    await sleep(300);
    return scrollStep(page).finally(() => page.close());
  };

export const SCENARIOS = {
  'lift, bare showModal(), 1,000': lift('bare showModal()', 1000),
  'lift, selector, 1,000': lift('selector', 1000),
  'lift, selector, 1,000, to the row’s picture': lift('selector', 1000, true),
  'lift, wrapped, 1,000': lift('wrapped', 1000),
  'lift, bare showModal(), 10,000': lift('bare showModal()', 10_000),
  'lift, selector, 10,000': lift('selector', 10_000),
  'lift, selector, 10,000, to the row’s picture': lift('selector', 10_000, true),
  'insert 200 entries': entries(200),
  'insert 2,000 entries': entries(2000),
  'scroll step, menu of 10': menuScroll(10),
  'scroll step, menu of 1,000': menuScroll(1000),
  'scroll step, menu of 1,000 with a max height': menuScroll(1000, '--overlay-max-height: 300px'),
};
