import {
  at,
  browser,
  expect,
  expectFocus,
  expectPageUsable,
  expectRect,
  frames,
  hidden,
  hideReasons,
  isChromium123,
  isFloating,
  mouse,
  page,
  press,
  record,
  rect,
  shown,
  until,
} from '../../support/page.js';

const NESTED = `
  <anchor-popover id="popover"><button id="outer">Outer</button>
    <div slot="content"><p id="text">Text</p>
      <anchor-popover id="menu" placement="right"><button id="inner">Inner</button>
        <overlay-menu slot="content"><overlay-menu-item id="item">One</overlay-menu-item></overlay-menu>
      </anchor-popover>
    </div>
  </anchor-popover>`;

async function openBoth({ outer, inner, popover, menu }) {
  await mouse.click(outer);
  await shown(popover);
  await mouse.click(inner);
  await shown(menu);
}

const openModal = (modal) => (modal.showModal ?? modal.show).call(modal);

describe('Escape', () => {
  for (const tag of ['overlay-dialog', 'dialog']) {
    it(`closes one layer per press inside <${tag}>`, async () => {
      const elements = await page(`<${tag} id="modal">${NESTED}</${tag}>`);
      const { modal, popover, menu } = elements;
      await openModal(modal);
      await openBoth(elements);
      for (const expected of [
        [true, true, false],
        [true, false, false],
        [false, false, false],
      ]) {
        await press('Escape');
        await frames();
        expect([modal.open, popover.open, menu.open]).to.eql(expected);
      }
    });
  }

  it('closes the page’s own popover before the overlay around it', async () => {
    const { modal, own } = await page(
      '<overlay-dialog id="modal"><button>A</button><p id="own" popover>B</p></overlay-dialog>',
    );
    await modal.show();
    own.showPopover();
    await press('Escape');
    await until(() => !own.matches(':popover-open'));
    expect(modal.open).to.be.true;
  });

  for (const markup of [NESTED, '<overlay-dialog id="popover">A</overlay-dialog>']) {
    it(`leaves open true to the screen when closing ${markup === NESTED ? 'a popover' : 'a dialog'} is vetoed`, async () => {
      const { popover } = await page(markup);
      await popover.show();
      popover.addEventListener('overlay-hide', (event) => event.preventDefault());
      await press('Escape', 'Escape', 'Escape');
      await frames();
      expect([popover.open, isFloating(popover)]).to.eql([true, true]);
    });
  }
});

describe('an outside press', () => {
  it('closes the layers that do not contain it', async () => {
    const elements = await page(NESTED);
    const { popover, menu, text } = elements;
    const reasons = [hideReasons(popover), hideReasons(menu)];
    await openBoth(elements);
    await mouse.click(text);
    await hidden(menu);
    expect(popover.open).to.be.true;
    await mouse.click({ x: 600, y: 500 });
    await hidden(popover);
    expect(reasons).to.eql([['outside'], ['outside']]);
  });

  for (const markup of [NESTED, '<overlay-dialog id="popover"><p id="text">Text</p></overlay-dialog>']) {
    it(`is not a press inside ${markup === NESTED ? 'a popover' : 'a dialog'} that is dragged out`, async () => {
      const { popover, text } = await page(markup);
      await popover.show();
      await mouse.down(text);
      await mouse.move({ x: 700, y: 550 }, 2);
      await mouse.up();
      await frames();
      expect(popover.open).to.be.true;
    });
  }

  for (const mode of ['open', 'closed']) {
    it(`is not a click inside when the overlay is in a ${mode} shadow root, or holds one`, async () => {
      const { host } = await page('<div id="host"></div>');
      const root = host.attachShadow({ mode });
      root.innerHTML = `<anchor-popover><button ${at(200, 100)}>A</button><div slot="content"></div></anchor-popover>`;
      const [popover] = root.children;
      const inner = popover.lastChild.attachShadow({ mode });
      inner.innerHTML = '<button>B</button>';
      await mouse.click(popover.firstChild);
      await shown(popover);
      await mouse.click(inner.firstChild);
      await frames();
      expect(popover.open).to.be.true;
      await mouse.click({ x: 600, y: 500 });
      await hidden(popover);
    });
  }
});

describe('the stack', () => {
  it('closes children with their parent', async () => {
    const elements = await page(NESTED);
    await openBoth(elements);
    await elements.popover.hide();
    expect([elements.menu.open, isFloating(elements.menu)]).to.eql([false, false]);
    expectFocus(elements.outer);
  });

  for (const tag of ['overlay-dialog', 'dialog']) {
    it(`returns focus to a menu’s trigger after a <${tag}> that an item opened`, async () => {
      const { menu, trigger, modal } =
        await page(`<anchor-popover id="menu"><button id="trigger">Menu</button>
        <overlay-menu slot="content"><overlay-menu-item>Rename</overlay-menu-item></overlay-menu></anchor-popover>
        <${tag} id="modal"><button>OK</button></${tag}>`);
      menu.addEventListener('overlay-select', () => openModal(modal));
      await press('Tab', 'Enter');
      await shown(menu);
      await press('Enter');
      await hidden(menu);
      expect(modal.open).to.be.true;
      await press('Escape');
      await until(() => trigger.matches(':focus') && !(modal.shadowRoot && isFloating(modal)));
      expectPageUsable();
    });
  }

  // Chromium 123 lets fixed boxes into the scrollbar's gutter.
  (isChromium123 ? it.skip : it)(
    'locks scrolling and shifts nothing on a page with a scrollbar',
    async () => {
      const { modal, centred, fixed } =
        await page(`<div style="height:3000px"><p id="centred" style="width:50%;margin:auto">A</p></div>
      <p id="fixed" style="position:fixed;right:0">B</p><overlay-dialog id="modal">C</overlay-dialog>`);
      if (browser === 'chromium') expect(document.documentElement.clientWidth).to.be.below(innerWidth);
      scrollTo(0, 5);
      const before = [centred, fixed].map(rect);
      await modal.show();
      await press('End');
      await frames(10);
      [centred, fixed].forEach((element, index) => expectRect(rect(element), before[index], 0.1));
    },
  );

  it('keeps a dialog when a file picker in it is cancelled', async () => {
    const { modal, file } = await page(
      '<overlay-dialog id="modal"><input id="file" type="file"></overlay-dialog>',
    );
    await modal.show();
    const events = record(modal, 'overlay-hide');
    file.dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(events).to.eql([]);
  });

  it('follows a dialog that the browser closes unasked', async () => {
    const { modal } = await page('<overlay-dialog id="modal">A</overlay-dialog>');
    await modal.show();
    modal.shadowRoot.querySelector('dialog').close();
    await hidden(modal);
    expectPageUsable();
  });
});
