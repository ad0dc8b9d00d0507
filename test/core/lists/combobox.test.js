import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  expect,
  expectFocus,
  expectInView,
  expectSame,
  focused,
  frames,
  hidden,
  inChromium,
  inNewChromium,
  isVisible,
  mouse,
  page,
  press,
  record,
  rect,
  shown,
  type,
  until,
} from '../../support/page.js';

const OPTIONS = `
  <overlay-option id="oslo">Oslo</overlay-option>
  <overlay-option id="paris" disabled>Paris</overlay-option>
  <overlay-option id="malmo" value="Malmö, SE">Malmö</overlay-option>`;

async function combobox(attributes = '', field = '<input id="field" aria-label="City">') {
  const elements = await page(`<form id="form"><anchor-popover id="popover">${field}
    <overlay-listbox id="list" slot="content" ${attributes}>${OPTIONS}</overlay-listbox></anchor-popover></form><button id="after">After</button>`);
  elements.submits = record(elements.form, 'submit', (event) => event.preventDefault());
  await press('Tab');
  return elements;
}

const active = (field) =>
  field.ariaActiveDescendantElement?.id ?? field.getAttribute('aria-activedescendant');

describe('a combobox', () => {
  for (const [key, id] of [
    ['ArrowDown', 'oslo'],
    ['ArrowUp', 'malmo'],
    ['Alt+ArrowDown', null],
    ['o', null],
  ]) {
    it(`opens on ${key} with ${id ?? 'no option'} active, and focus stays in the field`, async () => {
      const { popover, field } = await combobox();
      await press(key);
      await shown(popover);
      expect(active(field)).to.equal(id);
      expectFocus(field);
    });
  }

  it('moves over disabled options and around the ends; editing keys go back to the text', async () => {
    const { field } = await combobox();
    for (const [key, id] of [
      ['ArrowDown', 'oslo'],
      ['ArrowDown', 'malmo'],
      ['ArrowDown', 'oslo'],
      ['ArrowUp', 'malmo'],
      ['ArrowLeft', null],
      ['ArrowDown', 'oslo'],
      ['Home', null],
    ]) {
      await press(key);
      expect(active(field), key).to.equal(id);
    }
  });

  it('fills the field on Enter, and submits only with no option active', async () => {
    const { form, popover, field, submits } = await combobox();
    const events = record(form, 'input change overlay-select');
    await press('ArrowUp', 'Enter');
    await hidden(popover);
    expect([field.value, events, submits.length]).to.eql([
      'Malmö, SE',
      ['input', 'change', 'overlay-select'],
      0,
    ]);
    await press('Alt+ArrowDown', 'Enter');
    await hidden(popover);
    expect(submits).to.have.length(1);
  });

  it('fills the field on a click, and keeps focus there', async () => {
    const { popover, field, oslo, paris } = await combobox();
    await mouse.click(field);
    await shown(popover);
    await mouse.click(field);
    await mouse.click(paris);
    expect([popover.open, field.value]).to.eql([true, '']);
    await mouse.click(oslo);
    await hidden(popover);
    expect(field.value).to.equal('Oslo');
    expectFocus(field);
  });

  it('closes on Escape, Alt+Up and Tab, and keeps what was typed', async () => {
    const { popover, field, after } = await combobox();
    for (const key of ['Escape', 'Alt+ArrowUp', 'Tab']) {
      await press('a', 'ArrowDown', key);
      await hidden(popover);
    }
    expect([field.value, active(field)]).to.eql(['aaa', null]);
    expectFocus(after);
  });

  it('filters whatever the case and accents, and says when nothing is left', async () => {
    const { list, oslo, malmo } = await combobox('filter');
    await type('lmo');
    await until(() => isVisible(malmo) && !isVisible(oslo));
    await type('x');
    await until(() => list.shadowRoot.textContent.includes('No suggestions'));
    await expectNoAxeFindings();
  });

  it('takes options that change while it is open', async () => {
    const { list, field } = await combobox();
    await press('ArrowDown');
    list.innerHTML = '<overlay-option>Rome</overlay-option>';
    await frames();
    expect(field.hasAttribute('aria-activedescendant')).to.be.false;
    await press('ArrowDown', 'Enter');
    expect(field.value).to.equal('Rome');
  });

  for (const [where, field] of [
    ['a plain field', undefined],
    [
      'a field inside a custom element',
      '<fancy-field><template shadowrootmode="open"><input aria-label="City"></template></fancy-field>',
    ],
  ]) {
    (where.includes('custom') ? inNewChromium : inChromium)(
      `has the roles and states of a combobox on ${where}`,
      async () => {
        const { popover } = await combobox('', field);
        expect(await accessible('combobox', 'City')).to.include({ expanded: false, autocomplete: 'list' });
        await expectNoAxeFindings();
        await press('ArrowDown');
        await shown(popover);
        const option = await accessible('option', 'Oslo');
        const listbox = await accessible('listbox', 'City');
        expect(option.selected).to.be.true;
        expect(await accessible('combobox', 'City')).to.include({
          expanded: true,
          activedescendant: option.node,
        });
        // The protocol lists `controls` only when it is given as ids.
        if (!field) expect((await accessible('combobox')).controls).to.equal(listbox.node);
        else expectSame(focused().ariaControlsElements[0], popover.lastElementChild);
        if (!field) await expectNoAxeFindings();
      },
    );
  }
});

describe('a combobox’s value', () => {
  const MANY = Array.from({ length: 99 }, (_, n) => `<overlay-option id="c${n}">c${n}</overlay-option>`).join(
    '',
  );
  const select = () =>
    page(`<anchor-popover id="popover"><input id="field" readonly value="c50">
      <overlay-listbox slot="content">${MANY}${OPTIONS}</overlay-listbox></anchor-popover>`);

  for (const [how, open] of Object.entries({
    Down: () => press('Tab', 'ArrowDown'),
    'a click': (field) => mouse.click(field),
  })) {
    it(`is where a read-only one starts after ${how}, in view and with a check mark`, async () => {
      const { popover, field, c50, c51 } = await select();
      await open(field);
      await shown(popover);
      expect(active(field)).to.equal('c50');
      expectInView(rect(c50));
      await press('ArrowDown');
      expect([c50, c51].map((option) => getComputedStyle(option, '::after').content)).to.eql(['""', 'none']);
    });
  }

  it('is found by typing in a read-only one, open or closed', async () => {
    const { popover, field } = await select();
    await press('Tab', 'm');
    await shown(popover);
    expect(active(field)).to.equal('malmo');
    await press('Home', 'o');
    expect(active(field)).to.equal('oslo');
    await press('End', ' ');
    expect(field.value).to.equal('Malmö, SE');
  });

  it('filters nothing after a choice, until the person types', async () => {
    const { popover, oslo, malmo } = await combobox('filter');
    await press('ArrowDown', 'Enter');
    await hidden(popover);
    await press('ArrowDown');
    await shown(popover);
    expect([oslo, malmo].map(isVisible)).to.eql([true, true]);
    await press('Backspace');
    await until(() => !isVisible(malmo));
  });

  it('opens nothing when autofill sets it', async () => {
    const { popover, field, after } = await combobox();
    after.focus();
    field.value = 'Oslo';
    field.dispatchEvent(new Event('input', { bubbles: true }));
    await frames();
    expect(popover.open).to.be.false;
  });
});
