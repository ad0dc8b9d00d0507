// Plays random touches, and checks what must hold whenever all fingers are up.
import { toast } from '../../src/index.ts';
import { item } from '../support/menus.js';
import {
  browser,
  eventually,
  expect,
  fingers,
  frames,
  hidden,
  page,
  part,
  pass,
  protocol,
  rect,
  resize,
  touch,
  withTouch,
} from '../support/page.js';
import { fc, lengthOf, seed } from '../support/random.js';

const ROUNDS = lengthOf(4, 40);
const rows = (count) => '<div style="flex:none;height:50px">Row</div>'.repeat(count);
const box = (style, inside) =>
  `<div class="scrolls" style="height:160px;overflow:auto;${style}">${inside}</div>`;
const sheet = (attributes, content) =>
  `<overlay-sheet id="overlay" heading="Title" ${attributes}>${content}</overlay-sheet>`;

const SCENES = {
  'a sheet with a long list': sheet('snap-points="0.4 0.9"', rows(30)),
  'a sheet with one point': sheet('snap-points="0.5"', rows(14)),
  'a sheet with a reversed list': sheet(
    'snap-points="0.6"',
    box('display:flex;flex-direction:column-reverse', rows(20)),
  ),
  'a sheet with scrollers in a scroller': sheet(
    'snap-points="0.7" no-dismiss',
    box('', rows(9)) + box('', '<p style="width:2000px">Wide</p>') + rows(9),
  ),
  'a sheet that turns modal': sheet('non-modal modal-from="0.9" snap-points="240px 0.9"', rows(30)),
  'a sheet that does not expand': sheet('no-expand snap-points="content 0.9"', box('', rows(9))),
  'a dialog as a sheet': `<overlay-dialog id="overlay" presentation="sheet">${box('', rows(9))}</overlay-dialog>`,
  'a sheet at the side': sheet('side="end"', rows(30)),
  'a toast': '',
  'a lifted row': `<smart-overlay-menu id="overlay" selector="p" press-delay="150" bottom-curve="ease"><p style="position:fixed;inset:200px 60px;background:#9cf">Row</p>
    <overlay-menu slot="bottom">${item('Reply')}${item('Copy')}</overlay-menu></smart-overlay-menu>`,
};

const fraction = fc.noBias(fc.integer({ min: 5, max: 95 })).map((percent) => percent / 100);
const gestures = fc.record({
  kind: fc.noBias(
    fc.constantFrom('drag', 'drag', 'drag', 'flick', 'flick', 'tap', 'double tap', 'hold and drag'),
  ),
  from: fc.record({ x: fraction, y: fraction }),
  by: fc.noBias(fc.constantFrom([0, 60], [0, -60], [0, 220], [0, -220], [120, 10], [-120, -10])),
  others: fc.noBias(fc.constantFrom(0, 0, 0, 1, 2)),
  isCancelled: fc.noBias(fc.constantFrom(false, false, false, true)),
  /** Whether it starts while the overlay still moves from an opening or a nudge. */
  isEarly: fc.boolean(),
});

async function play({ kind, by: [dx, dy], others, isCancelled }, start) {
  const along = (share) => ({
    x: Math.max(2, Math.min(start.x + dx * share, innerWidth - 2)),
    y: Math.max(2, Math.min(start.y + dy * share, innerHeight - 2)),
  });
  if (kind === 'flick') return fingers.swipe(start, along(1), 60, 4);
  if (kind === 'double tap') await fingers.tap(start);
  if (kind.includes('tap')) return fingers.tap(start);
  await fingers.down(start);
  if (kind.includes('hold')) await pass(250);
  await fingers.move(along(0.5), 3);
  for (let id = 1; id <= others; id++) await touch('down', id, { x: 40 * id, y: start.y });
  for (let id = 1; id <= others; id++) await touch('up', id);
  await fingers.move(along(1), 3);
  // Firefox's driver cannot cancel a touch.
  await (isCancelled && browser === 'chromium' ? fingers.cancel() : fingers.up());
}

function expectAtRest(overlay, home) {
  expect(overlay.layer.state).to.be.oneOf(['open', 'closed']);
  if (!overlay.open) return;
  const moving = part(overlay, overlay.selector ? 'child' : 'surface');
  const { x, y, height } = rect(moving);
  expect(moving.getAnimations().filter(({ playState }) => playState === 'running')).to.have.length(0);
  const top = overlay.snap ? innerHeight * (1 - overlay.snap) : home.y;
  expect(
    [x - home.x, y - top, overlay.snap ? y + height - innerHeight : 0].map((by) => Math.abs(by) < 1.5),
  ).to.eql([true, true, true]);
}

/** A fling goes on after the finger has gone. */
async function scrollPositions(scrollers) {
  for (let before; ; await frames(5)) {
    const now = scrollers.map(({ scrollTop }) => scrollTop);
    if (`${now}` === `${before}`) return now;
    before = now;
  }
}

for (const [index, [name, markup]] of Object.entries(SCENES).entries()) {
  withTouch(`${name} comes to rest after ${ROUNDS} random gestures (seed ${seed})`, async function () {
    this.timeout(20_000 + ROUNDS * 5000);
    await resize(400, 600);
    const elements = await page(
      `<style>*,::part(content){scrollbar-width:none}</style><button id="under" style="position:fixed;inset:0;width:100%;touch-action:none"></button>${markup}`,
    );
    let { overlay } = elements;
    let handle, home;
    let clicks = 0;
    elements.under.addEventListener('click', () => clicks++);

    function open() {
      if (markup) return Object.assign(overlay, overlay.selector && { anchor: overlay.firstChild }).show();
      handle = toast('Deleted', { duration: 0, action: { label: 'Undo' } });
      overlay = document.querySelector('overlay-toast[open]');
      return overlay.show();
    }

    for (const gesture of fc.sample(gestures, { seed: seed + index, numRuns: ROUNDS })) {
      const story = `After ${JSON.stringify(gesture)}`;
      const isHeld = overlay?.selector && !overlay.open && home && gesture.kind.includes('hold');
      const opening = overlay?.open || isHeld ? undefined : open();
      if (!gesture.isEarly || !home || !markup) await opening;
      else await frames(3);
      home ??= rect(part(overlay, overlay.selector ? 'child' : 'surface'));
      const scrollers = overlay.matches('overlay-sheet,overlay-dialog')
        ? [part(overlay, 'content'), ...overlay.querySelectorAll('.scrolls')]
        : [];
      const before = scrollers.map(({ scrollTop }) => scrollTop);
      await play(gesture, {
        x: home.x + home.width * gesture.from.x,
        y: home.y + home.height * gesture.from.y,
      });
      await eventually(() => expectAtRest(overlay, home)).catch((error) =>
        expect.fail(`${story}: ${error.message}`),
      );

      const after = overlay.open ? await scrollPositions(scrollers) : [];
      after.forEach((top, at) => {
        const { scrollHeight, clientHeight } = scrollers[at];
        // A sheet that has grown leaves its list less to scroll.
        const moved = top - Math.min(before[at], scrollHeight - clientHeight);
        expect(moved * Math.sign(gesture.by[1]), `${story}, a list has moved against the finger`).to.be.below(
          2,
        );
      });
      // Every gesture starts on the overlay. Firefox's driver counts each tap as a first.
      if (gesture.kind === 'double tap' && browser === 'firefox') clicks = 0;
      expect(clicks, `${story}, the page was clicked`).to.equal(0);
      if (visualViewport.scale > 1) await protocol('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
      if (markup || !overlay.open) continue;
      handle.update({ duration: 30 });
      await hidden(overlay);
    }
  });
}
