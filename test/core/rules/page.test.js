// The page's things stay the page's.
import { html, render } from 'lit';
import { OverlayDialog, toast } from '../../../src/index.ts';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  centre,
  expect,
  expectFocus,
  frames,
  hidden,
  hideReasons,
  LIFECYCLE,
  mouse,
  opened,
  page,
  part,
  press,
  record,
  rect,
  selections,
  shown,
  type,
  until,
} from '../../support/page.js';

const isLocked = () =>
  [document.documentElement, document.body].some((one) => getComputedStyle(one).overflowY === 'hidden');
const OPTIONS = '<overlay-option>Pear</overlay-option><overlay-option>Plum</overlay-option>';

function listenOn(target, types, listener) {
  const end = new AbortController();
  for (const name of types.split(' ')) target.addEventListener(name, listener, { signal: end.signal });
  ends.push(end);
}
const ends = [];

afterEach(() => {
  for (const end of ends.splice(0)) end.abort();
  document.body.removeAttribute('style');
});

// First, since each kind is warmed only once.
it('a subclass connects once, whatever is warmed up', async () => {
  let count = 0;
  customElements.define(
    'own-dialog',
    class extends OverlayDialog {
      connectedCallback() {
        super.connectedCallback();
        count++;
      }
    },
  );
  await page('<own-dialog>Text</own-dialog>');
  for (let period = 0; period < 8; period++) {
    await frames(1);
    await new Promise(window.requestIdleCallback ?? setTimeout);
  }
  expect(count).to.equal(1);
});

describe('beside another library’s scroll lock', () => {
  for (const order of [
    'theirs ours theirs ours',
    'ours theirs ours theirs',
    'theirs ours ours theirs',
    'ours theirs theirs ours',
  ]) {
    it(`the page is locked while either holds it: ${order}`, async () => {
      const { overlay } = await page(OVERLAYS['a dialog']('Text'));
      const { style } = document.body;
      let saved;
      for (const who of order.split(' ')) {
        if (who === 'ours') await overlay.toggle();
        else [style.overflow, saved] = saved === undefined ? ['hidden', style.overflow] : [saved, undefined];
        expect(isLocked()).to.equal(overlay.open || saved !== undefined);
      }
    });
  }
});

it('an inline style that the page writes over ours is the page’s afterwards', async () => {
  const { overlay } = await page('<overlay-sheet id="overlay" non-modal>Text</overlay-sheet>');
  const { style } = document.documentElement;
  await overlay.show();
  const inset = style.getPropertyValue('--overlay-inset-bottom');
  style.setProperty('--overlay-inset-bottom', '1px', 'important');
  await frames();
  expect(style.getPropertyValue('--overlay-inset-bottom')).to.equal(inset);
  await overlay.hide();
  expect(style.cssText).to.equal('--overlay-inset-bottom: 1px !important;');
  document.documentElement.removeAttribute('style');
});

describe('the page hears first', () => {
  const list = (more = '') => `<overlay-listbox slot="content" ${more}>${OPTIONS}</overlay-listbox>`;
  for (const [name, markup] of Object.entries({
    'a mention': `<anchor-mention><textarea id="field"></textarea>${list()}</anchor-mention>`,
    'a combobox': `<anchor-popover><input id="field">${list('filter')}</anchor-popover>`,
    'a select': `<anchor-popover><input id="field">${list('name="fruit" filter')}</anchor-popover>`,
  })) {
    it(`so a bound field with ${name} keeps each key, though every event of ours renders`, async () => {
      const { $, field } = await page(markup);
      let model = '';
      field.addEventListener('input', () => (model = field.value));
      const write = () => queueMicrotask(() => field.value !== model && (field.value = model));
      for (const element of $.querySelectorAll(':not(#field)'))
        listenOn(element, `${LIFECYCLE} overlay-query change`, write);
      field.focus();
      await type('Pears @ana');
      expect([field.value, model]).to.eql(['Pears @ana', 'Pears @ana']);
    });
  }

  it('of the clicks that open, choose and close', async () => {
    const { overlay, opener, one, done } = await page(
      OVERLAYS['a popover'](`${menu(item('One'))}<button id="done" data-overlay-close>Done</button>`),
    );
    const heard = [];
    listenOn(document, 'click', () => heard.push('click'));
    listenOn(overlay, 'overlay-show overlay-select overlay-hide', (event) => heard.push(event.type.slice(8)));
    for (const target of [one, done]) {
      await mouse.click(opener);
      await shown(overlay);
      await mouse.click(target);
      await hidden(overlay);
    }
    expect(heard.join(' ')).to.equal('click show click select hide click show click hide');
  });

  for (const [name, listener] of Object.entries({
    'stops the click': (event) => event.stopPropagation(),
    'stops it at once': (event) => event.stopImmediatePropagation(),
    'shows the overlay itself': (event) => event.target.parentNode.show(),
  })) {
    it(`and an anchor whose listener ${name} still opens`, async () => {
      const { overlay, opener } = await page(OVERLAYS['a popover']('Text'));
      opener.addEventListener('click', listener);
      await mouse.click(opener);
      await shown(overlay);
    });
  }

  it('and an item that its click removes, or that moves focus, is still chosen', async () => {
    const { $, overlay, one, field } = await opened(
      `${OVERLAYS['a long-press menu'](menu(item('One'), item('Two')))}<input id="field">`,
    );
    const [chosen, reasons] = [selections($), hideReasons(overlay)];
    one.addEventListener('click', () => (one.remove(), field.focus()));
    await mouse.click(one);
    await hidden(overlay);
    expect([chosen, reasons]).to.eql([['One'], ['select']]);
    expectFocus(field);
  });
});

describe('a method="dialog" form does as in a native dialog', () => {
  const FORM = '<form method="dialog"><button value="ok">OK</button></form>';
  for (const [name, prepare] of Object.entries({
    'when the document cancels it': () => listenOn(document, 'submit', (event) => event.preventDefault()),
    'when the form stops it': (form) => listenOn(form, 'submit', (event) => event.stopPropagation()),
  })) {
    it(name, async () => {
      const { $ } = await page(
        `<dialog>${FORM}</dialog><overlay-dialog>${FORM}</overlay-dialog><overlay-sheet>${FORM}</overlay-sheet>`,
      );
      const outcomes = [];
      for (const one of [...$.children]) {
        await (one.showModal ? one.showModal() : one.show());
        prepare(one.firstChild);
        await mouse.click(one.querySelector('button'));
        outcomes.push([one.open, one.returnValue]);
        await (one.close ? one.close() : one.hide());
      }
      expect(outcomes).to.eql(Array(3).fill(outcomes[0]));
    });
  }
});

describe('a clickable row around an overlay', () => {
  for (const [name, target] of [
    ['a dialog', (overlay) => part(overlay, 'close')],
    ['a dialog', () => ({ x: 20, y: 300 })],
    ['a sheet', (overlay) => part(overlay, 'handle')],
    ['a modal popover', () => ({ x: 700, y: 500 })],
    ['a long-press menu', () => ({ x: 700, y: 500 })],
  ]) {
    it(`hears no press on our own controls of ${name}: ${target}`, async () => {
      const { $, overlay } = await opened(OVERLAYS[name]('Text'));
      const heard = record($, 'pointerdown mousedown click');
      await mouse.click(target(overlay));
      expect([heard, overlay.open]).to.eql([[], name === 'a sheet']);
    });
  }
});

describe('a select’s data-overlay-value', () => {
  const select = (placeholder) =>
    html`<anchor-popover
      ><button><span data-overlay-value>${placeholder}</span></button
      ><overlay-listbox slot="content" name="fruit"
        ><overlay-option>Pear</overlay-option></overlay-listbox
      ></anchor-popover
    >`;
  for (const [name, write] of Object.entries({
    'by Lit': ($, text) => render(select(text), $),
    'in its text node': ($, text) => (($.node ??= $.querySelector('span').lastChild).data = text),
    'in whichever text node is alone there, after none': async ($, text) => {
      const holder = $.querySelector('span');
      holder.textContent = '';
      await frames(1);
      if (holder.firstChild) holder.firstChild.data = text;
      else holder.textContent = text;
    },
    'as textContent': ($, text) => ($.querySelector('span').textContent = text),
  })) {
    it(`shows the placeholder that was last written ${name}`, async () => {
      const { $ } = await page('');
      render(select('Fruit'), $);
      await frames();
      const [holder, listbox] = $.querySelectorAll('span,overlay-listbox');
      const texts = [];
      for (const step of [
        () => write($, 'Frukt'),
        () => (listbox.value = 'Pear'),
        () => (listbox.value = ''),
        () => write($, 'Obst'),
        () => (listbox.value = 'Pear'),
        () => write($, 'Fruta'),
        () => (listbox.value = ''),
      ]) {
        await step();
        await frames(1);
        texts.push(holder.textContent);
      }
      expect(texts.join(' ')).to.equal('Frukt Pear Frukt Obst Pear Pear Fruta');
    });
  }
});

describe('after a translator has replaced our text', () => {
  const translate = (parent) => {
    for (const node of [...parent.childNodes].filter((one) => one.nodeType === Node.TEXT_NODE && one.data))
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: `«${node.data}»` }));
  };

  it('a toast shows its promise’s error', async () => {
    let fail;
    const { element } = toast.promise(new Promise((_, reject) => (fail = reject)), { loading: 'Saving' });
    await shown(element);
    translate(element.querySelector('[data-overlay-built]'));
    fail(new Error('Disk full'));
    await until(() => element.textContent === 'Disk full');
  });

  it('a select keeps the translation, and then shows its next value', async () => {
    const { holder, listbox } = await page(
      `<anchor-popover><button><span id="holder" data-overlay-value>Fruit</span></button><overlay-listbox id="listbox" slot="content" value="Pear">${OPTIONS}</overlay-listbox></anchor-popover>`,
    );
    translate(holder);
    await frames();
    expect(holder.textContent).to.equal('«Pear»');
    listbox.value = 'Plum';
    expect(holder.textContent).to.equal('Plum');
  });
});

it('a toast keeps its look over a dialog that has another', async () => {
  const { overlay, written } = await page(
    '<overlay-dialog id="overlay" style="--overlay-background:gold;--overlay-radius:0">Text</overlay-dialog><overlay-toast id="written" duration="0" style="--overlay-background:navy">Hi</overlay-toast>',
  );
  const { element } = toast('Saved', { duration: 0 });
  await written.show();
  const surfaces = [element, written].map((one) => part(one));
  const looks = () =>
    surfaces.map((one) => getComputedStyle(one)).map((style) => [style.backgroundColor, style.borderRadius]);
  const before = looks();
  await overlay.show();
  expect(looks()).to.eql(before);
});

it('the page hears a letter that no item starts with, and no other', async () => {
  const { $ } = await opened(OVERLAYS['a popover'](menu(item('Edit'), item('Copy'))));
  const heard = record($, 'keydown', ({ key, defaultPrevented }) => [key, defaultPrevented]);
  await press('c', 'ArrowDown', 'x');
  expect(heard).to.eql([['x', false]]);
});

for (const [name, anchor] of Object.entries({
  'names its field': '<label id="label" for="field">Colour</label>',
  'holds its checkbox': '<label id="label">Colour <input type="checkbox"></label>',
})) {
  it(`a click on an anchor that is a label and ${name} opens once`, async () => {
    const { overlay, label } = await page(
      `<anchor-popover id="overlay">${anchor}<button slot="content">Red</button></anchor-popover><input id="field">`,
    );
    const heard = record(overlay, LIFECYCLE);
    await mouse.click({ x: rect(label).x + 5, y: centre(label).y });
    await shown(overlay);
    expect(heard).to.eql(['overlay-show', 'overlay-shown']);
  });
}

for (const [name, around] of Object.entries(OVERLAYS)) {
  it(`a fixed box in ${name} is placed by the viewport`, async () => {
    const { box } = await opened(
      `<div ${at(200, 200)}>${around('Text<i id="box" style="position:fixed;left:3px;top:4px">Box</i>')}</div>`,
    );
    await until(() => rect(box).x === 3 && rect(box).y === 4);
  });
}
