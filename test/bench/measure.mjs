import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, busy, mount, scrollStep } from './page.mjs';

/** One run of one subject in a fresh page. */
export async function measure(browser, { code, css, markup, show, isModal }, count) {
  const [page, protocol] = await blankPage(browser, code, undefined, css);
  const settled = async () => {
    await protocol.send('HeapProfiler.collectGarbage');
    return page.metrics();
  };

  const empty = await settled();
  const result = { mount: await page.evaluate(mount, markup(count)) };
  await sleep(300);
  const full = await settled();
  result.heap = (full.JSHeapUsedSize - empty.JSHeapUsedSize) / count;
  result.listeners = (full.JSEventListeners - empty.JSEventListeners) / count;
  if (show && count === 1000) {
    const opening = await busy(page, () =>
      page.evaluate(`setTimeout(() => ${show})`).then(() => sleep(1200)),
    );
    result.open = opening.all;
    result.openLayout = opening.layout;
    result.idle = (await busy(page, () => sleep(500))).script;
  }
  if (!isModal && count === 1000) result.scroll = await scrollStep(page);
  await page.close();
  return result;
}
