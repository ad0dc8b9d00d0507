import { expectNoAxeFindings } from '../../support/accessibility.js';
import { OVERLAYS } from '../../support/menus.js';
import {
  eventually,
  expect,
  fingers,
  frames,
  hidden,
  inChromium,
  mouse,
  opened,
  page,
  press,
  record,
  rect,
  shown,
  takeProblems,
  type,
  until,
} from '../../support/page.js';
import {
  activeIn,
  expectActive,
  numbered,
  picker,
  PICKERS,
  rowsInView,
  rowsOf,
  statusOf,
  textsOf,
} from '../../support/pickers.js';
import { fc, lengthOf, seed } from '../../support/random.js';

const COUNT = 100_000;
const LAST = `${COUNT - 1}`;
const PLAIN = numbered(COUNT);
/** Rows of one to four lines, in groups of seven. */
const UNEVEN = numbered(COUNT, (index) => ({
  group: `Group ${Math.floor(index / 7)}`,
  lines: 1 + (((index * index) % 7) % 3),
  description: index % 5 ? undefined : 'More',
}));
const renderOption = ({ label, lines = 1 }) =>
  Object.assign(document.createElement('div'), { textContent: label, style: `height:${lines * 20}px` });

async function open({ control, overlay }) {
  control.focus();
  await press('Enter');
  await shown(overlay);
}

/** The rows in view follow each other, fill the view, and tell their position. Few others exist. */
function expectFilled(list, count = COUNT) {
  const rows = rowsInView(list);
  const indexes = rows.map(({ value }) => Number(value));
  expect(indexes).to.eql(indexes.map((_, at) => indexes[0] + at));
  expect(rows.map((row) => [row.ariaPosInSet, row.ariaSetSize])).to.eql(
    indexes.map((index) => [`${index + 1}`, `${count}`]),
  );
  // A heading may stand at an edge.
  expect(rect(rows[0]).top - rect(list).top).to.be.below(40);
  expect(rect(list).bottom - rect(rows.at(-1)).bottom).to.be.below(40);
  expect(rowsOf(list).length).to.be.below(70);
}

describe('100,000 options from data', () => {
  const PLACES = {
    'a popover': PICKERS.button,
    'a sheet': (attributes) =>
      PICKERS.button(attributes, '', 'presentation="sheet"').replace(/style="[^"]*"/, ''),
  };
  for (const [place, markup] of Object.entries(PLACES)) {
    for (const [kind, options] of Object.entries({ even: PLAIN, 'uneven and grouped': UNEVEN })) {
      it(`in ${place}, ${kind}: open at the value, follow the keys, and have no rows while closed`, async () => {
        const elements = await picker(markup('value="70000"'), { options, renderOption });
        const { list, control, overlay, form } = elements;
        await until(() => control.textContent === 'Item 70000');
        expect(list.children.length).to.equal(0);
        await open(elements);
        await expectActive(list, '70000');
        expect(activeIn(list).ariaSelected).to.equal('true');
        expectFilled(list);
        await press('ArrowDown', 'ArrowDown', 'ArrowUp');
        await expectActive(list, '70001');
        await press('End');
        await expectActive(list, LAST);
        await press('PageUp');
        const rows = rowsInView(list);
        await expectActive(list, activeIn(list).value);
        expect(rows.at(-1).value, 'a page skips no row').to.equal(LAST);
        expect(rows.indexOf(activeIn(list))).to.be.below(2);
        await press('Home');
        await expectActive(list, '0');
        expect(list.scrollTop).to.be.below(8);
        await press('PageDown', 'PageDown');
        expect(rowsInView(list).reverse().indexOf(activeIn(list))).to.be.within(0, 1);
        await type('item 54321');
        await expectActive(list, '54321');
        await press('Enter');
        await hidden(overlay);
        expect([control.textContent, new FormData(form).get('it')]).to.eql(['Item 54321', '54321']);
        await until(() => !list.children.length);
      });
    }
  }

  it('stay whole, and hold still, through seeded scrolling, keys and new data', async function () {
    const steps = fc.sample(fc.tuple(fc.nat(6), fc.nat(1000)), { seed, numRuns: lengthOf(50, 2000) });
    this.timeout(steps.length * 2000);
    const elements = await picker(PICKERS.button(), { options: UNEVEN, renderOption });
    const { list } = elements;
    await open(elements);
    for (const [kind, amount] of steps) {
      const by = Math.round((amount - 500) / 4);
      const row = rowsInView(list).at(by > 0 ? -1 : 0);
      const { top } = rect(row);
      const before = list.scrollTop;
      let moved;
      if (kind < 3) {
        list.scrollTop += by;
        moved = list.scrollTop - before;
      } else if (kind === 3)
        list.scrollTop = [0, 1e9, amount * 3, (list.scrollHeight * amount) / 1000][amount % 4];
      else if (kind === 4) [list.options, moved] = [UNEVEN.map((option) => ({ ...option })), 0];
      else {
        await press(['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'End', 'Home'][amount % 6]);
        await expectActive(list, activeIn(list).value);
      }
      await frames(2);
      expectFilled(list);
      // Both `offsetTop` and `scrollTop` are rounded.
      if (moved !== undefined)
        expect(rect(row).top, 'a row moves as far as was scrolled').to.be.closeTo(top - moved, 2.5);
      if (!list.scrollTop) expect(rowsInView(list)[0].value).to.equal('0');
      if (list.scrollTop + list.clientHeight >= list.scrollHeight - 1)
        expect(rowsInView(list).at(-1).value).to.equal(LAST);
    }
  });

  it('scroll by the wheel, and a click takes the row under the pointer', async () => {
    const elements = await picker(PICKERS.button(), { options: PLAIN });
    const { list } = elements;
    await open(elements);
    while (Number(rowsInView(list)[0]?.value ?? 0) < 25) await mouse.wheel(rowsInView(list)[3] ?? list, 300);
    for (let last; last !== list.scrollTop; await frames(10)) last = list.scrollTop;
    expectFilled(list);
    const row = rowsInView(list)[4];
    await mouse.click(row);
    expect(list.value).to.equal(row.value);
  });

  inChromium('scroll under a finger in a sheet, which stays open', async () => {
    const elements = await picker(PLACES['a sheet']('value="500"'), { options: UNEVEN });
    const { list, overlay } = elements;
    await open(elements);
    const { x, y } = rect(list);
    for (let swipe = 0; swipe < 4; swipe++)
      await fingers.swipe({ x: x + 99, y: y + 30 }, { x: x + 99, y: y + 250 }, 2000);
    await eventually(() => expect(Number(rowsInView(list).at(-1).value)).to.be.below(490));
    await eventually(() => expectFilled(list));
    expect(overlay.open).to.be.true;
  });

  for (const kind of ['a popover', 'a dialog', 'a sheet']) {
    it(`narrow under a field in ${kind}, which stays in view`, async () => {
      const { list, field, overlay } = await opened(
        OVERLAYS[kind](
          '<input id="field" aria-label="Find"><overlay-listbox id="list" for="field" filter auto-highlight></overlay-listbox>',
        ),
      );
      const chosen = record(list, 'overlay-select', ({ value, item }) => [value, item.textContent]);
      list.options = PLAIN;
      await mouse.click(field);
      await press('ArrowUp');
      await expectActive(list, LAST);
      expect(document.elementFromPoint(rect(field).x + 5, rect(field).y + 5) === field).to.be.true;
      await type('m 4242');
      await expectActive(list, '4242');
      expect(activeIn(list).ariaSetSize).to.equal('11');
      await type('x');
      expect([textsOf(list), statusOf(list)]).to.eql([[], 'No suggestions']);
      await press('Backspace', 'ArrowDown', 'Enter');
      await hidden(overlay);
      expect(chosen).to.eql([['42420', 'Item 42420']]);
    });
  }

  it('show in a listbox that stands in the page, from when that shows', async () => {
    const { list } = await picker(
      '<overlay-listbox id="list" name="it" hidden style="height:200px"></overlay-listbox>',
      { options: PLAIN },
    );
    await frames();
    list.hidden = false;
    await eventually(() => expectFilled(list));
    list.style.height = '500px';
    await eventually(() => expectFilled(list));
    await press('Tab', 'End', 'Enter');
    expect(list.value).to.equal(LAST);
  });

  it('choose by a letter while closed', async () => {
    const { list, control } = await picker(PICKERS.button(), { options: [...PLAIN, 'Zebra'] });
    await press('Tab', 'z');
    expect([list.value, control.textContent]).to.eql(['Zebra', 'Zebra']);
  });
});

describe('options as data', () => {
  const FRUIT = [
    { value: 1, label: 'Apple', group: 'Trees', description: 'Crisp' },
    { value: 2, label: 'Grape', group: 'Vines', disabled: true },
    { value: 3, label: '<b>Pear</b>', group: 'Trees', keywords: ['green', 'soft'] },
    { value: 'Other' },
  ];

  it('gather in their groups, keep labels as text, and pass over a disabled one', async () => {
    const elements = await picker(PICKERS.button(), { options: FRUIT });
    const { list } = elements;
    await open(elements);
    expect(rowsOf(list).map((row) => [row.closest('[role=group]')?.ariaLabel, row.textContent])).to.eql([
      ['Trees', 'AppleCrisp'],
      ['Trees', '<b>Pear</b>'],
      ['Vines', 'Grape'],
      [undefined, 'Other'],
    ]);
    await expectNoAxeFindings();
    await mouse.click(rowsOf(list)[2]);
    expect(list.value).to.equal('');
    await press('Home', 'ArrowDown', 'ArrowDown');
    await expectActive(list, 'Other');
  });

  it('keep the active one when they are given anew, and follow an array that is set again', async () => {
    const elements = await picker(PICKERS.button('value="3"'), { options: [...FRUIT] });
    const { list, control } = elements;
    await open(elements);
    list.options = [
      { value: 0, label: 'Fig' },
      { value: 3, label: 'Quince' },
    ];
    await expectActive(list, '3');
    expect([textsOf(list), control.textContent]).to.eql([['Fig', 'Quince'], 'Quince']);
    const { options } = list;
    options.pop();
    list.options = options;
    expect([textsOf(list), list.value]).to.eql([['Fig'], '']);
  });

  it('go to a value that the page gives once they are open', async () => {
    const elements = await picker(PICKERS.button('value="1"'), { options: FRUIT });
    const { list, overlay } = elements;
    overlay.addEventListener('overlay-show', () => setTimeout(() => (list.value = 'Other')));
    await open(elements);
    await expectActive(list, 'Other');
  });

  it('give way to elements again', async () => {
    const elements = await picker(PICKERS.button('', '<overlay-option>Written</overlay-option>'), {
      options: FRUIT,
    });
    const { list } = elements;
    await open(elements);
    expect(textsOf(list)).not.to.include('Written');
    list.options = undefined;
    expect(textsOf(list)).to.eql(['Written']);
  });

  it('are given to a filter function as they were given', async () => {
    const filter = (option, query) => option.group?.startsWith(query);
    const { list } = await picker(PICKERS.field(), { options: FRUIT, filter });
    await press('Tab');
    await type('V');
    await until(() => textsOf(list).join() === 'Grape');
  });

  it('come back after the page has emptied the listbox', async () => {
    const elements = await picker(PICKERS.button(), { options: FRUIT });
    await open(elements);
    elements.list.textContent = '';
    await until(() => rowsOf(elements.list).length === 4);
  });

  const throwing = () => {
    throw new Error('No avatar');
  };
  const BAD = {
    'no array': [{ options: { items: FRUIT } }, 'options must be an array, not object', 4],
    'JSON text': [{ options: '[]' }, 'options must be an array, not string', 4],
    'no value': [{ options: [{ value: 9 }, { id: 1 }, null] }, 'index 1 has no "value"', 1],
    'a renderOption that throws': [{ renderOption: throwing }, 'renderOption has thrown', 4],
    'a renderOption that gives JSX': [{ renderOption: () => ({ type: 'b' }) }, 'a DOM node or text', 4],
  };
  for (const [name, [properties, message, rows]] of Object.entries(BAD)) {
    it(`with ${name}, say so once and keep the value`, async () => {
      const elements = await picker(PICKERS.button('value="1"'), { options: FRUIT });
      const { list, control, form } = elements;
      for (const again of [properties, properties]) Object.assign(list, again);
      await open(elements);
      expect([new FormData(form).get('it'), control.textContent]).to.eql(['1', 'Apple']);
      expect(textsOf(list).filter(Boolean)).to.have.length(rows);
      const problems = takeProblems();
      expect(problems).to.have.length(1);
      expect(problems[0]).to.include(message);
    });
  }

  it('are pointed to, once, by a listbox with over 10,000 elements', async function () {
    this.timeout(60_000);
    const { list } = await page(PICKERS.button('', '<overlay-option>x</overlay-option>'.repeat(10_000)));
    expect(takeProblems()).to.eql([]);
    for (const value of ['a', 'b']) {
      list.append(Object.assign(document.createElement('overlay-option'), { value }));
      await frames();
    }
    const problems = takeProblems();
    expect(problems).to.have.length(1);
    expect(problems[0]).to.include('"options"');
  });
});
