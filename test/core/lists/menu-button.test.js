import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { FILE_ITEMS, item } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectFocus,
  expectInView,
  fingers,
  focused,
  frames,
  hidden,
  holdKey,
  inChromium,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  rect,
  resize,
  selections,
  shown,
  surfaceRect,
  type,
  until,
  withoutPausing,
  withTouch,
} from '../../support/page.js';

const dropdown = (items = FILE_ITEMS, attributes = '', x = 300) =>
  page(`<anchor-popover id="popover" ${attributes}><button id="button" ${at(x, 40)}>File</button>
    <overlay-menu id="menu" slot="content">${items}</overlay-menu></anchor-popover><button id="after">After</button>`);

async function opened(...details) {
  const elements = await dropdown(...details);
  await press('Tab', 'Enter');
  await shown(elements.popover);
  return elements;
}

async function expectPath(...steps) {
  for (const [key, id] of steps) {
    await press(key);
    expect(focused().id, `after ${key}`).to.equal(id);
  }
}

describe('a menu button', () => {
  for (const [key, id] of [
    ['Enter', 'open'],
    [' ', 'open'],
    ['ArrowDown', 'open'],
    ['ArrowUp', 'remove'],
  ]) {
    it(`opens on "${key}" with focus on ${id}`, async () => {
      const elements = await dropdown();
      await press('Tab', key);
      await shown(elements.popover);
      expectFocus(elements[id]);
    });
  }

  it('moves with the arrows, Home and End, around the ends and over disabled items too', async () => {
    await opened();
    await expectPath(
      ['ArrowUp', 'remove'],
      ['ArrowUp', 'sync'],
      ['Home', 'open'],
      ['ArrowDown', 'share'],
      ['End', 'remove'],
      ['ArrowDown', 'open'],
    );
  });

  for (const key of ['Enter', ' ']) {
    it(`chooses with "${key}", closes and returns focus; a disabled item does nothing`, async () => {
      const { popover, button } = await opened();
      const chosen = selections(popover);
      await press('End', 'ArrowUp', key, 'ArrowDown', key);
      await hidden(popover);
      expect(chosen).to.eql(['trash']);
      expectFocus(button);
    });
  }

  it('closes on Escape to its button, and on Tab to what follows, from any depth', async () => {
    const { popover, button, after, mail } = await opened();
    await press('Escape');
    await hidden(popover);
    expectFocus(button);
    await press('Enter', 'ArrowDown', 'ArrowRight');
    expectFocus(mail);
    await press('Tab');
    await hidden(popover);
    expectFocus(after);
  });

  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`enters and leaves submenus in ${dir} text`, async () => {
      const { popover, share } = await opened(FILE_ITEMS, `dir="${dir}"`);
      const chosen = selections(popover);
      await expectPath([back, 'open'], ['ArrowDown', 'share'], [forward, 'mail']);
      expect(Math.sign(centre(part(share)).x - centre(share).x)).to.equal(dir === 'ltr' ? 1 : -1);
      await expectPath(
        [back, 'share'],
        ['Enter', 'mail'],
        ['ArrowDown', 'more'],
        [' ', 'print'],
        ['Escape', 'more'],
        [forward, 'print'],
        ['Enter', 'button'],
      );
      await hidden(popover);
      expect([chosen, share.open]).to.eql([['Print'], false]);
    });
  }

  it('ticks checkboxes and radios; Space leaves it open', async () => {
    const { popover, bold, small, large, light } = await opened(
      item('Bold', 'type="checkbox"') +
        item('Small', 'type="radio" group="size" checked') +
        item('Large', 'type="radio" group="size"') +
        item('Light', 'type="radio" group="theme" checked'),
    );
    const events = record(popover, 'overlay-select', ({ item: chosen, checked }) => [chosen.id, checked]);
    await press(' ', ' ', ' ', 'ArrowDown', 'ArrowDown', 'Enter');
    await hidden(popover);
    expect(events).to.eql([
      ['bold', true],
      ['bold', false],
      ['bold', true],
      ['large', true],
    ]);
    expect([bold, small, large, light].map(({ ariaChecked }) => ariaChecked)).to.eql([
      'true',
      'false',
      'true',
      'true',
    ]);
  });

  it('unticks the rest of a group when code ticks a radio item', async () => {
    const { small, large } = await dropdown(
      item('Small', 'type="radio" checked') + item('Large', 'type="radio"'),
    );
    large.checked = true;
    await frames();
    expect([small.ariaChecked, large.ariaChecked]).to.eql(['false', 'true']);
  });

  it('moves focus to a neighbour when an item is removed with its open submenu', async () => {
    const { share, save } = await opened();
    await press('ArrowDown', 'ArrowRight');
    await shown(share);
    share.remove();
    await frames();
    expectFocus(save);
  });

  it('stays open when overlay-select is cancelled', async () => {
    const { $, popover } = await opened();
    $.addEventListener('overlay-select', (event) => event.preventDefault());
    await press('Enter');
    expect(popover.open).to.be.true;
  });

  it('finds items by typing: words, repeated letters, accents and other scripts', async () => {
    await opened(
      ['Open', 'Save', 'Send', 'Éclair', 'Ørsted', 'Файл', 'Set'].map((label) => item(label)).join(''),
    );
    for (const [text, id] of [
      ['sss', 'set'],
      ['sen', 'send'],
      ['e', 'éclair'],
      ['or', 'ørsted'],
      ['ф', 'файл'],
    ]) {
      await press('Home');
      await type(text);
      expect(focused().id, text).to.equal(id);
    }
  });

  it('keeps keys and focus working as items are added, removed and wrapped', async () => {
    const { menu, one, two, three } = await opened(item('One') + item('Two') + item('Three'));
    await press('ArrowDown');
    two.remove();
    await until(() => focused() === three);
    menu.insertAdjacentHTML('beforeend', `<div>${item('Four')}</div>`);
    menu.lastChild.append(three);
    await until(() => focused() === three);
    await expectPath(['ArrowUp', 'four'], ['ArrowUp', 'one']);
    await press('End');
    one.hidden = true;
    await expectPath(['ArrowDown', 'four']);
  });

  it('scrolls 1,000 items inside the view, and a pointer move does no work over all of them', async () => {
    const { popover, menu, n999, n995, n996 } = await opened(
      Array.from({ length: 1000 }, (_, index) => item(`N${index}`)).join(''),
    );
    await press('End');
    expectInView(surfaceRect(popover), 8);
    expectInView(rect(n999), 8);
    await mouse.move(n995);
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(menu, {
      subtree: true,
      attributes: true,
    });
    let reads = 0;
    for (const name of ['disabled', 'localName', 'hidden'])
      Object.defineProperty(menu.firstChild, name, { get: () => void reads++ });
    await mouse.move(n996, 3);
    expectFocus(n996);
    expect([reads, new Set(changes.map(({ target }) => target)).size]).to.eql([0, 2]);
  });

  it('keeps its spacing under a page’s reset', async () => {
    const { $, menu } = await opened();
    const before = rect(menu).toJSON();
    $.insertAdjacentHTML(
      'beforeend',
      '<style>overlay-menu, overlay-menu * { margin: 0; padding: 0; border: 0 solid }</style>',
    );
    expect(rect(menu).toJSON()).to.eql(before);
  });

  it('shows one surface, not two', async () => {
    const { popover, menu } = await opened();
    expect(getComputedStyle(menu)).to.include({ boxShadow: 'none', borderTopWidth: '0px' });
    expect(rect(menu).width).to.be.closeTo(surfaceRect(popover).width - 2, 0.5);
  });

  inChromium('has the roles and states of a menu', async () => {
    const { share } = await opened(
      FILE_ITEMS + item('Bold', 'type="checkbox" checked') + item('Home', 'href="#home"'),
    );
    await press('ArrowDown', 'ArrowRight');
    await shown(share);
    expect(await accessible('button', 'File')).to.include({ hasPopup: 'menu', expanded: true });
    expect(await accessible('menuitem', 'Share')).to.include({ hasPopup: 'menu', expanded: true });
    expect(await accessible('menuitem', 'Sync')).to.include({ disabled: true });
    expect(await accessible('menuitemcheckbox', 'Bold')).to.include({ checked: 'true' });
    for (const name of ['File', 'Share']) await accessible('menu', name);
    await expectNoAxeFindings();
  });
});

describe('a menu under a pointer', () => {
  async function clicked(...details) {
    const elements = await dropdown(...details);
    await mouse.click(elements.button);
    await shown(elements.popover);
    return elements;
  }

  it('starts with nothing lit, and ends closed when its trigger is clicked again', async () => {
    const { popover, button, menu } = await clicked();
    expectFocus(menu);
    await mouse.click(button);
    await hidden(popover);
  });

  it('keeps a submenu while the pointer crosses siblings toward it, and not when it rests there', async () => {
    const { share, save, post } = await clicked();
    await mouse.move(share);
    await shown(share);
    const events = record(share, 'overlay-hide');
    await withoutPausing(() => mouse.move(post, 6));
    expect(events).to.eql([]);
    expectFocus(post);
    await mouse.move(save);
    await hidden(share);
    expectFocus(save);
  });

  it('keeps three levels on a screen 360 px wide', async () => {
    const { popover, share, more } = await dropdown(FILE_ITEMS, '', 100);
    // WebKit's window cannot be that narrow, so padding stands in for the edge.
    const host = document.createElement('overlay-host');
    popover.before(host);
    host.append(popover);
    host.viewPadding = [0, 440, 0, 0];
    await resize(800, 600);
    await popover.show();
    await press('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowRight');
    await shown(more);
    for (const { left, right, width } of [popover, share, more].map(surfaceRect)) {
      expect(left >= 0 && right <= 360.5 && width > 190, `${left} to ${right}`).to.be.true;
    }
  });

  withTouch('gives a tap to the item, and nothing to a button underneath', async () => {
    const { popover, open, after } = await clicked();
    const { x, y } = rect(open);
    after.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:200px;height:40px`;
    const heard = [selections(popover), record(after, 'click pointerup mousedown')];
    await fingers.tap(open);
    await hidden(popover);
    await pass(350);
    expect(heard).to.eql([['Open'], []]);
  });

  it('treats an href item as a real link: click, Enter, modifier keys and the middle button', async () => {
    const { popover, docs } = await clicked(item('Docs', 'href="#docs"'));
    const seen = [];
    for (const name of ['click', 'auxclick']) {
      docs.addEventListener(name, (event) => {
        seen.push([event.composedPath()[0].getAttribute('href'), event.button, event.shiftKey]);
        if (event.button || event.shiftKey) event.preventDefault();
      });
    }
    await mouse.click(docs, 'middle');
    await holdKey('Shift', true);
    await mouse.click(docs);
    await holdKey('Shift', false);
    await popover.show();
    await press('Enter');
    await frames();
    expect(seen).to.eql([
      ['#docs', 1, false],
      ['#docs', 0, true],
      ['#docs', 0, false],
    ]);
    expect(location.hash).to.equal('#docs');
    history.replaceState(null, '', location.href.replace('#docs', ''));
  });
});

describe('a menu that is removed while it shows', () => {
  it('takes its submenu’s card along', async () => {
    const { popover, share } = await opened();
    await press('ArrowDown', 'ArrowRight');
    await shown(share);
    share.lastChild.remove();
    await hidden(share);
    expect(popover.open).to.be.true;
    expectFocus(share);
  });

  it('takes its popover’s card along', async () => {
    const { popover, menu, button } = await opened();
    menu.remove();
    await hidden(popover);
    expectFocus(button);
  });
});
