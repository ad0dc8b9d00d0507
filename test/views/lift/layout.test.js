import { accessibilityTree, accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  at,
  centre,
  expect,
  expectInView,
  expectRect,
  expectSame,
  frames,
  inChromium,
  isVisible,
  next,
  page,
  part,
  rect,
  resize,
  until,
} from '../../support/page.js';

const QUICK = 'top-curve="ease" bottom-curve="ease" reposition-duration="30"';
const BAR = '<div slot="top" id="bar" style="width:150px;height:40px"></div>';
const ACTIONS =
  '<div slot="bottom" id="actions" style="width:200px;height:120px"><button>Reply</button></div>';
const lift = (child, attributes = '') =>
  `<smart-overlay-menu id="menu" ${QUICK} ${attributes}>${child}${BAR}${ACTIONS}</smart-overlay-menu>`;
const box = (x, y, width = 240, height = 60) =>
  `<div id="child" ${at(x, y, `width:${width}px;height:${height}px`)}></div>`;

describe('a lifted child stays at its place and size, and nothing shifts', () => {
  const CASES = {
    'a percent-width flex item': [
      'display:flex;gap:7px',
      '<p id="child" style="width:40%;padding:2%">Some words</p>',
    ],
    'a stretched, growing flex item': ['display:flex;height:90px', '<div id="child" style="flex:1">Hi</div>'],
    'a grid item that spans': [
      'display:grid;grid:50px/1fr 1fr 1fr 1fr',
      '<div id="child" style="grid-column:span 2;width:80%">Hi</div>',
    ],
    'a bubble at the end of a column': [
      'display:flex;flex-direction:column',
      '<p id="child" style="align-self:end;max-width:30%;margin:4px">A few words that wrap over lines</p>',
    ],
    'a block with auto margins': ['', '<div id="child" style="width:50%;margin:9px auto">Hi</div>'],
    'a block whose content’s margins collapse through it': ['', '<div id="child"><p>Hi</p></div>'],
    'a button in a line of text': ['', '<button id="child" style="padding:12px">Hi</button>'],
    'an image in a line of text': [
      '',
      '<img id="child" alt="" width="80" height="50" src="data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E">',
    ],
    'a link in a line of text': ['line-height:30px', '<a id="child" href="#">a few words</a>'],
    'centred by its own transform': [
      'position:relative;height:50px',
      '<div id="child" style="position:absolute;left:50%;transform:translateX(-50%)">Hello</div>',
    ],
    'turned by its own transform': [
      '',
      '<div id="child" style="width:90px;transform:rotate(8deg);translate:40px">Hi</div>',
    ],
    'under CSS zoom': ['zoom:1.25', '<div id="child" style="width:90px">Hi</div>'],
    'a float': ['', '<div id="child" style="float:right;width:30%">Hi</div>'],
    'in a transformed, clipped scroller': [
      'transform:translate(13px,9px) scale(0.8);overflow:auto;height:70px',
      '<div id="child" style="height:40px">Hi</div>',
    ],
    'inside a tooltip': [
      'display:flex',
      '<anchor-tooltip message="Hi"><p id="child" style="width:33%">Hi</p></anchor-tooltip>',
    ],
  };
  for (const [name, [style, markup]] of Object.entries(CASES)) {
    it(name, async () => {
      const { menu, child, before, after, below } = await page(`
        <div style="margin:150px 100px 0;${style}"><span id="before">Before</span> ${lift(markup)} <span id="after">after</span></div>
        <div id="below">Below</div>`);
      const elements = [child, before, after, below];
      const places = elements.map(rect);
      await menu.show();
      await frames();
      elements.forEach((element, index) => expectRect(rect(element), places[index], 0.6));
      await menu.hide();
      elements.forEach((element, index) => expectRect(rect(element), places[index], 0.01));
    });
  }
});

describe('the lift', () => {
  for (const [where, y, expected] of [
    ['down from the top', 0, 16 + 48],
    ['not at all in the middle', 200, 200],
    ['up from the bottom', 530, 600 - 16 - 128 - 60],
  ]) {
    it(`moves the child ${where}`, async () => {
      const { menu, child, bar, actions } = await page(lift(box(100, y)));
      await menu.show();
      expectRect(rect(child), { x: 100, y: expected });
      expectRect(rect(bar), { x: 100, bottom: expected - 8 });
      expectRect(rect(actions), { x: 100, top: expected + 68 });
    });
  }

  it('aligns each panel against the child, mirrored in right-to-left text', async () => {
    const { menu, bar, actions } = await page(lift(box(100, 200), 'top-align="center" bottom-align="end"'));
    await menu.show();
    expectRect(rect(bar), { x: 145 });
    expectRect(rect(actions), { right: 340 });
    await menu.hide();
    menu.dir = 'rtl';
    await menu.show();
    expectRect(rect(actions), { left: 100 });
  });

  it('scrolls when nothing can fit, so that both panels can be reached', async () => {
    const { menu, child, bar, actions } = await page(lift(box(100, 20, 240, 900)));
    await menu.show();
    expectRect(rect(child), { height: 900 });
    expectInView(rect(actions), 16);
    bar.scrollIntoView({ block: 'center' });
    expectInView(rect(bar), 16);
  });

  it('leaves the actions of a tall child that is scaled down in reach', async () => {
    const tall = '<div id="child" style="height:2000px;scale:0.8"></div>';
    const { menu, actions } = await page(lift(tall).replace('"30"', '"400"'));
    await menu.show();
    const { x, y } = centre(actions.firstChild);
    expectSame(document.elementFromPoint(x, y), actions.firstChild);
  });

  for (const transform of [
    'transform:scale(0.8);transform-origin:0 0',
    'scale:0.8',
    'scale:0.8;transform-origin:100% 100%',
  ]) {
    it(`keeps a tall child with ${transform} between its panels, over the blur, and the page still`, async () => {
      const tall = `<div id="child" style="height:2000px;${transform}"></div>`;
      const { menu, child, bar, actions } = await page(lift(tall));
      const { scrollHeight } = document.documentElement;
      await menu.show();
      expect(rect(child).top - rect(bar).bottom).to.be.closeTo(8, 1);
      expect(rect(actions).top - rect(child).bottom).to.be.closeTo(8, 1);
      expect(document.documentElement.scrollHeight).to.equal(scrollHeight);
      const backdrop = menu.shadowRoot.querySelector('[part=backdrop]');
      backdrop.parentNode.scrollTop = 9999;
      expect(rect(backdrop).bottom).to.be.at.least(innerHeight - 1);
    });
  }

  for (const transform of ['scale:0.9', 'rotate:2deg', 'transform:scale(1.2);transform-origin:0 0']) {
    it(`keeps the margins that collapse through a child with ${transform}`, async () => {
      const markup = `<div id="child" style="width:200px;${transform}"><p style="margin:20px 0">Hello</p></div>`;
      const { menu, child, actions } = await page(lift(markup));
      const below = menu.parentNode.appendChild(document.createElement('hr'));
      const { top } = rect(below);
      await menu.show();
      expect(rect(below).top).to.be.closeTo(top, 0.5);
      expect(rect(actions).top - rect(child).bottom).to.be.closeTo(8, 1);
    });
  }

  it('shrinks a large child with scale-to-fit, and never enlarges a small one', async () => {
    const { menu, child } = await page(lift(box(100, 20, 400, 784), 'scale-to-fit'));
    await menu.show();
    expectRect(rect(child), { y: 64, width: 200, height: 392 });
    await menu.hide();
    child.style.height = '50px';
    await menu.show();
    expectRect(rect(child), { width: 400, height: 50 });
  });

  it('lays out again when the content or the window changes', async () => {
    const { menu, child, actions } = await page(
      lift(`<div id="child" ${at(100, 300, 'width:200px')}>One</div>`),
    );
    await menu.show();
    child.append(document.createElement('br'), 'Two');
    await until(() => Math.abs(rect(actions).top - rect(child).bottom - 8) < 1 && rect(child).height === 40);
    await resize(800, 400);
    await until(() => Math.abs(rect(actions).bottom - 384) < 1);
  });

  it('keeps the live node: its frame, typed text, scroll position and animation', async () => {
    const { menu, inner, field, scroller } = await page(
      lift(`<div id="child" ${at(100, 150)}><iframe id="inner" title="Frame" height="20"></iframe><input id="field">
        <div id="scroller" style="height:30px;overflow:auto"><div style="height:300px"></div></div></div>`),
    );
    inner.contentWindow.mark = 1;
    field.value = 'draft';
    scroller.scrollTop = 50;
    const animation = field.animate({ opacity: [1, 0.9] }, 1e6);
    const state = () => [inner.contentWindow.mark, field.value, scroller.scrollTop, animation.playState];
    await menu.show();
    expect(state()).to.eql([1, 'draft', 50, 'running']);
    await menu.hide();
    await frames();
    expect(state()).to.eql([1, 'draft', 50, 'running']);
  });

  it('flies back to where its place is now', async () => {
    const { menu, child, spacer } = await page(
      `<div id="spacer" style="height:100px"></div>${lift('<div id="child">Hi</div>')}`,
    );
    await menu.show();
    spacer.style.height = '300px';
    menu.repositionDuration = 60_000;
    void menu.hide();
    for (const animation of part(menu, 'child').getAnimations()) animation.currentTime = 59_900;
    expectRect(rect(child), { y: 300 }, 2);
  });

  it('turns back from where it is when closed while opening', async () => {
    const { menu, child } = await page(lift(box(100, 530)));
    Object.assign(menu, { repositionDuration: 60_000, repositionCurve: 'linear' });
    const opening = menu.show();
    await frames(1);
    for (const animation of part(menu, 'child').getAnimations()) animation.currentTime = 30_000;
    const midway = rect(child);
    expect(midway.y).to.be.within(420, 500);
    void menu.hide();
    expectRect(rect(child), midway);
    await opening;
  });

  it('shows a preview in place of the child', async () => {
    const { menu, child, preview, actions } = await page(
      lift(
        `${box(200, 200, 100, 20)}<div slot="preview" id="preview" style="width:300px;height:200px"></div>`,
      ),
    );
    await menu.show();
    expect([isVisible(child), isVisible(preview)]).to.eql([false, true]);
    expectRect(rect(preview), { x: 100, y: 110 });
    expectRect(rect(actions), { top: 318 });
  });

  it('keeps a wide preview in view, with or without scale-to-fit', async () => {
    for (const attributes of ['', 'scale-to-fit']) {
      const { menu, preview } = await page(
        lift(
          `${box(200, 200)}<div slot="preview" id="preview" style="width:2000px;height:200px"></div>`,
          attributes,
        ),
      );
      await menu.show();
      expectRect(rect(preview), { left: 16, right: 784 });
    }
  });

  it('lifts bare text', async () => {
    const { menu, actions } = await page(
      `<p style="margin:200px">${lift('Just text')}</p>`.replace(/(<\/?)p\b/g, '$1div'),
    );
    await menu.show();
    expectRect(rect(actions), { x: 200, top: 228 }, 2);
  });

  it('stamps template panels on opening and removes them once hidden', async () => {
    const { menu } = await page(
      `<smart-overlay-menu id="menu" ${QUICK}>${box(100, 200)}<template slot="bottom"><b>Reply</b></template></smart-overlay-menu>`,
    );
    await menu.show();
    expectRect(rect(menu.querySelector('b')), { x: 100, y: 268 }, 2);
    void menu.hide();
    expect(menu.querySelectorAll('b')).to.have.length(1);
    await next(menu, 'overlay-hidden');
    expect(menu.querySelectorAll('b')).to.have.length(0);
  });

  inChromium('is a named modal dialog while open, and nothing while closed', async () => {
    const { menu } = await page(lift('<p>Hello</p>'));
    expect((await accessibilityTree()).map(({ role }) => role)).not.to.include.members(['dialog']);
    await expectNoAxeFindings();
    await menu.show();
    expect(await accessible('dialog', 'Actions')).to.include({ modal: true });
    await expectNoAxeFindings();
  });
});
