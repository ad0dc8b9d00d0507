import { dialog, toast } from '../../../src/index.ts';
import { item, menu as menuOf, OVERLAYS } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectRect,
  fingers,
  frames,
  hidden,
  inChromium,
  inNewChromium,
  mouse,
  opened,
  page,
  part,
  pass,
  protocol,
  record,
  rect,
  resize,
  shown,
  stub,
  surfaceRect,
  touch,
  until,
  withTouch,
} from '../../support/page.js';

async function showToast(options) {
  const handle = toast('Deleted', { duration: 0, ...options });
  const element = [...document.querySelectorAll('overlay-toast')].at(-1);
  await shown(element);
  return { handle, element };
}

const rows = (count) => '<div style="flex:none;height:50px"></div>'.repeat(count);

async function sheet(attributes, content) {
  const elements = await page(
    `<overlay-sheet id="overlay" heading="Title" ${attributes}>${content}</overlay-sheet>`,
  );
  await elements.overlay.show();
  return { ...elements, content: part(elements.overlay, 'content') };
}

async function drag(from, by) {
  const { x, y } = centre(from);
  await fingers.down({ x, y });
  await fingers.move({ x, y: y + by }, 8);
  await pass(120);
  await fingers.up();
}

const isAtRest = (overlay) => until(() => !part(overlay).getAnimations().length);

describe('a toast', () => {
  for (const [name, press, test] of [
    ['tapped', fingers.tap, withTouch],
    ['clicked', (target) => mouse.click(target).then(() => mouse.move({ x: 9, y: 9 })), it],
  ]) {
    test(`whose text was ${name} still expires`, async () => {
      const { handle, element } = await showToast();
      await press(part(element, 'content'));
      handle.update({ duration: 50 });
      await hidden(element);
    });
  }

  withTouch('waits while a finger rests on it', async () => {
    const { handle, element } = await showToast();
    await fingers.down(part(element, 'content'));
    handle.update({ duration: 50 });
    await pass(200);
    expect(element.open).to.be.true;
    await fingers.up();
    await hidden(element);
  });

  for (const [name, pointer, test] of [
    ['a mouse', mouse, it],
    ['a finger', fingers, withTouch],
  ]) {
    test(`goes when ${name} swipes it from its button, which does not run`, async () => {
      let runs = 0;
      const { handle, element } = await showToast({ action: { label: 'Undo', onClick: () => runs++ } });
      const { x, y } = centre(element.querySelector('button'));
      await pointer.down({ x, y });
      await pointer.move({ x: x - 150, y });
      await pointer.up();
      expect([await handle.closed, runs]).to.eql(['trigger', 0]);
    });
  }
});

describe('a sheet', () => {
  for (const [name, start, by] of [
    ['a swipe up on the list', () => ({ x: 400, y: 550 }), -120],
    ['a nudge of the handle', (overlay) => part(overlay, 'handle'), 40],
  ]) {
    withTouch(`keeps a list at its end after ${name}`, async () => {
      const { overlay, content } = await sheet('snap-points="0.5"', rows(14));
      content.scrollTop = 9999;
      const end = content.scrollTop;
      await drag(start(overlay), by);
      await isAtRest(overlay);
      expect(content.scrollTop).to.be.closeTo(end, 1);
    });
  }

  withTouch('keeps a list’s place through a drag that comes back to a small point', async () => {
    const { overlay, content } = await sheet('snap-points="0.4 0.9"', rows(10));
    content.scrollTop = 200;
    await drag(part(overlay, 'handle'), -40);
    await isAtRest(overlay);
    await until(() => Math.abs(content.scrollTop - 200) < 1);
  });

  inChromium('lets a reversed list scroll under a finger that goes down', async () => {
    const { overlay, chat } = await sheet(
      'snap-points="0.6"',
      `<div id="chat" style="display:flex;flex-direction:column-reverse;height:250px;overflow:auto">${rows(30)}</div>`,
    );
    await drag({ x: 400, y: 330 }, 220);
    expect([overlay.open, chat.scrollTop < -150]).to.eql([true, true]);
    expectRect(surfaceRect(overlay), { top: 240 });
  });

  // Firefox's driver sends each finger as if it were the only one.
  inChromium('leaves a pinch to the browser, with one finger above the other', async () => {
    const { overlay } = await sheet('snap-points="0.6"', rows(2));
    const moves = record(window, 'touchmove', (event) => event);
    await touch('down', 0, { x: 400, y: 450 });
    await touch('down', 1, { x: 400, y: 400 });
    for (const y of [480, 520]) await touch('move', 0, { x: 400, y });
    expect([surfaceRect(overlay).top, moves.some((move) => move.defaultPrevented)]).to.eql([240, false]);
    await fingers.up();
    if (visualViewport.scale > 1) await protocol('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  });

  inChromium('stays with the first finger while a second comes and goes', async () => {
    const { overlay } = await sheet('snap-points="0.6"', rows(2));
    await fingers.down({ x: 400, y: 400 });
    await fingers.move({ x: 400, y: 440 });
    await touch('down', 1, { x: 200, y: 500 });
    await touch('up', 1);
    await fingers.move({ x: 400, y: 480 });
    await until(() => Math.abs(surfaceRect(overlay).top - 320) < 1);
  });

  inChromium('is not closed by a drag that the system cancels', async () => {
    const { overlay } = await sheet('snap-points="0.6"', rows(2));
    await fingers.down({ x: 400, y: 300 });
    await fingers.move({ x: 400, y: 580 });
    await fingers.cancel();
    await until(() => Math.abs(surfaceRect(overlay).top - 240) < 1);
    expect(overlay.open).to.be.true;
  });

  for (const side of ['start', 'end', 'bottom']) {
    inNewChromium(`at the ${side} keeps its content clear of a notch`, async () => {
      await resize(700, 390);
      await protocol('Emulation.setSafeAreaInsetsOverride', { insets: { left: 59, right: 59 } });
      try {
        const { text } = await sheet(`side="${side}"`, '<p id="text">Text</p>');
        expect([rect(text).left >= 79, rect(text).right <= 700 - 79]).to.eql([true, true]);
      } finally {
        await protocol('Emulation.setSafeAreaInsetsOverride', { insets: {} });
      }
    });
  }
});

for (const name of ['a dialog', 'a sheet', 'a long-press menu']) {
  it(`${name} is not fitted again to a view that a pinch has zoomed`, async () => {
    const { picture } = await opened(
      OVERLAYS[name]('<div id="picture" style="width:350px;max-width:100%;height:99px"></div>'),
    );
    const before = rect(picture);
    for (const [property, value] of Object.entries({ scale: 4, width: 200, height: 150 }))
      stub(visualViewport, property, value);
    visualViewport.dispatchEvent(new Event('resize'));
    await frames();
    expectRect(rect(picture), before);
  });
}

for (const [what, content, isPrevented] of [
  ['short text', 'Short', true],
  ['text that scrolls', rows(30), false],
]) {
  withTouch(
    `a pan on a dialog’s ${what} is ${isPrevented ? 'kept from' : 'left to'} the browser`,
    async () => {
      const { overlay } = await opened(OVERLAYS['a dialog'](content));
      const moves = record(window, 'touchmove', (event) => event.defaultPrevented);
      await drag(part(overlay, 'content'), -60);
      expect(moves[0]).to.equal(isPrevented);
    },
  );
}

describe('the second click of a double click does not reach the page under', () => {
  const UNDER = `<button id="under" ${at(0, 40, 'width:780px;height:560px')}></button>`;
  const CLOSERS = {
    async 'a dialog’s OK'() {
      void dialog({ message: 'Sure?' });
      await shown(document.querySelector('overlay-dialog'));
      return document.querySelector('overlay-dialog button:last-of-type');
    },
    'a toast’s Undo': async () =>
      (await showToast({ action: { label: 'Undo' } })).element.querySelector('button'),
    'a menu item': async ({ overlay, two }) => (await overlay.show(), two),
    'a backdrop': async ({ sheet: overlay }) => (await overlay.show(), { x: 400, y: 200 }),
  };
  for (const [index, [name, open]] of Object.entries(CLOSERS).entries()) {
    it(name, async () => {
      const elements = await page(
        `${OVERLAYS['a popover'](menuOf(item('One'), item('Two')))}<overlay-sheet id="sheet">Text</overlay-sheet>${UNDER}`,
      );
      const heard = record(elements.under, 'mousedown click dblclick');
      await mouse.doubleClick(await open(elements));
      await until(() => !document.querySelector('[open]'));
      expect(heard).to.eql([]);
      // WebKitWebDriver would count it as a second click, at the place where the last test clicked.
      await mouse.click({ x: 100 + 20 * index, y: 300 });
      expect(heard).to.eql(['mousedown', 'click']);
    });
  }
});
