import { dialog } from '../../../src/index.ts';
import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { OVERLAYS } from '../../support/menus.js';
import {
  eventually,
  expect,
  expectFocus,
  frames,
  hidden,
  inChromium,
  isVisible,
  mouse,
  opened,
  page,
  press,
  record,
  rect,
  selections,
  shown,
  type,
  until,
} from '../../support/page.js';

const option = (label, more = '') =>
  `<overlay-option id="${label.toLowerCase().replace(' ', '')}" ${more}>${label}</overlay-option>`;
const FRUIT = [
  option('Apple'),
  option('Cherry', 'disabled'),
  option('Coconut'),
  option('Pear'),
  option('Star anise'),
  option('Star fruit'),
].join('');
const MANY = Array.from({ length: 400 }, (_, n) => option(`N${n}`)).join('');

const HOLDER = '<span id="holder" data-overlay-value>Choose</span>';
const BUTTON = `<button id="control" type="button">${HOLDER}</button>`;
const DIV = `<div id="control">${HOLDER}</div>`;
const FIELD = '<input id="control" aria-label="Fruit">';

async function select({ control = BUTTON, attributes = '', options = FRUIT, search, before = '' } = {}) {
  const list = (more) =>
    `<overlay-listbox id="list" name="fruit" ${more} ${attributes}>${options}</overlay-listbox>`;
  const content = search
    ? `<div slot="content"><input id="search" aria-label="Search">${list('for="search" filter auto-highlight')}</div>`
    : list('slot="content"');
  const ui = await page(`<form id="form">${before}<fieldset id="set">
    <anchor-popover id="popover" style="--overlay-max-height:200px">${control}${content}</anchor-popover></fieldset>
    <p style="text-align:right"><button id="send">Send</button></form>`);
  ui.submits = record(ui.form, 'submit', (event) => event.preventDefault());
  ui.changes = record(ui.list, 'change', () => ui.list.value);
  ui.sent = () => new FormData(ui.form).getAll('fruit');
  ui.active = () => ui.list.querySelector('[data-active]')?.textContent;
  ui.control.focus();
  return ui;
}

const isWithin = (inner, outer) =>
  rect(inner).top >= rect(outer).top - 1 && rect(inner).bottom <= rect(outer).bottom + 1;

describe('a select’s value', () => {
  for (const [kind, control] of [
    ['a button', BUTTON],
    ['a read-only field', '<input id="control" readonly aria-label="Fruit">'],
  ]) {
    it(`is gone from ${kind} while other options stand in its place`, async () => {
      const { list, sent, control: shows } = await select({ control, attributes: 'value="Pear" required' });
      const facts = () => [list.value, sent(), list.checkValidity(), shows.value || shows.textContent];
      list.innerHTML = option('Plum');
      expect(list.value).to.equal('');
      await frames(1);
      expect(facts().slice(0, 3)).to.eql(['', [''], false]);
      list.replaceChildren();
      await frames(1);
      expect(list.value).to.equal('');
      list.innerHTML = FRUIT;
      await frames(1);
      expect(facts()).to.eql(['Pear', ['Pear'], true, 'Pear']);
    });
  }

  it('stays while a server’s answer lacks it', async () => {
    for (const [settings, options] of [
      [{ control: FIELD }, ''],
      [{ control: FIELD }, option('Plum')],
      [{ search: true }, option('Plum')],
    ]) {
      const { list, sent, control } = await select({ ...settings, attributes: 'value="Pear"' });
      list.innerHTML = options;
      await frames(1);
      expect([list.value, sent(), control.value || control.textContent]).to.eql(['Pear', ['Pear'], 'Pear']);
    }
  });

  it('stays while there are no options yet, or they exist only while it is open', async () => {
    const { list, popover, sent, holder } = await select({ options: '', attributes: 'value="Pear"' });
    popover.addEventListener('overlay-show', () => (list.innerHTML = FRUIT));
    popover.addEventListener('overlay-hidden', () => list.replaceChildren());
    expect(sent()).to.eql(['Pear']);
    await press('ArrowDown');
    await shown(popover);
    await press('ArrowUp', 'Enter');
    await hidden(popover);
    await frames(1);
    expect([list.children.length, sent(), holder.textContent]).to.eql([0, ['Coconut'], 'Coconut']);
  });

  it('goes with the last of options that were there before', async () => {
    const { list, sent, holder } = await select({ attributes: 'value="Pear"' });
    list.replaceChildren();
    await frames(1);
    expect([sent(), holder.textContent]).to.eql([[''], 'Choose']);
    // As a framework does on its next render.
    list.value = 'Pear';
    expect(sent()).to.eql(['']);
  });

  it('is emptied by null though it has a default, to which a reset goes back', async () => {
    const { list, form } = await select();
    list.defaultValue = 'Pear';
    const values = [list.value];
    for (const step of [() => (list.value = null), () => form.reset()]) values.push((step(), list.value));
    expect(values).to.eql(['Pear', '', 'Pear']);
  });

  it('comes from `selected`, commas and all, unless it has a value attribute', async () => {
    const options = option('One', 'value="a,b" selected') + option('Two') + option('Three', 'selected');
    expect((await select({ options, attributes: 'multiple' })).sent()).to.eql(['a,b', 'Three']);
    expect((await select({ options, attributes: 'value="Two"' })).sent()).to.eql(['Two']);
  });

  it('is not undone by a `selected` option that a search brings back', async () => {
    const options = option('Apple', 'selected') + option('Pear');
    const { list, control, popover } = await select({ control: FIELD, options });
    expect(control.value).to.equal('Apple');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await hidden(popover);
    list.innerHTML = options;
    await frames(1);
    expect(list.value).to.equal('Pear');
  });

  it('shows in a button that a framework has put in the old one’s place', async () => {
    const { control, popover } = await select({ attributes: 'value="Pear"' });
    control.outerHTML = BUTTON;
    await until(() => popover.querySelector('button[role=combobox]')?.textContent === 'Pear');
  });

  it('comes from `selected` in a listbox with no name, and a reset makes no select of one that has none', async () => {
    const { form, pear, control, other } = await page(`<form id="form">
      <overlay-listbox aria-label="Fruit">${option('Pear', 'selected')}</overlay-listbox>
      <anchor-popover><button id="control">Add</button><overlay-listbox id="other" slot="content">${option('Fig')}</overlay-listbox></anchor-popover></form>`);
    expect(pear.ariaSelected).to.equal('true');
    form.reset();
    other.insertAdjacentHTML('beforeend', option('Plum'));
    await frames(1);
    expect(control.role).to.equal(null);
  });

  it('is what is selected in a listbox with no field, wherever the pointer is', async () => {
    const { list, apple, coconut } = await page(
      `<overlay-listbox id="list" aria-label="Fruit" value="Pear">${FRUIT}</overlay-listbox>`,
    );
    const selected = () => [...list.querySelectorAll('[aria-selected=true]')].map(({ id }) => id);
    await mouse.move(apple, 3);
    expect(selected()).to.eql(['pear']);
    await mouse.click(coconut);
    expect([selected(), list.value]).to.eql([['coconut'], 'Coconut']);
  });
});

describe('a select’s keys', () => {
  for (const [kind, settings] of Object.entries({
    'a button': {},
    'a div': { control: DIV },
    'a button with a search field': { search: true },
  })) {
    it(`choose by letters on ${kind} that is closed, past disabled options and through a space`, async () => {
      const { popover, list, holder, changes, control } = await select(settings);
      const [shows, chosen] = [record(popover, 'overlay-show'), selections(list)];
      await type('c');
      control.blur();
      control.focus();
      await type('star f');
      await frames();
      expect([holder.textContent, shows]).to.eql(['Star fruit', []]);
      expect([changes, chosen]).to.eql(Array(2).fill(['Coconut', 'Star anise', 'Star fruit']));
    });

    for (const key of ['ArrowDown', 'ArrowUp', 'Alt+ArrowDown', 'Enter', ' ']) {
      it(`open ${kind} at its value on “${key}”, and Escape leaves that as it was`, async () => {
        const { popover, list, active, control } = await select({ ...settings, attributes: 'value="Pear"' });
        await press(key);
        await shown(popover);
        expect(active()).to.equal('Pear');
        await press('ArrowUp', 'Escape');
        await hidden(popover);
        expect(list.value).to.equal('Pear');
        expectFocus(control);
      });
    }
  }

  it('leave a dialog around it open when a letter chooses', async () => {
    const { overlay, list } = await opened(
      OVERLAYS['a dialog'](
        `<anchor-popover>${BUTTON}<overlay-listbox id="list" slot="content">${FRUIT}</overlay-listbox></anchor-popover>`,
      ),
    );
    await type('p');
    await frames();
    expect([list.value, overlay.open]).to.eql(['Pear', true]);
  });

  it('open it at an end on Home and End, and stop there', async () => {
    const { popover, active } = await select({ attributes: 'value="Pear"' });
    for (const [key, beyond, label] of [
      ['Home', 'ArrowUp', 'Apple'],
      ['End', 'ArrowDown', 'Star fruit'],
    ]) {
      await press(key);
      await shown(popover);
      await press(beyond);
      expect(active()).to.equal(label);
      await press('Escape');
      await hidden(popover);
    }
  });

  for (const [kind, settings] of Object.entries({ 'a button': {}, 'a field': { control: FIELD } })) {
    it(`go by one page in the list of ${kind}`, async () => {
      const { popover, list, active, n0 } = await select({ ...settings, options: MANY });
      await press('ArrowDown');
      await shown(popover);
      const step = Math.floor(list.clientHeight / rect(n0).height) - 1;
      await press('PageDown', 'PageDown');
      expect(active()).to.equal(`N${step * 2}`);
      expect(isWithin(list.querySelector('[data-active]'), list)).to.be.true;
      await press('PageUp', 'PageUp', 'PageUp');
      expect(active()).to.equal('N0');
    });

    it(`take the active option of ${kind} on Tab, which moves on`, async () => {
      const { popover, list, send } = await select(settings);
      await press('ArrowDown');
      await shown(popover);
      await press('ArrowDown', 'Tab');
      await hidden(popover);
      expect(list.value).to.equal('Coconut');
      expectFocus(send);
    });
  }

  it('take a search’s match on Tab, and send no form on an Enter that has none', async () => {
    const { popover, list, send, submits } = await select({ search: true });
    await press('Enter');
    await shown(popover);
    await type('pex');
    await press('Enter', 'Backspace', 'Tab');
    await hidden(popover);
    expect([list.value, submits]).to.eql(['Pear', []]);
    expectFocus(send);
  });

  it('toggle nothing on Tab, and take nothing that only auto-highlight has marked', async () => {
    for (const settings of [{ attributes: 'multiple' }, { control: FIELD, attributes: 'auto-highlight' }]) {
      const { popover, control, changes } = await select(settings);
      await mouse.click(control);
      await shown(popover);
      if (!settings.control) await press('ArrowDown');
      await press('Tab');
      await hidden(popover);
      expect(changes).to.eql([]);
    }
  });
});

describe('a select with a text field', () => {
  const LEAVINGS = {
    'a click elsewhere': () => mouse.click({ x: 700, y: 500 }),
    Escape: () => press('Escape'),
    Tab: () => press('Tab'),
  };
  for (const [how, leave] of Object.entries(LEAVINGS)) {
    it(`has its value back after other text and ${how}, and none once it is emptied`, async () => {
      const { popover, control, sent, changes, apple } = await select({
        control: FIELD,
        attributes: 'value="Pear" filter',
      });
      control.select();
      await type('ch');
      await shown(popover);
      await leave();
      await hidden(popover);
      expect([control.value, sent(), changes]).to.eql(['Pear', ['Pear'], ['', 'Pear']]);
      await mouse.click(control);
      await shown(popover);
      expect(isVisible(apple)).to.be.true;
      control.select();
      await press('Backspace');
      await leave();
      await hidden(popover);
      expect([control.value, sent()]).to.eql(['', ['']]);
    });
  }

  it('spells out a label that was typed, and fires blur once, after its change', async () => {
    const { control, list } = await select({ control: FIELD });
    const events = record(list, 'change blur');
    await type('pear');
    await press('Tab');
    expect([control.value, events]).to.eql(['Pear', ['change', 'blur']]);
  });

  it('keeps the text that Enter was refused for, under the browser’s message', async () => {
    const { popover, control, submits } = await select({
      control: FIELD,
      attributes: 'required value="Pear"',
    });
    control.select();
    await type('Spain');
    await shown(popover);
    await press('Enter');
    await hidden(popover);
    await frames();
    expectFocus(control);
    expect([control.value, control.ariaInvalid, submits]).to.eql(['Spain', 'true', []]);
  });

  it('takes the focus for the browser’s message when Send is clicked while it is open', async () => {
    const { popover, control, send, submits } = await select({
      control: FIELD,
      attributes: 'required filter',
    });
    await type('Spain');
    await shown(popover);
    await mouse.click(send);
    await eventually(() => expectFocus(control));
    expect(submits).to.eql([]);
  });
});

describe('a select in a form', () => {
  it('stops a dialog() while it is required and empty', async () => {
    const { $ } = await page(
      `<div><anchor-popover>${BUTTON}<overlay-listbox slot="content" name="fruit" required>${FRUIT}</overlay-listbox></anchor-popover></div>`,
    );
    const content = $.firstChild;
    const answer = dialog({ heading: 'Order', content });
    const overlay = document.querySelector('overlay-dialog');
    await shown(overlay);
    const ok = [...overlay.querySelectorAll('[data-overlay-button]')].at(-1);
    await mouse.click(ok);
    await eventually(() => expectFocus(content.querySelector('button')));
    expect(overlay.open).to.be.true;
    await type('p');
    await mouse.click(ok);
    expect(await answer).to.equal('confirm');
  });

  it('leaves a dialog() free to confirm past another library’s control that cannot report its error', async () => {
    customElements.define(
      'mute-control',
      class extends HTMLElement {
        static formAssociated = true;
        constructor() {
          super();
          this.attachInternals().setValidity({ valueMissing: true }, 'Missing');
        }
      },
    );
    const answer = dialog({ heading: 'Order', content: document.createElement('mute-control') });
    const overlay = document.querySelector('overlay-dialog');
    await shown(overlay);
    await mouse.click([...overlay.querySelectorAll('[data-overlay-button]')].at(-1));
    expect(overlay.open).to.be.false;
    expect(await answer).to.equal('confirm');
  });

  it('gives focus to its control, from a label or from code', async () => {
    const { label, control, list, popover } = await select({
      before: '<label id="label" for="list">Fruit</label>',
    });
    for (const act of [() => mouse.click(label), () => list.focus()]) {
      control.blur();
      await act();
      expectFocus(control);
    }
    expect([list.labels.length, popover.open]).to.eql([1, false]);
  });

  for (const [kind, settings] of Object.entries({ 'a button': {}, 'a search field': { search: true } })) {
    it(`fires blur when Tab leaves ${kind}, and not as it opens`, async () => {
      const { list, popover, send } = await select(settings);
      const blurs = record(list, 'blur');
      await press('Enter');
      await shown(popover);
      expect(blurs).to.eql([]);
      await press('Tab');
      expectFocus(send);
      expect(blurs).to.include('blur');
    });
  }

  it('is out of the form as soon as it is disabled', async () => {
    const { list, sent } = await select({ attributes: 'value="Pear"' });
    list.disabled = true;
    expect(sent()).to.eql([]);
  });

  it('neither opens nor is a tab stop on a div in a disabled fieldset', async () => {
    const { set, control, popover, send } = await select({ control: DIV, before: '<input>' });
    const shows = record(popover, 'overlay-show');
    set.disabled = true;
    await mouse.click(control);
    await press('ArrowDown', 'p');
    send.focus();
    await press('Shift+Tab');
    expect([shows, control.textContent, control.matches(':focus')]).to.eql([[], 'Choose', false]);
    set.disabled = false;
    await mouse.click(control);
    await shown(popover);
  });

  it('is one field among others in a popover of filters', async () => {
    const { overlay, opener, list, first, pear } = await opened(
      OVERLAYS['a popover'](
        `<form><input id="first"><overlay-listbox id="list" name="fruit" aria-label="Fruit" disabled>${FRUIT}</overlay-listbox></form>`,
      ),
    );
    expect([opener.disabled, opener.role, opener.ariaHasPopup]).to.eql([false, null, 'dialog']);
    expectFocus(first);
    await mouse.click(pear);
    expect(list.value).to.equal('');
    list.disabled = false;
    await mouse.click(pear);
    expect([list.value, overlay.open]).to.eql(['Pear', true]);
  });
});

describe('a select to a screen reader', () => {
  for (const [how, settings] of Object.entries({
    'a label of its button': { before: '<label for="control">Fruit</label>' },
    'a label of the listbox': { before: '<label for="list">Fruit</label>' },
    'a label of the listbox, in a field': {
      before: '<label for="list">Fruit</label>',
      control: '<input id="control">',
    },
    'its placeholder': { control: BUTTON.replace('Choose</span>', 'Fruit</span> ▾') },
    'the words of its button': { control: BUTTON.replace('<span', 'Fruit <span') },
    'an image in its button': { control: BUTTON.replace('<span', '<img alt="Fruit"><span') },
    'a label, with a search field': { before: '<label for="control">Fruit</label>', search: true },
  })) {
    inChromium(`is a combobox with its value and state, named by ${how}`, async () => {
      const { popover } = await select({ ...settings, attributes: 'required value="Pear"' });
      const node = await accessible('combobox', 'Fruit');
      expect(node).to.include({ required: true, expanded: false, invalid: 'false' });
      expect(node.value).to.match(/Pear/);
      await expectNoAxeFindings();
      await press('ArrowDown');
      await shown(popover);
      expect(await accessible('combobox', 'Fruit')).to.include({
        expanded: true,
        controls: (await accessible('listbox')).node,
      });
      await expectNoAxeFindings();
    });
  }

  inChromium('is invalid, and says why, from a refusal until it is mended or reset', async () => {
    const { form, list, send, control } = await select({ attributes: 'required aria-label="Fruit"' });
    const error = async () => {
      const { invalid, description } = await accessible('combobox', 'Fruit');
      return invalid === 'true' ? description : '';
    };
    expect(await error()).to.equal('');
    await mouse.click(send);
    expect(await error())
      .to.equal(list.validationMessage)
      .and.not.equal('');
    form.reset();
    expect(await error()).to.equal('');
    control.focus();
    await type('p');
    list.setCustomValidity('Out of season');
    expect(await error()).to.equal('Out of season');
    list.setCustomValidity('');
    expect(await error()).to.equal('');
  });
});

describe('a listbox with `for`', () => {
  const LIST = (more = '', options = FRUIT) =>
    `<overlay-listbox id="list" for="field" filter auto-highlight ${more}>${options}</overlay-listbox>`;
  const OWN_FIELD = '<input id="field" aria-label="Search" autofocus>';

  it('opens at its value each time, which Enter keeps', async () => {
    const { popover, list, n300, search } = await select({
      search: true,
      options: MANY,
      attributes: 'value="N300"',
    });
    for (let time = 0; time < 2; time++) {
      await press('Enter');
      await shown(popover);
      expect([isWithin(n300, list), isWithin(search, popover.layer.view.surface)]).to.eql([true, true]);
      await press('Enter');
      await hidden(popover);
      expect(list.value).to.equal('N300');
    }
  });

  it('goes to its value among options that come after it has opened', async () => {
    const { popover, list, active } = await select({ search: true, options: '', attributes: 'value="N300"' });
    await press('Enter');
    await shown(popover);
    list.innerHTML = MANY;
    await until(() => active() === 'N300' && isWithin(list.querySelector('#n300'), list));
  });

  it('takes no key while it is disabled', async () => {
    const { field, list } = await page(OWN_FIELD + LIST('name="fruit" disabled'));
    field.focus();
    await press('ArrowDown', 'Enter');
    expect(list.value).to.equal('');
  });

  it('takes no key, and is not expanded, while the popover around it is closed', async () => {
    const { field, list, overlay } = await page(OWN_FIELD + OVERLAYS['a popover'](LIST('multiple')));
    const expectOff = async () => {
      field.focus();
      await press('Enter');
      expect([list.value, field.ariaExpanded]).to.eql([[], 'false']);
    };
    await expectOff();
    await overlay.show();
    await until(() => field.ariaExpanded === 'true');
    await overlay.hide();
    await expectOff();
  });

  for (const kind of ['a popover', 'a dialog', 'a sheet']) {
    it(`scrolls under its field in ${kind}`, async () => {
      const { overlay, field, list, n39 } = await opened(OVERLAYS[kind](OWN_FIELD + LIST('', MANY)));
      const [{ top }, { height }] = [rect(field), rect(list)];
      await type('n');
      await frames();
      expect(rect(list).height).to.equal(height);
      await press(...Array(39).fill('ArrowDown'));
      expect(rect(field).top).to.be.closeTo(top, 1);
      expect([isWithin(n39, list), isWithin(n39, overlay.layer.view.surface)]).to.eql([true, true]);
    });
  }
});
