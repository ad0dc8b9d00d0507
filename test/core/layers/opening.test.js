import { item, OVERLAYS } from '../../support/menus.js';
import { hasPicture, withPicture } from '../../support/picture.js';
import {
  centre,
  expect,
  expectFocus,
  expectPageUsable,
  expectSame,
  hidden,
  isFloating,
  isVisible,
  LIFECYCLE,
  mouse,
  next,
  opened,
  page,
  part,
  press,
  record,
  rect,
  resize,
  shown,
  stub,
  surfaceRect,
  until,
} from '../../support/page.js';

const refuse = (overlay) => overlay.addEventListener('overlay-show', (event) => event.preventDefault());

/** No frame is drawn until the test ends, as far as the library can tell. */
const withholdFrames = () => stub(window, 'requestAnimationFrame', () => 0);

afterEach(() => until(() => !hasPicture()));

describe('an opening that is refused changes nothing', () => {
  for (const tag of ['anchor-popover', 'anchor-tooltip', 'anchor-context-menu', 'smart-overlay-menu']) {
    it(`<${tag}> names its anchor during overlay-show, and not afterwards`, async () => {
      const { overlay, row } = await page(
        `<${tag} id="overlay" selector="p" message="Tip"><p id="row">Row</p></${tag}>`,
      );
      const targets = record(overlay, 'overlay-show', () => overlay.contextTarget?.id);
      refuse(overlay);
      overlay.anchor = row;
      await overlay.show();
      expect([targets, overlay.contextTarget?.id]).to.eql([['row'], undefined]);
    });
  }

  it('a popover that is still closing keeps the anchor that it was open for', async () => {
    const { overlay, one, two } = await page(
      `<anchor-popover id="overlay" selector="button" animation-duration="400"><button id="one">One</button><button id="two">Two</button><p slot="content">Hi</p></anchor-popover>`,
    );
    one.click();
    await shown(overlay);
    const targets = record(overlay, 'overlay-hidden', () => overlay.contextTarget?.id);
    refuse(overlay);
    two.click();
    await hidden(overlay);
    expect(targets).to.eql(['one']);
  });
});

describe('turning into a sheet and back replays nothing', () => {
  const KINDS = {
    'a popover': `<anchor-popover id="overlay" presentation="auto"><button id="opener">Open</button><div slot="content"><input></div></anchor-popover>`,
    'a dialog': `<button id="opener" commandfor="overlay" command="--show">Open</button><overlay-dialog id="overlay" presentation="auto"><input></overlay-dialog>`,
  };
  for (const [kind, markup] of Object.entries(KINDS)) {
    it(`${kind} stays open throughout, and makes no second entrance`, async () => {
      const { overlay } = await opened(markup);
      const { animate } = Element.prototype;
      const entrances = [];
      stub(Element.prototype, 'animate', function (...details) {
        if (this.getRootNode() === overlay.shadowRoot) entrances.push(this.className);
        return animate.apply(this, details);
      });
      for (const width of [500, 800]) {
        await resize(width, 600);
        await until(() => Math.abs(surfaceRect(overlay).width - width) < 1 === width < 600);
        expect([overlay.layer.state, entrances]).to.eql(['open', []]);
      }
    });

    it(`${kind} as a sheet stands where an <overlay-sheet> of its height would, with the same handle`, async () => {
      const shape = (overlay) => {
        const [{ x, width, bottom, y }, handle] = [surfaceRect(overlay), rect(part(overlay, 'handle'))];
        const { borderRadius } = getComputedStyle(part(overlay));
        return [x, width, bottom, handle.x, handle.y - y].map(Math.round).concat(borderRadius);
      };
      const { overlay: sheet } = await opened(OVERLAYS['a sheet']('<input>'));
      const wanted = shape(sheet);
      await sheet.hide();
      expect(shape((await opened(markup.replace('auto', 'sheet'))).overlay)).to.eql(wanted);
    });
  }
});

describe('input that comes before the first frame finds an opening complete', () => {
  it('Tab leads from the anchor into a popover that stands elsewhere', async () => {
    const { overlay, opener, inside } = await page(
      `<button id="opener">Open</button><button>Next</button>
      <anchor-popover id="overlay" for="opener" trigger="manual" animation-duration="60000"><button slot="content" id="inside">In</button></anchor-popover>`,
    );
    opener.focus();
    withholdFrames();
    void overlay.show();
    await press('Tab');
    expectFocus(inside);
  });

  it('a key goes to the menu of a lift that has yet to block the page', async () => {
    const { overlay, row, copy } = await page(
      `<smart-overlay-menu id="overlay" reposition-duration="60000"><p id="row">Row</p><overlay-menu slot="bottom">${item('Copy')}</overlay-menu></smart-overlay-menu>`,
    );
    withholdFrames();
    const { x, y } = centre(row);
    row.dispatchEvent(
      new MouseEvent('contextmenu', {
        bubbles: true,
        composed: true,
        cancelable: true,
        clientX: x,
        clientY: y,
      }),
    );
    await press('ArrowDown');
    expectFocus(copy);
    expect(!!overlay.shadowRoot.querySelector(':modal')).to.equal(true);
  });
});

describe('what is done ahead, during a hold', () => {
  const chat = (more = '') =>
    page(`<div id="chat" style="margin:100px"><p id="row">Row</p><button id="other">Other</button></div>${more}
      <smart-overlay-menu id="overlay" for="chat" selector="p" press-delay="2000">
        <overlay-menu slot="bottom" id="actions">${item('Copy')}</overlay-menu></smart-overlay-menu>`);

  async function holdUntilReady({ overlay, row }) {
    await mouse.down(row);
    await until(() => isFloating(overlay));
  }

  it('cannot be seen, hit or heard of, and a slow click stays a click that leaves nothing behind', async () => {
    const elements = await chat();
    const { overlay, row, actions } = elements;
    const [events, clicks] = [record(overlay, LIFECYCLE), record(row, 'click')];
    const sheets = document.adoptedStyleSheets.length;
    await holdUntilReady(elements);
    for (const { x, y } of [centre(row), centre(actions)])
      expect(document.elementFromPoint(x, y).closest('smart-overlay-menu')).to.equal(null);
    expect([overlay.open, overlay.contextTarget?.id]).to.eql([false, undefined]);
    expect(!!part(overlay, 'bottom').closest('[aria-hidden=true]')).to.equal(true);
    await mouse.up();
    await until(() => clicks.length);
    expect([events, document.adoptedStyleSheets.length, isVisible(actions)]).to.eql([[], sheets, false]);
    expectPageUsable();
  });

  it('goes when the page refuses the opening', async () => {
    const elements = await chat();
    refuse(elements.overlay);
    const asked = next(elements.overlay, 'overlay-show');
    await holdUntilReady(elements);
    await asked;
    await until(() => !isFloating(elements.overlay));
  });

  it('gives way to an opening that code asks for elsewhere', async () => {
    const elements = await chat();
    const { overlay, other, actions } = elements;
    await holdUntilReady(elements);
    overlay.anchor = other;
    void overlay.show();
    await mouse.up();
    await shown(overlay);
    expectSame(overlay.contextTarget, other);
    expect([isVisible(actions), overlay.shadowRoot.querySelectorAll('[part=backdrop]').length]).to.eql([
      true,
      1,
    ]);
  });

  it('does not start the entrance that the page has given to a panel', async () => {
    const { overlay, row, actions } = await chat(
      '<style>@keyframes enter { from { scale: 0 } } #actions { animation: enter 0.2s }</style>',
    );
    const starts = record(actions, 'animationstart', () => overlay.open);
    await mouse.down(row);
    await shown(overlay);
    expect(starts).to.eql([true]);
  });

  withPicture('takes in what the page has named for its own transitions since', async () => {
    const elements = await chat();
    await holdUntilReady(elements);
    elements.other.style.viewTransitionName = 'other';
    await shown(elements.overlay);
    expect([hasPicture(), getComputedStyle(elements.other).viewTransitionName]).to.eql([true, 'none']);
  });

  withPicture('gives the root its name back when the page takes the transition over', async () => {
    const elements = await chat();
    await holdUntilReady(elements);
    await shown(elements.overlay);
    const transition = document.startViewTransition(() => {});
    await until(() => getComputedStyle(document.documentElement).viewTransitionName === 'root');
    await transition.finished;
  });
});

it('an overlay that is moved while it closes keeps the reason that it closed for', async () => {
  const { $, overlay } = await opened(OVERLAYS['a popover']('<button>In</button>'));
  const reasons = record(overlay, 'overlay-hidden', ({ reason }) => reason);
  void overlay.hide();
  $.append(overlay);
  await hidden(overlay);
  expect(reasons).to.eql(['api']);
});
