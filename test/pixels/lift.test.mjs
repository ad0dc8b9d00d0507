/* global canvas, paint, video */
import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { CDN, serve, temporaryFolder, visit } from '../package/support.mjs';
import { BROWSERS, eventually, openScreen } from './screen.mjs';

// Stripes are black and white while they are sharp, and grey once they are blurred.
const STRIPES = 'repeating-linear-gradient(90deg, #000 0 3px, #fff 3px 6px)';
const PAGE = `<!doctype html><script src="library.js"></script>
  <style>
    body { margin: 0; width: 600px; font: 16px/24px sans-serif }
    .stripes, td, li, .grid > *, a { background: ${STRIPES} }
    .grid { display: grid; grid: 40px / repeat(4, 1fr); gap: 8px }
    h1 { height: 40px; margin: 30px 0 0 400px; view-transition-name: header }
    a { color: transparent }
  </style>
  <main id="list" style="padding: 0 30px"><h1 class="stripes"></h1>
    <div style="overflow: hidden; transform: translateX(4px)"><table width="300"><tr><td>&nbsp;<tr id="tr"><td>&nbsp;<td>&nbsp;</table></div>
    <ul style="width: 200px"><li>&nbsp;<li id="li">&nbsp;</ul>
    <div class="grid"><div></div><div id="tile"></div></div>
    <p style="width: 200px">Some words and <a id="link" href="#">a link that runs on over two lines</a> here.</p>
    <img id="image" width="120" height="40"> <video id="video" width="120" height="40" muted></video>
    <div id="component"></div>
  </main>
  <smart-overlay-menu id="menu" for="list" selector="tr, li, .grid > *, a, img, video" bottom-curve="ease" top-curve="ease">
    <div slot="top" style="width: 60px; height: 150px"></div>
    <overlay-menu slot="bottom"><overlay-menu-item id="more">More
      <overlay-menu slot="submenu" style="height: 2000px; background: rgb(0, 200, 0)"></overlay-menu></overlay-menu-item></overlay-menu>
  </smart-overlay-menu>
  <script>
    const canvas = Object.assign(document.createElement('canvas'), { width: 120, height: 40 });
    function paint(colour) {
      const context = canvas.getContext('2d');
      for (let x = 0; x < 120; x += 3) {
        context.fillStyle = x % 2 ? '#fff' : colour;
        context.fillRect(x, 0, 3, 40);
      }
    }
    paint('#000');
    image.src = canvas.toDataURL();
    component.attachShadow({ mode: 'open' }).innerHTML = '<p style="width: 120px; height: 30px; background: ${STRIPES}"></p>';
  </script>`;

const site = temporaryFolder();
copyFileSync(CDN, join(site, 'library.js'));
writeFileSync(join(site, 'index.html'), PAGE);
const address = await serve(site);

/** In the page: films the stripes as they turn from black to red. */
async function film() {
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm;codecs=vp8' });
  const recorded = new Promise((resolve) => (recorder.ondataavailable = resolve));
  recorder.start();
  for (let frame = 0; frame < 24; frame++) {
    paint(frame < 12 ? '#000' : '#f00');
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  recorder.stop();
  return [...new Uint8Array(await (await recorded).data.arrayBuffer())];
}

let filmBytes;
await visit(`${address}/index.html`, async (page) => (filmBytes = await page.evaluate(film)));

/** In the page: plays the film at no speed. WebKitGTK can stall on one that it downloads, loops or loads again. */
async function holdFilm(bytes) {
  video.src = `data:video/webm;base64,${btoa(String.fromCharCode(...bytes))}`;
  await new Promise((resolve) => (video.oncanplaythrough = resolve));
  video.playbackRate = 0;
  void video.play();
}

/** How far apart the darkest and the lightest of the twelve pixels around a point are. */
function contrast(pixel, { x, y }) {
  const greens = Array.from({ length: 12 }, (_, step) => pixel(x - 6 + step, y)[1]);
  return Math.max(...greens) - Math.min(...greens);
}

/** In the page: lifts an element, and tells where it was, where it is drawn, and whether anything else moved. */
async function lift(id) {
  const menu = document.querySelector('#menu');
  const named = document.getElementById(id);
  const row = named.shadowRoot?.firstChild ?? named;
  const centre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
  window.snapshot = () =>
    JSON.stringify(
      [...document.querySelectorAll('main *')].map((element) => element.getBoundingClientRect()),
    );
  window.markup = () =>
    document.querySelector('main').outerHTML + document.querySelector('#component').shadowRoot.innerHTML;
  window.before = [window.snapshot(), window.markup()];
  menu.anchor = row;
  await menu.show();
  const holder = menu.shadowRoot.querySelector('[part=child]').getBoundingClientRect();
  const lines = [...row.getClientRects()];
  return {
    home: centre(lines[0]),
    lifted: lines.length > 1 ? lines.map(centre) : [centre(holder)],
    grown: Math.abs(holder.width - row.getBoundingClientRect().width),
    header: centre(document.querySelector('h1').getBoundingClientRect()),
    isStill: window.snapshot() === window.before[0],
  };
}

async function close() {
  await document.querySelector('#menu').hide();
  return [window.snapshot(), window.markup()].every((now, index) => now === window.before[index]);
}

for (const name of BROWSERS) {
  describe(`in ${name}, with no wrapper`, () => {
    let screen;
    before(async () => {
      screen = await openScreen(name);
      await screen.goto(`${address}/index.html`);
    });
    after(() => screen?.close());

    const expectPixels = (check) => eventually(async () => check(await screen.look()));

    async function expectLifts(id, whileLifted) {
      const found = await screen.evaluate(lift, id);
      let wasRestored;
      try {
        assert.deepEqual([found.isStill, found.grown < 1], [true, true]);
        await expectPixels((pixel) => {
          for (const point of found.lifted) assert.ok(contrast(pixel, point) > 180, 'It is sharp');
          assert.ok(contrast(pixel, found.header) < 30, 'The page is blurred');
        });
        await whileLifted?.(found);
      } finally {
        wasRestored = await screen.evaluate(close);
      }
      assert.ok(wasRestored, 'The page is as it was');
      await expectPixels((pixel) =>
        assert.ok([found.header, found.home].every((point) => contrast(pixel, point) > 180)),
      );
    }

    for (const id of ['li', 'tile', 'image', 'link', 'component'])
      test(`#${id} lifts sharp over a blurred page`, () => expectLifts(id));

    test('a table row leaves its clipped scroller to make room, and a submenu is drawn over it', () =>
      expectLifts('tr', async ({ home, lifted: [{ y }] }) => {
        assert.ok(y - home.y > 30);
        const x = await screen.evaluate(async () => {
          const more = document.querySelector('#more');
          await more.show();
          return more.querySelector('overlay-menu').getBoundingClientRect().x + 30;
        });
        await expectPixels((pixel) =>
          assert.deepEqual(
            [0, 3].map((dx) => pixel(x + dx, y)),
            [
              [0, 200, 0],
              [0, 200, 0],
            ],
          ),
        );
      }));

    test('on a page that is scrolled far, the menu and a fixed header are still drawn', async () => {
      const point = await screen.evaluate(() => {
        document.body.insertAdjacentHTML(
          'beforeend',
          '<header style="position: fixed; inset: 0 auto auto 620px; padding: 100px; background: #00f"></header>',
        );
        document.body.style.padding = '9000px 0';
        scrollTo(0, 9000);
        return { x: 720, y: 100 };
      });
      await expectLifts('li', () =>
        expectPixels((pixel) => {
          const [red, , blue] = pixel(point.x, point.y);
          assert.ok(blue - red > 60, 'The header shows through the blur');
        }),
      );
    });

    test('a video plays on while it is lifted', async () => {
      await screen.evaluate(holdFilm, filmBytes);
      await expectLifts('video', async ({ lifted: [{ x, y }] }) => {
        const reddest = (pixel) =>
          Math.max(...[0, 1, 2, 3, 4, 5].map((dx) => pixel(x + dx, y)).map(([red, green]) => red - green));
        await expectPixels((pixel) => assert.ok(reddest(pixel) < 40));
        await screen.evaluate(() => (video.playbackRate = 1));
        await expectPixels((pixel) => assert.ok(reddest(pixel) > 100));
      });
      // With no GPU, Chromium 123 sometimes draws no blur over a playing video, which would fail the next test.
      await screen.evaluate(() => video.pause());
    });

    test('a row stays sharp when the page starts a view transition of its own', () =>
      expectLifts('li', async ({ home, header }) => {
        await screen.evaluate(() => document.startViewTransition(() => {}).finished);
        await expectPixels((pixel) => assert.ok(contrast(pixel, home) > 180 && contrast(pixel, header) < 30));
      }));
  });
}
