import { FILE_ITEMS } from '../../support/menus.js';
import {
  at,
  expect,
  expectFocus,
  expectInView,
  expectRect,
  expectSame,
  fingers,
  frames,
  hidden,
  inChromium,
  mouse,
  page,
  press,
  rect,
  selections,
  shown,
  surfaceRect,
  withTouch,
} from '../../support/page.js';

const region = (attributes = '') =>
  page(`<anchor-context-menu id="menu" ${attributes}>
    <div id="area" style="height:600px"><button id="row" class="row" ${at(100, 100)}><b id="name">Report</b></button></div>
    <overlay-menu slot="content">${FILE_ITEMS}</overlay-menu></anchor-context-menu>`);

describe('a context menu', () => {
  it('opens at the pointer, moves to the next right click, and closes on a click in its region', async () => {
    const { menu, area } = await region();
    for (const point of [
      { x: 300, y: 200 },
      { x: 50, y: 300 },
    ]) {
      await mouse.click(point, 'right');
      await shown(menu);
      expectRect(surfaceRect(menu), point, 3);
    }
    expectSame(menu.contextTarget, area);
    await mouse.click({ x: 600, y: 100 });
    await hidden(menu);
  });

  it('chooses nothing when the button comes up over an item near a corner', async () => {
    const { menu } = await region('offset="-20"');
    const chosen = selections(menu);
    await mouse.down({ x: 780, y: 570 }, 'right');
    await shown(menu);
    expectInView(surfaceRect(menu), 8);
    expect(document.elementFromPoint(780, 570).localName).to.equal('overlay-menu-item');
    await mouse.up('right');
    await frames();
    expect([menu.open, chosen]).to.eql([true, []]);
  });

  it('opens beside the focused element by keyboard, and returns focus there', async () => {
    const { menu, row, open } = await region();
    await press('Tab', 'Shift+F10');
    await shown(menu);
    expectRect(surfaceRect(menu), { x: rect(row).x, y: rect(row).bottom }, 3);
    expectFocus(open);
    await press('Escape');
    expectFocus(row);
  });

  inChromium('opens with the Menu key', async () => {
    const { menu, row } = await region();
    await press('Tab', 'ContextMenu');
    await shown(menu);
    expectRect(surfaceRect(menu), { y: rect(row).bottom }, 3);
  });

  it('opens from code at a point', async () => {
    const { menu, name } = await region();
    await menu.showAt(120, 110);
    expectRect(surfaceRect(menu), { x: 120, y: 110 }, 3);
    expectSame(menu.contextTarget, name);
  });

  it('with a selector, serves only what matches', async () => {
    const { menu, area, row, name } = await region('selector=".row"');
    expect(area.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))).to.be.true;
    await mouse.click(name, 'right');
    await shown(menu);
    expectSame(menu.contextTarget, row);
  });

  withTouch('opens on a long press, and the finger can slide to choose', async () => {
    const { menu, save } = await region();
    const chosen = selections(menu);
    await fingers.down({ x: 300, y: 200 });
    await shown(menu);
    await fingers.move(save, 1);
    await fingers.up();
    await hidden(menu);
    expect(chosen).to.eql(['Save']);
  });
});
