import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { FILE_ITEMS, item, submenu } from '../../support/menus.js';
import {
  expect,
  expectFocus,
  focused,
  frames,
  hidden,
  inChromium,
  mouse,
  page,
  pass,
  press,
  rect,
  selections,
  shown,
  surfaceRect,
  type,
} from '../../support/page.js';

const bar = (dir = 'ltr') =>
  page(`<overlay-menubar id="bar" aria-label="Editor" dir="${dir}">
    ${item('File', '', submenu(FILE_ITEMS))}
    ${item('Edit', '', submenu(item('Undo'), item('Redo')))}
    ${item('View', '', `<template slot="submenu"><overlay-menu>${item('Ruler', 'type="checkbox"')}</overlay-menu></template>`)}
  </overlay-menubar><button id="after">After</button>`);

/** Each step is a key, where focus then is, and which items are then open. */
async function expectPath(...steps) {
  for (const [key, ...expected] of steps) {
    await press(key);
    const open = [...document.querySelectorAll('overlay-menu-item[open]')].map(({ id }) => id);
    expect([focused().id, ...open], `after ${key}`).to.eql(expected);
  }
}

for (const [dir, next, previous] of [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  describe(`a menubar in ${dir} text`, () => {
    it('is one tab stop, and remembers its place', async () => {
      await bar(dir);
      await expectPath(
        ['Tab', 'file'],
        [previous, 'view'],
        [next, 'file'],
        ['End', 'view'],
        ['Home', 'file'],
        [next, 'edit'],
        ['Tab', 'after'],
        ['Shift+Tab', 'edit'],
      );
      await type('v');
      expect(focused().id).to.equal('view');
    });

    it('opens a menu with Down, Up, Enter and Space, and closes it with Escape', async () => {
      await bar(dir);
      await press('Tab');
      for (const [key, id] of [
        ['ArrowDown', 'open'],
        ['ArrowUp', 'remove'],
        ['Enter', 'open'],
        [' ', 'open'],
      ]) {
        await expectPath([key, id, 'file'], ['Escape', 'file']);
      }
    });

    it('moves between open menus, also out of a submenu', async () => {
      await bar(dir);
      await press('Tab', 'ArrowDown', 'ArrowDown');
      await expectPath(
        [next, 'mail', 'file', 'share'],
        [previous, 'share', 'file'],
        [next, 'mail', 'file', 'share'],
        [next, 'edit', 'edit'],
        [next, 'view', 'view'],
        ['ArrowDown', 'ruler', 'view'],
        [previous, 'edit', 'edit'],
        ['ArrowDown', 'undo', 'edit'],
        ['Tab', 'after'],
      );
    });
  });
}

describe('a menubar', () => {
  it('opens on a click, not a hover, and then follows the pointer', async () => {
    const { bar: menubar, file, edit, redo } = await bar();
    const chosen = selections(menubar);
    await mouse.move(file);
    await pass(200);
    expect(file.open).to.be.false;
    await mouse.click(file);
    await shown(file);
    await mouse.move(edit, 2);
    await shown(edit);
    expect(file.open).to.be.false;
    expect(surfaceRect(edit).left).to.be.closeTo(rect(edit).left, 1);
    await mouse.click(redo);
    await hidden(edit);
    expect(chosen).to.eql(['Redo']);
    expectFocus(edit);
  });

  it('stays open past a disabled item, by key and by pointer', async () => {
    const { file, edit, view } = await bar();
    edit.disabled = true;
    await press('Tab', 'ArrowDown', 'ArrowRight', 'ArrowRight');
    await shown(view);
    await mouse.move(edit);
    await mouse.move(file, 2);
    await shown(file);
  });

  it('gives focus back after a choice with the pointer', async () => {
    const { edit, redo, after } = await bar();
    after.focus();
    await mouse.click(edit);
    await shown(edit);
    await mouse.click(redo);
    expectFocus(after);
  });

  it('closes when the open item is clicked again', async () => {
    const { file } = await bar();
    await mouse.click(file);
    await shown(file);
    await mouse.click(file);
    await frames();
    expect(file.open).to.be.false;
  });

  inChromium('has the roles and states of a menubar', async () => {
    const { file } = await bar();
    await accessible('menubar', 'Editor');
    expect(await accessible('menuitem', 'File')).to.include({ hasPopup: 'menu', expanded: false });
    await expectNoAxeFindings();
    await press('Tab', 'Enter');
    await shown(file);
    await accessible('menu', 'File');
    await expectNoAxeFindings();
  });
});
