import { dialog } from '../../../src/index.ts';
import { item, menu, OVERLAYS, submenu } from '../../support/menus.js';
import { allElements, expect, frames, onTestEnd, opened, page, press, shown } from '../../support/page.js';

const COLOURS =
  'background color border-color accent accent-text danger danger-text success warning highlight highlight-color backdrop-color lift-background';

function setTheme(shade, radius) {
  const { style } = document.documentElement;
  onTestEnd(() => document.documentElement.removeAttribute('style'));
  for (const [index, name] of COLOURS.split(' ').entries())
    style.setProperty(`--overlay-${name}`, `rgb(${shade} ${index * 15} 99)`);
  style.setProperty('--overlay-radius', radius);
}

/** Each colour and corner that our own styles paint, by a name for it. */
function painted() {
  const found = new Map();
  const isOurs = (element) => element.getRootNode().host || element.matches('[role],[data-overlay-button]');
  // An arrow's outline takes its colours on opening.
  const boxes = allElements().filter(
    (element) => isOurs(element) && element.checkVisibility() && !element.closest('.outline'),
  );
  for (const [index, element] of boxes.entries()) {
    for (const pseudo of ['', '::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') continue;
      const name = `${index} ${element.localName}.${element.className}${pseudo}`;
      const colours = {
        background: style.backgroundColor,
        border: parseFloat(style.borderTopWidth) && style.borderTopColor,
        text: !pseudo && element.textContent.trim() && !element.firstElementChild && style.color,
      };
      for (const [property, colour] of Object.entries(colours))
        if (colour && !/^rgba.*, 0\)$/.test(colour)) found.set(`${name} ${property}`, colour);
      // A toast's icon is a round picture.
      if (element.localName !== 'i' && parseFloat(style.borderTopLeftRadius))
        found.set(`${name} corner`, style.borderTopLeftRadius);
    }
  }
  return found;
}

const BUTTONS = ['', 'primary', 'danger']
  .map((variant) => `<button slot="actions" data-overlay-button="${variant}">OK</button>`)
  .join('');
const ROWS = menu(
  `<overlay-group label="Style" orientation="horizontal">${item('Bold', 'type="checkbox" checked')}</overlay-group><hr>`,
  item('Remove', 'variant="danger"'),
  item('Sync', 'disabled'),
);
const BAR = `<overlay-menu orientation="horizontal">${item('A', 'type="radio" checked')}${item('B', 'pinned')}</overlay-menu>`;

const SCENES = {
  ...Object.fromEntries(
    Object.entries(OVERLAYS).map(([name, around]) => [name, () => opened(around(ROWS + BAR))]),
  ),
  'a dialog’s buttons': () => opened(OVERLAYS['a dialog'](BUTTONS)),
  'dialog()': () => (
    void dialog({ message: 'Sure?', danger: true }),
    shown(document.querySelector('overlay-dialog'))
  ),
  'a submenu in its parent’s place': async () => {
    const { share } = await opened(
      OVERLAYS['a popover'](
        `<overlay-menu submenus="stack">${item('Share', '', submenu(item('Mail')))}</overlay-menu>`,
      ),
    );
    await press('Enter');
    await shown(share);
  },
  'a menubar': async () =>
    (
      await page(`<overlay-menubar style="color:var(--overlay-color)">${item('File')}</overlay-menubar>`)
    ).file.focus(),
  'a tooltip': () =>
    opened(
      '<anchor-tooltip id="overlay" trigger="click" message="Hi"><button id="opener">Open</button></anchor-tooltip>',
    ),
  'chips and a listbox': () =>
    page(`<overlay-chips for="list"><input id="field"></overlay-chips>
      <overlay-listbox id="list" for="field" name="a" multiple value="It"><overlay-option>It</overlay-option></overlay-listbox>`),
  ...Object.fromEntries(
    ['info', 'success', 'warning', 'error', 'loading'].map((variant) => [
      `a toast of the variant ${variant}`,
      async () =>
        shown(
          (
            await page(
              `<overlay-toast id="one" open duration="0" variant="${variant}">Hi${BUTTONS}</overlay-toast>`,
            )
          ).one,
        ),
    ]),
  ),
};

for (const [name, show] of Object.entries(SCENES)) {
  it(`every colour and corner of ${name} follows the theme`, async () => {
    setTheme(10, '30px');
    await show();
    const before = painted();
    setTheme(200, '0');
    await frames();
    const after = painted();
    expect(before.size).to.be.above(1);
    expect(
      [...after]
        .filter(([key, value]) => before.get(key) === value || key.endsWith('corner'))
        .map(String)
        .join(),
    ).to.equal('');
  });
}
