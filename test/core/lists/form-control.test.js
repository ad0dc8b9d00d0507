import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { OVERLAYS } from '../../support/menus.js';
import {
  eventually,
  expect,
  expectFocus,
  expectPageUsable,
  fingers,
  frames,
  hidden,
  inChromium,
  isVisible,
  mouse,
  opened,
  page,
  press,
  record,
  shown,
  type,
  until,
  withTouch,
} from '../../support/page.js';

const OPTIONS = `
  <overlay-option id="no" value="no">Norway</overlay-option>
  <overlay-option id="se" value="se">Sweden</overlay-option>
  <overlay-option id="ch" value="ch" disabled>Switzerland</overlay-option>
  <overlay-option id="ax" value="ax">Åland</overlay-option>`;
const FIELD = '<input id="field" aria-label="Country">';
const READ_ONLY = '<input id="field" aria-label="Country" readonly>';
const BUTTON =
  '<button id="field" type="button">Country: <span id="holder" data-overlay-value>Choose</span></button>';

async function control(attributes = '', field = FIELD, options = OPTIONS) {
  const elements = await page(`<form id="form"><fieldset id="set"><anchor-popover id="popover">${field}
    <overlay-listbox id="list" slot="content" name="country" ${attributes}>${options}</overlay-listbox></anchor-popover></fieldset>
    <button id="send">Send</button><button id="clear" type="reset">Clear</button></form>`);
  elements.submits = record(elements.form, 'submit', (event) => event.preventDefault());
  elements.sent = () => new FormData(elements.form).getAll('country');
  elements.field.focus();
  return elements;
}

const textOf = (field) => (field.localName === 'input' ? field.value : field.lastChild.textContent);

describe('a listbox with a name', () => {
  for (const [kind, markup, empty] of [
    ['a field', FIELD, ''],
    ['a read-only field', READ_ONLY, ''],
    ['a button', BUTTON, 'Choose'],
  ]) {
    it(`gives the form the value, and ${kind} the label`, async () => {
      const { popover, field, list, sent } = await control('', markup);
      const events = record(list, 'input change overlay-select', (event) => `${event.type} ${sent()}`);
      expect(sent()).to.eql(['']);
      await press('ArrowDown');
      await shown(popover);
      await press('ArrowDown', 'Enter');
      await hidden(popover);
      expect([textOf(field), list.value, sent()]).to.eql(['Sweden', 'se', ['se']]);
      expect(events).to.eql(['input se', 'change se', 'overlay-select se']);
      expectFocus(field);
    });

    it(`shows in ${kind} a value that the page sets, with no event, and resets to its attribute`, async () => {
      const { field, list, sent, clear } = await control('value="no"', markup);
      const events = record(list, 'input change');
      expect([textOf(field), sent()]).to.eql(['Norway', ['no']]);
      for (const [value, text] of [
        ['ax', 'Åland'],
        [null, empty],
        ['se', 'Sweden'],
      ]) {
        list.value = value;
        await eventually(() => expect([textOf(field), sent()]).to.eql([text, [value ?? '']]));
      }
      await mouse.click(clear);
      await eventually(() => expect([textOf(field), sent(), events]).to.eql(['Norway', ['no'], []]));
    });

    it(`keeps the form from being sent while required and empty, and focuses ${kind}`, async () => {
      const { popover, field, list, send, submits, se } = await control('required', markup);
      await mouse.click(send);
      await eventually(() => expectFocus(field));
      expect([submits.length, list.validity.valueMissing, isVisible(se)]).to.eql([0, true, false]);
      await press('ArrowDown');
      await shown(popover);
      await press('Enter');
      await hidden(popover);
      await mouse.click(send);
      expect([submits.length, list.checkValidity()]).to.eql([1, true]);
    });

    it(`is left out of the form while disabled, and so is ${kind}`, async () => {
      const { field, list, set, sent, form } = await control('value="se" disabled', markup);
      expect([sent(), field.disabled, textOf(field)]).to.eql([[], true, 'Sweden']);
      list.disabled = false;
      await eventually(() => expect([sent(), field.disabled]).to.eql([['se'], false]));
      Object.assign(list, { value: '', required: true });
      set.disabled = true;
      await frames();
      expect([sent(), form.checkValidity()]).to.eql([[], true]);
    });
  }

  it('has its value in the form at once when the page sets it', async () => {
    const { list, sent, form } = await control('required');
    list.value = 'se';
    expect([sent(), form.checkValidity()]).to.eql([['se'], true]);
  });

  it('has a value only while the text names an option that can be chosen', async () => {
    const { field, sent, list } = await control('filter required');
    const changes = record(list, 'change', () => list.value);
    await type('aland');
    expect([field.value, sent()]).to.eql(['aland', ['ax']]);
    await type('s');
    expect([field.value, sent(), list.checkValidity()]).to.eql(['alands', [''], false]);
    field.select();
    await type('Switzerland');
    expect([sent(), changes]).to.eql([[''], ['ax', '']]);
  });

  it('empties text that names no option on a reset', async () => {
    const { field, form, sent } = await control('value="se"');
    await type('x');
    form.reset();
    await eventually(() => expect([field.value, sent()]).to.eql(['Sweden', ['se']]));
  });

  it('takes its label from options that come later, and keeps it when they go', async () => {
    const { field, list, sent } = await control('value="se"', FIELD, '');
    expect(sent()).to.eql(['se']);
    list.innerHTML = OPTIONS;
    await until(() => field.value === 'Sweden');
    list.replaceChildren();
    await frames();
    expect([field.value, sent()]).to.eql(['Sweden', ['se']]);
  });

  it('tells two options with one label apart', async () => {
    const options = ['fr', 'us'].map((value) => `<overlay-option value="${value}">Paris</overlay-option>`);
    const { popover, list, field, sent } = await control('', FIELD, options.join(''));
    const changes = record(list, 'change', () => list.value);
    await press('ArrowUp', 'Enter');
    await hidden(popover);
    expect([field.value, sent(), changes]).to.eql(['Paris', ['us'], ['us']]);
  });

  it('opens at its value', async () => {
    const { popover, se } = await control('value="se"', BUTTON);
    await press('Enter');
    await shown(popover);
    expect(se.ariaSelected).to.equal('true');
  });

  it('shows a label as text', async () => {
    const { holder } = await control(
      'value="x"',
      BUTTON,
      '<overlay-option value="x">&lt;b>x</overlay-option>',
    );
    expect([holder.textContent, holder.children.length]).to.eql(['<b>x', 0]);
  });

  it('is a control of its own with no field, and leaves a dialog around it open', async () => {
    const { overlay, form, se } = await opened(
      OVERLAYS['a dialog'](
        `<form id="form"><overlay-listbox name="country" aria-label="Country">${OPTIONS}</overlay-listbox></form>`,
      ),
    );
    await mouse.click(se);
    expect([new FormData(form).get('country'), overlay.open]).to.eql(['se', true]);
  });

  it('leaves nothing behind after its message', async () => {
    const { send, field, list } = await control('required');
    await mouse.click(send);
    await eventually(() => expectFocus(field));
    await press('Tab');
    expectFocus(send);
    await until(() => !list.checkVisibility());
    expectPageUsable();
  });

  inChromium('says that its field is required', async () => {
    await control('required value="se"');
    expect(await accessible('combobox', 'Country')).to.include({ required: true, expanded: false });
    await expectNoAxeFindings();
  });
});

describe('a listbox with several values', () => {
  it('toggles by key and by click, stays open, and gives the form each', async () => {
    const { popover, list, holder, sent, no, ax } = await control('multiple value="se"', BUTTON);
    const choices = record(list, 'overlay-select', ({ value, checked }) => `${value} ${checked}`);
    await press('Enter');
    await shown(popover);
    await mouse.click(ax);
    await mouse.click(no);
    expect([list.value, sent(), holder.textContent]).to.eql([
      ['se', 'ax', 'no'],
      ['no', 'se', 'ax'],
      'Sweden, Åland, Norway',
    ]);
    await press('ArrowDown', ' ', 'ArrowDown', 'Enter');
    expect([sent(), popover.open]).to.eql([['no'], true]);
    expect(choices).to.eql(['ax true', 'no true', 'se false', 'ax false']);
    await mouse.click(no);
    expect([sent(), holder.textContent]).to.eql([[], 'Choose']);
  });

  withTouch('toggles by touch', async () => {
    const { popover, field, sent, no, se } = await control('multiple', BUTTON);
    await fingers.tap(field);
    await shown(popover);
    for (const option of [no, se]) await fingers.tap(option);
    await eventually(() => expect(sent()).to.eql(['no', 'se']));
  });

  it('uses a field for searching, and empties it after each choice', async () => {
    const { popover, field, sent, no } = await control('multiple filter auto-highlight');
    await type('swe');
    await shown(popover);
    await press('Enter');
    await until(() => isVisible(no));
    await type('nor');
    await press('Enter');
    expect([field.value, sent(), popover.open]).to.eql(['', ['no', 'se'], true]);
  });

  it('takes its value and `multiple` in either order', async () => {
    const { list, sent } = await control('', BUTTON);
    Object.assign(list, { value: ['no', 'se'], multiple: true });
    await eventually(() => expect(sent()).to.eql(['no', 'se']));
  });

  inChromium('marks the chosen options as selected, whichever is active', async () => {
    const { popover } = await control('multiple value="se, ax"', BUTTON);
    await press('Enter');
    await shown(popover);
    await press('Home');
    expect(await accessible('listbox')).to.include({ multiselectable: true });
    for (const [name, selected] of Object.entries({ Norway: false, Sweden: true, Åland: true }))
      expect(await accessible('option', name), name).to.include({ selected });
    await expectNoAxeFindings();
  });
});

describe('narrowing a listbox', () => {
  it('has Enter take the first match with auto-highlight, and submit when there is none', async () => {
    const { popover, field, sent, submits } = await control('filter auto-highlight');
    await type('sw');
    await press('Enter');
    await hidden(popover);
    expect([field.value, sent(), submits.length]).to.eql(['Sweden', ['se'], 0]);
    await type('xx');
    await press('Enter');
    expect([sent(), submits.length]).to.eql([[''], 1]);
  });

  it('highlights a label that is typed in full before a longer one', async () => {
    const options =
      '<overlay-option value="ng">Nigeria</overlay-option><overlay-option value="ne">Niger</overlay-option>';
    const { sent } = await control('filter auto-highlight', FIELD, options);
    await type('niger');
    await press('Enter');
    expect(sent()).to.eql(['ne']);
  });

  for (const property of ['textContent', 'ariaLabel', 'value']) {
    it(`goes by an option’s ${property} after that has changed`, async () => {
      const { popover, no } = await control('filter');
      await type('o');
      await shown(popover);
      no[property] = 'Rome';
      await type('m');
      expect(isVisible(no)).to.be.true;
    });
  }

  it('takes a function as its filter', async () => {
    const { popover, list, no, se, ax } = await control();
    list.filter = (option, query) => option.value.endsWith(query);
    await type('x');
    await shown(popover);
    expect([no, se, ax].map(isVisible)).to.eql([false, false, true]);
  });
});
