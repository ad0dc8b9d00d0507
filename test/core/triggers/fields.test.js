import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  expect,
  fingers,
  mouse,
  opened,
  page,
  pass,
  press,
  shown,
  type,
  withHoverMedia,
  withTouch,
} from '../../support/page.js';

const MENU = `<overlay-menu slot="SLOT">${item('One')}</overlay-menu>`;
const FIELDS =
  '<input id="input"><textarea id="textarea"></textarea><p contenteditable><b id="rich">Rich text</b></p>';
const HOLDERS = {
  'a context region': (inside) =>
    `<anchor-context-menu id="overlay" press-delay="50">${inside}${MENU.replace('SLOT', 'content')}</anchor-context-menu>`,
  'a long-press child': (inside) =>
    `<smart-overlay-menu id="overlay" press-delay="50">${inside}${MENU.replace('SLOT', 'bottom')}</smart-overlay-menu>`,
};

/** A real right click would leave the browser's own menu open. */
const showsBrowserMenu = (element) =>
  element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, composed: true }));

for (const [name, wrap] of Object.entries(HOLDERS)) {
  describe(`a field in ${name}`, () => {
    it('keeps the browser’s menu', async () => {
      const { overlay, input, textarea, rich } = await page(wrap(`<div>${FIELDS}</div>`));
      expect([input, textarea, rich].map(showsBrowserMenu)).to.eql([true, true, true]);
      expect(overlay.open).to.be.false;
    });

    it('opens ours when it is the anchor itself', async () => {
      const { overlay, input } = await page(wrap('<input id="input">'));
      await mouse.click(input, 'right');
      await shown(overlay);
    });

    for (const [pointer, test, field] of [
      [mouse, it, '<input id="field" type="range">'],
      [fingers, withTouch, '<input id="field" value="Text">'],
    ]) {
      test(`is left alone when ${field} is held`, async () => {
        const elements = await page(wrap(`<div>Text ${field}</div>`));
        await pointer.down(elements.field);
        await pass(200);
        expect(elements.overlay.open).to.be.false;
      });
    }
  });
}

describe('a hold', () => {
  it('with the mouse opens no context menu', async () => {
    const { overlay, text } = await page(HOLDERS['a context region']('<p id="text">Text</p>'));
    await mouse.down(text);
    await pass(200);
    expect(overlay.open).to.be.false;
  });
});

it('a long-press child whose only control is a field is a tab stop itself', async () => {
  const { overlay } = await page(HOLDERS['a long-press child']('<div>Text <input></div>'));
  await press('Tab', 'Shift+F10');
  await shown(overlay);
});

withHoverMedia(
  'a field in a menu keeps the browser’s menu, and focus when the mouse crosses an item',
  async () => {
    const { field, two } = await opened(
      OVERLAYS['a popover'](menu('<input id="field">', item('One'), item('Two'))),
    );
    await mouse.click(field);
    await type('a');
    await mouse.move(two, 3);
    await type('b');
    expect([field.value, showsBrowserMenu(field)]).to.eql(['ab', true]);
    expect(getComputedStyle(two).backgroundColor).not.to.equal('rgba(0, 0, 0, 0)');
  },
);
