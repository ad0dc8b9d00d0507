import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { FILE_ITEMS, item } from '../../support/menus.js';
import {
  at,
  centre,
  eventually,
  expect,
  expectRect,
  fingers,
  focused,
  frames,
  hidden,
  inChromium,
  isVisible,
  mouse,
  opened,
  page,
  part,
  pass,
  press,
  rect,
  selections,
  shown,
  surfaceRect,
  type,
  until,
  withTouch,
} from '../../support/page.js';

const dropdown = (items, attributes = '', place = at(300, 40)) =>
  `<anchor-popover id="overlay" arrow="none"><button id="opener" ${place}>Edit</button><overlay-menu id="list" slot="content" ${attributes}>${items}</overlay-menu></anchor-popover>`;
const second = (text) => `<span slot="description">${text}</span>`;
const GROUPS = `<overlay-group label="Clipboard" orientation="horizontal">${item('Cut')}${item('Copy')}${item('Paste')}</overlay-group>
  <overlay-group id="send" label="Send to">${item('Family', '', second('Five members'))}${item('Work')}</overlay-group>`;

async function path(...keys) {
  const ids = [];
  for (const key of keys) ids.push((await press(key), focused().id));
  return ids;
}

describe('groups', () => {
  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`make a row of equal buttons that the arrows move along, in ${dir} text`, async () => {
      const { cut, copy, paste, family } = await opened(dropdown(GROUPS, `dir="${dir}"`));
      expectRect(rect(paste), { top: rect(cut).top, width: rect(cut).width });
      expect(Math.sign(rect(copy).x - rect(cut).x)).to.equal(dir === 'ltr' ? 1 : -1);
      expect(rect(family).top).to.be.above(rect(cut).bottom + 15);
      expect(await path(forward, forward, forward, back, 'ArrowDown', 'ArrowDown')).to.eql([
        'copy',
        'paste',
        'paste',
        'copy',
        'paste',
        'family',
      ]);
    });
  }

  it('show their label as text, and a press on it chooses nothing', async () => {
    const { overlay, send } = await opened(dropdown(GROUPS));
    send.label = '<b>To</b>';
    await frames();
    await mouse.click(part(send, 'label'));
    expect([part(send, 'label').textContent, overlay.open]).to.eql(['<b>To</b>', true]);
  });

  it('leave a listbox once none of their options fits, and a description is not searched', async () => {
    const { field, norway, italy } =
      await page(`<anchor-popover><input id="field"><overlay-listbox slot="content" filter>
      <overlay-group id="norway" label="Norway"><overlay-option>Oslo ${second('Far from Rome')}</overlay-option></overlay-group>
      <overlay-group id="italy" label="Italy"><overlay-option>Rome ${second('Capital')}</overlay-option></overlay-group></overlay-listbox></anchor-popover>`);
    await press('Tab');
    await type('rom');
    await until(() => isVisible(italy) && !isVisible(norway));
    await press('ArrowDown', 'Enter');
    expect(field.value).to.equal('Rome');
  });

  inChromium('are named groups, and a second line is a description', async () => {
    const { family } = await opened(dropdown(GROUPS));
    for (const name of ['Clipboard', 'Send to']) await accessible('group', name);
    family.lastChild.textContent = 'Six members';
    await frames();
    expect(await accessible('menuitem', 'Family')).to.include({ description: 'Six members' });
    expect(family.value).to.equal('Family');
    await expectNoAxeFindings();
  });
});

describe('a reaction bar', () => {
  const MANY = Array.from({ length: 40 }, (_, n) =>
    item(`R${n}`, `type="radio" ${n === 1 ? 'checked' : ''}`),
  ).join('');
  const bar = (dir = 'ltr') =>
    page(`<smart-overlay-menu id="overlay" dir="${dir}" press-delay="100" top-curve="ease"><p id="child" ${at(300, 300)}>Hold</p>
      <overlay-menu id="list" slot="top" orientation="horizontal">${MANY}${item('More', 'pinned')}</overlay-menu></smart-overlay-menu>`);
  const still = (list) => until(() => !list.getAnimations({ subtree: true }).length);

  it('shows a checked item as a filled pill, as wide as the others', async () => {
    const { overlay, list, r1, r2 } = await bar();
    await overlay.show();
    await still(list);
    expect([r1, r2].map((one) => getComputedStyle(one).backgroundColor)).to.eql([
      'rgb(10, 102, 224)',
      'rgba(0, 0, 0, 0)',
    ]);
    expectRect(rect(r1), { width: rect(r2).width });
  });

  it('brings its items in one after another', async () => {
    const { overlay, r0, r1, r2 } = await bar();
    void overlay.show();
    while (!r0.getAnimations().length) await Promise.resolve();
    for (const one of [r0, r1, r2]) one.getAnimations()[0].currentTime = 50;
    const [first, next, last] = [r0, r1, r2].map((one) => rect(one).width);
    expect(first > next && next > last).to.be.true;
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`scrolls by wheel and keys, with its pinned item at the end, in ${dir} text`, async () => {
      const { overlay, list, more, r39, r3 } = await bar(dir);
      await overlay.show();
      await still(list);
      const place = rect(more);
      expectRect(place, dir === 'ltr' ? { right: 778 } : { left: 22 });
      await mouse.wheel(r3, 60);
      await until(() => Math.abs(list.scrollLeft) > 20);
      await press('End', dir === 'ltr' ? 'ArrowLeft' : 'ArrowRight');
      await until(
        () =>
          document.elementFromPoint(centre(r39).x, centre(r39).y) === r39 &&
          Math.abs(rect(more).x - place.x) < 1,
      );
    });
  }

  for (const [name, pointer, test] of [
    ['a mouse', mouse, it],
    ['a finger', fingers, withTouch],
  ]) {
    test(`swells the item that ${name} slides onto`, async () => {
      const { overlay, child, list, r5 } = await bar();
      await pointer.down(child);
      await shown(overlay);
      await still(list);
      const { width } = rect(r5);
      await pointer.move(r5, 2);
      await until(() => rect(r5).width > width * 1.15);
      await pointer.up();
      expect(r5.checked).to.be.true;
    });
  }
});

describe('a stacked submenu', () => {
  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`takes its parent’s place at every level, and keys go back, in ${dir} text`, async () => {
      const { overlay, open, share, more } = await opened(
        dropdown(FILE_ITEMS, `submenus="stack" dir="${dir}"`),
      );
      const { x, y, width } = surfaceRect(overlay);
      expect(await path('ArrowDown', forward, 'ArrowDown', forward)).to.eql([
        'share',
        'mail',
        'more',
        'print',
      ]);
      await shown(more);
      expectRect(surfaceRect(more), { x, y, width });
      const seen = () =>
        [...overlay.querySelectorAll('overlay-menu-item')].filter(isVisible).map(({ id }) => id);
      await eventually(() => expect(`${seen()}`).to.equal('print,fax'));
      expect(await path(back, 'Escape')).to.eql(['more', 'share']);
      await hidden(share);
      expect(isVisible(open)).to.be.true;
    });
  }

  for (const [name, tap, test] of [
    ['a mouse', mouse.click, it],
    ['a finger', fingers.tap, withTouch],
  ]) {
    test(`goes back from its header, and chooses, with ${name}`, async () => {
      const { overlay, share, notes } = await opened(dropdown(FILE_ITEMS, 'submenus="stack"'));
      const chosen = selections(overlay);
      await tap(share);
      await shown(share);
      expect(part(share, 'back').textContent).to.equal('Share');
      await tap(part(share, 'back'));
      await hidden(share);
      await tap(share);
      await shown(share);
      await tap(notes);
      await hidden(overlay);
      expect(chosen).to.eql(['Notes']);
    });
  }

  it('is not opened by a hover', async () => {
    const { share } = await opened(dropdown(FILE_ITEMS, 'submenus="stack"'));
    await mouse.move(share, 2);
    await pass(300);
    expect(share.open).to.be.false;
  });

  for (const [mode, padding, stacks] of [
    ['auto', '8 418 8 8', true],
    ['auto', '8', false],
    ['cascade', '8 418 8 8', false],
  ]) {
    it(`is ${stacks ? '' : 'not '}what ${mode} gives with a view padding of ${padding}`, async () => {
      const { share } = await opened(
        `<overlay-host view-padding="${padding}">${dropdown(FILE_ITEMS, `submenus="${mode}"`, at(170, 40))}</overlay-host>`,
      );
      await press('ArrowDown', 'Enter');
      await shown(share);
      expect(isVisible(part(share, 'back'))).to.equal(stacks);
    });
  }

  withTouch('chooses nothing for a finger that rested on its item, until that moves on', async () => {
    const { overlay, child, share, notes } =
      await page(`<smart-overlay-menu id="overlay" press-delay="100" bottom-curve="ease">
      <p id="child" ${at(300, 100)}>Hold</p><overlay-menu slot="bottom" submenus="stack">${FILE_ITEMS}</overlay-menu></smart-overlay-menu>`);
    const chosen = selections(overlay);
    await fingers.down(child);
    await shown(overlay);
    const { x, y } = centre(share);
    await fingers.move({ x, y }, 1);
    await shown(share);
    await fingers.move({ x: x + 3, y }, 1);
    await frames();
    expect(focused().localName).to.equal('overlay-menu');
    await fingers.move(notes, 1);
    await fingers.up();
    expect(chosen).to.eql(['Notes']);
  });

  inChromium('is a named menu with a button that goes back', async () => {
    const { share, open } = await opened(dropdown(FILE_ITEMS, 'submenus="stack"'));
    await press('ArrowDown', 'Enter');
    await shown(share);
    await until(() => !isVisible(open));
    await accessible('menu', 'Share');
    await accessible('button', 'Back, Share');
    await expectNoAxeFindings();
  });
});

describe('a mouse that presses a menu button', () => {
  it('drags onto an item, and chooses it by letting go', async () => {
    const { overlay, opener, save } = await page(dropdown(FILE_ITEMS));
    const chosen = selections(overlay);
    await mouse.down(opener);
    await mouse.move({ x: 320, y: 90 }, 2);
    await shown(overlay);
    await mouse.move(save, 1);
    await mouse.up();
    await hidden(overlay);
    expect(chosen).to.eql(['Save']);
  });

  it('leaves the menu open after a slow click', async () => {
    const { overlay, opener } = await page(dropdown(FILE_ITEMS));
    await mouse.down(opener);
    await shown(overlay);
    await mouse.up();
    await frames();
    expect(overlay.open).to.be.true;
    await mouse.click(opener);
    await hidden(overlay);
  });
});
