import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import { OVERLAYS } from '../../support/menus.js';
import {
  browser,
  eventually,
  expect,
  expectFocus,
  expectInView,
  fingers,
  frames,
  hidden,
  hideReasons,
  inChromium,
  isVisible,
  mouse,
  opened,
  page,
  press,
  protocol,
  record,
  rect,
  shown,
  stub,
  surfaceRect,
  takeProblems,
  type,
  until,
  withTouch,
} from '../../support/page.js';

const PEOPLE = `<overlay-listbox id="list" slot="content" filter>
  <overlay-option id="ada" value="@ada">Ada</overlay-option>
  <overlay-option id="adam" value="@adam">Adam</overlay-option>
  <overlay-option id="bo" value="@bo">Bo</overlay-option></overlay-listbox>`;
const BOX = 'margin:100px 200px;width:300px;padding:6px 9px;border:2px solid;font:16px/20px sans-serif';
const FIELDS = {
  'an input': `<input id="field" aria-label="Message" style="${BOX}">`,
  'a textarea': `<textarea id="field" aria-label="Message" rows="3" style="${BOX}"></textarea>`,
  'editable content': `<div id="field" contenteditable role="textbox" aria-label="Message" style="${BOX};white-space:pre-wrap"></div>`,
};
const TEXTAREA = FIELDS['a textarea'];

async function composer(field = TEXTAREA, attributes = '', list = PEOPLE) {
  const elements = await page(`<anchor-mention id="mention" ${attributes}>${field}${list}</anchor-mention>`);
  await mouse.click(elements.field);
  return elements;
}

const textOf = (field) => field.value ?? field.textContent;

/** Where the browser puts the last `@` of the same text, in a box of the same size and scroll position. */
function symbolRect(field) {
  const twin = document.createElement('div');
  const { x, y } = rect(field);
  const at = field.value.lastIndexOf('@');
  twin.style.cssText = `${BOX};margin:0;position:fixed;box-sizing:border-box;white-space:pre-wrap;overflow:auto;
    left:${x}px;top:${y}px;width:${field.offsetWidth}px;height:${field.offsetHeight}px`;
  twin.append(field.value.slice(0, at), Object.assign(document.createElement('span'), { textContent: '@' }));
  document.body.append(twin);
  twin.scrollTop = field.scrollTop;
  const found = rect(twin.lastChild);
  twin.remove();
  return found;
}

describe('mentions', () => {
  for (const [kind, markup] of Object.entries(FIELDS)) {
    it(`complete the word in ${kind}, in one step that Undo takes back`, async () => {
      const { mention, field, bo } = await composer(markup);
      const queries = record(mention, 'overlay-query', ({ query }) => query);
      await type('Hi @ad');
      await shown(mention);
      expect([queries, mention.query, isVisible(bo)]).to.eql([['', 'a', 'ad'], 'ad', false]);
      await press('ArrowDown', 'Enter');
      await hidden(mention);
      expect(textOf(field)).to.equal('Hi @adam ');
      expectFocus(field);
      // WebKitGTK leaves Undo's key to the app around it.
      if (browser === 'webkit') document.execCommand('undo');
      else await press('Control+z');
      expect(textOf(field)).to.equal('Hi @ad');
    });

    it(`complete a word in the middle of ${kind} on a click`, async () => {
      const { mention, field, bo } = await composer(markup);
      await type('Hi , ok');
      await press(...Array(4).fill('ArrowLeft'));
      await type('@');
      await shown(mention);
      await mouse.click(bo);
      await hidden(mention);
      await type('x');
      expect(textOf(field)).to.equal('Hi @bo x, ok');
    });

    it(`complete on Tab in ${kind}, and close for that choice`, async () => {
      const { mention, field } = await composer(markup);
      const reasons = hideReasons(mention);
      await type('@b');
      await press('Tab');
      await hidden(mention);
      expect([textOf(field), reasons]).to.eql(['@bo ', ['select']]);
      expectFocus(field);
    });

    for (const [where, edit, expected] of [
      ['before', (text) => `cc: ${text}`, 'cc: hi @bo , @b.'],
      ['after', (text) => `${text} cc`, 'hi @bo , @b. cc'],
    ]) {
      it(`find the word again in ${kind} when a listener has put text ${where} it`, async () => {
        const { mention, field } = await composer(markup);
        mention.addEventListener('overlay-select', () => {
          if (field.isContentEditable) field.firstChild.data = edit(field.firstChild.data);
          else field.value = edit(field.value);
          field.dispatchEvent(new Event('input', { bubbles: true }));
        });
        await type('hi , @b.');
        await press(...Array(5).fill('ArrowLeft'));
        await type('@b');
        await press('Enter');
        await hidden(mention);
        expect(textOf(field)).to.equal(expected);
      });
    }

    it(`are as wide as ${kind} with match-width`, async () => {
      const { mention, field } = await composer(markup, 'match-width');
      await type('Hi @');
      await shown(mention);
      for (const side of ['left', 'width'])
        expect(surfaceRect(mention)[side]).to.be.closeTo(rect(field)[side], 1);
    });

    it(`work in ${kind} in a shadow root`, async () => {
      const { field } = await page(
        `<div><template shadowrootmode="open"><anchor-mention>${markup}${PEOPLE}</anchor-mention></template></div>`,
      );
      await mouse.click(field);
      await type('Hi @b');
      await press('Enter');
      expect(textOf(field)).to.equal('Hi @bo ');
    });

    inChromium(`end a composition in ${kind} that a tap cuts short, which bindings wait for`, async () => {
      const { mention, field, adam } = await composer(markup);
      let [model, isComposing] = ['', false];
      const update = ({ type }) => {
        if (type !== 'input') isComposing = type === 'compositionstart';
        if (!isComposing) model = textOf(field);
      };
      record(field, 'input compositionstart compositionend', update);
      await type('@');
      await protocol('Input.imeSetComposition', { text: 'ad', selectionStart: 2, selectionEnd: 2 });
      await shown(mention);
      await fingers.tap(adam);
      await hidden(mention);
      await eventually(() => expect([textOf(field), model]).to.eql(['@adam ', '@adam ']));
      await type('x');
      expect(model).to.equal('@adam x');
    });

    it(`stay closed in ${kind} for an e-mail address, a click and the arrow keys`, async () => {
      const { mention, field } = await composer(markup);
      const shows = record(mention, 'overlay-show');
      await type('bo@ad');
      await press('ArrowDown', 'ArrowUp');
      await mouse.click(field);
      await frames();
      expect(shows).to.eql([]);
    });

    it(`stay closed in ${kind} for the word that Escape closed`, async () => {
      const { mention } = await composer(markup);
      await type('@a');
      await shown(mention);
      await press('Escape');
      await hidden(mention);
      await type('d');
      await press('Backspace', 'Backspace');
      await frames();
      expect(mention.open).to.be.false;
      await type(' @');
      await shown(mention);
    });

    it(`close when the word ends in ${kind}, or the caret or focus leaves it`, async () => {
      const { mention, field } = await composer(markup);
      for (const leave of [() => type(' '), () => press('Home'), () => field.blur()]) {
        await press('End');
        await type(' @a');
        await shown(mention);
        await leave();
        await hidden(mention);
      }
    });
  }

  it('keep the Enter that chooses from the page, and leave it the next', async () => {
    const { $, mention, field } = await composer();
    const sent = [];
    for (const target of [field, $])
      target.addEventListener('keydown', ({ key }) => key === 'Enter' && sent.push(field.value));
    await type('@b');
    await press('Enter');
    await hidden(mention);
    expect(sent).to.eql([]);
    await press('Enter');
    expect(sent).to.eql(['@bo ', '@bo ']);
  });

  it('keep an option active when the pointer leaves the list', async () => {
    const { mention, field, bo } = await composer();
    await type('@');
    await shown(mention);
    await mouse.move(bo, 3);
    await type('ad');
    await mouse.move({ x: 5, y: 5 }, 3);
    await press('Enter');
    expect(field.value).to.match(/^@adam? $/);
  });

  it('leave a smiley alone, and wait for as many letters as the page wants', async () => {
    const { mention } = await composer(TEXTAREA, 'symbol=":"');
    mention.addEventListener('overlay-show', (event) => mention.query.length < 2 && event.preventDefault());
    await type(':) :a');
    expect(mention.open).to.be.false;
    await type('d');
    await shown(mention);
  });

  it('leave Enter to the page when nothing matches', async () => {
    const { mention, field } = await composer();
    await type('@zz');
    await press('Enter');
    await hidden(mention);
    expect(field.value).to.equal('@zz\n');
  });

  for (const [name, text, dir] of [
    ['wraps and has scrolled', 'many words that wrap '.repeat(12), 'ltr'],
    ['has emoji before the caret', '👨‍👩‍👧 🎉👍🏽', 'ltr'],
    ['runs from right to left', 'שלום לכולם ', 'rtl'],
  ]) {
    it(`stand at the word in a textarea that ${name}`, async () => {
      document.documentElement.dir = dir;
      const { mention, field } = await composer();
      field.value = text;
      await type('@');
      await shown(mention);
      const side = dir === 'rtl' ? 'right' : 'left';
      const expectAtWord = () => {
        expect(surfaceRect(mention)[side], side).to.be.closeTo(symbolRect(field)[side], 2);
        expect(surfaceRect(mention).top, 'top').to.be.closeTo(symbolRect(field).bottom + 4, 2);
      };
      await eventually(expectAtWord);
      field.scrollTop -= 8;
      await eventually(expectAtWord);
      await press('Enter');
      expect(field.value).to.equal(`${text}@ada `);
    });
  }

  it('stand above an on-screen keyboard', async () => {
    const { mention, field } = await composer(TEXTAREA.replace('100px', '260px'));
    await type('@');
    await shown(mention);
    stub(visualViewport, 'height', 340);
    visualViewport.dispatchEvent(new Event('resize'));
    await eventually(() => expect(surfaceRect(mention).bottom).to.be.below(rect(field).top + 10));
    expectInView(surfaceRect(mention));
  });

  inChromium('follow an IME’s composition, and leave it Enter and the arrows', async () => {
    const { mention, field, list } = await composer();
    list.insertAdjacentHTML('beforeend', '<overlay-option value="@やま">やま</overlay-option>');
    await type('こんにちは@');
    await protocol('Input.imeSetComposition', { text: 'や', selectionStart: 1, selectionEnd: 1 });
    await shown(mention);
    await protocol('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    expect([mention.query, field.value]).to.eql(['や', 'こんにちは@や']);
    await protocol('Input.insertText', { text: 'や' });
    await press('Enter');
    expect(field.value).to.equal('こんにちは@やま ');
  });

  inChromium('replace a word that is still being composed, as Android’s keyboards do', async () => {
    const { mention, field, adam } = await composer();
    await type('@');
    await protocol('Input.imeSetComposition', { text: 'ad', selectionStart: 2, selectionEnd: 2 });
    await shown(mention);
    await fingers.tap(adam);
    await hidden(mention);
    await type('x');
    expect(field.value).to.equal('@adam x');
  });

  withTouch('are chosen by a tap, and focus stays in the field', async () => {
    const { mention, field, bo } = await composer();
    await type('@');
    await shown(mention);
    await fingers.tap(bo);
    await hidden(mention);
    expect(field.value).to.equal('@bo ');
    expectFocus(field);
  });

  it('take options that come late, and mark older queries as out of date', async () => {
    const empty = '<overlay-listbox id="list" slot="content"></overlay-listbox>';
    const { mention, field, list } = await composer(TEXTAREA, '', empty);
    const answers = record(mention, 'overlay-query', ({ query, signal }) => () => {
      const option = Object.assign(document.createElement('overlay-option'), { textContent: `<b>${query}` });
      if (!signal.aborted) list.replaceChildren(option);
    });
    await type('@ab');
    await shown(mention);
    for (const answer of answers.toReversed()) answer();
    await until(() => list.firstChild.ariaSelected === 'true');
    await press('Enter');
    expect(field.value).to.equal('<b>ab ');
  });

  it('leave the text to a page that cancels the choice', async () => {
    const { mention, field } = await composer();
    mention.addEventListener('overlay-select', (event) => {
      event.preventDefault();
      field.setRangeText('[Bo]', 0, mention.query.length + 1, 'end');
    });
    await type('@b');
    await press('Enter');
    await hidden(mention);
    expect(field.value).to.equal('[Bo]');
  });

  const EMOJI =
    '<overlay-listbox slot="content"><overlay-option value="🎉">tada</overlay-option></overlay-listbox>';
  for (const [form, markup] of Object.entries({
    for: `${TEXTAREA}<anchor-mention for="field">${PEOPLE}</anchor-mention><anchor-mention for="field" symbol=":">${EMOJI}</anchor-mention>`,
    nesting: `<anchor-mention symbol=":"><anchor-mention>${TEXTAREA}${PEOPLE}</anchor-mention>${EMOJI}</anchor-mention>`,
  })) {
    it(`share a field by ${form}`, async () => {
      const { $, field } = await page(markup);
      await mouse.click(field);
      for (const word of ['@b', 'at 8:15 :t', '@']) {
        await type(word);
        expect($.querySelectorAll('[open]').length).to.equal(1);
        await press('Enter');
      }
      expect(field.value).to.equal('@bo at 8:15 🎉 @ada ');
    });
  }

  it('work in a shadow root', async () => {
    const { field } = await page(
      `<div><template shadowrootmode="open"><anchor-mention>${TEXTAREA}${PEOPLE}</anchor-mention></template></div>`,
    );
    await mouse.click(field);
    await type('@b');
    await press('Enter');
    expect(field.value).to.equal('@bo ');
  });

  it('close alone on Escape in a dialog', async () => {
    const { overlay, mention } = await opened(
      OVERLAYS['a dialog'](`<anchor-mention id="mention"><input autofocus>${PEOPLE}</anchor-mention>`),
    );
    await type('@');
    await shown(mention);
    await press('Escape');
    await hidden(mention);
    expect(overlay.open).to.be.true;
  });

  it('warn of a symbol with a space, and use @', async () => {
    const { mention } = await composer(TEXTAREA, 'symbol="a b"');
    await type('@');
    await shown(mention);
    expect(takeProblems().join()).to.match(/symbol.*no space/);
  });

  inChromium('keep the field a text box, which names the active option', async () => {
    const { mention } = await composer();
    await type('@b');
    await shown(mention);
    const [option, list] = [await accessible('option', 'Bo'), await accessible('listbox', 'Message')];
    expect(await accessible('textbox', 'Message')).to.include({
      autocomplete: 'list',
      controls: list.node,
      activedescendant: option.node,
    });
    await expectNoAxeFindings();
  });
});
