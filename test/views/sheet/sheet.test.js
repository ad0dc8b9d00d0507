import { toast } from '../../../src/index.ts';
import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { FILE_ITEMS, item, menu } from '../../support/menus.js';
import {
  centre,
  expect,
  expectFocus,
  expectRect,
  fingers,
  frames,
  hidden,
  hideReasons,
  inChromium,
  isVisible,
  mouse,
  opened,
  page,
  part,
  pass,
  press,
  protocol,
  record,
  rect,
  resize,
  shown,
  stub,
  surfaceRect,
  takeProblems,
  until,
  withTouch,
} from '../../support/page.js';

const LONG = '<div id="long" style="height:2000px"></div>';
const POINTS = 'snap-points="0.4 0.9"';
const sheet = (attributes = POINTS, content = LONG) =>
  opened(
    `<button id="opener" onclick="this.nextSibling.show()">Open</button><overlay-sheet id="overlay" heading="Title" ${attributes}>${content}</overlay-sheet>`,
  );

/** Waits until it is still, with this many pixels in view. */
const restsAt = (overlay, height) =>
  until(() => {
    const { top, bottom } = surfaceRect(overlay);
    return (
      Math.abs(innerHeight - top - height) < 1 &&
      Math.abs(bottom - innerHeight) < 1 &&
      !part(overlay).getAnimations().length
    );
  });

/** Drags, and comes to a stop before letting go. */
async function drag(pointer, from, by, whileDown) {
  const { x, y } = centre(from);
  await pointer.down({ x, y });
  await pointer.move({ x: x + (by.x ?? 0), y: y + (by.y ?? 0) }, 8);
  await whileDown?.();
  await pass(150);
  await pointer.up();
}

describe('a sheet', () => {
  for (const [attributes, expected] of [
    [POINTS, { top: 360, bottom: 600, left: 80, right: 720 }],
    ['snap-points="90%, 40%"', { top: 60, bottom: 600 }],
    ['side="top" snap-points=".5"', { top: 0, bottom: 300 }],
    ['side="start"', { left: 0, right: 352, height: 600 }],
    ['side="end" snap-points="0.5"', { left: 400, right: 800 }],
    ['side="end" dir="rtl"', { left: 0, right: 352 }],
    ['', { top: 24, bottom: 600 }],
  ]) {
    it(`with [${attributes}] opens in its place`, async () => {
      expectRect(surfaceRect((await sheet(attributes)).overlay), expected);
    });
  }

  for (const value of ['0.4 big', '0 0.5', '40', '0,4 0,9']) {
    it(`with snap-points="${value}" warns once, and fits its content`, async () => {
      const { overlay } = await sheet(`snap-points="${value}"`, 'Text');
      const [warning, ...more] = takeProblems();
      expect([warning.includes('such as 0.4 0.9'), more, overlay.snap]).to.eql([true, [], undefined]);
      expect(surfaceRect(overlay).height).to.be.below(120);
    });
  }

  it('moves when snap is set, tells of it, and opens at its first point again', async () => {
    const { overlay } = await sheet();
    const snaps = record(overlay, 'overlay-snap', ({ snap }) => snap);
    overlay.snap = 0.8;
    await restsAt(overlay, 540);
    await overlay.hide();
    await overlay.show();
    await restsAt(overlay, 240);
    expect([snaps, overlay.snap]).to.eql([[0.9, 0.4], 0.4]);
  });

  it('keeps a valid point as its content grows, the screen turns and its points change', async () => {
    const { overlay, long } = await sheet();
    long.style.height = '4000px';
    await resize(700, 400);
    await restsAt(overlay, 160);
    overlay.snapPoints = '0.5 1';
    await restsAt(overlay, 200);
    expect(overlay.snap).to.equal(0.5);
    long.style.height = '100px';
    overlay.snapPoints = '';
    await until(() => !part(overlay).style.height);
    const { height } = surfaceRect(overlay);
    long.style.height = '150px';
    await restsAt(overlay, height + 50);
  });

  it('has a handle that works by keyboard', async () => {
    const { overlay } = await sheet(POINTS, '<button>A</button>');
    await press('Shift+Tab');
    expectFocus(part(overlay, 'handle'));
    for (const [key, height] of [
      ['ArrowUp', 540],
      ['ArrowDown', 240],
      ['End', 540],
      ['Enter', 240],
    ]) {
      await press(key);
      await restsAt(overlay, height);
    }
  });

  it('keeps a focused field above the keyboard, and returns to its point', async () => {
    const { overlay, field } = await sheet(POINTS, '<div style="height:130px"></div><input id="field">');
    field.focus();
    for (const height of [180, 600]) {
      stub(visualViewport, 'height', height);
      visualViewport.dispatchEvent(new Event('resize'));
      await until(
        () =>
          Math.abs(surfaceRect(overlay).bottom - height) < 1 &&
          rect(field).bottom <= rect(part(overlay, 'content')).bottom,
      );
      expect(surfaceRect(overlay).top).to.be.at.least(0);
    }
    await restsAt(overlay, 240);
  });

  it('with a menu inside is an action sheet', async () => {
    const { overlay, opener, open } = await sheet('', menu(FILE_ITEMS));
    expectFocus(open);
    await press('End', 'Enter');
    await hidden(overlay);
    expect(overlay.returnValue).to.equal('trash');
    expectFocus(opener);
  });

  it('gives an action sheet’s place at the bottom to a stacked submenu', async () => {
    const { overlay, share } = await sheet('', menu(FILE_ITEMS));
    await press('ArrowDown', 'Enter');
    await shown(share);
    expectRect(surfaceRect(share), { bottom: 592, width: 640 });
    await until(() => !isVisible(part(overlay)));
  });

  it('takes its returnValue from a form', async () => {
    const { overlay } = await sheet('', '<form method="dialog"><button value="yes">Yes</button></form>');
    await press('Enter');
    await hidden(overlay);
    expect(overlay.returnValue).to.equal('yes');
  });

  it('has menus, tooltips, toasts and another sheet over it', async () => {
    const { overlay, popover, tip, button, save, inner } = await sheet(
      POINTS,
      `<anchor-popover id="popover"><anchor-tooltip id="tip" message="Tip"><button id="button">A</button></anchor-tooltip>
        <overlay-menu slot="content">${FILE_ITEMS}</overlay-menu></anchor-popover><overlay-sheet id="inner" snap-points="0.3">Inner</overlay-sheet>`,
    );
    await mouse.move(button);
    await shown(tip);
    await mouse.click(button);
    await shown(popover);
    await mouse.click(save);
    await inner.show();
    await drag(mouse, part(inner, 'handle'), { y: 160 });
    await hidden(inner);
    const handle = toast('Saved', { duration: 0, action: { label: 'Undo' } });
    await shown(document.querySelector('overlay-toast'));
    await mouse.click(document.querySelector('overlay-toast button'));
    expect(await handle.closed).to.equal('select');
    await restsAt(overlay, 240);
  });

  inChromium('is a modal dialog with a slider for its size', async () => {
    await sheet(POINTS, 'Text');
    expect(await accessible('dialog', 'Title')).to.include({ modal: true });
    expect(await accessible('slider', 'Sheet size')).to.include({ valuemin: 40, valuemax: 90 });
    await expectNoAxeFindings();
  });
});

for (const [name, pointer, test] of [
  ['a mouse', mouse, it],
  ['a finger', fingers, withTouch],
]) {
  describe(`a sheet under ${name}`, () => {
    test('follows it with its actions in view, and settles at the nearest point', async () => {
      const { overlay, save } = await sheet(POINTS, `${LONG}<button id="save" slot="actions">Save</button>`);
      const place = rect(save);
      await drag(pointer, part(overlay, 'handle'), { y: -200 }, async () => {
        await until(() => Math.abs(surfaceRect(overlay).top - 160) < 1);
        expectRect(rect(save), place);
      });
      await restsAt(overlay, 540);
      await drag(pointer, part(overlay, 'handle'), { y: 60 });
      await restsAt(overlay, 540);
      expect(overlay.snap).to.equal(0.9);
    });

    for (const [attributes, by] of [
      [POINTS, { y: 200 }],
      ['side="top" snap-points="0.4"', { y: -200 }],
      ['side="start"', { x: -250 }],
      ['side="start" dir="rtl"', { x: 250 }],
    ]) {
      test(`closes when it is dragged away, with [${attributes}]`, async () => {
        const { overlay } = await sheet(attributes);
        const reasons = hideReasons(overlay);
        await drag(pointer, part(overlay, 'handle'), by);
        await hidden(overlay);
        expect(reasons).to.eql(['trigger']);
      });
    }

    test('springs back when closing is cancelled, or not allowed', async () => {
      const { overlay } = await sheet();
      overlay.addEventListener('overlay-hide', (event) => event.preventDefault(), { once: true });
      for (overlay.noDismiss of [false, true]) {
        await drag(pointer, part(overlay, 'handle'), { y: 200 });
        await restsAt(overlay, 240);
      }
    });

    test('leaves a slider its own drag', async () => {
      const { overlay, range } = await sheet(POINTS, '<input id="range" type="range">');
      await drag(pointer, range, { x: 20, y: 130 }, () => expectRect(surfaceRect(overlay), { top: 360 }));
    });
  });
}

describe('a finger on a sheet’s content', () => {
  inChromium('scrolls it to its top, and then drags the sheet in the same gesture', async () => {
    const { overlay } = await sheet('snap-points="0.9"');
    const content = part(overlay, 'content');
    content.scrollTop = 100;
    await fingers.down({ x: 400, y: 150 });
    await fingers.move({ x: 400, y: 220 });
    await until(() => content.scrollTop < 70);
    expectRect(surfaceRect(overlay), { top: 60 });
    await fingers.move({ x: 400, y: 300 });
    await until(() => content.scrollTop === 0);
    await fingers.move({ x: 400, y: 450 }, 10);
    await until(() => surfaceRect(overlay).top > 150);
  });

  inChromium('grows the sheet first, and then scrolls', async () => {
    const { overlay } = await sheet();
    await drag(fingers, { x: 400, y: 550 }, { y: -400 });
    await restsAt(overlay, 540);
    expect(part(overlay, 'content').scrollTop).to.be.closeTo(100, 2);
  });

  inChromium('flings it to the next point, or away, by its speed', async () => {
    const { overlay } = await sheet();
    await fingers.swipe({ x: 400, y: 500 }, { x: 400, y: 420 }, 60);
    await restsAt(overlay, 540);
    await fingers.swipe({ x: 400, y: 200 }, { x: 400, y: 400 }, 60);
    await hidden(overlay);
  });

  inChromium('leaves a sideways scroller and selected text alone', async () => {
    const { overlay, strip, text } = await sheet(
      POINTS,
      '<p id="text">Some words</p><div id="strip" style="overflow:auto"><p style="width:2000px">Wide</p></div>',
    );
    const isStill = () => expectRect(surfaceRect(overlay), { top: 360 });
    await drag(fingers, strip, { x: -200, y: 80 }, isStill);
    expect(strip.scrollLeft).to.be.above(100);
    getSelection().selectAllChildren(text);
    await drag(fingers, text, { y: 120 }, isStill);
  });

  inChromium('causes no layout while it drags', async () => {
    const { overlay } = await sheet(POINTS, `${LONG}<button slot="actions">Save</button>`);
    const layouts = async () =>
      (await protocol('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    await protocol('Performance.enable');
    await fingers.down({ x: 400, y: 480 });
    await fingers.move({ x: 400, y: 440 });
    await frames();
    const before = await layouts();
    await fingers.move({ x: 400, y: 280 }, 16);
    await frames();
    expect(await layouts()).to.equal(before);
    expectRect(surfaceRect(overlay), { top: 160 });
  });
});

inChromium('a sheet and a reaction bar are still under reduced motion', async () => {
  await protocol('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
  });
  try {
    const { overlay } = await page(
      `<overlay-sheet id="overlay" ${POINTS}><overlay-menu orientation="horizontal">${item('A')}${item('B')}</overlay-menu></overlay-sheet>`,
    );
    void overlay.show();
    await frames(1);
    overlay.snap = 0.9;
    await frames(1);
    expectRect(surfaceRect(overlay), { top: 60 });
    expect(document.getAnimations()).to.have.length(0);
  } finally {
    await protocol('Emulation.setEmulatedMedia', { features: [] });
  }
});
