// What a person is aiming at stays put.
import { dialog, toast } from '../../../src/index.ts';
import { item } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectInView,
  expectRect,
  expectSame,
  fingers,
  frames,
  hidden,
  isVisible,
  LIFECYCLE,
  mouse,
  page,
  part,
  pass,
  record,
  press,
  rect,
  resize,
  selections,
  shown,
  stub,
  surfaceRect,
  until,
  withTouch,
} from '../../support/page.js';

const ITEMS = item('Reply') + item('Copy') + item('Delete');
const actions = (slot) => `<overlay-menu slot="${slot}">${ITEMS}</overlay-menu>`;
const ROW =
  '<p class="row" style="margin:0;height:40px;background:#eee">Text <button commandfor="overlay" command="--show">⋯</button></p>';
const THREAD = `<div id="thread" style="height:300px;overflow:auto">${ROW.repeat(20)}</div>`;

const isOnTop = (element) =>
  element.contains(document.elementFromPoint(centre(element).x, centre(element).y));

async function showToast(options) {
  const { element } = toast('Deleted', { duration: 0, action: { label: 'Undo' }, ...options });
  await shown(element);
  return element;
}

describe('in a chat that scrolls by itself', () => {
  const lift = (more) =>
    `<smart-overlay-menu id="overlay" for="thread" selector=".row" ${more}>${actions('bottom')}</smart-overlay-menu>`;
  const rightClick = (row) => mouse.click(row, 'right');
  for (const [name, markup, open, prepare] of [
    ['a menu under a row’s button', lift('presentation="auto"'), (row) => mouse.click(row.lastChild)],
    ['a menu at the pointer', lift('presentation="auto"'), rightClick],
    ['a lift', lift(''), rightClick],
    ['a cut-out', lift(''), rightClick, () => stub(document, 'startViewTransition', undefined)],
    [
      'a context menu',
      `<anchor-context-menu id="overlay" for="thread" selector=".row">${actions('content')}</anchor-context-menu>`,
      rightClick,
    ],
    [
      'a popover at a right click',
      `<anchor-popover id="overlay" for="thread" selector=".row" trigger="context-menu">${actions('content')}</anchor-popover>`,
      rightClick,
    ],
  ]) {
    it(`${name} stands still, though its row leaves the view`, async () => {
      const { thread, overlay, reply } = await page(THREAD + markup);
      const row = thread.children[3];
      const chosen = record(overlay, 'overlay-select', ({ value }) => [value, overlay.contextTarget === row]);
      prepare?.();
      await open(row);
      await shown(overlay);
      const aim = centre(reply);
      for (const top of [80, 400]) {
        thread.scrollTop = top;
        await frames();
      }
      await mouse.click(aim);
      expect(chosen).to.eql([['Reply', true]]);
    });
  }

  it('a dropdown that has gone out of sight with its row comes back on Enter, and only then chooses', async () => {
    const { thread, overlay } = await page(
      `${THREAD}<anchor-popover id="overlay" for="thread" selector="b">${actions('content')}</anchor-popover>`,
    );
    const chosen = selections(overlay);
    thread.firstChild.insertAdjacentHTML('beforeend', '<b tabindex="0">Open</b>');
    thread.querySelector('b').focus();
    await press('Enter');
    await shown(overlay);
    thread.scrollTop = 400;
    await until(() => !isVisible(part(overlay)));
    await press('Enter');
    await until(() => isVisible(part(overlay)));
    expect(chosen).to.eql([]);
    await press('Enter');
    expect(chosen).to.eql(['Reply']);
  });

  it('a context menu goes along when the person scrolls', async () => {
    const { thread, overlay } = await page(
      `${THREAD}<anchor-context-menu id="overlay" for="thread">${actions('content')}</anchor-context-menu>`,
    );
    await mouse.click({ x: 200, y: 250 }, 'right');
    await shown(overlay);
    const { y } = surfaceRect(overlay);
    await mouse.wheel({ x: 600, y: 100 }, 40);
    await until(() => thread.scrollTop > 0 && surfaceRect(overlay).y < y - 5);
  });

  it('a row with a data-key stays lifted as it gets another id, and not another key', async () => {
    const { thread, overlay } = await page(THREAD + lift(''));
    const row = thread.firstChild;
    Object.assign(row.dataset, { key: 'k', id: 'local-1' });
    await rightClick(row);
    await shown(overlay);
    row.id = row.dataset.id = '9041';
    await frames();
    expect(overlay.open).to.be.true;
    row.dataset.key = 'other';
    await hidden(overlay);
  });
});

for (const [tag, more, content] of [
  ['anchor-popover', '', 'Text'],
  ['anchor-overlay', '', 'Text'],
  ['anchor-tooltip', 'trigger="click"', 'Text'],
]) {
  it(`<${tag}> names the row that it serves from overlay-show until after overlay-hidden`, async () => {
    const { overlay, one, two } = await page(
      `<${tag} id="overlay" selector="button" ${more}><button id="one">1</button><button id="two" ${at(400, 0)}>2</button><p slot="content">${content}</p></${tag}>`,
    );
    const heard = record(overlay, LIFECYCLE, () => overlay.contextTarget?.id);
    for (const button of [one, two]) {
      await mouse.click(button);
      await shown(overlay);
      await overlay.hide();
      expectSame(overlay.contextTarget, button);
    }
    expect(heard.join()).to.equal('one,one,one,one,two,two,two,two');
    await until(() => !overlay.contextTarget);
  });
}

withTouch('a tap on the first item, just after a hold and just below it, chooses', async () => {
  const { overlay, row, reply } = await page(
    `<smart-overlay-menu id="overlay" press-delay="30" bottom-curve="ease"><p id="row" ${at(50, 100, 'width:200px;height:40px;margin:0')}>Hi</p>${actions('bottom')}</smart-overlay-menu>`,
  );
  const chosen = selections(overlay);
  await fingers.down({ x: 100, y: rect(row).bottom - 4 });
  await until(() => overlay.open);
  await fingers.up();
  await until(() => reply.contains(document.elementFromPoint(100, 160)));
  await fingers.tap({ x: 100, y: 160 });
  await until(() => chosen.length);
  expect(chosen).to.eql(['Reply']);
});

it('a hover toolbar stays with its row while a menu is open out of it', async () => {
  const { overlay, more, thread } = await page(`${THREAD}
    <anchor-overlay id="overlay" for="thread" selector=".row" trigger="hover" placement="bottom-end" offset="-30">
      <anchor-popover id="more" slot="content"><button>More</button>${actions('content')}</anchor-popover>
    </anchor-overlay>`);
  await mouse.move(thread.children[1]);
  await shown(overlay);
  await mouse.click(more.firstChild);
  await shown(more);
  await mouse.move(thread.children[2], 3);
  await pass(200);
  expect([more.open, overlay.contextTarget === thread.children[1]]).to.eql([true, true]);
});

describe('on a phone, a toast', () => {
  beforeEach(() => resize(500, 600));
  const OPENERS = {
    'a lift near the bottom': async () => {
      const { overlay } = await page(
        `<smart-overlay-menu id="overlay"><p ${at(20, 520)}>Hi</p>${actions('bottom')}</smart-overlay-menu>`,
      );
      await overlay.show();
    },
    'a dropdown': async () => {
      const { overlay } = await page(
        `<anchor-popover id="overlay"><button ${at(100, 440)}>Open</button>${actions('content')}</anchor-popover>`,
      );
      await overlay.show();
    },
    'a dialog as a sheet': async () => {
      void dialog({ message: 'Sure?', presentation: 'auto' });
      await shown(document.querySelector('overlay-dialog'));
    },
    'a native dialog': async () => {
      const { native } = await page(
        '<dialog id="native" style="margin-bottom:20px"><button slot="actions">Save</button></dialog>',
      );
      native.showModal();
    },
    'a sheet that fills the screen': async () => {
      const { overlay } = await page(
        `<overlay-sheet id="overlay" snap-points="1" heading="All">${'<p><button>In the list</button>'.repeat(40)}</p><button slot="actions">Save</button></overlay-sheet>`,
      );
      await overlay.show();
    },
  };
  for (const [name, open] of Object.entries(OPENERS)) {
    for (const isFirst of [true, false]) {
      it(`from ${isFirst ? 'before' : 'after'} ${name} leaves its choices and its own free`, async () => {
        if (!isFirst) await open();
        const element = await showToast();
        if (isFirst) await open();
        await frames();
        const choices = [...document.querySelectorAll('overlay-menu-item,[slot=actions]')];
        expect(choices.filter((choice) => !isOnTop(choice)).map(({ textContent }) => textContent)).to.eql([]);
        expectInView(surfaceRect(element));
      });
    }
  }

  it('waits, with its time, for a menu that leaves no room', async () => {
    const { overlay } = await page(
      `<anchor-context-menu id="overlay">Region<overlay-menu slot="content">${item('Any').repeat(40)}</overlay-menu></anchor-context-menu>`,
    );
    await overlay.showAt(100, 10);
    const element = await showToast({ duration: 50 });
    await pass(150);
    expect([element.open, isVisible(part(element))]).to.eql([true, false]);
    void overlay.hide();
    await until(() => isVisible(part(element)) || !element.open);
    await until(() => !element.open);
  });
});

describe('under the pointer', () => {
  const isStill = (toasts) => until(() => toasts.every((one) => !part(one).getAnimations().length));

  it('spread toasts keep their places when one is answered, and fold once it leaves', async () => {
    await page('<overlay-host toast-stack="collapsed"></overlay-host>');
    const toasts = await Promise.all([1, 2, 3].map(() => showToast()));
    await mouse.move(part(toasts[2], 'content'));
    await until(() => surfaceRect(toasts[1]).bottom < surfaceRect(toasts[2]).top);
    await isStill(toasts);
    const before = surfaceRect(toasts[0]);
    await mouse.click(toasts[1].querySelector('button'));
    await until(() => !toasts[1].isConnected);
    await isStill([toasts[0]]);
    expectRect(surfaceRect(toasts[0]), before);
    await mouse.move({ x: 9, y: 9 });
    await until(() => Math.abs(surfaceRect(toasts[2]).top - surfaceRect(toasts[0]).top - 10) < 1);
  });

  it('a toast stays as another arrives, and keeps its button through an update', async () => {
    const undone = [];
    const first = await showToast({
      id: 'first',
      action: { label: 'Undo', onClick: () => undone.push('first') },
    });
    await mouse.down(first.querySelector('button'));
    toast('Still deleted', { id: 'first' });
    await isStill([first, await showToast()]);
    await mouse.up();
    expect(undone).to.eql(['first']);
  });
});
