import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  expect,
  expectFocus,
  fingers,
  focused,
  frames,
  holdKey,
  inChromium,
  mouse,
  page,
  part,
  press,
  record,
  rect,
  shown,
  takeProblems,
  type,
  until,
  withTouch,
} from '../../support/page.js';
import { chipsOf, chipTexts, picker, PICKERS } from '../../support/pickers.js';

const OPTIONS = ['One', 'Two', 'Three', '<b>Four</b>']
  .map(
    (label, index) =>
      `<overlay-option value="${index + 1}">${label.replaceAll('<', '&lt;')}</overlay-option>`,
  )
  .join('');
const inField = (attributes = '') =>
  picker(PICKERS.chips(`filter auto-highlight value="1,2,3" ${attributes}`, OPTIONS));
// With no text between them, Firefox’s Shift+Tab skips a shadow host that stands before a `display: contents` one.
const ALONE = `<overlay-chips id="chips" for="list"></overlay-chips>Add: ${PICKERS.button('multiple value="1,2,3"', OPTIONS)}`;
const buttonsOf = (chips) => chipsOf(chips).map((chip) => chip.querySelector('button'));

describe('chips', () => {
  it('follow a choice, the page and a reset, with labels as text', async () => {
    const { chips, list, field, form } = await inField();
    expect(chipTexts(chips)).to.eql(['One', 'Two', 'Three']);
    await mouse.click(field);
    await type('fo');
    await press('Enter');
    expect([chipTexts(chips), field.value]).to.eql([['One', 'Two', 'Three', '<b>Four</b>'], '']);
    list.value = ['3', 'unknown', '1'];
    await frames();
    expect(chipTexts(chips)).to.eql(['Three', 'unknown', 'One']);
    form.reset();
    await frames();
    expect(chipTexts(chips)).to.eql(['One', 'Two', 'Three']);
  });

  it('are one field, which a click anywhere focuses, and the list stands at all of it', async () => {
    const { chips, field, overlay } = await inField();
    overlay.matchWidth = true;
    await mouse.click(part(chips, 'label'));
    await shown(overlay);
    expectFocus(field);
    expect([field.role, rect(part(overlay)).width]).to.eql(['combobox', 300]);
    await expectNoAxeFindings();
  });

  for (const [name, test, remove] of [
    ['a click', it, mouse.click],
    ['a tap', withTouch, fingers.tap],
  ]) {
    test(`go on ${name}, which neither opens nor closes the list`, async () => {
      const { chips, list, field, overlay, form } = await inField();
      const events = record(list, 'input change');
      await remove(buttonsOf(chips)[1]);
      await until(() => chipsOf(chips).length === 2);
      expect([new FormData(form).getAll('it'), events, overlay.open, focused() === field]).to.eql([
        ['1', '3'],
        ['input', 'change'],
        false,
        false,
      ]);
      await remove(field);
      await shown(overlay);
      await remove(buttonsOf(chips)[0]);
      await until(() => chipsOf(chips).length === 1);
      expect([list.value, overlay.open]).to.eql([['3'], true]);
      expectFocus(field);
    });
  }

  for (const [dir, back, forth] of [
    ['ltr', 'ArrowLeft', 'ArrowRight'],
    ['rtl', 'ArrowRight', 'ArrowLeft'],
  ]) {
    it(`are walked by the arrows and removed by keys (${dir})`, async () => {
      document.documentElement.dir = dir;
      const { chips, list, field, overlay } = await inField();
      const [one, two, three] = buttonsOf(chips);
      expect(
        [two, three, field].map(
          (next, at) => rect(next).x > rect([one, two, three][at]).x || rect(next).y > rect(one).bottom - 1,
        ),
      ).to.eql([dir === 'ltr', dir === 'ltr', dir === 'ltr' || rect(field).y > rect(one).bottom - 1]);
      await press('Tab');
      expectFocus(field);
      for (const [key, stop] of [
        [back, three],
        [back, two],
        ['Home', one],
        [back, one],
        ['End', field],
        [back, three],
        [forth, field],
      ]) {
        await press(key);
        expectFocus(stop);
      }
      await press(back, back, 'Backspace');
      expectFocus(three);
      await press('Enter');
      expectFocus(field);
      expect([list.value, overlay.open]).to.eql([['1'], false]);
      await press(back);
      await type('t');
      expect(field.value).to.equal('t');
    });
  }

  it('leave the caret’s keys to a field with text, and lose one to Backspace in an empty one', async () => {
    const { list, field } = await inField();
    await press('Tab');
    await type('ab');
    await press('ArrowLeft', 'End', 'Backspace', 'Backspace');
    expectFocus(field);
    expect(list.value).to.have.length(3);
    await press('Backspace');
    expect(list.value).to.eql(['1', '2']);
  });

  inChromium('outlast a Backspace that is held to empty the field', async () => {
    const { list, field } = await inField();
    await press('Tab', 'a');
    for (let repeats = 0; repeats < 4; repeats++) await holdKey('Backspace', true);
    await holdKey('Backspace', false);
    expect([field.value, list.value.length]).to.eql(['', 3]);
  });

  it('with no field, are one tab stop, and hand focus to the select when the last goes', async () => {
    const { chips, control, list } = await picker(ALONE);
    await press('Tab', 'ArrowRight', 'Tab');
    expectFocus(control);
    await press('Shift+Tab', 'End', 'Delete');
    expectFocus(buttonsOf(chips)[1]);
    await press(' ');
    expectFocus(buttonsOf(chips)[0]);
    await press('Delete');
    expectFocus(control);
    expect([list.value, rect(chips).height]).to.eql([[], 0]);
  });

  it('wrap, and cut a long label off before its button', async () => {
    const { chips, list, field } = await inField();
    list.value = ['1', 'long '.repeat(40), '2', 'x'.repeat(200), '3'];
    chips.style.width = '180px';
    await frames();
    const box = rect(chips);
    expect(box.height).to.be.above(90);
    for (const element of [...buttonsOf(chips), field]) {
      const { left, right, width, height } = rect(element);
      expect([left >= box.left, right <= box.right, width >= 24, height >= 24 && height < 40]).to.eql([
        true,
        true,
        true,
        true,
      ]);
    }
  });

  it('cannot be removed while the listbox is disabled', async () => {
    const { chips, list } = await inField('disabled');
    await mouse.click(buttonsOf(chips)[0]);
    expect(list.value).to.have.length(3);
  });

  it('find a listbox that comes later or is replaced', async () => {
    const { $, chips } = await page('<overlay-chips id="chips" for="list"></overlay-chips>');
    for (const [value, label] of Object.entries({ 1: 'One', 2: 'Two' })) {
      $.querySelector('anchor-popover')?.remove();
      $.insertAdjacentHTML('beforeend', PICKERS.button(`multiple value="${value}"`, OPTIONS));
      await until(() => chipTexts(chips).join() === label);
    }
  });

  it('say so when `for` names no listbox', async () => {
    await page('<overlay-chips for="field"><input id="field"></overlay-chips>');
    expect(takeProblems()).to.eql(['<overlay-chips> for="field": expected the id of an <overlay-listbox>.']);
  });

  inChromium('describe their field, name their buttons, and speak a removal', async () => {
    const { chips } = await inField();
    expect((await accessible('combobox', 'Labels')).description).to.equal('One, Two, Three');
    expect(await accessible('button', 'Remove Two')).to.exist;
    await mouse.click(buttonsOf(chips)[1]);
    await until(() => document.querySelector('[role=status]')?.textContent === 'Two removed');
  });
});
