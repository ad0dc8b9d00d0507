// npm test -- --browsers=chromium --steps=500 test/pixels/generated.test.mjs
import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { CDN, serve, temporaryFolder } from '../package/support.mjs';
import { markupOf, pages, QUARTERS, TRANSFORMS } from './pages.mjs';
import { lengthOf } from '../runner/suites.mjs';
import { BROWSERS, eventually, lookOncePainted, openScreen } from './screen.mjs';

const seed = Number(process.env.SEED) || 20261;
const numRuns = lengthOf(3, 100);
/** How far the lifted row's shadow reaches. */
const SHADOW = 50;
/** A browser in a window shows a link's address over the foot of the page. */
const STATUS_BAR = 28;

const site = temporaryFolder();
copyFileSync(CDN, join(site, 'library.js'));
copyFileSync(join(import.meta.dirname, 'probe.js'), join(site, 'probe.js'));
const address = await serve(site);
let published = 0;

function publish(markup) {
  writeFileSync(join(site, `${++published}.html`), markup);
  return `${address}/${published}.html`;
}

const framed = (url) =>
  publish(
    `<!doctype html><iframe src="${url}" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>`,
  );
const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const isNear = (a, b, within) => a.every((value, at) => Math.abs(value - b[at]) <= within);
const isIn = ({ x, y }, box, margin = 0) =>
  x > box.x - margin &&
  x < box.x + box.width + margin &&
  y > box.y - margin &&
  y < box.y + box.height + margin;

/** Each opens the menu, and gives what ends its gesture. */
const INPUTS = {
  code: async ({ ask }) => void (await ask('show')),
  async key({ input }) {
    const strokes = ['down Shift', 'down F10', 'up F10', 'up Shift'].map((stroke) => stroke.split(' '));
    await input.keys({ strokes });
  },
  async mouse({ input, point }) {
    await input.move(point);
    await input.down({ button: 'left' });
    return () => input.up({ button: 'left' });
  },
  async finger({ input, point }) {
    await input.finger({ action: 'down', ...point });
    return () => input.finger({ action: 'up' });
  },
};

function expectSinksInPlace(home, sinking) {
  const { x, y } = centreOf(home);
  for (const box of sinking) {
    const centre = centreOf(box);
    assert.ok(
      isNear([centre.x, centre.y], [x, y], 1.5),
      `The row sinks at ${x},${y}, not ${centre.x},${centre.y}`,
    );
  }
}

/** Looks at points all over the row, wherever it is shown. */
function expectRowPixels(pixel, page, home, lifted, view) {
  const [, degrees] = TRANSFORMS[page.transform];
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180));
  const { width, height } = lifted.layout;
  const scale = home.height / (Math.abs(sin) * width + cos * height);
  const centre = centreOf(lifted.isCutOut ? lifted.row : lifted.holder);
  const downs = height < 30 ? [0.2] : [0.1, 0.2, 0.3, 0.42];
  for (const across of [-0.2, 0.2]) {
    for (const down of downs.flatMap((part) => [-part, part])) {
      const [x, y] = [across * width * scale, down * height * scale];
      const point = { x: centre.x + x * cos - y * sin, y: centre.y + x * sin + y * cos };
      const covers = [...lifted.panels, lifted.late].filter(Boolean);
      // In a cut-out the row is still in the page: under its bars, and clipped by its scroller.
      const bars = lifted.isCutOut ? 76 : 2;
      if (!isIn(point, { ...view, x: 0, y: 0 }, -bars) || covers.some((box) => isIn(point, box, 2))) continue;
      if (lifted.isCutOut && !isIn(point, lifted.holder, -3)) continue;
      const expected = QUARTERS[across > 0 ? Number(down > 0) : 2 + Number(down < 0)];
      const found = pixel(point.x, point.y);
      assert.ok(isNear(found, expected, 40), `The row is ${expected} at ${point.x},${point.y}, not ${found}`);
    }
  }
}

function expectPageShaded(pixel, before, home, lifted, view, bottom) {
  const { holder, panels, late } = lifted;
  const turned = Math.abs(home.width - holder.width) / 2;
  for (let y = 5; y < view.height - bottom; y += 8) {
    for (let x = 5; x < view.width - 4; x += 8) {
      const isAt = (box, margin) => box && isIn({ x, y }, box, margin);
      if (isAt(holder, SHADOW + turned) || [home, ...panels].some((box) => isAt(box, 4))) continue;
      const was = before(x, y);
      const isFlat = [-3, 3].every(
        (by) => isNear(before(x + by, y), was, 3) && isNear(before(x, y + by), was, 3),
      );
      const expected = isAt(late, -2) ? [0, 0, 255] : was.map((value) => value / 2);
      if (!isAt(late, -2) && (!isFlat || isAt(late, 2))) continue;
      assert.ok(
        isNear(pixel(x, y), expected, 14),
        `The page is ${expected} at ${x},${y}, not ${pixel(x, y)}`,
      );
    }
  }
}

function expectRowShows(pixel, point) {
  const isRow = (colour) => [-4, 4].some((by) => isNear(pixel(point.x + by, point.y + by / 2), colour, 40));
  assert.ok(QUARTERS.some(isRow), 'The row is on the screen');
}

async function expectLifts(name, screen, page, patience) {
  const ask = (...call) =>
    screen.evaluate((method, details) => (window[0] ?? window).probe[method](details), ...call);
  const url = publish(markupOf(page));
  await screen.goto(page.inside === 'a frame' ? framed(url) : url);
  const { home, point, view, hasOldZoom } = await ask('setUp', page);
  fc.pre(!!point);
  const before = await lookOncePainted(screen);
  expectRowShows(before, point);
  const letGo = await INPUTS[page.input]({ ask, input: screen.input, point });
  const { isOpen, sinking } = await ask('opened');
  await letGo?.();
  assert.ok(isOpen, 'It opens');
  expectSinksInPlace(home, sinking);

  const canLeave = page.form === 'wrapped' && page.list !== 'table';
  const isTooLong =
    name === 'firefox'
      ? home.top < -view.height || home.bottom > 2 * view.height
      : page.size === 'three screens' && name.startsWith('chromium');
  const isPicture = !canLeave && !isTooLong && !hasOldZoom;
  for (const scrollTop of page.size.includes('screen') ? [null, 0, 9999] : [null]) {
    await eventually(async () => {
      const lifted = await ask('lifted', scrollTop);
      const { action, canHitAction, isCutOut, row } = lifted;
      assert.equal(isCutOut, !canLeave && !isPicture, 'It is a cut-out only where it must be');
      assert.ok(isNear([row.width, row.height], [home.width, home.height], 1.5), 'The row keeps its size');
      if (canLeave) {
        const [own, holder] = [row, lifted.holder].map((box) => Object.values(centreOf(box)));
        assert.ok(isNear(own, holder, 1.5), `The row is on its shadow at ${holder}, not at ${own}`);
      }
      if (scrollTop === null)
        assert.ok(
          action.top >= 0 && action.bottom <= view.height && canHitAction,
          'The first action can be hit',
        );
      const pixel = await screen.look();
      expectRowPixels(pixel, page, home, lifted, view);
      expectPageShaded(pixel, before, home, lifted, view, page.row === 'link' ? STATUS_BAR : 4);
    }, patience);
  }
  const { was, is, errors } = await ask('close');
  assert.deepEqual(errors, []);
  for (const [aspect, values] of Object.entries(was)) {
    const at = values.findIndex((value, index) => value !== is[aspect][index]);
    assert.equal(is[aspect][at], values[at], `The ${aspect} was ${values[at]}, and is ${is[aspect][at]}`);
  }
}

for (const name of BROWSERS) {
  test(`in ${name}, a row lifts rightly on ${numRuns} generated pages (seed ${seed})`, async () => {
    const screen = await openScreen(name, { width: name === 'webkit' ? 500 : 390, height: 664 });
    // WebKitWebDriver has no touch.
    const inputs = Object.keys(INPUTS).filter((input) => input !== 'finger' || name !== 'webkit');
    let patience;
    const rule = (page) =>
      expectLifts(name, screen, page, patience).catch((error) => {
        // From here on it only looks for a smaller page that fails.
        if (!fc.PreconditionFailure.isFailure(error)) patience = 600;
        throw error;
      });
    try {
      await fc.assert(fc.asyncProperty(pages(inputs), rule), { seed, numRuns, includeErrorInReport: true });
    } finally {
      await screen.close();
    }
  });
}
