import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectRect,
  expectSame,
  frames,
  hidden,
  mouse,
  opened,
  part,
  press,
  record,
  rect,
  selections,
  until,
} from '../../support/page.js';

const CONTROL =
  '<button id="control" role="combobox" aria-expanded="false" aria-controls="list">Fruit</button>';

describe('a list that a control in a popover opens elsewhere', () => {
  async function picking() {
    const elements = await opened(`${OVERLAYS['a popover'](CONTROL)}
      <div id="float" hidden style="position:fixed;top:30px;left:0"><div id="list" tabindex="-1" style="padding:40px">Pear</div></div>`);
    const { control, float, list } = elements;
    const toggle = (open) => {
      control.ariaExpanded = open;
      float.hidden = !open;
      (open ? list : control).focus();
    };
    list.onclick = list.onkeydown = () => toggle(false);
    control.onclick = () => toggle(true);
    await press('Enter');
    await frames();
    return elements;
  }

  it('shows over it, in its own place, and is left as it was', async () => {
    const { overlay, list, float } = await picking();
    const { x, y } = centre(part(overlay));
    expectSame(document.elementFromPoint(x, y), list);
    expectRect(rect(list), { x: 0, y: 30 });
    await overlay.hide();
    expect(float.getAttributeNames()).to.eql(['id', 'style']);
  });

  it('shows its own submenu over both', async () => {
    const { $, overlay, list } = await picking();
    list.innerHTML = '<i aria-haspopup="menu" aria-expanded="false" aria-controls="sub">More</i>';
    $.insertAdjacentHTML(
      'beforeend',
      '<div id="sub" style="position:fixed;top:30px;left:0;padding:40px"></div>',
    );
    list.firstChild.ariaExpanded = true;
    const { x, y } = centre(part(overlay));
    await until(() => document.elementFromPoint(x, y).id === 'sub');
  });

  for (const [name, act] of [
    ['a click', ({ list }) => mouse.click(list)],
    ['Escape', () => press('Escape')],
  ]) {
    it(`takes ${name}, and the popover stays`, async () => {
      const elements = await picking();
      await act(elements);
      await frames();
      expect([elements.float.hidden, elements.overlay.open]).to.eql([true, true]);
      await press('Escape');
      await hidden(elements.overlay);
    });
  }
});

for (const name of ['a popover', 'a dialog']) {
  it(`a list that always shows in ${name} does not keep it from closing on a press outside`, async () => {
    const { overlay } = await opened(
      OVERLAYS[name](
        '<input role="combobox" aria-expanded="true" aria-controls="list"><p id="list">Pear</p>',
      ),
    );
    await mouse.click({ x: 780, y: 580 });
    await hidden(overlay);
  });
}

for (const name of ['a dialog', 'a sheet']) {
  it(`a fixed box in ${name} is placed by the viewport`, async () => {
    const { box } = await opened(
      OVERLAYS[name](`Text <p id="box" ${at(9, 20, 'position:fixed;margin:0')}>Box</p>`),
    );
    await until(() => rect(box).y === 20);
    expectRect(rect(box), { x: 9 });
  });
}

for (const [name, choose] of [
  ['Enter', () => press('Enter')],
  ['a click on it', ({ link }) => mouse.click(link)],
  [
    'a click beside it',
    ({ overlay }) => mouse.click({ x: rect(part(overlay)).right - 12, y: centre(part(overlay)).y }),
  ],
]) {
  it(`a link inside an item is followed once by ${name}`, async () => {
    const elements = await opened(
      OVERLAYS['a popover'](menu(item('Go', '', ' <a id="link" href="#next">on</a>'))),
    );
    const chosen = selections(elements.overlay);
    const clicks = record(
      elements.link,
      'click',
      (event) => [event.defaultPrevented, event.preventDefault()][0],
    );
    await choose(elements);
    await hidden(elements.overlay);
    expect([clicks, chosen]).to.eql([[false], ['Go on']]);
  });
}
