import { item, submenu } from '../../support/menus.js';
import {
  at,
  browser,
  centre,
  expect,
  expectFocus,
  expectRect,
  fingers,
  focused,
  frames,
  hidden,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  rect,
  selections,
  shown,
  takeProblems,
  until,
  withTouch,
} from '../../support/page.js';

const QUICK = 'press-delay="150" top-curve="ease" bottom-curve="ease" reposition-duration="30"';
const ACTIONS = `<overlay-menu slot="bottom">${item('Reply')}${item('More', '', submenu(item('Print')))}</overlay-menu>`;
const CHILD = (inside = 'Hi', attributes = '') =>
  `<div id="child" class="row" style="width:250px;padding:30px 0" ${attributes}>${inside}</div>`;
const around = (markup) =>
  `<div id="around" style="margin:150px;width:400px;height:200px;overflow:auto">${markup}<div style="height:900px"></div></div>`;

const FORMS = {
  wrapped: (child, panels = ACTIONS) =>
    `<smart-overlay-menu id="overlay" ${QUICK}>${child}${panels}</smart-overlay-menu>`,
  'with a selector': (child, panels = ACTIONS) =>
    `<smart-overlay-menu id="overlay" selector=".row" ${QUICK}>${child}${panels}</smart-overlay-menu>`,
};

for (const [form, wrap] of Object.entries(FORMS)) {
  describe(`the long-press menu, ${form},`, () => {
    const make = (...details) => page(around(wrap(...(details.length ? details : [CHILD()]))));
    async function lifted(...details) {
      const elements = await make(...details);
      if (elements.overlay.selector) elements.overlay.anchor = elements.child;
      elements.place = rect(elements.child);
      await elements.overlay.show();
      return elements;
    }

    for (const [name, pointer, test, ending] of [
      ['a mouse', mouse, it, ['pointercancel', 'pointerup']],
      ['a finger', fingers, withTouch, ['pointercancel', 'touchcancel', 'pointerup']],
    ]) {
      test(`takes ${name} from the page’s gestures once it opens, and ends them`, async () => {
        const { overlay, child, reply, around: outer } = await make();
        let heard;
        overlay.addEventListener('overlay-show', () => {
          heard = record(outer, 'pointermove touchmove mousemove pointercancel touchcancel pointerup');
        });
        await pointer.down(child);
        await shown(overlay);
        await pointer.move(reply, 3);
        await pointer.up();
        await hidden(overlay);
        expect(heard.slice(0, ending.length)).to.eql(ending);
      });

      test(`opens the submenu that ${name} rests on, which can go on to choose`, async () => {
        const { overlay, child, more, print } = await make();
        const chosen = selections(overlay);
        await pointer.down(child);
        await shown(overlay);
        await pointer.move(more, 2);
        await shown(more);
        await pointer.move(print, 1);
        await pointer.up();
        expect(chosen).to.eql(['Print']);
      });

      test(`follows ${name} that drags the child down, springs back from a nudge, and closes`, async () => {
        const { overlay, place, around: outer } = await lifted();
        const holder = part(overlay, 'child');
        const { x, y } = centre(place);
        for (const distance of [30, 150]) {
          await until(() => Math.abs(rect(holder).y - place.y) < 0.1);
          await pointer.down({ x, y });
          const heard = record(outer, 'pointermove touchmove');
          await pointer.move({ x, y: y + distance }, distance / 30);
          await until(() => Math.abs(rect(holder).y - place.y - distance) < 1);
          expect(heard).to.eql([]);
          await pointer.up();
          expect(overlay.open).to.equal(distance === 30);
        }
      });

      test(`opens though a script scrolls the list under ${name}`, async () => {
        const { overlay, child, around: outer } = await make();
        overlay.pressDelay = 600;
        await pointer.down(child);
        outer.scrollTop = 20;
        await shown(overlay);
      });
    }

    it('keeps the size and place of a child with important utility classes', async () => {
      const { overlay, child, place } = await lifted(
        `<style>.utility { width: 75% !important; margin: 9px 0 9px auto !important }</style>${CHILD().replace('"row"', '"row utility"')}`,
      );
      expectRect(rect(child), place);
      expectRect(rect(part(overlay, 'child')), place);
      await overlay.hide();
      expect(child.style.cssText).to.equal('width: 250px; padding: 30px 0px;');
    });

    for (const [what, late] of Object.entries({
      panel: () => [ACTIONS, ''],
      items: () => [item('Reply') + item('Copy'), '<overlay-menu slot="bottom"></overlay-menu>'],
    })) {
      it(`gives focus to a ${what} that is rendered after overlay-show`, async () => {
        const [markup, panels] = late();
        const { overlay } = await make(CHILD(), panels);
        const chosen = selections(overlay);
        await press('Tab');
        if (!focused().matches('#child')) await press('Tab');
        await press('Shift+F10');
        await shown(overlay);
        (overlay.querySelector('overlay-menu') ?? overlay).insertAdjacentHTML('beforeend', markup);
        await until(() => focused().id === 'reply');
        await press('Enter');
        expect(chosen).to.eql(['Reply']);
      });
    }

    it('names the cure for a <template> that React or Vue has filled', async () => {
      const { overlay, child } = await make(CHILD(), '<template slot="bottom"></template>');
      overlay.lastChild.append(document.createElement('overlay-menu'));
      await mouse.click(child, 'right');
      await shown(overlay);
      expect(takeProblems().join()).to.contain('without a <template>');
    });

    it('never focuses a field in the child', async () => {
      const { overlay, child, field } = await make(CHILD('<input id="field">'));
      const heard = record(field, 'focus');
      if (overlay.selector) overlay.anchor = child;
      await overlay.show();
      await overlay.hide();
      expect(heard).to.eql([]);
    });

    // A cut-out, which the runner's WebKit always shows, needs no plate.
    (browser === 'webkit' && form !== 'wrapped' ? it.skip : it)(
      'puts a plate in the page’s colour, or the theme’s, behind a child that has no background',
      async () => {
        const { $, overlay, child } = await lifted();
        const plate = () => getComputedStyle(overlay.shadowRoot.querySelector('.plate'), '::before');
        const again = async (style, element = $) => {
          await overlay.hide();
          element.style.cssText = style;
          await overlay.show();
          return [plate().backgroundColor, plate().borderTopLeftRadius, plate().boxShadow !== 'none'];
        };
        expect(await again('background: rgb(9, 9, 9)')).to.eql(['rgb(9, 9, 9)', '12px', true]);
        expect(await again('--overlay-lift-background: rgb(1, 2, 3); --overlay-lift-radius: 3px')).to.eql([
          'rgb(1, 2, 3)',
          '3px',
          true,
        ]);
        expect(await again('background: red; border-radius: 7px', child)).to.eql([
          'rgba(0, 0, 0, 0)',
          '7px',
          true,
        ]);
      },
    );
  });
}

// Firefox and WebKit give the stage a row of no height, which counts for `border-spacing`.
it('a wrapped table row keeps its columns, and the table its size', async () => {
  const { $, overlay, row } = await page(
    `<table style="margin:150px;${browser === 'chromium' ? '' : 'border-spacing:0'}"><tr id="row"><td>A</td><td>B</td></tr><tr><td>A longer cell</td><td>C</td></tr></table>${FORMS.wrapped('')}`,
  );
  row.replaceWith(overlay);
  overlay.prepend(row);
  await frames();
  const places = () => [...$.querySelectorAll('table,td')].map((element) => rect(element).toJSON());
  const before = places();
  await overlay.show();
  expect(places()).to.eql(before);
  expectRect(rect(part(overlay, 'child')), rect(row));
});

describe('a lift that a hold has opened', () => {
  const held = () =>
    page(`<input id="field"><p id="row" ${at(200, 200)}>Hold</p>
      <smart-overlay-menu id="menu" for="row" ${QUICK}><overlay-menu id="list" slot="bottom">${item('Reply')}</overlay-menu></smart-overlay-menu>`);

  it('takes a key that comes before its first frame from the page, and makes the page inert', async () => {
    const { field, row, menu, reply } = await held();
    const keys = record(field, 'keydown');
    menu.addEventListener('overlay-show', () => {
      field.focus();
      requestAnimationFrame(() =>
        field.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true })),
      );
    });
    await mouse.down(row);
    await shown(menu);
    field.focus();
    expectFocus(reply);
    expect(keys).to.eql([]);
  });
});

describe('an action that appears under the held pointer', () => {
  for (const [name, pointer, test] of [
    ['a mouse', mouse, it],
    ['a finger', fingers, withTouch],
  ]) {
    for (const [drift, expected] of [
      [16, []],
      [50, ['Delete']],
    ]) {
      test(`is ${expected.length ? '' : 'not '}chosen by ${name} that moves ${drift} px`, async () => {
        const { menu } =
          await page(`<smart-overlay-menu id="menu" ${QUICK}><p ${at(200, 540, 'margin:0;padding:12px 60px')}>Hold</p>
          <overlay-menu slot="bottom">${item('Reply')}${item('Delete')}</overlay-menu></smart-overlay-menu>`);
        const chosen = selections(menu);
        await pointer.down({ x: 240, y: 562 });
        await shown(menu);
        await pointer.move({ x: 240 + drift, y: 562 }, 2);
        await pointer.up();
        await frames();
        expect(chosen).to.eql(expected);
      });
    }
  }
});

describe('the command buttons of rows', () => {
  async function openedBy(command) {
    const row = (id) => `<p><button id="${id}" commandfor="menu" command="${command}">⋯</button></p>`;
    const elements =
      await page(`<div id="list" style="display:flex;gap:300px">${row('first')}${row('second')}</div>
      <smart-overlay-menu id="menu" for="list" selector="p" presentation="menu">${ACTIONS}</smart-overlay-menu>`);
    await mouse.click(elements.first);
    await shown(elements.menu);
    return elements;
  }

  it('take a slow click, at the far end of a wide row too', async () => {
    const { menu, dots } =
      await page(`<smart-overlay-menu id="menu" selector="p" press-delay="6s" press-duration="6s" press-scale="0.1">
      <p><button id="dots" commandfor="menu" command="--show">⋯</button></p>${ACTIONS}</smart-overlay-menu>`);
    await mouse.down(dots);
    await pass(500);
    await mouse.up();
    await shown(menu);
    expect(menu.contextTarget.contains(dots)).to.be.true;
  });

  it('give focus back to the open menu on a second --show', async () => {
    const { first, reply } = await openedBy('--show');
    await mouse.move({ x: 200, y: 400 });
    await mouse.click({ x: rect(first).x + 3, y: rect(first).y + 3 });
    await press('ArrowDown');
    expectFocus(reply);
  });

  it('move the menu to another row on --toggle, and close it from its own', async () => {
    const { menu, second } = await openedBy('--toggle');
    await mouse.click(second);
    await shown(menu);
    expect(menu.contextTarget.contains(second)).to.be.true;
    await mouse.click({ x: rect(second).x + 3, y: rect(second).y + 3 });
    await hidden(menu);
  });
});
