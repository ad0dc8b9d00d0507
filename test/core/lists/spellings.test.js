import { fold } from '../../../src/core/lists/fold.ts';
import { item, menu } from '../../support/menus.js';
import { expect, focused, isVisible, page, press, shown, type } from '../../support/page.js';
import { check, fc } from '../../support/random.js';

const TYPED = {
  İstanbul: ['ist', 'İst'],
  Iğdır: ['igdir', 'ığd'],
  Gießen: ['giess', 'gieß'],
  Strasse: ['straß'],
  Tromsø: ['tromso', 'tromsoe'],
  Łódź: ['lodz'],
  Ｔｏｋｙｏ: ['tok'],
  Nara: ['ｎａ'],
  ['École'.normalize('NFD')]: ['ecol', 'écol'],
  München: ['munch', 'muench'],
  Århus: ['arh', 'aarh'],
  'Côte d’Ivoire': ["cote d'i"],
  Œuvre: ['oeu'],
  オオサカ: ['おお'],
};
const LABELS = ['Zz', ...Object.keys(TYPED)];
const OPTIONS = LABELS.map((label) => `<overlay-option>${label}</overlay-option>`).join('');

describe('a label is found as people type it', () => {
  for (const [label, spellings] of Object.entries(TYPED)) {
    it(`${label} by ${spellings.join(' and ')}, in a filter and in a menu’s typeahead`, async () => {
      const { field, list, items } = await page(`<input id="field">
        <overlay-listbox id="list" for="field" filter>${OPTIONS}</overlay-listbox>
        <div id="items">${menu(...LABELS.map((one) => item(one)))}</div>`);
      for (const text of spellings) {
        field.focus();
        field.select();
        document.execCommand('insertText', false, text);
        expect([...list.children].filter(isVisible).map(({ textContent }) => textContent)).to.eql([label]);
        // Drivers type only what a US keyboard has in every engine.
        if (/[^ -~]/.test(text)) continue;
        items.querySelector('overlay-menu-item').focus();
        await press('Home');
        await type(text);
        expect(focused().textContent).to.equal(label);
      }
    });
  }

  it('and of two that differ in an accent, the one that was typed is the value', async () => {
    const { popover, field, list } = await page(`<anchor-popover id="popover"><input id="field">
      <overlay-listbox id="list" slot="content" name="name">
        <overlay-option>Müller</overlay-option><overlay-option>Muller</overlay-option></overlay-listbox></anchor-popover>`);
    field.focus();
    await type('muller');
    await shown(popover);
    expect(list.value).to.equal('Muller');
  });

  it('whenever the collator takes two texts to be the same', () => {
    const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
    const letters = [...'aáÅæÆœßsSøoÖłlđdİiσςΣёеЕあアｱかがカａＡﬁf1１'];
    const same = (letter) => fc.constantFrom(...letters.filter((other) => !compare(letter, other)));
    const pair = fc.constantFrom(...letters).chain((letter) => fc.tuple(fc.constant(letter), same(letter)));
    check(
      fc.property(fc.array(pair, { maxLength: 6 }), (pairs) => {
        const [one, other] = [0, 1].map((side) => fold(pairs.map((both) => both[side]).join('')));
        expect(one).to.equal(other);
      }),
    );
  });
});
