// The lift beside what a page and a phone do by themselves. What is drawn is checked in test/pixels.
import { item, submenu } from '../../support/menus.js';
import {
  browser,
  centre,
  expect,
  expectInView,
  expectRect,
  fingers,
  frames,
  hidden,
  holdKey,
  inChromium,
  inNewChromium,
  isChromium123,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  rect,
  selections,
  shown,
  stub,
  until,
  withTouch,
} from '../../support/page.js';
import { hasPicture, isCutOut, withPicture } from '../../support/picture.js';

const QUICK = 'press-delay="150" top-curve="ease" bottom-curve="ease" reposition-duration="30"';
const ACTIONS = `<overlay-menu slot="bottom">${item('Reply')}${item('More', '', submenu(item('Print')))}</overlay-menu>`;
const list = (row, more = '') =>
  page(`<div id="list" style="margin:100px;height:300px;overflow:auto">${row}${more}</div>
    <smart-overlay-menu id="menu" for="list" selector="#row" ${QUICK}>${ACTIONS}</smart-overlay-menu>`);
const ROW = (attributes = '') => `<p id="row" style="width:200px;padding:20px" ${attributes}>Hold</p>`;

async function lifted(...details) {
  const elements = await list(...details);
  elements.menu.anchor = elements.row;
  await elements.menu.show();
  return elements;
}

afterEach(() => until(() => !hasPicture()));

for (const form of ['', 'selector="p"']) {
  it(`a hold on a row that is taller than the screen starts at the actions${form && `, with a selector`}`, async () => {
    const { menu, reply } = await page(
      `<smart-overlay-menu id="menu" ${form} ${QUICK}><p style="height:900px;width:300px">Long</p>${ACTIONS}</smart-overlay-menu>`,
    );
    await mouse.down({ x: 100, y: 200 });
    await shown(menu);
    await frames();
    expectInView(rect(reply));
  });
}

for (const [name, markup] of Object.entries({
  'a virtual list': `<div style="height:9000px;position:relative"><p id="row" style="position:absolute;width:200px;transform:translateY(8400px)">Hold</p></div>`,
  'a corner’s transform':
    '<p id="row" style="width:200px;transform:rotate(9deg);transform-origin:0 0;scale:1.2">Hold</p>',
  'an SVG': '<svg width="300" height="200"><circle id="row" cx="200" cy="120" r="40" /></svg>',
})) {
  it(`a row that ${name} places sinks around its own centre`, async () => {
    const { menu, row } = await list(markup);
    row.scrollIntoView({ block: 'center' });
    const home = rect(row);
    let sunk;
    menu.addEventListener('overlay-show', () => (sunk = rect(row)));
    Object.assign(menu, { trigger: 'click', pressDuration: 50 });
    await mouse.click(row);
    await shown(menu);
    expectRect(sunk, { x: home.x + home.width / 20, y: home.y + home.height / 20, width: home.width * 0.9 });
  });
}

describe('the picture of a row', () => {
  inChromium('gives way to a cut-out when the row outgrows it', async () => {
    const { menu, row } = await lifted(ROW());
    expect([hasPicture(), isCutOut(menu)]).to.eql([true, false]);
    row.style.height = '2400px';
    await until(() => isCutOut(menu) && !hasPicture());
  });

  withPicture('is not taken again while the page’s own transition plays', async () => {
    const { $, menu } = await lifted(ROW());
    $.insertAdjacentHTML('beforeend', '<style>::view-transition-group(root){animation-duration:60s}</style>');
    const transition = document.startViewTransition(() => {});
    let isOver = false;
    void transition.finished.then(() => (isOver = true));
    await transition.ready;
    await press('ArrowDown');
    await frames(5);
    expect([isOver, isCutOut(menu)]).to.eql([false, true]);
    transition.skipTransition();
  });

  withPicture('reads no more styles or boxes in a long list than in a short one', async () => {
    const counts = [];
    let reads = 0;
    for (const [object, name] of [
      [window, 'getComputedStyle'],
      [Element.prototype, 'getBoundingClientRect'],
    ]) {
      const real = object[name];
      stub(object, name, function (...details) {
        reads++;
        return real.apply(this ?? window, details);
      });
    }
    for (const length of [100, 5000]) {
      const { menu, row } = await list(ROW(), '<p><b>Other</b></p>'.repeat(length));
      [menu.anchor, reads] = [row, 0];
      await menu.show();
      counts.push(reads);
      expect(hasPicture()).to.be.true;
      await menu.hide();
    }
    expect(counts[1]).to.be.below(counts[0] * 1.5);
  });

  withPicture('moves no fixed box, and leaves its style as it was written', async () => {
    const style = 'position:fixed;inset:0 auto 0 0;width:16px';
    const { $, menu, row } = await list(ROW());
    $.insertAdjacentHTML(
      'beforeend',
      `<div style="height:3000px"></div><nav style="${style}"><button style="position:fixed;left:50%;width:9px">+</button></nav>`,
    );
    scrollTo(0, 80);
    const button = $.querySelector('nav > button');
    const place = rect(button);
    menu.anchor = row;
    await menu.show();
    // Half a scrollbar, whose gutter Chromium 123 lets fixed boxes into.
    expectRect(rect(button), place, isChromium123 ? 8 : 0);
    await menu.hide();
    expect(button.parentNode.getAttribute('style')).to.equal(style);
  });
});

withPicture('the panels stand clear of a row that is turned', async () => {
  const { row, reply } = await lifted(ROW().replace('padding', 'rotate:-20deg;padding'));
  expectRect(rect(reply.parentNode), { top: rect(row).bottom + 8, left: rect(row).left });
});

inChromium('a press on a cut-out that fills the screen closes it', async () => {
  const { menu } = await page(
    `<smart-overlay-menu id="menu" selector="p" ${QUICK}><p style="height:2400px">Long</p>${ACTIONS}</smart-overlay-menu>`,
  );
  await mouse.click({ x: 600, y: 200 }, 'right');
  await shown(menu);
  await mouse.click({ x: 600, y: 100 });
  await hidden(menu);
});

describe('on Android', () => {
  withTouch('a hold opens although the system starts to drag the row', async () => {
    const { menu, row } = await list(ROW('draggable="true"'));
    const heard = record(row, 'dragstart');
    menu.pressDelay = 600;
    await fingers.down(row);
    const isDragged = row.dispatchEvent(new DragEvent('dragstart', { bubbles: true, cancelable: true }));
    await shown(menu);
    expect([isDragged, heard]).to.eql([false, []]);
  });

  // Only the close request arrives, and no key.
  async function goBack() {
    const stop = (event) => event.stopImmediatePropagation();
    keysAway.add(stop);
    await holdKey('Escape', true);
    await holdKey('Escape', false);
    keysAway.delete(stop);
  }
  const keysAway = new Set();
  addEventListener('keydown', (event) => keysAway.forEach((stop) => stop(event)), true);

  inNewChromium('Back closes a submenu that a resting finger opened, and then the lift', async () => {
    const { menu, row, more } = await list(ROW());
    await fingers.down(row);
    await shown(menu);
    await fingers.move(more, 2);
    await shown(more);
    await fingers.up();
    await goBack();
    await hidden(more);
    await frames();
    expect(menu.open && part(menu, 'child').parentNode.matches(':modal,:popover-open')).to.be.true;
    await goBack();
    await hidden(menu);
  });
});

describe('on iOS', () => {
  beforeEach(() => {
    const { supports } = CSS;
    stub(CSS, 'supports', (name, ...value) => name === '-webkit-touch-callout' || supports(name, ...value));
  });
  afterEach(() => until(() => !document.documentElement.hasAttribute('style')));

  withTouch('no text on the page can be selected during a hold', async () => {
    const { menu, row, other } = await list(ROW(), '<p id="other">Beside</p>');
    menu.pressDelay = 60_000;
    const selectable = () =>
      [document.documentElement, row].map(({ style }) => style.webkitUserSelect !== 'none');
    await fingers.down(row);
    expect([selectable(), other.hasAttribute('style')]).to.eql([[false, false], false]);
    await fingers.up();
    await until(() => selectable().every(Boolean));
  });

  inChromium(
    'a finger that has trembled scrolls nothing, though its moves can no longer be cancelled',
    async () => {
      const { menu, row, list: scroller, more } = await list(ROW(), '<div style="height:900px"></div>');
      scroller.scrollTop = 10;
      stub(TouchEvent.prototype, 'preventDefault', () => {});
      const chosen = selections(menu);
      await fingers.down(row);
      await shown(menu);
      await fingers.move(more, 5);
      await fingers.move(more.previousElementSibling, 2);
      await pass(50);
      await fingers.up();
      expect(scroller.scrollTop).to.equal(10);
      await until(() => chosen.join() === 'Reply');
    },
  );
});

// The other engines are given real touches by the tests of the page's gestures.
(browser === 'webkit' && window.TouchEvent ? it : it.skip)(
  'in WebKit, the page hears that its touch is cancelled',
  async () => {
    const { menu, row } = await list(ROW());
    const heard = record(row, 'touchcancel', ({ changedTouches }) => changedTouches.length);
    const { x, y } = centre(row);
    await mouse.down(row);
    const changedTouches = document.createTouchList(document.createTouch(window, row, 1, x, y, x, y));
    row.dispatchEvent(new TouchEvent('touchstart', { bubbles: true, changedTouches }));
    await shown(menu);
    expect(heard).to.eql([1]);
  },
);
