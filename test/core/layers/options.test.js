import { OVERLAYS } from '../../support/menus.js';
import {
  at,
  expect,
  expectFocus,
  expectSame,
  focused,
  frames,
  hidden,
  hideReasons,
  isVisible,
  LIFECYCLE,
  mouse,
  opened,
  page,
  part,
  press,
  record,
  shown,
  stub,
} from '../../support/page.js';

const withSlot = (markup, extra) => markup.replace(/(<\/[\w-]+>)$/, `${extra}$1`);
const BUTTONS = ['show', 'hide', 'toggle']
  .map(
    (name, index) =>
      `<button id="${name}" commandfor="overlay" command="--${name}" ${at(400 + index * 90, 400)}>${name}</button>`,
  )
  .join('');

for (const support of ['with', 'without']) {
  describe(`a command button, ${support} the command event,`, () => {
    beforeEach(() => {
      const { prototype } = HTMLButtonElement;
      const native = Object.getOwnPropertyDescriptor(prototype, 'commandForElement');
      if (support === 'with' || !native) return;
      stub(prototype, 'commandForElement', undefined);
      delete prototype.commandForElement;
    });

    for (const markup of [
      '<anchor-popover id="overlay"><p slot="content">At the button</p></anchor-popover>',
      '<anchor-popover id="overlay" for="toggle"><p slot="content">Its own anchor</p></anchor-popover>',
      '<anchor-tooltip id="overlay" message="Tip"><b>Text</b></anchor-tooltip>',
      '<overlay-toast id="overlay" duration="0">Toast</overlay-toast>',
    ]) {
      it(`shows, hides and toggles ${markup.slice(0, 45)}`, async () => {
        const { overlay, show, hide, toggle } = await page(BUTTONS + markup);
        for (const [button, wait] of [
          [show, shown],
          [hide, hidden],
          [toggle, shown],
          [toggle, hidden],
        ]) {
          await mouse.click(button);
          await wait(overlay);
        }
      });
    }

    for (const tag of ['overlay-dialog', 'overlay-sheet']) {
      it(`opens <${tag}> by keyboard, and closes it from inside`, async () => {
        const { overlay, opener } =
          await opened(`<button id="opener" commandfor="overlay" command="--show">Open</button>
          <${tag} id="overlay"><button commandfor="overlay" command="--hide">Close</button></${tag}>`);
        await press('Enter');
        await hidden(overlay);
        expectFocus(opener);
      });
    }

    it('lifts the row that it is in, with a haptic', async () => {
      const { overlay, row, more } = await page(`<smart-overlay-menu id="overlay" selector="p"><p>One</p>
        <p id="row">Two <button id="more" commandfor="overlay" command="--show">⋯</button></p></smart-overlay-menu>`);
      let played = 0;
      overlay.haptic = () => played++;
      await mouse.click(more);
      await shown(overlay);
      expectSame(overlay.contextTarget, row);
      expect(played).to.equal(1);
    });
  });
}

it('show() with no gesture plays no haptic', async () => {
  const { overlay } = await page('<smart-overlay-menu id="overlay"><p>One</p></smart-overlay-menu>');
  let played = 0;
  overlay.haptic = () => played++;
  await overlay.show();
  expect(played).to.equal(0);
});

for (const [name, wrap] of Object.entries(OVERLAYS)) {
  describe(name, () => {
    it('gives focus to returnFocus on closing, or to nothing', async () => {
      const { overlay, opener, other } = await page(`<input id="other">${wrap('<button>A</button>')}`);
      for (const [value, expected] of [
        [other, other],
        ['other', other],
        [false, document.body],
      ]) {
        overlay.returnFocus = value;
        opener.focus();
        await press('Enter');
        await shown(overlay);
        await press('Escape');
        await hidden(overlay);
        expectFocus(expected);
      }
    });

    it('with no-autofocus focuses its surface, and Tab goes on to the field', async () => {
      const { overlay, field } = await opened(
        wrap('<input id="field">').replace('id="overlay"', '$& no-autofocus'),
      );
      expectFocus(overlay.layer.view.surface);
      // A lifted child comes before the lower panel.
      await press(...(name === 'a long-press menu' ? ['Tab', 'Tab'] : ['Tab']));
      expectFocus(field);
    });

    if (name === 'a popover') return;
    it('has content on its backdrop, whose controls work', async () => {
      const { overlay, plain, closer, text } = await opened(
        withSlot(
          wrap('Text'),
          `<div slot="backdrop" ${at(500, 20)}><b id="text">Tip</b> <button id="plain">Next</button> <button id="closer" data-overlay-close>Skip</button></div>`,
        ),
      );
      const [clicks, reasons] = [record(plain, 'click'), hideReasons(overlay)];
      await mouse.click(plain);
      await mouse.click(closer);
      await hidden(overlay);
      await overlay.show();
      await mouse.click(text);
      expect([clicks.length, reasons]).to.eql([1, ['select', 'outside']]);
    });
  });
}

it('modal and backdrop take effect while it is open, with no events, and the content keeps its state', async () => {
  const { overlay, opener, other } = await opened(`<input id="other">
    <anchor-popover id="overlay"><button id="opener">A</button><template slot="content"><input><input id="second"></template></anchor-popover>`);
  const events = record(overlay, LIFECYCLE);
  await press('Tab', 'a');
  for (const [modal, backdrop] of [
    [false, 'dim'],
    [true, 'blur'],
    [false, 'none'],
  ]) {
    Object.assign(overlay, { modal, backdrop });
    await frames();
    await shown(overlay);
    expect([focused().id, focused().value]).to.eql(['second', 'a']);
    expect([
      isVisible(part(overlay, 'backdrop')),
      getComputedStyle(document.documentElement).overflowY === 'hidden',
    ]).to.eql([backdrop !== 'none', modal]);
    if (modal) other.focus();
    expect(focused().id).to.equal('second');
  }
  expect(events).to.eql([]);
  await press('Escape');
  await hidden(overlay);
  expectFocus(opener);
});
