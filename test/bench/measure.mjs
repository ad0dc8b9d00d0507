import { setTimeout as sleep } from 'node:timers/promises';
import { PANELS } from './subjects.mjs';

const SCROLL_STEPS = 30;

async function blankPage(browser, code, viewport) {
  const page = await browser.newPage();
  if (viewport) await page.setViewport(viewport);
  await page.setContent('<!doctype html><main style="padding:100px 20px"></main>');
  await page.addScriptTag({ content: `${code};window.loaded=true`, type: 'module' });
  await page.waitForFunction('window.loaded');
  // A new tab keeps the browser's own processes busy for a moment.
  await sleep(1000);
  return [page, await page.createCDPSession()];
}

/** In the page: milliseconds from `innerHTML` until every element has updated and the page is laid out. */
async function mount(markup) {
  const main = document.querySelector('main');
  const start = performance.now();
  main.innerHTML = markup;
  window.start?.();
  await new Promise((resolve) => setTimeout(resolve));
  void main.offsetHeight;
  return performance.now() - start;
}

async function scroll(steps) {
  while (steps--) {
    scrollBy(0, 1);
    await new Promise(requestAnimationFrame);
  }
}

/** One run of one subject in a fresh page. */
export async function measure(browser, { code, markup, show, isModal }, count) {
  const [page, protocol] = await blankPage(browser, code);
  const settled = async () => {
    await protocol.send('HeapProfiler.collectGarbage');
    return page.metrics();
  };
  const busy = async (work) => {
    const before = await page.metrics();
    await work();
    const after = await page.metrics();
    const spent = (name) => (after[`${name}Duration`] - before[`${name}Duration`]) * 1000;
    return { all: spent('Task'), script: spent('Script'), layout: spent('Layout') + spent('RecalcStyle') };
  };

  const empty = await settled();
  const result = { mount: await page.evaluate(mount, markup(count)) };
  await sleep(300);
  const full = await settled();
  result.heap = (full.JSHeapUsedSize - empty.JSHeapUsedSize) / count;
  result.listeners = (full.JSEventListeners - empty.JSEventListeners) / count;
  if (show && count === 1000) {
    const opening = await busy(() => page.evaluate(`setTimeout(() => ${show})`).then(() => sleep(1200)));
    result.open = opening.all;
    result.openLayout = opening.layout;
    result.idle = (await busy(() => sleep(500))).script;
  }
  if (!isModal && count === 1000)
    result.scroll = (await busy(() => page.evaluate(scroll, SCROLL_STEPS))).all / SCROLL_STEPS;
  await page.close();
  return result;
}

/** The first lift in a chat of 1,000 messages, with the CPU slowed four times. */
export async function measureLift(browser, code) {
  const [page] = await blankPage(browser, code, { width: 390, height: 760, hasTouch: true, isMobile: false });
  const message = `<smart-overlay-menu><p style="width:60%;padding:8px;background:#ddd">See you at eight?</p>${PANELS}</smart-overlay-menu>`;
  await page.evaluate(mount, message.repeat(1000));
  await sleep(500);
  await page.emulateCPUThrottling(4);
  await page.evaluate(() => {
    const menu = document.querySelectorAll('smart-overlay-menu')[3];
    // The frame that starts the animation lays the panels out; those after it should not.
    menu.addEventListener('overlay-show', () =>
      requestAnimationFrame(() => requestAnimationFrame(() => console.timeStamp('moving'))),
    );
    window.shown = new Promise((resolve) => menu.addEventListener('overlay-shown', () => resolve()));
  });
  const { x, y } = await (await page.$$('p'))[3].clickablePoint();
  await page.tracing.start({ categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  await page.touchscreen.touchStart(x, y);
  await page.evaluate('window.shown');
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  await page.close();

  const moving = traceEvents.find(({ name }) => name === 'TimeStamp');
  const onMain = traceEvents.filter(({ pid, tid }) => pid === moving.pid && tid === moving.tid);
  const [longest] = onMain.filter(({ name, dur }) => name === 'RunTask' && dur).sort((a, b) => b.dur - a.dur);
  const within = (wanted) =>
    onMain
      .filter(({ name, ts }) => name === wanted && ts >= longest.ts && ts < longest.ts + longest.dur)
      .reduce((total, { dur = 0 }) => total + dur / 1000, 0);
  return {
    'longest task, ms': longest.dur / 1000,
    'of it style, ms': within('UpdateLayoutTree'),
    'of it layout, ms': within('Layout'),
    'layouts while animating': onMain.filter(({ name, ts }) => name === 'Layout' && ts > moving.ts).length,
  };
}
