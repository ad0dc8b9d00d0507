// Firefox's and WebKit's own screenshots leave out a view transition's picture, so these tests read the display.
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { CHROMIUM_FLAGS, findBrowser } from '../../scripts/browsers.mjs';
import { openDisplay } from '../runner/display.mjs';
import { WebKitLauncher } from '../runner/webkit-launcher.mjs';

/** A dot of this colour, clear of the toolbar’s shadow, tells where the page is on the screen. */
const MARK = [255, 0, 255];

async function start(name, display) {
  if (name === 'webkit') {
    const webkit = new WebKitLauncher(findBrowser(name), display.env);
    await webkit.startSession(name, 'about:blank');
    return {
      goto: (url) => webkit.goto(url),
      evaluate: (...call) => webkit.evaluate(...call),
      close: () => webkit.stop(),
    };
  }
  const browser = await launch({
    executablePath: findBrowser(name),
    headless: false,
    defaultViewport: null,
    env: display.env,
    ...(name === 'firefox' ? { browser: name } : { args: [...CHROMIUM_FLAGS, '--window-size=1000,900'] }),
  });
  const [page] = await browser.pages();
  return {
    goto: (url) => page.goto(url),
    evaluate: (...call) => page.evaluate(...call),
    close: () => browser.close(),
  };
}

/** Asks again until `read` gives something. Painting trails the page by some frames. */
export async function eventually(read) {
  for (const deadline = Date.now() + 10_000; ; await sleep(50)) {
    try {
      return await read();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

function findMark({ width, height, pixel }) {
  for (let y = 0; y < height / 3; y++) {
    for (let x = 0; x < width / 4; x++)
      if (pixel(x, y).every((value, index) => value === MARK[index])) return { x: x - 12, y: y - 12 };
  }
  throw new Error('The page is not on the screen.');
}

/** A browser in a window. `look()` gives a function from a point of the viewport to its colour. */
export async function openScreen(name) {
  const display = await openDisplay();
  const { goto, evaluate, close } = await start(name, display);
  let origin;
  return {
    evaluate,
    async goto(url) {
      await goto(url);
      await evaluate((colour) => {
        const mark = document.body.appendChild(document.createElement('i'));
        mark.style.cssText = `position:fixed;inset:12px;width:4px;height:4px;background:rgb(${colour})`;
      }, MARK);
      origin = await eventually(() => findMark(display.capture()));
    },
    look() {
      const { pixel } = display.capture();
      return (x, y) => pixel(origin.x + x, origin.y + y);
    },
    async close() {
      await close();
      display.close();
    },
  };
}
