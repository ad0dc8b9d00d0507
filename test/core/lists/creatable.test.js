import {
  expect,
  hidden,
  isVisible,
  mouse,
  page,
  press,
  record,
  rect,
  selections,
  shown,
  type,
  until,
} from '../../support/page.js';
import { chipTexts, mockServer, picker, PICKERS, rowsOf, statusOf, textsOf } from '../../support/pickers.js';

const LABELS = [
  { value: 'b1', label: 'Bug', keywords: 'defect fault' },
  { value: 'd1', label: 'Needs design review' },
  { value: 'o1', label: 'Old', disabled: true },
];
const markup = ({ value, label, keywords = '', disabled }) =>
  `<overlay-option value="${value}" keywords="${keywords}" ${disabled ? 'disabled' : ''}>${label}</overlay-option>`;
const FORMS = {
  elements: (kind, attributes) => picker(PICKERS[kind](attributes, LABELS.map(markup).join(''))),
  data: (kind, attributes) => picker(PICKERS[kind](attributes), { options: LABELS }),
};

async function offered({ field, list }, text) {
  field.focus();
  field.select();
  await type(text);
  // In the order in which they are drawn.
  return rowsOf(list)
    .sort((a, b) => rect(a).y - rect(b).y)
    .map((row) => row.textContent);
}

for (const [name, make] of Object.entries(FORMS)) {
  describe(`a creatable listbox of ${name}`, () => {
    it('offers last what names no option', async () => {
      const elements = await make('chips', 'filter creatable');
      await mouse.click(elements.field);
      await shown(elements.overlay);
      for (const [text, rows] of Object.entries({
        bu: ['Bug', 'Add “bu”'],
        ' BÜG ': ['Bug'],
        b1: ['Bug'],
        old: ['Old'],
        '<i>x,  y': ['Add “<i>x, y”'],
      }))
        expect([await offered(elements, text), statusOf(elements.list)]).to.eql([rows, undefined]);
    });

    it('makes a value of it, once', async () => {
      const elements = await make('chips', 'filter creatable value="b1"');
      const { list, form, field, chips } = elements;
      const events = record(form, 'overlay-create overlay-select', ({ type, value }) => `${type} ${value}`);
      const changes = record(list, 'change');
      await offered(elements, 'Paris, Texas');
      await press('Enter');
      expect(events).to.eql(['overlay-create Paris, Texas', 'overlay-select Paris, Texas']);
      expect([new FormData(form).getAll('it'), chipTexts(chips), field.value, changes.length]).to.eql([
        ['b1', 'Paris, Texas'],
        ['Bug', 'Paris, Texas'],
        '',
        1,
      ]);
      expect(await offered(elements, 'paris, texas')).to.eql([]);
    });

    it('leaves the values alone on a second Enter', async () => {
      const elements = await make('chips', 'filter creatable auto-highlight value="b1"');
      await offered(elements, 'new');
      await press('Enter', 'Enter');
      expect(elements.list.value).to.eql(['b1', 'new']);
    });

    it('keeps the text and the value when the page refuses', async () => {
      const elements = await make('chips', 'filter creatable');
      const { list, field, overlay } = elements;
      const chosen = selections(list);
      list.addEventListener('overlay-create', (event) => event.preventDefault());
      await offered(elements, 'new');
      await shown(overlay);
      await mouse.click(rowsOf(list)[0]);
      expect([list.value, field.value, chosen, overlay.open]).to.eql([[], 'new', [], true]);
    });

    it('with one value, shows the new one in its field, and keeps it on leaving', async () => {
      const elements = await make('field', 'filter creatable auto-highlight');
      await offered(elements, 'bu');
      await press('ArrowDown', 'Enter');
      await hidden(elements.overlay);
      await press('Tab');
      expect([elements.list.value, elements.field.value]).to.eql(['bu', 'bu']);
    });
  });

  describe(`filter="words" among ${name}`, () => {
    it('finds each word in the label or the keywords, in any order', async () => {
      const elements = await make('field', 'filter="words"');
      for (const [text, rows] of Object.entries({
        'rev  NEEDS': ['Needs design review'],
        'fault bug': ['Bug'],
        'bug design': [],
        b1: [],
      }))
        expect(await offered(elements, text)).to.eql(rows);
      elements.list.filter = true;
      expect([await offered(elements, 'rev needs'), await offered(elements, 'defect')]).to.eql([[], ['Bug']]);
    });
  });
}

it('a creatable listbox with a source adds nothing until the answer lacks it', async () => {
  const { requests, source } = mockServer();
  const elements = await picker(PICKERS.chips('creatable'), { source });
  const { list } = elements;
  for (const [text, values] of Object.entries({ bug: ['b1'], new: ['b1', 'new'] })) {
    expect(await offered(elements, text)).to.eql([]);
    await press('Enter');
    requests.at(-1).answer(LABELS);
    await until(() => list.value.length === values.length);
    expect(list.value).to.eql(values);
  }
});

it('an option shows a shortcut, which is no part of its label', async () => {
  const { list, keys } = await page(
    '<overlay-listbox id="list" name="it"><overlay-option>Save<kbd id="keys" slot="shortcut">⌘S</kbd></overlay-option></overlay-listbox>',
  );
  await mouse.click(keys);
  expect([isVisible(keys), list.value, textsOf(list).length]).to.eql([true, 'Save', 1]);
});
