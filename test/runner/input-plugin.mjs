import { setTimeout as sleep } from 'node:timers/promises';

const protocols = new WeakMap();
const touches = new WeakMap();

/** The same few commands as the WebKit launcher has, on a Puppeteer page. */
export function puppeteerDriver(page) {
  return {
    move: ({ x, y }) => page.mouse.move(x, y),
    down: ({ button }) => page.mouse.down({ button }),
    up: ({ button }) => page.mouse.up({ button }),
    doubleClick: ({ x, y }) => page.mouse.click(x, y, { count: 2 }),
    wheel: (deltas) => page.mouse.wheel(deltas),
    async keys({ strokes }) {
      for (const [action, key] of strokes) await page.keyboard[action](key);
    },
    async finger({ action, id = 0, x, y }) {
      if (!touches.has(page)) touches.set(page, []);
      const fingers = touches.get(page);
      if (action === 'down') fingers[id] = await page.touchscreen.touchStart(x, y);
      else await (action === 'up' ? fingers[id].end() : fingers[id].move(x, y));
    },
    resize: (size) => page.setViewport(size),
    front: () => page.bringToFront(),
    async protocol({ method, params }) {
      if (!protocols.has(page)) protocols.set(page, await page.createCDPSession());
      return protocols.get(page).send(method, params);
    },
  };
}

/** Lets a test send trusted input to its own page. Every fifth answer or so comes `lag` ms late, as on a busy machine. */
export function inputPlugin(lag) {
  return {
    name: 'input',
    async executeCommand({ command, payload, session: { browser, id } }) {
      const driver = browser.driver ?? puppeteerDriver(browser.getPage(id));
      if (!driver[command]) return;
      const result = await driver[command](payload);
      if (lag && Math.random() < 0.2) await sleep(lag);
      return result ?? true;
    },
  };
}
