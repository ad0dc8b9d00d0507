import { FILE_ITEMS, item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  expect,
  frames,
  hidden,
  hideReasons,
  mouse,
  opened,
  page,
  part,
  record,
  shown,
  until,
} from '../../support/page.js';

const BLANK = { x: 740, y: 560 };
const DROPDOWN = `<anchor-popover id="inner"><button>Menu</button><overlay-menu slot="content">${FILE_ITEMS}</overlay-menu></anchor-popover>`;
const FRAME = 'srcdoc="<p>Frame" width="120" height="60"';

for (const name of ['a dialog', 'a modal popover']) {
  describe(name, () => {
    it('stays open after a double click on its opener', async () => {
      const { overlay, opener } = await page(OVERLAYS[name]('Text'));
      await mouse.doubleClick(opener);
      await shown(overlay);
      await mouse.click(BLANK);
      await hidden(overlay);
    });

    it('stays when a press on its backdrop closes a menu in it', async () => {
      const { overlay, inner } = await opened(OVERLAYS[name](DROPDOWN));
      await inner.show();
      await mouse.click(BLANK);
      await hidden(inner);
      expect(overlay.open).to.be.true;
      await mouse.click({ x: 600, y: 560 });
      await hidden(overlay);
    });
  });
}

describe('a press', () => {
  it('that is the second of a double click does not answer what has opened under it', async () => {
    const { overlay, opener, yes } = await page(
      OVERLAYS['a dialog']('<button id="yes" style="width:100%;height:200px">Yes</button>'),
    );
    opener.style.cssText = 'position:absolute;left:380px;top:300px';
    const clicks = record(yes, 'click');
    await mouse.doubleClick(opener);
    await shown(overlay);
    expect(clicks).to.eql([]);
  });

  it('on the backdrop closes a long-press menu along with its submenu', async () => {
    const { overlay, share } = await opened(OVERLAYS['a long-press menu'](menu(FILE_ITEMS)));
    await share.show();
    await mouse.click(BLANK);
    await hidden(overlay);
  });

  it('in a frame closes a popover, unless the frame is in it', async () => {
    const { overlay, inner, outer } = await opened(
      `${OVERLAYS['a popover'](`<button>A</button><iframe id="inner" ${FRAME}></iframe>`)}<iframe id="outer" ${FRAME} ${at(500, 400)}></iframe>`,
    );
    const reasons = hideReasons(overlay);
    await mouse.click(inner);
    await frames();
    expect(overlay.open).to.be.true;
    await mouse.click(outer);
    await hidden(overlay);
    expect(reasons).to.eql(['outside']);
  });
});

describe('the wheel', () => {
  const TALL = '<div style="height:3000px"></div>';
  const PLACED = '<div style="height:200px"></div><button id="anchor">A</button>';
  for (const [name, markup] of Object.entries({
    'a tooltip': '<anchor-tooltip id="overlay" for="anchor" message="A tooltip"></anchor-tooltip>',
    'a popover': '<anchor-popover id="overlay" for="anchor"><p slot="content">Text</p></anchor-popover>',
    'a menu': `<anchor-popover id="overlay" for="anchor"><overlay-menu slot="content">${item('One')}</overlay-menu></anchor-popover>`,
  })) {
    for (const [scrolled, style] of Object.entries({
      page: '',
      'element that an app scrolls': 'height:500px;overflow:auto',
    })) {
      it(`over ${name} with nothing to scroll moves the ${scrolled}`, async () => {
        const { overlay, app } = await page(`<div id="app" style="${style}">${PLACED}${markup}${TALL}</div>`);
        await overlay.show();
        await frames();
        await mouse.wheel(part(overlay), 60);
        await until(() => (style ? app.scrollTop : scrollY) > 30);
      });
    }
  }

  it('over a long popover moves its content alone', async () => {
    const { overlay, app } = await page(
      `<div id="app" style="height:500px;overflow:auto">${PLACED}<anchor-popover id="overlay" for="anchor"><div slot="content">Text${TALL}</div></anchor-popover>${TALL}</div>`,
    );
    await overlay.show();
    await frames();
    await mouse.wheel(part(overlay), 60);
    await until(() => part(overlay, 'content').scrollTop > 30);
    expect([app.scrollTop, getComputedStyle(part(overlay, 'content')).overscrollBehaviorY]).to.eql([
      0,
      'contain',
    ]);
  });
});
