// What goes or moves takes its overlay and its focus along.
import { dialog, toast } from '../../../src/index.ts';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  expect,
  expectFocus,
  expectInView,
  focused,
  frames,
  hidden,
  hideReasons,
  isVisible,
  next,
  opened,
  page,
  part,
  press,
  rect,
  shown,
  until,
} from '../../support/page.js';

const actions = (slot) => `<overlay-menu slot="${slot}">${item('Pin')}${item('Delete')}</overlay-menu>`;
const ANCHOR = '<button id="anchor" class="row">Anchor</button>';

/** Each has its anchor inside `#around`, and stands outside it unless it wraps. */
const KINDS = {
  'a popover': [
    ANCHOR,
    '<anchor-popover id="overlay" for="anchor"><p slot="content">Text</p></anchor-popover>',
  ],
  'a popover as a sheet': [
    ANCHOR,
    '<anchor-popover id="overlay" for="anchor" presentation="sheet"><p slot="content">Text</p></anchor-popover>',
  ],
  'a tooltip': [ANCHOR, '<anchor-tooltip id="overlay" for="anchor" message="Tip"></anchor-tooltip>'],
  'a lifted row': [
    ANCHOR,
    `<smart-overlay-menu id="overlay" for="anchor">${actions('bottom')}</smart-overlay-menu>`,
  ],
  'a row’s menu': [
    ANCHOR,
    `<smart-overlay-menu id="overlay" for="anchor" presentation="menu">${actions('bottom')}</smart-overlay-menu>`,
  ],
  'a lifted child': [
    `<smart-overlay-menu id="overlay">${ANCHOR}${actions('bottom')}</smart-overlay-menu>`,
    '',
  ],
};
const DEPARTURES = {
  'slides away': ({ around }) =>
    around.animate({ translate: '0 -200px' }, { duration: 100, fill: 'forwards' }),
  'is pushed aside': ({ around }) => (around.style.transform = 'translateX(-100%)'),
  'is folded up': ({ around }) => (around.open = false),
  'turns invisible': ({ around }) => (around.style.visibility = 'hidden'),
  'is reused for another row': ({ around }) => (around.dataset.key = 'other'),
};

for (const [name, [inside, outside]] of Object.entries(KINDS)) {
  it(`${name} closes when its anchor ${Object.keys(DEPARTURES).join(', or ')}`, async () => {
    for (const [how, depart] of Object.entries(DEPARTURES)) {
      const elements = await page(
        `<details id="around" data-key="one" open><summary>Chat</summary>${inside}</details>${outside}`,
      );
      const reasons = hideReasons(elements.overlay);
      await elements.overlay.show();
      depart(elements);
      await hidden(elements.overlay).catch(() => expect.fail(`It stays when its anchor ${how}`));
      expect(reasons).to.eql(['removed']);
    }
  });
}

for (const markup of [
  '<overlay-sheet non-modal>Text</overlay-sheet>',
  '<overlay-toast duration="0">Text</overlay-toast>',
]) {
  it(`${markup} closes when its view is hidden`, async () => {
    const { $ } = await page(markup);
    await $.firstChild.show();
    $.hidden = true;
    await hidden($.firstChild);
  });
}

describe('focus', () => {
  const row = (id, inside = '<button>Edit</button><button>More</button>') => `<li id="${id}">${inside}</li>`;
  const list = (inside) =>
    `<ul id="list">${['one', 'two', 'three'].map((id) => row(id, inside)).join('')}</ul>`;
  const more = (element) => [...element.querySelectorAll('button')].at(-1);
  const LISTS = {
    'a lifted row': [
      `${list()}<smart-overlay-menu for="list" selector="li">${actions('bottom')}</smart-overlay-menu>`,
      'Shift+F10',
    ],
    'a lifted child': [
      list(`<smart-overlay-menu><button>More</button>${actions('bottom')}</smart-overlay-menu>`),
      'Shift+F10',
    ],
    'a context menu': [
      `${list()}<anchor-context-menu for="list" selector="li">${actions('content')}</anchor-context-menu>`,
      'Shift+F10',
    ],
    'a shared dropdown': [
      `${list()}<anchor-popover for="list" selector="button">${actions('content')}</anchor-popover>`,
      'Enter',
    ],
    'a row’s own dropdown': [
      list(`<anchor-popover><button>More</button>${actions('content')}</anchor-popover>`),
      'Enter',
    ],
  };
  const WHEN = { 'at once': (run) => run(), 'a microtask later': queueMicrotask, 'a task later': setTimeout };

  for (const [name, [markup, key]] of Object.entries(LISTS)) {
    for (const [change, act, heir] of [
      ['goes along with a row that is pinned', (two) => two.parentNode.prepend(two), 'two'],
      ['goes to the neighbour of a row that is deleted', (two) => two.remove(), 'three'],
    ]) {
      it(`${change} from ${name}`, async () => {
        for (const [when, later] of Object.entries(WHEN)) {
          const elements = await page(markup);
          const { $, two } = elements;
          const acted = next($, 'overlay-select');
          $.addEventListener('overlay-select', () => later.call(window, () => act(two)));
          more(two).focus();
          await press(key);
          await until(() => focused().textContent === 'Pin');
          await press('Enter');
          await acted;
          await frames();
          await until(() => elements[heir].contains(focused()) && focused().matches('button')).catch(() =>
            expect.fail(`Focus is on <${focused().localName}> after a change ${when}`),
          );
          if (heir === 'two') expectFocus(more(two));
        }
      });
    }
  }

  for (const [when, options] of Object.entries({
    after: () => ({}),
    before: (remove) => ({ beforeClose: remove }),
  })) {
    it(`goes to the same button of the next row when a row is deleted ${when} its confirming dialog closes`, async () => {
      const { two, three } = await page(list());
      const remove = () => two.remove();
      more(two).addEventListener('click', () =>
        dialog({ message: 'Sure?', ...options(remove) }).then(remove),
      );
      more(two).focus();
      await press('Enter');
      await until(() => focused().textContent === 'OK');
      await press('Enter');
      await until(() => focused() === more(three));
    });
  }

  for (const [name, around] of Object.entries(OVERLAYS)) {
    it(`stays in ${name} that is moved`, async () => {
      const { $, box, overlay, field } = await opened(
        `<div id="box">${around('<button>First</button><input id="field">')}</div><hr>`,
      );
      field.focus();
      for (const method of ['insertBefore', 'moveBefore'].filter((one) => $[one])) {
        $[method](box, null);
        await frames();
        expect(overlay.open).to.be.true;
        expectFocus(field);
      }
    });

    it(`goes to a late autofocus field in ${name}, unless the person has acted`, async () => {
      const { overlay, first } = await opened(around('<button id="first">First</button>'));
      const addField = () =>
        first.parentNode.appendChild(Object.assign(document.createElement('input'), { autofocus: true }));
      const field = addField();
      await until(() => focused() === field);
      field.remove();
      await overlay.hide();
      await overlay.show();
      await press('a');
      addField();
      await frames();
      expectFocus(first);
    });
  }

  it('stays where the page puts it as a dialog opens', async () => {
    const { overlay, second } = await page(OVERLAYS['a dialog']('<input><input id="second">'));
    overlay.addEventListener('overlay-show', () => queueMicrotask(() => second.focus()));
    await overlay.show();
    expectFocus(second);
  });
});

describe('a dialog that a shortcut shows', () => {
  for (const tag of ['overlay-dialog', 'dialog']) {
    for (const name of ['a popover', 'a long-press menu']) {
      it(`closes a menu in ${name}, and <${tag}> gives focus back to its button`, async () => {
        const markup = OVERLAYS[name](menu(item('One')));
        const { overlay, opener, palette } = await opened(`${markup}<${tag} id="palette"><input></${tag}>`);
        await (palette.showModal ? palette.showModal() : palette.show());
        await hidden(overlay);
        expectFocus(palette.firstChild);
        await press('Escape');
        await until(() => focused() === opener);
      });
    }
  }

  it('leaves a popover with a form open', async () => {
    const { overlay, palette } = await opened(
      `${OVERLAYS['a popover']('<input>')}<overlay-dialog id="palette">Text</overlay-dialog>`,
    );
    await palette.show();
    expect(overlay.open).to.be.true;
  });
});

it('a spotlight brings its anchor into view', async () => {
  const { overlay, anchor } = await page(
    `<anchor-popover id="overlay" backdrop="spotlight"><button id="anchor" style="margin:2000px 0">New</button><p slot="content">Hint</p></anchor-popover>`,
  );
  await overlay.show();
  expectInView(rect(anchor));
  expect(isVisible(part(overlay))).to.be.true;
});

it('Escape closes a menu before a native popover that was open already', async () => {
  const { overlay, opener, native } = await page(
    `${OVERLAYS['a popover'](menu(item('One')))}<div id="native" popover>Native</div>`,
  );
  native.showPopover();
  opener.focus();
  await press('Enter');
  await shown(overlay);
  await press('Escape');
  expect([overlay.open, native.matches(':popover-open')]).to.eql([false, true]);
});

it('a toast comes out of a framework’s modal that is hidden, whichever of the two is noticed first', async () => {
  const { modal, field } = await page(
    '<div id="modal" role="dialog" aria-modal="true" style="width:200px"><input id="field"></div>',
  );
  const toasts = ['One', 'Two', 'Three'].map((text) => toast(text, { duration: 0 }).element);
  await Promise.all(toasts.map((element) => shown(element)));
  // Chromium tells its observers in no fixed order.
  for (let round = 0; round < 10; round++) {
    modal.hidden = false;
    field.focus();
    await until(() => modal.contains(toasts[0]));
    await frames(2);
    modal.hidden = true;
    await until(() => !modal.contains(toasts[0]));
    await frames(2);
    expect(toasts.map((element) => isVisible(part(element, 'surface')))).to.eql([true, true, true]);
  }
});
