import { item, menu, submenu } from '../../support/menus.js';
import {
  at,
  expect,
  expectFocus,
  frames,
  hidden,
  mouse,
  opened,
  page,
  part,
  pass,
  press,
  record,
  rect,
  shown,
  type,
} from '../../support/page.js';

const AWAY = { x: 700, y: 500 };
const FILE = [item('Share', '', submenu(item('Mail'))), item('Save')];

for (const [name, markup] of Object.entries({
  anchor: `<anchor-popover id="overlay"><button id="button">A</button>${menu(item('One')).replace('id=', 'slot="content" id=')}</anchor-popover>`,
  'command button': `<button id="button" commandfor="overlay" command="--toggle">A</button><anchor-popover id="overlay"><p slot="content">B</p></anchor-popover>`,
})) {
  it(`a second click on the label of its ${name} closes an overlay`, async () => {
    const { overlay, label } = await page(
      `<label id="label" for="button" ${at(400, 9)}>Label</label>${markup}`,
    );
    const events = record(overlay, 'overlay-show overlay-hide');
    await mouse.click(label);
    await shown(overlay);
    await mouse.click({ x: rect(label).x + 2, y: rect(label).y + 4 });
    await hidden(overlay);
    expect(events).to.eql(['overlay-show', 'overlay-hide']);
  });
}

for (const tag of ['anchor-popover', 'anchor-tooltip']) {
  it(`<${tag}> that focus opened stays under the pointer when focus goes, until that goes too`, async () => {
    const { overlay, button } = await page(`<button>Before</button>
      <${tag} id="overlay" trigger="hover focus"><button id="button">A</button><p slot="content">B</p></${tag}>`);
    await press('Tab', 'Tab');
    await shown(overlay);
    await mouse.move(button);
    await press('Shift+Tab');
    await pass(250);
    expect(overlay.open).to.be.true;
    await mouse.move(AWAY);
    await hidden(overlay);
  });
}

it('two hover popovers, one in the other, both close when the pointer leaves them in one move', async () => {
  const { outer, inner, one, two, text } =
    await page(`<anchor-popover id="outer" trigger="hover"><button id="one">A</button>
    <div slot="content"><anchor-popover id="inner" trigger="hover"><button id="two">B</button><p id="text" slot="content">C</p></anchor-popover></div></anchor-popover>`);
  for (const [target, overlay] of [
    [one, outer],
    [two, inner],
    [text, inner],
  ]) {
    await mouse.move(target);
    await shown(overlay);
  }
  await mouse.move(AWAY);
  await hidden(outer);
});

for (const [name, content] of Object.entries({
  'a footer in the menu': menu(...FILE, '<p id="rest">Footer</p>'),
  'a footer under the menu': `${menu(...FILE)}<p id="rest">Footer</p>`,
  'a group’s heading': menu(FILE[0], `<overlay-group id="rest" label="More">${FILE[1]}</overlay-group>`),
})) {
  it(`a submenu closes when the pointer rests on ${name}`, async () => {
    const { share, rest } = await opened(
      `<anchor-popover id="overlay"><button id="opener">Open</button><div slot="content">${content}</div></anchor-popover>`,
    );
    await mouse.move(share);
    await shown(share);
    await mouse.move(rest.shadowRoot ? part(rest, 'label') : rest);
    await hidden(share);
  });
}

for (const [name, dismiss] of Object.entries({
  'its title': ({ file }) => mouse.click({ x: rect(file).x + 4, y: rect(file).y + 6 }),
  Escape: () => press('Escape'),
  'a click on blank page': () => mouse.click(AWAY),
})) {
  it(`a menubar that is dismissed by ${name} gives focus back to the text`, async () => {
    const elements = await page(
      `<overlay-menubar>${item('File', '', submenu(item('New')))}${item('Edit', '', submenu(item('Cut')))}</overlay-menubar><textarea id="text" ${at(400, 200)}></textarea>`,
    );
    const { text, file, edit } = elements;
    await mouse.click(text);
    await type('a');
    await mouse.click(edit);
    await mouse.move(file, 2);
    await shown(file);
    await dismiss(elements);
    await hidden(file);
    await type('b');
    expect(text.value).to.equal('ab');
  });
}

it('Shift+Tab from after its anchor goes to the last control of a popover that is written elsewhere', async () => {
  const { overlay, button, after, last } =
    await page(`<button id="button">A</button><button id="after">After</button><button>Far</button>
    <anchor-popover id="overlay" for="button" trigger="manual"><p slot="content"><button>First</button><button id="last">Last</button></p></anchor-popover>`);
  await overlay.show();
  after.focus();
  await press('Shift+Tab');
  expectFocus(last);
  await press('Shift+Tab', 'Shift+Tab');
  expectFocus(button);
});

it('the arrow keys pass over an item with visibility: hidden', async () => {
  const { three } = await page(menu(item('One'), item('Two', 'style="visibility:hidden"'), item('Three')));
  await press('Tab', 'ArrowDown');
  expectFocus(three);
});

for (const [list, row] of [
  ['overlay-listbox', 'overlay-option'],
  ['overlay-menu', 'overlay-menu-item'],
]) {
  it(`<${list}> shows a group’s heading along with its first row`, async () => {
    const { scroller, group } =
      await opened(`<anchor-popover id="overlay" style="--overlay-max-height:150px"><button id="opener">Open</button>
      <${list} id="scroller" slot="content"><overlay-group id="group" label="Fruit">${`<${row}>Row</${row}>`.repeat(20)}</overlay-group></${list}></anchor-popover>`);
    await press('End');
    expect(scroller.scrollTop).to.be.above(100);
    await press('Home');
    await frames();
    expect(rect(part(group, 'label')).top).to.be.at.least(rect(scroller).top - 1);
  });
}
