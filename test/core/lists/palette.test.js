import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  expect,
  expectFocus,
  frames,
  hidden,
  inChromium,
  isVisible,
  mouse,
  opened,
  page,
  press,
  selections,
  shown,
  type,
  until,
} from '../../support/page.js';
import { OVERLAYS } from '../../support/menus.js';

const FIELD = '<input id="field" aria-label="Command">';
const LIST = `<overlay-listbox id="list" for="field" filter auto-highlight>
  <overlay-option id="fresh" value="new">New file</overlay-option>
  <overlay-option id="save" value="save">Save file</overlay-option>
  <overlay-option id="quit" value="quit">Quit</overlay-option></overlay-listbox>`;

describe('a listbox that stands beside its field', () => {
  for (const kind of ['a popover', 'a dialog', 'a sheet']) {
    it(`is driven by the field in ${kind}, which a choice closes`, async () => {
      const { overlay, opener, field, fresh, save, quit } = await opened(OVERLAYS[kind](FIELD + LIST));
      const chosen = selections(overlay);
      await mouse.click(field);
      await type('file');
      expect([fresh, save, quit].map(isVisible)).to.eql([true, true, false]);
      await press('ArrowDown', 'Enter');
      await hidden(overlay);
      expect([chosen, field.value]).to.eql([['save'], 'file']);
      expectFocus(opener);

      field.value = '';
      await press('Enter');
      await shown(overlay);
      await mouse.click(field);
      expect(isVisible(quit)).to.be.true;
      await press('Escape');
      await hidden(overlay);
    });
  }

  it('makes a select with a search field, when it has a name', async () => {
    const { overlay, opener, list } = await opened(
      `<anchor-popover id="overlay"><button id="opener"><span data-overlay-value>Choose</span></button>
        <div slot="content">${FIELD}${LIST.replace('for=', 'name="command" for=')}</div></anchor-popover>`,
    );
    await type('qu');
    await press('Enter');
    await hidden(overlay);
    expect([opener.textContent, list.value]).to.eql(['Quit', 'quit']);
  });

  it('stays in the page, is no tab stop, and keeps focus in the field on a click', async () => {
    const { $, field, quit, after } = await page(`${FIELD}${LIST}<button id="after">After</button>`);
    const chosen = selections($);
    await press('Tab', 'Enter');
    await mouse.click(quit);
    expectFocus(field);
    await type('zz');
    await press('Enter', 'Tab');
    expect(chosen).to.eql(['new', 'quit']);
    expectFocus(after);
  });

  it('finds a field that comes later, and leaves it as it was', async () => {
    const { $, list, fresh } = await page(LIST);
    $.insertAdjacentHTML('afterbegin', FIELD);
    const field = $.firstChild;
    await until(() => field.role === 'combobox');
    field.focus();
    await type('q');
    expect(isVisible(fresh)).to.be.false;
    list.remove();
    await frames();
    expect(field.getAttributeNames()).to.eql(['id', 'aria-label']);
  });

  inChromium('makes the field an expanded combobox, with the first match active', async () => {
    await page(FIELD + LIST);
    await press('Tab', 's');
    const [option, list] = [await accessible('option', 'Save file'), await accessible('listbox', 'Command')];
    expect(await accessible('combobox', 'Command')).to.include({
      expanded: true,
      controls: list.node,
      activedescendant: option.node,
    });
    await expectNoAxeFindings();
  });
});
