//IMPORTS
import { toast } from '../../../src/index.ts';
import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { item, OVERLAYS, submenu } from '../../support/menus.js';
import {
  eventually,
  expect,
  expectFocus,
  expectSame,
  inChromium,
  page,
  part,
  pass,
  press,
  protocol,
  shown,
  type,
  until,
} from '../../support/page.js';

const PANELS = `<overlay-menu slot="top" orientation="horizontal">${item('Like')}</overlay-menu>
  <overlay-menu slot="bottom">${item('Reply')}</overlay-menu>`;
const QUICK = 'top-curve="ease" bottom-curve="ease"';

/** Every line that reaches a live region in `root` from now on. */
function listenTo(root) {
  const lines = [];
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records)
      if (target.matches?.('[aria-live]'))
        lines.push(...[...addedNodes].map(({ textContent }) => textContent));
  });
  observer.observe(root, { subtree: true, childList: true });
  return lines;
}

describe('what a screen reader gets', () => {
  it('from a closed long-press child is a description, in the words of the labels', async () => {
    const { host, child, row } = await page(`<overlay-host id="host">
      <smart-overlay-menu><p id="child">Hi</p>${PANELS}</smart-overlay-menu>
      <smart-overlay-menu selector="p"><p id="row">Ho</p>${PANELS}</smart-overlay-menu></overlay-host>`);
    const heard = () => [child, row].map((element) => element.getAttribute('aria-description'));
    expect(heard()).to.eql(['Has a menu', 'Has a menu']);
    for (const [hasMenu, expected] of [
      ['Mit Menü', 'Mit Menü'],
      ['', null],
    ]) {
      host.labels = { hasMenu };
      await eventually(() => expect(heard()).to.eql([expected, expected]));
    }
  });

  inChromium('from a lifted row is a menu named for its text, and a bar with a name of its own', async () => {
    const { overlay, row } =
      await page(`<smart-overlay-menu id="overlay" selector="tr" label="File actions" ${QUICK}>
      <table><tr id="row"><td><img alt="PDF">Report<td>2 MB<i hidden>id 7</i><td><button>⋯</button></table>${PANELS}</smart-overlay-menu>`);
    overlay.anchor = row;
    await overlay.show();
    await accessible('menu', 'File actions for PDF Report 2 MB');
    await accessible('menubar', 'Reactions');
    await expectNoAxeFindings();
  });

  it('opens the menu of the row that its reading cursor is on', async () => {
    const { overlay, second, reply } = await page(
      `<smart-overlay-menu id="overlay" selector="p" ${QUICK}><p>One</p><p id="second">Two</p>${PANELS}</smart-overlay-menu>`,
    );
    getSelection().collapse(second.firstChild, 0);
    await press('Shift+F10');
    await shown(overlay);
    expectSame(overlay.contextTarget, second);
    expectFocus(reply);
  });

  it('from a combobox with no match is the empty text, once', async () => {
    const { overlay, field } = await page(`<anchor-popover id="overlay"><input id="field" aria-label="City">
      <overlay-listbox slot="content" filter><overlay-option>Oslo</overlay-option><i slot="empty">No city</i></overlay-listbox></anchor-popover>`);
    const lines = listenTo(overlay.shadowRoot);
    field.focus();
    await type('x');
    await until(() => lines.length);
    await type('y');
    await pass(300);
    expect(lines).to.eql(['No city']);
  });

  it('from a toast is its message, action and key, once, and its message again on getting there', async () => {
    const { overlay } = await page(OVERLAYS['a dialog']('Text'));
    const lines = listenTo(document);
    toast('Deleted.', { duration: 0, action: { label: 'Undo' } });
    await until(() => lines.length);
    await overlay.show();
    await overlay.hide();
    await pass(300);
    expect(lines).to.eql(['Deleted. Press F6 to reach Undo']);
    expect(document.querySelector('[role=status]').textContent).to.equal('');
    await press('F6');
    expect(part(document.querySelector('overlay-toast')).ariaLabel).to.equal('Deleted.');
  });

  inChromium('from an item has a box around its text, without which its submenu is withheld', async () => {
    await page(`<overlay-menu>${item('Share', '', submenu(item('Mail')))}</overlay-menu>`);
    const { nodes } = await protocol('Accessibility.getFullAXTree');
    const text = nodes.find(({ role, name }) => role.value === 'StaticText' && name.value === 'Share');
    const box = nodes.find(({ nodeId }) => nodeId === text.parentId);
    expect([box.role.value, box.ignored]).to.eql(['generic', false]);
  });
});
