import { contains } from '../../../src/base/dom/tree.ts';
import { stage } from '../../../src/core/layers/stage.ts';
import { dialog, toast } from '../../../src/index.ts';
import { item, OVERLAYS, submenu } from '../../support/menus.js';
import {
  at,
  expect,
  expectFocus,
  expectPageUsable,
  expectRect,
  fingers,
  frames,
  inChromium,
  LIFECYCLE,
  mouse,
  opened,
  page,
  part,
  pass,
  press,
  record,
  rect,
  stub,
  takeProblems,
} from '../../support/page.js';

function claimSupport(...properties) {
  const { supports } = CSS;
  stub(CSS, 'supports', (name, ...rest) => properties.includes(name) || supports(name, ...rest));
}

describe('a page that the keyboard has panned in Safari', () => {
  /** The lower 300 px show, and client rectangles start at their top. Gives the true rectangle of an element. */
  function pan() {
    const { getBoundingClientRect, getClientRects } = Element.prototype;
    const shift = ({ x, y, width, height }) => new DOMRect(x, y - 300, width, height);
    claimSupport('-webkit-backdrop-filter');
    stub(visualViewport, 'offsetTop', 300);
    stub(visualViewport, 'height', 300);
    stub(Element.prototype, 'getBoundingClientRect', function () {
      return shift(getBoundingClientRect.call(this));
    });
    stub(Element.prototype, 'getClientRects', function () {
      return [...getClientRects.call(this)].map(shift);
    });
    return (element) => getBoundingClientRect.call(element);
  }

  for (const [y, side] of [
    [330, 'bottom'],
    [550, 'top'],
  ]) {
    it(`has a list at the ${side} of a field at ${y}, in view`, async () => {
      const { overlay, field } =
        await page(`<anchor-popover id="overlay" arrow="none"><input id="field" ${at(200, y)}>
        <overlay-listbox slot="content">${'<overlay-option>A</overlay-option>'.repeat(30)}</overlay-listbox></anchor-popover>`);
      const trueRect = pan();
      await overlay.show();
      const { top, bottom } = trueRect(field);
      expectRect(
        trueRect(part(overlay)),
        side === 'top' ? { top: 308, bottom: top - 8 } : { top: bottom + 8, bottom: 592 },
      );
    });
  }

  it('lifts a child where it stands', async () => {
    const { overlay, child } = await page(
      `<smart-overlay-menu id="overlay"><p id="child" ${at(200, 400)}>A</p></smart-overlay-menu>`,
    );
    const trueRect = pan();
    const before = trueRect(child);
    await overlay.show();
    expectRect(trueRect(child), before);
  });
});

describe('iOS', () => {
  it('has a blocking touchmove listener only while a hold is a trigger', async () => {
    claimSupport('-webkit-touch-callout');
    const listeners = new Set();
    for (const [name, change] of [
      ['addEventListener', 'add'],
      ['removeEventListener', 'delete'],
    ]) {
      stub(window, name, (kind, listener, ...rest) => {
        if (kind === 'touchmove') listeners[change](listener);
        EventTarget.prototype[name].call(window, kind, listener, ...rest);
      });
    }
    const { overlay } = await page(OVERLAYS['a popover']('Text'));
    const counts = [listeners.size];
    for (const change of [() => (overlay.trigger = 'long-press'), () => overlay.remove()]) {
      change();
      await frames();
      counts.push(listeners.size);
    }
    expect(counts).to.eql([0, 1, 0]);
  });

  for (const name of ['a dialog', 'a modal popover', 'a long-press menu']) {
    inChromium(
      `cannot scroll the page from the backdrop of ${name}, though overflow: hidden does not hold`,
      async () => {
        await opened(`${OVERLAYS[name]('Text')}<div style="height:3000px"></div>`);
        document.documentElement.style.setProperty('overflow', 'auto', 'important');
        await fingers.down({ x: 700, y: 500 });
        await fingers.move({ x: 700, y: 100 }, 6);
        await fingers.up();
        await frames();
        document.documentElement.removeAttribute('style');
        expect(scrollY).to.equal(0);
      },
    );
  }
});

describe('an opening that throws', () => {
  // The warm-up's stand-ins open whenever the browser is idle, and would report an error of their own.
  const breakMethod = (prototype, name) => {
    const real = prototype[name];
    stub(prototype, name, function (...args) {
      if (!contains(stage, this)) throw new Error('Broken');
      return real.apply(this, args);
    });
  };
  for (const [name, wrap] of Object.entries(OVERLAYS)) {
    for (const [step, sabotage] of Object.entries({
      'on its way to the top layer': () => (
        breakMethod(HTMLElement.prototype, 'showPopover'),
        breakMethod(HTMLDialogElement.prototype, 'showModal')
      ),
      'as it animates': () => breakMethod(Element.prototype, 'animate'),
    })) {
      it(`${step} leaves the page as it was around ${name}`, async () => {
        const { overlay, opener, $ } = await page(wrap('<button>A</button>'));
        const before = [$.innerHTML, rect(opener).toJSON()];
        const events = record(overlay, LIFECYCLE);
        opener.focus();
        sabotage();
        await overlay.show();
        await frames();
        expect([takeProblems(), events]).to.eql([
          ['Broken'],
          ['overlay-show', 'overlay-hide', 'overlay-hidden'],
        ]);
        expect([$.innerHTML, rect(opener).toJSON()]).to.eql(before);
        expectFocus(opener);
        expectPageUsable();
      });
    }
  }
});

it('an older browser gets one warning, a page that works, and no errors', async () => {
  for (const [prototype, name] of [
    [HTMLElement.prototype, 'showPopover'],
    [Element.prototype, 'checkVisibility'],
  ])
    stub(prototype, name, undefined);
  const { $, child, button } = await page(`
    <smart-overlay-menu press-delay="10"><p id="child">Hold</p><overlay-menu slot="bottom">${item('One')}</overlay-menu></smart-overlay-menu>
    <anchor-tooltip message="Tip" open><button id="button">A</button></anchor-tooltip>
    <overlay-menubar>${item('File', '', submenu(item('New')))}</overlay-menubar><overlay-entry>Entry</overlay-entry>`);
  const clicks = record($, 'click', ({ target }) => target.id);
  await mouse.down(child);
  await pass(100);
  await mouse.up();
  await mouse.click(button);
  await press('Tab', 'ArrowDown');
  await $.firstElementChild.show();
  expect([await dialog({ message: 'Sure?' }), await toast('Hi').closed]).to.eql([undefined, 'removed']);
  expect([clicks, $.querySelector('[open]')]).to.eql([['child', 'button'], null]);
  expectPageUsable();
  const [warning, ...more] = takeProblems();
  expect([warning.includes('Safari 17.5'), more]).to.eql([true, []]);
});
