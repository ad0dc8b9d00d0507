import { item, menu, OVERLAYS, submenu } from '../../support/menus.js';
import {
  expect,
  expectPageUsable,
  focused,
  frames,
  hidden,
  isVisible,
  mouse,
  opened,
  page,
  press,
  record,
  shown,
  takeProblems,
  until,
} from '../../support/page.js';

const DIALOG = '<overlay-dialog heading="Rename"><button data-overlay-close>Done</button></overlay-dialog>';
const NATIVE = '<dialog><form method="dialog"><button>Done</button></form></dialog>';
const TOAST = '<overlay-toast duration="0">Saved <button data-overlay-close>Done</button></overlay-toast>';
const GUESTS = 'overlay-dialog[heading=Rename],dialog,overlay-toast';
const { 'a popover': inPopover, 'a long-press menu': inLift } = OVERLAYS;

async function expectWorks(guest) {
  if (guest.layer) await shown(guest);
  await frames();
  const done = guest.querySelector('button');
  expect(isVisible(done)).to.be.true;
  await mouse.click(done);
  await until(() => !guest.open && !done.checkVisibility());
  expectPageUsable();
}

for (const [kind, markup] of Object.entries({
  'a dialog': DIALOG,
  'a native dialog': NATIVE,
  'a toast': TOAST,
})) {
  for (const [place, host] of Object.entries({
    'a menu': inPopover(menu(item('Rename'), markup)),
    'its item': inPopover(menu(item('Rename', '', markup))),
    'a submenu': inPopover(menu(item('More', '', submenu(item('Rename'), markup)))),
    'a long-press menu': inLift(menu(item('Rename'), markup)),
    'a template': inPopover('').replace(
      '<div slot="content"></div>',
      `<template slot="content">${menu(item('Rename'), markup)}</template>`,
    ),
  })) {
    it(`${kind} that is written in ${place} outlives it`, async () => {
      const { $, overlay, opener } = await opened(host);
      const guest = $.querySelector(GUESTS);
      const chosen = record(
        $,
        'overlay-select',
        ({ value }) => ((guest.showModal ?? guest.show).call(guest), value),
      );
      if (place === 'a submenu') await press('ArrowRight');
      await press('Enter');
      await hidden(overlay);
      expect([chosen, isVisible($.querySelector('#rename'))]).to.eql([['Rename'], false]);
      await expectWorks(guest);
      if (markup !== TOAST) await until(() => focused() === opener);
      await until(() => !$.querySelector('[data-overlay-built]'));
      await overlay.show();
      expect(isVisible($.querySelector('overlay-menu-item'))).to.be.true;
    });
  }
}

describe('a dialog', () => {
  for (const [name, wrap] of Object.entries(OVERLAYS)) {
    it(`shows from inside ${name} that has never opened`, async () => {
      const { $, overlay } = await page(wrap(`<b id="text">Text</b>${DIALOG}`));
      await $.querySelector(GUESTS).show();
      expect([overlay.open, isVisible($.querySelector('#text'))]).to.eql([false, false]);
      await expectWorks($.querySelector(GUESTS));
    });
  }

  it('closes with a parent that code hides', async () => {
    const { $, overlay } = await opened(inPopover(DIALOG));
    await $.querySelector(GUESTS).show();
    await overlay.hide();
    await hidden($.querySelector(GUESTS));
  });

  it('inside something hidden says so, and does not block the page', async () => {
    const { $ } = await page(`<div hidden>${DIALOG}</div>`);
    await $.querySelector(GUESTS).show();
    expect(takeProblems().join()).to.contain('inside something hidden');
    expectPageUsable();
  });

  it('closes when something around it is hidden', async () => {
    const { $, around } = await page(`<div id="around">${DIALOG}</div>`);
    await $.querySelector(GUESTS).show();
    around.hidden = true;
    await hidden($.querySelector(GUESTS));
    expectPageUsable();
  });
});
