import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { findBrowser, launchOptions } from '../../scripts/browsers.mjs';
import { WebKitLauncher } from '../runner/webkit-launcher.mjs';

const historyOf = (evaluate) => ({
  go: (delta) => evaluate((by) => void setTimeout(() => history.go(by)), delta),
  reload: () => evaluate(() => void setTimeout(() => location.reload())),
});

/** Puppeteer's own `evaluate` counts as a user's gesture, which a Back does not give a page. */
function overDevTools(session) {
  return {
    async evaluate(run, ...args) {
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression: `(${run})(...${JSON.stringify(args)})`,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    async go(delta) {
      const { currentIndex, entries } = await session.send('Page.getNavigationHistory');
      const entry = entries[currentIndex + delta];
      if (entry) await session.send('Page.navigateToHistoryEntry', { entryId: entry.id });
    },
    reload: () => session.send('Page.reload'),
  };
}

async function startWithPuppeteer(name) {
  const browser = await launch(launchOptions(name));
  const idle = [];

  /** A window of its own keeps a page visible and focused beside the others. */
  async function openWindow() {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const evaluate = (...args) => page.evaluate(...args);
    const tab = {
      problems: [],
      click: ({ x, y }) => page.mouse.click(x, y),
      press: (key) => page.keyboard.press(key),
      goto: (url) => page.goto(url),
    };
    page.on('pageerror', (error) => tab.problems.push(error.message));
    if (name === 'firefox')
      return Object.assign(tab, { evaluate, ...historyOf(evaluate), close: () => context.close() });

    const session = await page.createCDPSession();
    return Object.assign(tab, overDevTools(session), {
      // A new window costs four times as much as an emptied one.
      async close() {
        await page.goto('about:blank');
        await session.send('Page.resetNavigationHistory');
        tab.problems = [];
        idle.push(tab);
      },
    });
  }

  return {
    close: () => browser.close(),
    async open(url) {
      const tab = idle.pop() ?? (await openWindow());
      await tab.goto(url);
      return tab;
    },
  };
}

/** WebKitWebDriver never answers a script that reaches a document just as that leaves. */
async function unanswered() {
  await sleep(3000, undefined, { ref: false });
  throw new Error('WebKit’s page did not answer.');
}

async function startWebKit() {
  const webkit = new WebKitLauncher(findBrowser('webkit'));
  const { driver } = webkit;
  const evaluate = (...args) => Promise.race([webkit.evaluate(...args), unanswered()]);
  return {
    close: () => webkit.stop(),
    async open(url) {
      await webkit.startSession(url, url);
      return {
        evaluate,
        ...historyOf(evaluate),
        problems: [],
        async click(point) {
          await driver.move(point);
          await driver.down({ button: 'left' });
          await driver.up({ button: 'left' });
        },
        press: (key) => driver.keys({ strokes: ['down', 'up'].map((action) => [action, key]) }),
        close: () => webkit.stopSession(),
      };
    },
  };
}

/** Starts a browser, whose `open` gives a tab with a history of its own. */
export const startBrowser = (name) => (name === 'webkit' ? startWebKit() : startWithPuppeteer(name));
