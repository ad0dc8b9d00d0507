import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { item } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectFocus,
  expectRect,
  expectSame,
  fingers,
  focused,
  frames,
  hidden,
  hideReasons,
  inChromium,
  isVisible,
  LIFECYCLE,
  mouse,
  next,
  page,
  part,
  pass,
  press,
  record,
  rect,
  resize,
  shown,
  stub,
  takeProblems,
  until,
  withTouch,
} from '../../support/page.js';
import { hasPicture, isCutOut, withPicture } from '../../support/picture.js';

const QUICK = 'press-delay="100" top-curve="ease" bottom-curve="ease" reposition-duration="30"';
const ACTIONS = `<overlay-menu slot="bottom" id="actions">${item('Reply')}${item('Delete')}</overlay-menu>`;
const ROWS = ['one', 'two', 'three']
  .map((id) => `<tr id="${id}"><td>${id}</td><td width="200">12 kB</td></tr>`)
  .join('');
const table = (attributes = '', rows = ROWS, panels = ACTIONS) =>
  page(`<button id="before">Before</button><table id="files" style="margin:150px">${rows}</table><button id="after">After</button>
    <smart-overlay-menu id="overlay" for="files" selector="tr" ${QUICK} ${attributes}>${panels}</smart-overlay-menu>`);

async function lifted(...details) {
  const elements = await table(...details);
  elements.overlay.anchor = elements.two;
  await elements.overlay.show();
  return elements;
}

afterEach(() => until(() => !hasPicture()));

describe('one menu for a list', () => {
  for (const [name, pointer, test] of [
    ['a mouse', mouse, it],
    ['a finger', fingers, withTouch],
  ]) {
    test(`lifts the row that ${name} holds, and names it from overlay-show to overlay-hidden`, async () => {
      const { overlay, two, reply, actions } = await table();
      const targets = record(overlay, `${LIFECYCLE} overlay-select`, () => overlay.contextTarget?.id);
      await pointer.down(two);
      await shown(overlay);
      expectRect(rect(part(overlay, 'child')), rect(two));
      expectRect(rect(actions), { left: rect(two).left, top: rect(two).bottom + 8 });
      await pointer.move(reply, 3);
      await pointer.up();
      await hidden(overlay);
      expect(targets).to.eql(Array(5).fill('two'));
      await until(() => !overlay.contextTarget);
    });
  }

  it('wraps the list with selector alone, lifts the innermost match, and tells the builder', async () => {
    const { overlay, inner, list } = await page(`<smart-overlay-menu id="overlay" selector="li" ${QUICK}>
      <ul id="list" style="margin:100px"><li>Outer<ul><li id="inner">Inner</li></ul></li></ul></smart-overlay-menu>`);
    const place = rect(list);
    overlay.builder = ({ anchor }) => `For ${anchor.id}`;
    await mouse.click(inner, 'right');
    await shown(overlay);
    expect(overlay.lastElementChild.textContent).to.equal('For inner');
    expectRect(rect(list), place, 0);
  });

  it('lifts the element that for names, with no selector', async () => {
    const { overlay, card } = await page(
      `<p id="card">Card</p><smart-overlay-menu id="overlay" for="card" ${QUICK}>${ACTIONS}</smart-overlay-menu>`,
    );
    await press('Tab', 'Shift+F10');
    await shown(overlay);
    expectSame(overlay.contextTarget, card);
  });

  it('opens from a button in a row, and gives focus back to it', async () => {
    const { overlay, two, more, reply } = await table(
      '',
      ROWS.replace('two</td>', 'two <button id="more">⋯</button></td>'),
    );
    more.onclick = () => ((overlay.anchor = more), overlay.show());
    more.focus();
    await press('Enter');
    await shown(overlay);
    expectSame(overlay.contextTarget, two);
    expectFocus(reply);
    await press('Escape');
    expectFocus(more);
  });

  withPicture('moves to another row while it is still closing, or open', async () => {
    const { overlay, one, three } = await lifted();
    const events = record(
      overlay,
      'overlay-show overlay-hidden',
      ({ type }) => `${type} ${overlay.contextTarget.id}`,
    );
    void overlay.hide();
    for (overlay.anchor of [three, one]) await overlay.show();
    expect(events).to.eql([
      'overlay-hidden two',
      'overlay-show three',
      'overlay-hidden three',
      'overlay-show one',
    ]);
    expectRect(rect(part(overlay, 'child')), rect(one));
    expect(isCutOut(overlay)).to.be.false;
  });

  it('keeps focus in the menu when the lifted row is clicked', async () => {
    const { overlay, reply } = await lifted();
    await press('Home');
    await mouse.click(part(overlay, 'child'));
    expectFocus(reply);
  });

  it('says what show() lacks', async () => {
    const { overlay } = await table();
    await overlay.show();
    expect(takeProblems().join()).to.contain('set the anchor property');
  });

  it('leaves presses on what it ignores to the browser', async () => {
    const { overlay, link } = await table(
      'ignore="a"',
      ROWS.replace('two</td>', '<a id="link"><b>two</b></a></td>'),
    );
    expect(link.firstChild.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })))
      .to.be.true;
    await mouse.down(link);
    await pass(250);
    expect(overlay.open).to.be.false;
  });

  withPicture(
    'keeps the row where it was lifted while the list moves on, and flies to its new place',
    async () => {
      const { overlay, one, two } = await lifted();
      const place = rect(two);
      one.after(one.cloneNode(true));
      await frames();
      expectRect(rect(part(overlay, 'child')), place);
      overlay.repositionDuration = 60_000;
      void overlay.hide();
      for (const animation of part(overlay, 'child').getAnimations()) animation.currentTime = 59_900;
      expectRect(rect(part(overlay, 'child')), rect(two), 2);
    },
  );

  inChromium('passes axe, open and closed', async () => {
    const { overlay } = await lifted();
    await accessible('dialog', 'Actions');
    await expectNoAxeFindings();
    await overlay.hide();
    await expectNoAxeFindings();
  });
});

describe('a lifted row', () => {
  for (const [change, apply] of Object.entries({
    removed: ({ two }) => two.remove(),
    hidden: ({ two }) => (two.hidden = true),
    'recycled for other data': ({ two }) => (two.dataset.id = 9),
    'replaced along with its list': ({ files }) => files.replaceWith(files.cloneNode(true)),
  })) {
    it(`that is ${change} closes the menu`, async () => {
      const elements = await lifted();
      const reasons = hideReasons(elements.overlay);
      apply(elements);
      await hidden(elements.overlay);
      expect(reasons).to.eql(['removed']);
    });
  }

  withPicture('that grows, or meets a resize, keeps its panels beside it', async () => {
    const { overlay, two, actions } = await lifted();
    const isBeside = () => Math.abs(rect(actions).top - rect(part(overlay, 'child')).bottom - 8) < 1;
    two.cells[0].innerHTML = 'A<br>B<br>C';
    await until(() => Math.abs(rect(part(overlay, 'child')).height - rect(two).height) < 1 && isBeside());
    await resize(700, 300);
    await until(() => rect(actions).bottom < 285 && isBeside() && hasPicture());
    expect(isCutOut(overlay)).to.be.false;
  });

  withPicture('lets the chosen action change the route in a view transition of its own', async () => {
    const { $, overlay, files } = await lifted();
    const pageWidth = () =>
      parseFloat(getComputedStyle(document.documentElement, '::view-transition-group(root)').width);
    let route, width;
    overlay.addEventListener('overlay-select', () => {
      route = document.startViewTransition(() => files.remove());
      width = route.ready.then(pageWidth);
    });
    await press('Enter');
    expect(await width).to.be.above(700);
    await route.finished;
    await hidden(overlay);
    expect($.querySelector('table')).to.equal(null);
  });

  withPicture('goes back to the page under a dialog that an action opens', async () => {
    const { $, overlay } = await lifted();
    $.insertAdjacentHTML('beforeend', '<overlay-dialog>Sure?</overlay-dialog>');
    overlay.addEventListener('overlay-select', (event) => (event.preventDefault(), $.lastChild.show()));
    await press('Enter');
    await until(() => !hasPicture());
    await press('Escape');
    await until(hasPicture);
    expect(overlay.open).to.be.true;
  });

  for (const [why, prepare] of Object.entries({
    'the browser has no view transitions': () => stub(document, 'startViewTransition', undefined),
    'the page’s own transition is running': () => document.startViewTransition().ready,
  })) {
    (why.includes('own') ? withPicture : it)(
      `stays in its place, with both panels on the side that has room, when ${why}`,
      async () => {
        const { overlay, files, one, bar, actions } = await table(
          '',
          ROWS,
          `<div slot="top" id="bar" style="height:40px">Bar</div>${ACTIONS}`,
        );
        files.style.margin = '0 150px';
        await prepare();
        overlay.anchor = one;
        await overlay.show();
        expect(isCutOut(overlay)).to.be.true;
        expectRect(rect(bar), { top: rect(one).bottom + 8, bottom: rect(actions).top - 8 });
      },
    );
  }
});

describe('the keyboard in a list', () => {
  it('has one tab stop, which the arrows, Home and End move', async () => {
    const { $, overlay, two } = await table();
    const path = [];
    for (const key of ['Tab', 'Tab', 'End', 'ArrowDown', 'Home', 'ArrowDown', 'Tab', 'Shift+Tab']) {
      await press(key);
      path.push(focused().id);
    }
    expect(path).to.eql(['before', 'one', 'three', 'three', 'one', 'two', 'after', 'two']);
    expect($.querySelectorAll('tr[tabindex]')).to.have.length(1);
    await press('Shift+F10');
    await shown(overlay);
    await press('Escape');
    expectFocus(two);
  });

  it('moves through a grid by rows and columns', async () => {
    await page(`<smart-overlay-menu selector="i"><div style="display:grid;grid:auto/repeat(3,50px)">
      ${[...'abcdef'].map((id) => `<i id="${id}">${id}</i>`).join('')}</div></smart-overlay-menu>`);
    await press('Tab', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowUp');
    expect(focused().id).to.equal('c');
  });

  it('enters a scrolled list at a row that is in view', async () => {
    const { list } = await page(
      `<smart-overlay-menu selector="p"><div id="list" style="height:200px;overflow:hidden">${'<p>Row</p>'.repeat(99)}</div></smart-overlay-menu>`,
    );
    list.scrollTop = 2000;
    await press('Tab');
    expect([focused().localName, list.scrollTop > 1900]).to.eql(['p', true]);
  });

  it('adds no stop where rows have controls, and opens from the one that has focus', async () => {
    const { $, overlay, two } = await table('', ROWS.replaceAll('12 kB', '<a href="#">Open</a>'));
    await press('Tab', 'Tab', 'Tab', 'Shift+F10');
    await shown(overlay);
    expectSame(overlay.contextTarget, two);
    expect($.querySelectorAll('tr[tabindex]')).to.have.length(0);
  });

  it('moves through a row that has a link, among others that have none', async () => {
    const { link, three } = await table('', ROWS.replace('two</td>', '<a id="link" href="#">two</a></td>'));
    await press('Tab', 'Tab', 'ArrowDown');
    expectFocus(link);
    await press('ArrowDown');
    expectFocus(three);
  });

  it('gives a stop to the first row of a list that was empty', async () => {
    const { files } = await table('', '');
    files.innerHTML = ROWS;
    await press('Tab', 'Tab');
    expect(focused().id).to.equal('one');
  });

  const WHEN = {
    'at once': (run) => run(),
    'after closing': (run, overlay) => next(overlay, 'overlay-hidden').then(frames).then(run),
  };
  for (const [when, wait] of Object.entries(WHEN)) {
    for (const presentation of ['lift', 'menu'])
      it(`goes to the next row when an action in a ${presentation} removes its own ${when}`, async () => {
        const { overlay, one, two } = await table(`presentation="${presentation}"`);
        overlay.addEventListener('overlay-select', () => wait(() => one.remove(), overlay));
        await press('Tab', 'Tab', 'Shift+F10', 'Enter');
        await until(() => focused() === two);
      });

    it(`goes to the next wrapped child when the action removes its own ${when}`, async () => {
      const { overlay, second } =
        await page(`<smart-overlay-menu id="overlay" ${QUICK}><p>One</p>${ACTIONS}</smart-overlay-menu>
        <smart-overlay-menu><p id="second">Two</p></smart-overlay-menu>`);
      overlay.addEventListener('overlay-select', () => wait(() => overlay.remove(), overlay));
      await press('Tab', 'Shift+F10', 'Enter');
      await until(() => focused() === second);
    });
  }
});

describe('presentation', () => {
  it('menu stands at the pointer with no lift, moves to the next right click, and closes on a click', async () => {
    const { overlay, one, three, actions, after } = await table('presentation="menu"');
    const clicks = record(after, 'click');
    for (const row of [three, one]) {
      await mouse.click(row, 'right');
      await shown(overlay);
      expectRect(rect(actions), centre(row), 3);
      expectSame(overlay.contextTarget, row);
    }
    expect([hasPicture(), isVisible(part(overlay, 'backdrop'))]).to.eql([false, false]);
    await mouse.click(after);
    await hidden(overlay);
    expect(clicks).to.have.length(1);
  });

  it('menu stands under the row by keyboard, and Tab goes on from there', async () => {
    const { overlay, one, actions, reply, after } = await table('presentation="menu"');
    await press('Tab', 'Tab', 'Shift+F10');
    await shown(overlay);
    expectRect(rect(actions), { x: rect(one).x, y: rect(one).bottom }, 3);
    expectFocus(reply);
    await press('Tab');
    await hidden(overlay);
    expectFocus(after);
  });

  it('menu leaves a wrapped child in the page, and turns away from a corner', async () => {
    const { overlay, child, actions, bar } = await page(`<smart-overlay-menu id="overlay" presentation="menu">
      <p id="child" ${at(600, 480, 'width:150px;height:60px')}>A</p><div slot="top" id="bar">Bar</div>${ACTIONS}</smart-overlay-menu>`);
    const place = rect(child);
    await mouse.click({ x: 740, y: 540 }, 'right');
    await shown(overlay);
    expectRect(rect(child), place, 0);
    expectRect(rect(actions), { right: 740, bottom: 538, top: rect(bar).bottom + 8 });
  });

  withTouch('auto lifts for a finger, and not for a mouse', async () => {
    const { overlay, two } = await table('presentation="auto"');
    await fingers.down(two);
    await shown(overlay);
    await fingers.up();
    expect(isVisible(part(overlay, 'backdrop'))).to.be.true;
    await overlay.hide();
    await mouse.click(two, 'right');
    await shown(overlay);
    expect(isVisible(part(overlay, 'backdrop'))).to.be.false;
  });
});
