import { offset, shift } from '../../../src/index.ts';
import {
  at,
  expect,
  expectInView,
  expectRect,
  frames,
  hidden,
  hideReasons,
  inNewChromium,
  isVisible,
  mouse,
  protocol,
  page,
  part,
  record,
  rect,
  shown,
  surfaceRect,
  takeProblems,
  until,
} from '../../support/page.js';

const content = (width = 120, height = 60) =>
  `<div slot="content" id="content" style="width:${width}px;height:${height}px"></div>`;
const anchorAt = (x, y) => `<div id="anchor" ${at(x, y, 'width:80px;height:30px')}></div>`;
const overlayAround = (anchor, attributes = '', inside = content()) =>
  `<anchor-overlay id="overlay" animation="none" ${attributes}>${anchor}${inside}</anchor-overlay>`;

async function open(markup) {
  const elements = await page(markup);
  await elements.overlay.show();
  return elements;
}

const near = (a, b) => Math.abs(a - b) < 1;
const isBelow = (overlay, anchor) => near(surfaceRect(overlay).top, rect(anchor).bottom + 8);

for (const dir of ['ltr', 'rtl']) {
  describe(`placement in ${dir} text`, () => {
    // The anchor is 80 by 30 at 300, 250; the surface is 120 by 60.
    const [start, end] = dir === 'ltr' ? [300, 260] : [260, 300];
    const [before, after] = dir === 'ltr' ? [172, 388] : [388, 172];
    const inward = dir === 'ltr' ? 10 : -10;
    const PLACES = {
      top: [280, 182, inward, 0],
      'top-start': [start, 182, inward, 0],
      'top-end': [end, 182, -inward, 0],
      bottom: [280, 288, inward, 0],
      'bottom-start': [start, 288, inward, 0],
      'bottom-end': [end, 288, -inward, 0],
      left: [172, 235, 0, 10],
      'left-start': [172, 250, 0, 10],
      'left-end': [172, 220, 0, -10],
      right: [388, 235, 0, 10],
      'right-start': [388, 250, 0, 10],
      'right-end': [388, 220, 0, -10],
      'inline-start': [before, 235, 0, 10],
      'inline-end-start': [after, 250, 0, 10],
    };
    for (const [placement, [x, y, dx, dy]] of Object.entries(PLACES)) {
      it(`${placement}, with and without a cross offset`, async () => {
        const { overlay } = await open(
          overlayAround(anchorAt(300, 250), `dir="${dir}" placement="${placement}"`),
        );
        expectRect(surfaceRect(overlay), { x, y, width: 120, height: 60 });
        overlay.crossOffset = 10;
        await frames();
        expectRect(surfaceRect(overlay), { x: x + dx, y: y + dy });
      });
    }
  });
}

describe('at the edges', () => {
  for (const [side, flipped, x, y] of [
    ['top', 'bottom', 0, 10],
    ['bottom', 'top', 720, 560],
    ['left', 'right', 10, 0],
    ['right', 'left', 710, 570],
  ]) {
    it(`${side} flips to ${flipped} and shifts into view`, async () => {
      const { overlay } = await open(overlayAround(anchorAt(x, y), `placement="${side}"`));
      expect(overlay.dataset.placement).to.equal(flipped);
      expectInView(surfaceRect(overlay), 8);
    });
  }

  it('no-flip and no-shift hold it where it was asked for', async () => {
    const { overlay } = await open(overlayAround(anchorAt(0, 520), 'no-flip no-shift', content(120, 60)));
    expectRect(surfaceRect(overlay), { y: 558, bottom: 592 });
    expect(surfaceRect(overlay).x).to.be.at.most(-20);
  });

  it('caps its size, and the content scrolls', async () => {
    const { overlay } = await open(
      overlayAround(anchorAt(300, 100), 'view-padding="20 30"', content(2000, 2000)),
    );
    expectRect(surfaceRect(overlay), { x: 30, right: 770, y: 138, bottom: 580 });
    part(overlay, 'content').scrollTop = 1550;
    overlay.crossOffset = 1;
    await frames();
    expect(part(overlay, 'content').scrollTop).to.equal(1550);
  });

  it('settles when it barely fits on either side, and flips back when room returns', async () => {
    const { overlay, anchor } = await open(overlayAround(anchorAt(300, 286), '', content(120, 271)));
    await frames();
    const moves = record(overlay, 'overlay-position');
    await frames(10);
    expect([overlay.dataset.placement, moves.length]).to.eql(['top', 0]);
    anchor.style.top = '200px';
    await until(() => isBelow(overlay, anchor) && surfaceRect(overlay).height === 271);
  });

  inNewChromium('keeps clear of safe areas', async () => {
    await protocol('Emulation.setSafeAreaInsetsOverride', { insets: { left: 40 } });
    try {
      const { overlay } = await open(overlayAround(anchorAt(0, 100)));
      expectRect(surfaceRect(overlay), { left: 48 });
    } finally {
      await protocol('Emulation.setSafeAreaInsetsOverride', { insets: {} });
    }
  });

  it('moves, then shortens, as a keyboard shrinks the visual viewport', async () => {
    const { overlay } = await open(overlayAround(anchorAt(300, 200), '', content(120, 150)));
    const keyboard = (height) => {
      Object.defineProperty(visualViewport, 'height', { value: height, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
      return frames();
    };
    try {
      await keyboard(300);
      expectRect(surfaceRect(overlay), { bottom: 192, height: 150 });
      overlay.noFlip = true;
      await keyboard(330);
      expectRect(surfaceRect(overlay), { top: 238, bottom: 322 });
    } finally {
      delete visualViewport.height;
    }
  });
});

describe('wherever the anchor is', () => {
  for (const style of [
    'transform:translate(30px,20px)',
    'contain:paint',
    'container-type:size',
    'overflow:hidden',
    'scale:0.5',
    // WebKit does not tell script of CSS zoom: it has no `currentCSSZoom`.
    ...('currentCSSZoom' in document.body ? ['zoom:1.25'] : []),
  ]) {
    it(`is whole and in place inside ${style}`, async () => {
      const {
        overlay,
        anchor,
        content: inside,
      } = await open(
        `<div ${at(200, 200, `width:90px;height:35px;${style}`)}>${overlayAround(anchorAt(0, 0))}</div>`,
      );
      const { x, right, bottom, width } = surfaceRect(overlay);
      expect(isBelow(overlay, anchor) && near(x + width / 2, rect(anchor).x + rect(anchor).width / 2)).to.be
        .true;
      expect(document.elementFromPoint(right - 2, bottom - 2) === inside).to.be.true;
    });
  }

  const scrollers = (attributes) => `<div><template shadowrootmode="open">
    <div id="outer" ${at(100, 100, 'width:400px;height:300px;overflow:auto')}><div style="height:900px">
      <div id="inner" ${at(20, 60, 'width:300px;height:200px;overflow:auto')}><div style="height:900px">
        ${overlayAround(anchorAt(100, 100), attributes)}
      </div></div></div></div></template></div>`;

  it('follows nested scrollers in a shadow root, and hides while the anchor is clipped away', async () => {
    const { overlay, anchor, outer, inner } = await open(scrollers());
    outer.scrollTop = 30;
    inner.scrollTop = 40;
    await until(() => isBelow(overlay, anchor));
    inner.scrollTop = 200;
    await until(() => !isVisible(part(overlay)));
    inner.scrollTop = 0;
    await until(() => isVisible(part(overlay)) && isBelow(overlay, anchor));
  });

  it('closes on a scroll with scroll-behavior="close"', async () => {
    const { overlay, inner } = await open(scrollers('scroll-behavior="close"'));
    const reasons = hideReasons(overlay);
    inner.scrollTop = 10;
    await hidden(overlay);
    expect(reasons).to.eql(['scroll']);
  });

  it('follows a layout shift', async () => {
    const { overlay, anchor, spacer } = await open(
      `<div id="spacer"></div>${overlayAround('<button id="anchor">A</button>')}`,
    );
    await frames();
    spacer.style.height = '120px';
    await until(() => isBelow(overlay, anchor));
  });

  it('points at the hovered line of a link that wraps', async () => {
    const { overlay, link } = await page(
      `<div ${at(200, 200, 'width:200px')}>Some words before ${overlayAround('<a id="link" href="#">a link that wraps</a>', 'trigger="hover"')}</div>`,
    );
    const [, second] = link.getClientRects();
    await mouse.move({ x: second.x + 5, y: second.y + 8 });
    await shown(overlay);
    expectRect(surfaceRect(overlay), { x: second.x + second.width / 2 - 60, y: second.bottom + 8 });
  });

  it('takes an SVG shape by id, an element, or a rectangle', async () => {
    const { overlay, anchor } =
      await open(`<svg ${at(0, 0)}><rect id="shape" x="100" y="50" width="40" height="20"/></svg>
      ${anchorAt(300, 250)}${overlayAround('', 'for="shape"')}`);
    expectRect(surfaceRect(overlay), { x: 60, y: 78 });
    overlay.anchor = anchor;
    await until(() => isBelow(overlay, anchor));
    overlay.anchor = { x: 500, y: 100 };
    await until(() => near(surfaceRect(overlay).x, 440) && near(surfaceRect(overlay).y, 108));
    overlay.anchor = 'shape';
    await until(() => near(surfaceRect(overlay).x, 60) || !overlay.open);
    expect(takeProblems().join()).to.contain('An id goes in for');
  });

  it('matches the anchor’s width', async () => {
    const { overlay } = await open(
      overlayAround(anchorAt(300, 250), 'match-width', '<p slot="content">A</p>'),
    );
    expectRect(surfaceRect(overlay), { x: 300, width: 80 });
  });

  it('is in place in its first frame, and reports its geometry', async () => {
    const { overlay } = await page(overlayAround(anchorAt(300, 250)));
    const reports = record(overlay, 'overlay-position', ({ x, y, placement, anchorRect }) => [
      x,
      y,
      placement,
      anchorRect.x,
    ]);
    overlay.open = true;
    await frames(1);
    expectRect(surfaceRect(overlay), { x: 280, y: 288 });
    expect(reports).to.eql([[280, 288, 'bottom', 300]]);
  });
});

describe('middleware', () => {
  it('replaces the built-in pipeline', async () => {
    const { overlay } = await page(overlayAround(anchorAt(0, 550), 'trigger="manual"'));
    overlay.middleware = [offset(20), shift({ padding: 3 }), { name: 'up', fn: ({ y }) => ({ y: y - 100 }) }];
    await overlay.show();
    expectRect(surfaceRect(overlay), { x: 3, y: 500 });
  });

  it('that throws is reported, and the overlay still closes', async () => {
    const { overlay } = await page(overlayAround(anchorAt(0, 0)));
    overlay.middleware = [{ name: 'bad', fn: () => Promise.reject(new Error('Broken')) }];
    await overlay.show();
    await overlay.hide();
    expect(takeProblems()).to.include('Broken');
  });
});

describe('the arrow', () => {
  async function tip(attributes, x, y) {
    const { overlay } = await open(
      `<anchor-popover id="overlay" animation="none" ${attributes}>${anchorAt(x, y)}${content()}</anchor-popover>`,
    );
    const path = overlay.shadowRoot.querySelector('path');
    const origin = rect(path.ownerSVGElement);
    const points = Array.from({ length: 3000 }, (_, step) =>
      path.getPointAtLength((path.getTotalLength() * step) / 3000),
    );
    const way = overlay.dataset.placement.startsWith('top') ? -1 : 1;
    const furthest = points.reduce((best, point) => (point.y * way < best.y * way ? point : best));
    return { x: origin.x + furthest.x, y: origin.y + furthest.y, surface: surfaceRect(overlay) };
  }

  it('points at the anchor’s centre from the offset away, also when shifted or flipped', async () => {
    expectRect(await tip('', 0, 100), { x: 40, y: 138 });
    expectRect(await tip('arrow="rounded"', 300, 560), { x: 340, y: 552 });
  });

  it('stands at arrow-position from the aligned edge', async () => {
    const { x, surface } = await tip('placement="bottom-end" arrow-position="0.25"', 300, 100);
    expect(x).to.be.closeTo(surface.right - surface.width / 4, 1);
  });
});

it('a surface whose content outgrows its room by a style stays in view, with no error from the browser', async () => {
  const { overlay, box } = await page(
    `<anchor-popover id="overlay"><button ${at(100, 250)}>Open</button><div id="box" slot="content">Text</div></anchor-popover>`,
  );
  const errors = record(window, 'error');
  await overlay.show();
  for (const height of [50, 560, 50, 400, 2000]) {
    box.style.height = `${height}px`;
    await frames(6);
    expectInView(surfaceRect(overlay));
  }
  expect(errors).to.eql([]);
});

it('a surface that a growing anchor squeezes stays in view, with no error from the browser', async () => {
  const { overlay, box } = await page(
    `<div><p><b><i><span id="box" style="display:block;width:99px"></span></i></b></p></div>
    <anchor-popover id="overlay" for="box" trigger="manual">${content(120, 500)}</anchor-popover>`,
  );
  const errors = record(window, 'error');
  for (const height of [20, 150, 200, 30, 250]) {
    box.style.height = `${height}px`;
    await overlay.show();
    await frames(6);
    expectInView(surfaceRect(overlay));
  }
  expect(errors).to.eql([]);
});
