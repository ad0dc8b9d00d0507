// One app, one scenario: node --test-name-pattern='vue in chromium: a link inside' test/routers/back.test.mjs
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { APPS } from './apps.mjs';
import { startBrowser } from './browsers.mjs';
import { visitorAt } from './visitor.mjs';

const BROWSERS = (process.env.BROWSERS ?? 'chromium').split(',');

const A = { url: '/a', heading: 'A', open: [] };
const B = { url: '/b', heading: 'B', sort: '', scroll: 700, open: [] };
const C = { url: '/c', heading: 'C', scroll: 0, open: [] };
const SORTED = { ...B, url: '/b?sort=x', sort: 'x' };

/** Goes from /a to /b and scrolls down. Gives /b as it looks for as long as its router does nothing. */
async function arrive(visitor) {
  await visitor.sees(A);
  await visitor.click('To B');
  await visitor.sees({ ...B, scroll: 0 });
  await visitor.scrollTo(B.scroll);
  const { activity } = await visitor.sees(B);
  return { ...B, activity };
}

async function open(visitor, name, page) {
  await visitor.click(`Open ${name}`);
  await visitor.sees({ ...page, open: [...page.open, name] });
}

/** One Back for each of the states. */
async function backThrough(visitor, ...states) {
  for (const state of states) {
    await visitor.back();
    await visitor.sees(state);
  }
}

async function forwardThrough(visitor, ...states) {
  for (const state of states) {
    await visitor.forward();
    await visitor.sees(state);
  }
}

const SCENARIOS = {
  async 'Back closes the sheet and stays, and the next Back leaves'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await backThrough(visitor, untouched, A);
  },

  async 'nested overlays close one for each Back'(visitor, untouched) {
    const withSheet = { ...untouched, open: ['sheet'] };
    await open(visitor, 'sheet', untouched);
    await open(visitor, 'nested', withSheet);
    await backThrough(visitor, withSheet, untouched, A);
  },

  async 'closing by a button costs no Back'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.click('Done');
    await visitor.sees(untouched);
    await backThrough(visitor, A);
  },

  async 'closing by Escape costs no Back'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.press('Escape');
    await visitor.sees(untouched);
    await backThrough(visitor, A);
  },

  async 'Forward after a Back that closed does no harm, and costs no Back'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await backThrough(visitor, untouched);
    await visitor.forward();
    await visitor.sees(untouched, { quiet: 600 });
    await backThrough(visitor, A);
  },

  async 'after a reload while open, one Back leaves'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.reload();
    await visitor.sees({ url: '/b', heading: 'B', open: [] }, { quiet: 600 });
    await backThrough(visitor, A);
  },

  async 'a vetoed closing stays open and on the page, until a later Back'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.click('Veto');
    await backThrough(visitor, { ...untouched, open: ['sheet'], vetoes: 1 });
    await visitor.click('Veto');
    await backThrough(visitor, untouched, A);
  },

  async 'a link inside navigates, and Back and Forward then take one step a page'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.click('Go');
    await visitor.sees(C);
    await backThrough(visitor, B, A);
    await forwardThrough(visitor, B, C);
  },

  async 'a link that also closes navigates, and costs no Back'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.click('Close and go');
    await visitor.sees(C);
    await backThrough(visitor, B, A);
  },

  async 'navigating as soon as dialog() has answered arrives, and costs no Back'(visitor, untouched) {
    await visitor.click('Ask');
    await visitor.sees({ ...untouched, open: ['question'] });
    await visitor.click('OK');
    await visitor.sees(C);
    await backThrough(visitor, B, A);
  },

  async 'navigating as soon as Back has dismissed dialog() arrives too'(visitor, untouched) {
    await visitor.click('Ask');
    await visitor.sees({ ...untouched, open: ['question'] });
    await backThrough(visitor, C, B, A);
  },

  async 'a replace while open keeps its address once Back has closed the sheet'(visitor, untouched) {
    await open(visitor, 'sheet', untouched);
    await visitor.click('Sort');
    const { activity } = await visitor.sees({ ...SORTED, open: ['sheet'] });
    await backThrough(visitor, { ...SORTED, activity }, A);
    await forwardThrough(visitor, SORTED);
  },
};

/** Only a router keeps a layout from one page to the next. */
const WITH_A_LAYOUT = {
  async 'the layout’s sheet outlives its link, and Back closes it on the new page'(visitor, untouched) {
    await open(visitor, 'menu', untouched);
    await visitor.click('Go from menu');
    const { activity } = await visitor.sees({ ...C, open: ['menu'] });
    await backThrough(visitor, { ...C, activity }, B, A);
  },

  async 'the layout’s sheet costs no Back when Escape closes it on the new page'(visitor, untouched) {
    await open(visitor, 'menu', untouched);
    await visitor.click('Go from menu');
    const { activity } = await visitor.sees({ ...C, open: ['menu'] });
    await visitor.press('Escape');
    await visitor.sees({ ...C, activity });
    await backThrough(visitor, B, A);
  },
};

const addresses = {};

for (const name of BROWSERS) {
  const hasRouters = name === 'chromium' || (process.env.LONG && name !== 'chromium-123');
  // Tabs mostly wait for animations, so Chromium has several at once. The others focus one at a time.
  const isShared = name === 'chromium';

  describe(name, { concurrency: isShared }, () => {
    let browser;
    after(async () => (await browser)?.close());

    for (const app of hasRouters ? Object.keys(APPS) : ['plain']) {
      describe(app, { concurrency: isShared ? 2 : 1 }, () => {
        for (const [title, play] of Object.entries({ ...SCENARIOS, ...(app !== 'plain' && WITH_A_LAYOUT) })) {
          const skip = name === 'webkit' && /outlives/.test(title) && 'WebKitGTK has no Navigation API';
          test(`${app} in ${name}: ${title}`, { skip }, async () => {
            const address = await (addresses[app] ??= APPS[app]());
            const tab = await (await (browser ??= startBrowser(name))).open(`${address}/a`);
            try {
              const visitor = visitorAt(tab);
              await play(visitor, await arrive(visitor));
              assert.deepEqual(tab.problems, []);
            } finally {
              await tab.close();
            }
          });
        }
      });
    }
  });
}
