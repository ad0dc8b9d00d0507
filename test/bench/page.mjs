import { setTimeout as sleep } from 'node:timers/promises';

export async function blankPage(browser, code, viewport, css = '') {
  const page = await browser.newPage();
  if (viewport) await page.setViewport(viewport);
  await page.setContent(`<!doctype html><style>${css}</style><main style="padding:100px 20px"></main>`);
  await page.addScriptTag({ content: `${code};window.loaded=true`, type: 'module' });
  await page.waitForFunction('window.loaded');
  // A new tab keeps the browser's own processes busy for a moment.
  await sleep(1000);
  return [page, await page.createCDPSession()];
}

/** In the page: milliseconds from `innerHTML` until every element has updated and the page is laid out. */
export async function mount(markup) {
  const main = document.querySelector('main');
  const start = performance.now();
  main.innerHTML = markup;
  window.start?.();
  await new Promise((resolve) => setTimeout(resolve));
  void main.offsetHeight;
  return performance.now() - start;
}

/** The main thread's milliseconds during `work`. */
export async function busy(page, work) {
  const before = await page.metrics();
  await work();
  const after = await page.metrics();
  const spent = (name) => (after[`${name}Duration`] - before[`${name}Duration`]) * 1000;
  return { all: spent('Task'), script: spent('Script'), layout: spent('Layout') + spent('RecalcStyle') };
}

/** The main thread's milliseconds per frame of scrolling. */
export async function scrollStep(page, steps = 30) {
  const scroll = async (left) => {
    while (left--) {
      scrollBy(0, 1);
      await new Promise(requestAnimationFrame);
    }
  };
  return (await busy(page, () => page.evaluate(scroll, steps))).all / steps;
}

/** In the page: `window.result` is the time from the next key to the end of the first frame in which `isDone()`. */
function timeKey(isDone) {
  window.result = new Promise((resolve) => {
    const look = (start) =>
      requestAnimationFrame(() => {
        if (!isDone()) return look(start);
        scheduler.postTask(() => resolve(performance.now() - start), { priority: 'user-blocking' });
      });
    addEventListener('keydown', ({ timeStamp }) => look(timeStamp), { capture: true, once: true });
  });
}

/** `condition` is an expression for the page. */
export const timeKeyUntil = (page, condition) => page.evaluate(`(${timeKey})(() => ${condition})`);
