// Each gives milliseconds, in a fresh page that has the whole library.
import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, mount, scrollStep } from './page.mjs';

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
  'insert 200 entries': entries(200),
  'insert 2,000 entries': entries(2000),
  'scroll step, menu of 10': menuScroll(10),
  'scroll step, menu of 1,000': menuScroll(1000),
  'scroll step, menu of 1,000 with a max height': menuScroll(1000, '--overlay-max-height: 300px'),
};
