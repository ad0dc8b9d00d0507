import { FILE_ITEMS, item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  expect,
  frames,
  hidden,
  mouse,
  opened,
  page,
  press,
  record,
  selections,
  shown,
  type,
  until,
} from '../../support/page.js';

const AROUND = {
  'a link': [(inside) => `<a href="#followed">Link ${inside}</a>`, () => location.hash === '#followed'],
  'a label': [
    (inside) => `<label><input id="box" type="checkbox">${inside}</label>`,
    ({ box }) => box.checked,
  ],
  'a summary': [
    (inside) => `<details id="box"><summary>More ${inside}</summary></details>`,
    ({ box }) => box.open,
  ],
};

const CONTENT = `<span id="text">Text</span> <button id="plain" type="button">Plain</button> <input id="field" size="3">
  <label id="named" for="field">Name</label> <input id="check" type="checkbox">
  <button id="native" popovertarget="own">Own</button><span id="own" popover>Own</span>`;

afterEach(() => history.replaceState(null, '', location.href.replace(/#.*/, '')));

for (const [place, [surround, wasActivated]] of Object.entries(AROUND)) {
  for (const [name, wrap] of Object.entries(OVERLAYS)) {
    it(`presses in ${name} do their own work, reach delegated listeners, and leave ${place} around it alone`, async () => {
      const elements = await page(surround(wrap(CONTENT + menu(item('Item')))));
      const { $, overlay, text, plain, field, named, check, native, own } = elements;
      const heard = record($, 'click overlay-select', ({ type, target }) => `${type} ${target.id}`);
      await overlay.show();
      for (const target of [text, plain, check, named]) await mouse.click(target);
      await type('a b');
      await mouse.click(native);
      expect([field.value, check.checked, own.matches(':popover-open')]).to.eql(['a b', true, true]);
      own.hidePopover();
      await mouse.click(elements.item);
      await hidden(overlay);
      expect(heard).to.include.members(['click text', 'click plain', 'click item', 'overlay-select item']);
      expect(wasActivated(elements)).to.be.false;
      expect($.querySelector('a:not([href])')).to.equal(null);
    });
  }

  for (const markup of [
    '<anchor-tooltip open trigger="manual"><b>A</b><span id="text" slot="content">Text</span></anchor-tooltip>',
    '<overlay-toast open duration="0"><span id="text">Text</span></overlay-toast>',
    `<overlay-entry><span id="text" ${at(300, 300)}>Text</span></overlay-entry>`,
  ]) {
    it(`a press in ${markup.split(/[ >]/)[0]}> leaves ${place} alone, though its listener stops it`, async () => {
      const elements = await page(`<div style="height:99px"></div>${surround(markup)}`);
      const overlay = elements.text.parentNode;
      if (overlay.show) await shown(overlay);
      elements.text.onclick = (event) => event.stopPropagation();
      await mouse.click(elements.text);
      await frames();
      expect(wasActivated(elements)).to.be.false;
    });
  }
}

describe('what a surface keeps to itself', () => {
  it('a combobox in its label stays closed after a click on an option', async () => {
    const { popover, field, oslo } = await page(`<label>City <anchor-popover id="popover"><input id="field">
      <overlay-listbox slot="content"><overlay-option id="oslo">Oslo</overlay-option></overlay-listbox></anchor-popover></label>`);
    await mouse.click(field);
    await shown(popover);
    await mouse.click(oslo);
    await frames();
    expect([popover.open, field.value]).to.eql([false, 'Oslo']);
  });

  it('a link item is followed, and not the link around its menu', async () => {
    const [surround] = AROUND['a link'];
    const { overlay, docs } = await page(surround(OVERLAYS['a popover'](menu(item('Docs', 'href="#docs"')))));
    await overlay.show();
    await mouse.click(docs);
    await until(() => location.hash);
    expect(location.hash).to.equal('#docs');
  });

  it('a router’s link hears the clicks on a menu button and its item as prevented', async () => {
    const [surround] = AROUND['a link'];
    const { $, overlay, opener, edit } = await page(surround(OVERLAYS['a popover'](menu(item('Edit')))));
    const prevented = record($.firstChild, 'click', ({ defaultPrevented }) => defaultPrevented);
    await mouse.click(opener);
    await shown(overlay);
    await mouse.click(edit);
    expect([prevented, location.hash]).to.eql([[true, true], '']);
  });

  it('keys that a menu acts on do not reach a grid around it', async () => {
    const { $, overlay } = await opened(OVERLAYS['a popover'](menu(FILE_ITEMS)));
    const keys = record($, 'keydown', ({ key }) => key);
    await press('ArrowDown', 's', 'End', 'F10', 'Enter');
    await hidden(overlay);
    expect(keys).to.eql(['F10']);
  });

  for (const href of ['javascript:window.ran=1', ' JaVa&#9;Script:window.ran=1']) {
    it(`an item with href="${href}" is chosen, and nothing runs`, async () => {
      const { overlay } = await opened(OVERLAYS['a popover'](menu(item('Run', `href="${href}"`))));
      const chosen = selections(overlay);
      await press('Enter');
      await hidden(overlay);
      expect([chosen, window.ran]).to.eql([['Run'], undefined]);
    });
  }
});
