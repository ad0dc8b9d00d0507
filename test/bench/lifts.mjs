// The first lift on a page, beside a bare dialog with the same buttons, with the CPU slowed four times.
import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, mount } from './page.mjs';

const HOLD_MS = 500;
const MESSAGE = '<p style="width:60%;padding:8px;background:#ddd">See you at eight?</p>';
const rows = (tag) => [`<${tag}>👍</${tag}>`.repeat(6), `<${tag}>Reply</${tag}>`.repeat(4)];
const [REACTIONS, ACTIONS] = rows('overlay-menu-item');
const menus = (top = '', bottom = '') => [
  `<overlay-menu ${top} orientation="horizontal">${REACTIONS}</overlay-menu>`,
  `<overlay-menu ${bottom}>${ACTIONS}</overlay-menu>`,
];
const [TOP, BOTTOM] = menus();

export const CHATS = {
  'bare showModal()': (count) => `${MESSAGE.repeat(count)}<dialog>${rows('button').join('<br>')}</dialog>`,
  selector: (count) =>
    `<div id="chat">${MESSAGE.repeat(count)}</div><smart-overlay-menu for="chat" selector="p">${menus('slot="top"', 'slot="bottom"').join('')}</smart-overlay-menu>`,
  wrapped: (count) =>
    `<smart-overlay-menu>${MESSAGE}<template slot="top">${TOP}</template><template slot="bottom">${BOTTOM}</template></smart-overlay-menu>`.repeat(
      count,
    ),
};

/**
 * In the page: times from the end of a hold, or from a right click, to the end of the first frame and of the first
 * with the row's picture. It also adds up by how much tasks overran 50 ms, from the press until all is still.
 */
function timeLift(holdMs) {
  const afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
    );
  const dialog = document.querySelector('main > dialog');
  let overrun = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ duration }) => (overrun += duration - 50)),
  ).observe({ type: 'longtask' });
  window.result = new Promise((resolve) => {
    let start;
    const measure = async () => {
      // The opening goes on in this task.
      await Promise.resolve();
      const first = afterFrame().then(() => performance.now() - start);
      const picture = document.activeViewTransition?.ready
        .then(afterFrame)
        .then(() => performance.now() - start);
      await new Promise((done) => setTimeout(done, 2000));
      resolve({ first: await first, picture: await picture, overrun });
    };
    const showModal = () => (measure(), dialog.showModal());
    // By the clock, so that work which overruns the hold counts too.
    const pointerdown = ({ timeStamp }) => {
      start = holdMs ? performance.now() + holdMs : timeStamp;
      if (dialog && holdMs) setTimeout(showModal, holdMs);
    };
    addEventListener('pointerdown', pointerdown, { capture: true });
    addEventListener('contextmenu', (event) => dialog && !holdMs && (event.preventDefault(), showModal()));
    addEventListener('overlay-show', measure, { capture: true });
  });
}

export async function measureLift(browser, { code, form, input, count }, observe) {
  const [page] = await blankPage(browser, code, { width: 390, height: 760, hasTouch: true });
  await page.evaluate(mount, CHATS[form](count));
  await sleep(700);
  const { x, y } = await page.evaluate(() =>
    document.querySelectorAll('p')[3].getBoundingClientRect().toJSON(),
  );
  if (input !== 'Hold') await page.mouse.move(x + 20, y + 10);
  await page.emulateCPUThrottling(4);
  await page.evaluate(timeLift, input === 'Hold' ? HOLD_MS : 0);
  const stop = await observe?.(page);
  await (input === 'Hold'
    ? page.touchscreen.touchStart(x + 20, y + 10)
    : page.mouse.down({ button: 'right' }));
  const result = await page.evaluate('window.result');
  await stop?.();
  await page.close();
  return result;
}
