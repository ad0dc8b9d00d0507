import { dialog, toast } from '../../../src/index.ts';
import { accessible } from '../../support/accessibility.js';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectFocus,
  expectRect,
  expectSame,
  fingers,
  frames,
  hidden,
  inChromium,
  isVisible,
  LIFECYCLE,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  rect,
  resize,
  shown,
  surfaceRect,
  takeProblems,
  until,
  withTouch,
} from '../../support/page.js';

const LONG = '<button id="inside">Inside</button><div style="height:2000px"></div>';

async function sheet(attributes, content = LONG, more = '') {
  const elements =
    await page(`<button id="opener" commandfor="overlay" command="--show">Open</button><button id="other">Other</button>
    <overlay-sheet id="overlay" heading="Title" ${attributes}>${content}</overlay-sheet>${more}`);
  await press('Tab', 'Enter');
  await shown(elements.overlay);
  return elements;
}

const restsAt = (overlay, height) =>
  until(
    () =>
      Math.abs(innerHeight - surfaceRect(overlay).top - height) < 1 && !part(overlay).getAnimations().length,
  );
const covered = () => getComputedStyle(document.documentElement).getPropertyValue('--overlay-inset-bottom');
const isModal = (overlay) => part(overlay).parentNode.matches(':modal');
const POINTERS = [
  ['a mouse', mouse, it],
  ['a finger', fingers, withTouch],
];

async function drag(pointer, from, by, whileDown) {
  const { x, y } = centre(from);
  await pointer.down({ x, y });
  await pointer.move({ x, y: y + by }, 8);
  await whileDown?.();
  await pass(120);
  await pointer.up();
}

describe('a non-modal sheet', () => {
  const BESIDE = 'non-modal snap-points="0.3 0.6"';

  for (const [name, pointer, test] of POINTERS) {
    test(`leaves the page to ${name}, and follows its drag`, async () => {
      const { overlay, other } = await sheet(BESIDE);
      const clicks = record(other, 'click');
      await pointer.down(other);
      await pointer.up();
      await until(() => clicks.length);
      expect([overlay.open, isVisible(part(overlay, 'backdrop')), covered()]).to.eql([true, false, '180px']);
      await drag(pointer, part(overlay, 'handle'), -170);
      await restsAt(overlay, 360);
      expect(covered()).to.equal('360px');
      await overlay.hide();
      expect(covered()).to.equal('');
    });
  }

  it('lets the page scroll', async () => {
    await sheet(BESIDE, LONG, '<div style="height:3000px"></div>');
    await mouse.wheel({ x: 400, y: 200 }, 100);
    await until(() => scrollY > 0);
  });

  it('is left and reached by Tab, and closes on Escape only from inside', async () => {
    const { overlay, inside, other, opener } = await sheet(BESIDE);
    expectFocus(inside);
    await press('Shift+Tab');
    if (!other.matches(':focus')) await press('Shift+Tab');
    expectFocus(other);
    await press('Escape');
    expect(overlay.open).to.be.true;
    await press('Tab', 'Escape');
    await hidden(overlay);
    expectFocus(opener);
  });

  it('takes no focus from a field, nor as the page loads', async () => {
    const { overlay, field } = await page(
      `<input id="field"><overlay-sheet id="overlay" open non-modal>${LONG}</overlay-sheet>`,
    );
    await shown(overlay);
    expectFocus(document.body);
    await overlay.hide();
    field.focus();
    await overlay.show();
    expectFocus(field);
  });

  for (const [place, style, height] of [
    ['scrolls', 'position:absolute;top:450px;left:300px', 360],
    ['is fixed', 'position:fixed;top:300px;left:300px', 180],
  ]) {
    it(`does not hide a focused control that ${place}`, async () => {
      const { overlay, under } = await sheet(
        `${BESIDE} snap="0.6"`,
        'Text',
        `<button id="under" style="${style}">Under</button><div style="height:3000px"></div>`,
      );
      while (!under.matches(':focus')) await press('Tab');
      await until(() => rect(under).bottom <= surfaceRect(overlay).top);
      await restsAt(overlay, height);
    });
  }

  it('stays under a menu, a dialog and a toast, which each close alone', async () => {
    const { $, overlay } = await sheet(
      BESIDE,
      LONG,
      OVERLAYS['a popover'](menu(item('One')))
        .replace('"overlay"', '"popover"')
        .replace('"opener"', '"button"'),
    );
    await overlay.hide();
    toast('Earlier', { duration: 0, position: 'bottom' });
    await overlay.show();
    const note = document.querySelector('overlay-toast');
    await shown(note);
    const { x, y } = centre(part(note));
    expectSame(document.elementFromPoint(x, y).closest('overlay-toast'), note);
    await $.querySelector('#popover').show();
    await press('Escape');
    const answer = dialog({ message: 'Sure?' });
    await shown(document.querySelector('overlay-dialog'));
    await press('Escape');
    expect([await answer, $.querySelector('#popover').open, overlay.open]).to.eql([undefined, false, true]);
  });

  inChromium('is a dialog that is not modal', async () => {
    await sheet(BESIDE);
    expect((await accessible('dialog', 'Title')).modal).not.to.equal(true);
    await accessible('button', 'Other');
  });

  for (const [name, pointer, test] of POINTERS) {
    test(`turns modal from a point under ${name}, with a backdrop that fades in, and back by key`, async () => {
      const { overlay, inside } = await sheet(
        'non-modal modal-from="0.8" snap-points="0.2 0.4 0.8" snap="0.4"',
      );
      const events = record(overlay, `${LIFECYCLE} overlay-snap`);
      const shade = () => +getComputedStyle(part(overlay, 'backdrop')).opacity;
      expect([isModal(overlay), shade()]).to.eql([false, 0]);
      await drag(pointer, part(overlay, 'handle'), -180, () => until(() => Math.abs(shade() - 0.75) < 0.02));
      await restsAt(overlay, 480);
      expect([isModal(overlay), shade()]).to.eql([true, 1]);
      part(overlay, 'handle').focus();
      await press('ArrowDown');
      await restsAt(overlay, 240);
      expect([isModal(overlay), shade(), events]).to.eql([false, 0, ['overlay-snap', 'overlay-snap']]);
      expectFocus(part(overlay, 'handle'));
      expect(isVisible(inside)).to.be.true;
    });
  }
});

describe('snap points', () => {
  const POINTS = 'snap-points="120PX content 0.9"';
  const BOX = '<div id="box" style="height:200px"></div>';

  it('take lengths and the content’s size, and read as fractions', async () => {
    const { overlay, box } = await sheet(POINTS, BOX);
    const snaps = record(overlay, 'overlay-snap', ({ snap }) => snap);
    await restsAt(overlay, 120);
    expect(overlay.snap).to.equal(0.2);
    overlay.snap = 'content';
    await until(() => Math.abs(rect(box).bottom - 580) < 1 && !part(overlay).getAnimations().length);
    const { height } = surfaceRect(overlay);
    expect([overlay.snap * 600, snaps[0] * 600].map(Math.round)).to.eql(Array(2).fill(Math.round(height)));
    box.style.height = '250px';
    await restsAt(overlay, height + 50);
    await until(() => Math.abs(overlay.snap * 600 - height - 50) < 1);
    overlay.snap = '130px';
    await restsAt(overlay, 120);
    await resize(800, 400);
    await restsAt(overlay, 120);
    expect([overlay.snap, snaps.length]).to.eql([0.3, 2]);
  });

  it('open at the content’s size, and the keys go through them in order', async () => {
    const { overlay, box } = await sheet('snap-points="content 100px 0.9"', BOX);
    expectRect(rect(box), { bottom: 580 });
    part(overlay, 'handle').focus();
    await press('ArrowDown');
    await restsAt(overlay, 100);
    await press('ArrowUp', 'ArrowUp');
    await restsAt(overlay, 540);
  });

  for (const attribute of ['snap-points="-4px"', 'snap-points="2rem"', 'modal-from="half"', 'snap="tall"']) {
    it(`with ${attribute} give one warning and the default`, async () => {
      const { overlay } = await sheet(attribute, 'Text');
      expect([takeProblems().length, overlay.snap, isModal(overlay)]).to.eql([1, undefined, true]);
    });
  }
});

describe('no-expand', () => {
  const POINTS = 'no-expand snap-points="0.4 0.9"';

  inChromium('lets a finger scroll the content at a small point', async () => {
    const { overlay } = await sheet(POINTS);
    await drag(fingers, { x: 400, y: 560 }, -150);
    await frames();
    expectRect(surfaceRect(overlay), { top: 360 });
    expect(part(overlay, 'content').scrollTop).to.be.above(100);
  });

  for (const [name, pointer, test] of POINTERS) {
    test(`grows for ${name} from the heading, and not from the content`, async () => {
      const { overlay } = await sheet(POINTS, `<div ${at(0, 0)}></div>`);
      await drag(pointer, { x: 400, y: 560 }, -280);
      await restsAt(overlay, 240);
      await drag(pointer, part(overlay, 'heading'), -280);
      await restsAt(overlay, 540);
    });
  }
});
