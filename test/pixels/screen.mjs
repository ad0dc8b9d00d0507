// Firefox's and WebKit's own screenshots leave out a view transition's picture, so these tests read the display.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { launch } from 'puppeteer-core';
import { findBrowser, launchOptions } from '../../scripts/browsers.mjs';
import { openDisplay } from '../runner/display.mjs';
import { puppeteerDriver } from '../runner/input-plugin.mjs';
import { WebKitLauncher } from '../runner/webkit-launcher.mjs';

/** Those that `npm test` was asked for, and has installed. */
export const BROWSERS = (process.env.BROWSERS ?? 'chromium').split(',');

/** A dot of this colour, clear of the toolbar’s shadow, tells where the page is on the screen. */
const MARK = [255, 0, 255];
const isMark = (colour) => colour.every((value, index) => value === MARK[index]);

/** In the page: shows the dot in a colour, or with none takes it away. */
function mark(colour) {
  if (!colour) return document.querySelector('body > mark').remove();
  document.body.appendChild(document.createElement('mark')).style.cssText =
    `position:fixed;inset:12px auto auto 12px;padding:2px;z-index:9999;background:rgb(${colour})`;
}

async function startWebKit(display) {
  const webkit = new WebKitLauncher(findBrowser('webkit'), display.env);
  await webkit.startSession('webkit', 'about:blank');
  return {
    input: webkit.driver,
    goto: (url) => webkit.goto(url),
    evaluate: (...call) => webkit.evaluate(...call),
    close: () => webkit.stop(),
  };
}

async function start(name, options) {
  const browser = await launch({ ...launchOptions(name), defaultViewport: null, ...options });
  const [page] = await browser.pages();
  return {
    page,
    input: puppeteerDriver(page),
    goto: (url) => page.goto(url),
    evaluate: (...call) => page.evaluate(...call),
    close: () => browser.close(),
  };
}

/** Asks again until `read` gives something. Painting trails the page by some frames. */
export async function eventually(read, patience = 10_000) {
  for (const deadline = Date.now() + patience; ; await sleep(50)) {
    try {
      return await read();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

function findMark({ width, height, pixel }) {
  for (let y = 0; y < height / 3; y++) {
    for (let x = 0; x < width / 4; x++) if (isMark(pixel(x, y))) return { x: x - 12, y: y - 12 };
  }
  throw new Error('The page is not on the screen.');
}

/** The screen can still show an earlier page or scroll position. Once a dot has come and gone, it has caught up. */
export async function lookOncePainted(screen) {
  const lookUntil = (isMarked) =>
    eventually(async () => {
      const pixel = await screen.look();
      assert.equal(isMark(pixel(15, 15)), isMarked, 'The screen follows the page');
      return pixel;
    });
  // The dot that found the page on the screen must not pass for the new one.
  await lookUntil(false);
  await screen.evaluate(mark, MARK);
  await lookUntil(true);
  await screen.evaluate(mark);
  return lookUntil(false);
}

async function openHeadless(name, size) {
  const browser = await start(name);
  await browser.input.resize(size);
  async function look() {
    const shot = await browser.page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true });
    const { data, width } = PNG.sync.read(Buffer.from(shot));
    return (x, y) => [0, 1, 2].map((channel) => data[(Math.round(y) * width + Math.round(x)) * 4 + channel]);
  }
  return { ...browser, look };
}

/** A browser whose pixels can be read. `look()` resolves to a function from a point of the viewport to its colour. */
export async function openScreen(name, size = { width: 1000, height: 780 }) {
  if (name.startsWith('chromium')) return openHeadless(name, size);
  const display = await openDisplay();
  const browser = await (name === 'webkit'
    ? startWebKit(display)
    : start(name, { headless: false, env: display.env }));
  await browser.input.resize(size);
  await browser.evaluate(mark, MARK);
  const origin = await eventually(() => findMark(display.capture()));
  return {
    ...browser,
    async look() {
      const { pixel } = display.capture();
      return (x, y) => pixel(origin.x + x, origin.y + y);
    },
    async close() {
      await browser.close();
      display.close();
    },
  };
}
