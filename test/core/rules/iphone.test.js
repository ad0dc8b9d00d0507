// Against a model of the iPhone: see `test/support/iphone.js`.

import { iPhone, pansPage } from '../../support/iphone.js';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  centre,
  eventually,
  expect,
  expectFocus,
  fingers,
  frames,
  hidden,
  opened,
  page,
  pass,
  record,
  resize,
  selections,
  shown,
  surfaceRect,
  until,
  withTouch,
} from '../../support/page.js';
import { isInSight, rests } from '../../support/reach.js';

const SAVE = '<button id="save" slot="actions" data-overlay-button>Save</button>';
const viewBottom = () => visualViewport.offsetTop + visualViewport.height;
const expectInSight = (element) =>
  eventually(() => expect(isInSight(element), `#${element.id} shows`).to.be.true);

let phone;
beforeEach(async () => {
  await resize(500, 800);
  phone = iPhone();
});

for (const [font, scale] of [
  ['inherit', 1],
  ['12px serif', 16 / 12],
]) {
  for (const name of ['a sheet', 'a dialog']) {
    withTouch(
      `${name} with a field whose font is ${font} makes way for the keyboard, and comes back`,
      async () => {
        const { overlay, field, save } = await opened(
          OVERLAYS[name](`<button>First</button><input id="field" style="font:${font}">${SAVE}`),
        );
        const before = surfaceRect(overlay);
        await fingers.tap(field);
        await until(() => phone.hasKeyboard);
        expect(phone.scale).to.equal(scale);
        for (const control of [field, save]) await expectInSight(control);
        if (name === 'a sheet') expect(surfaceRect(overlay).bottom).to.be.closeTo(viewBottom(), 1);
        field.blur();
        await until(() => !phone.hasKeyboard);
        if (name === 'a sheet') await until(() => Math.abs(surfaceRect(overlay).bottom - viewBottom()) < 1);
        if (scale === 1) await until(() => Math.abs(surfaceRect(overlay).top - before.top) < 1);
        await overlay.hide();
        expect(field.getAttribute('style')).to.equal(`font:${font}`);
      },
    );
  }
}

withTouch('the search field of a select that is low on the screen shows above the keyboard', async () => {
  const { overlay, opener, search, last } = await page(`<anchor-popover id="overlay">
    <button id="opener" ${at(20, 700)}>Country</button>
    <div slot="content"><input id="search"><overlay-listbox for="search" name="country" filter>
      <overlay-option>Norway</overlay-option><overlay-option id="last">Sweden</overlay-option></overlay-listbox></div>
    </anchor-popover>`);
  await fingers.tap(opener);
  await shown(overlay);
  await until(() => phone.hasKeyboard);
  for (const control of [search, last]) await expectInSight(control);
});

it('a field under a lifted message that fills the screen shows above the keyboard', async () => {
  const { overlay, field } = await page(`<smart-overlay-menu id="overlay">
    <p ${at(20, 20, 'width:200px;height:900px')}>Hello</p>
    <div slot="bottom">${menu(item('Reply'))}<input id="field" style="font-size:16px"></div></smart-overlay-menu>`);
  await overlay.show();
  field.focus({ preventScroll: true });
  await until(() => phone.hasKeyboard);
  await phone.settled();
  await rests(field);
  await expectInSight(field);
});

withTouch('a composer that Reply gives focus back to shows above the keyboard', async () => {
  const { overlay, message, composer, reply } = await page(`<smart-overlay-menu id="overlay">
    <p id="message" ${at(20, 400)}>Hello</p><div slot="bottom">${menu(item('Reply'))}</div></smart-overlay-menu>
    <textarea id="composer" ${at(20, 740, 'font-size:16px')}></textarea>`);
  overlay.addEventListener('overlay-select', () => composer.focus());
  composer.focus();
  await until(() => phone.hasKeyboard);
  await fingers.down(message);
  await shown(overlay);
  await fingers.up();
  await until(() => !phone.hasKeyboard);
  await frames();
  await until(() => !overlay.shadowRoot.getAnimations().some(({ playState }) => playState === 'running'));
  await fingers.tap(reply);
  await hidden(overlay);
  await until(() => phone.hasKeyboard);
  expectFocus(composer);
  await expectInSight(composer);
});

for (const [kind, attributes, inside] of [
  ['an item', 'href="#new" target="_blank"', ''],
  ['a link in an item', '', '<a href="#new" target="_blank">!</a>'],
]) {
  withTouch(`a slide onto ${kind} that opens a tab leaves the menu waiting for a tap`, async () => {
    const { overlay, message, open } = await page(`<smart-overlay-menu id="overlay">
      <p id="message" ${at(20, 300)}>Hello</p><div slot="bottom">${menu(item('Reply'), item('Open', attributes, inside))}</div></smart-overlay-menu>`);
    const chosen = selections(overlay);
    const activations = record(overlay, 'overlay-select', () => navigator.userActivation.isActive);
    overlay.addEventListener(
      'click',
      (event) => event.composedPath()[0].matches('a') && event.preventDefault(),
    );
    await fingers.down(message);
    await shown(overlay);
    await fingers.move(open);
    await fingers.up();
    await pass(100);
    expect([overlay.open, chosen]).to.eql([true, []]);
    expectFocus(open);
    await fingers.tap(open);
    await hidden(overlay);
    expect(activations).to.eql([true]);
  });
}

for (const [what, text, scrolls] of [
  ['an empty textarea', '', false],
  ['a textarea that is at its end', 'Line\n'.repeat(30), false],
  ['a textarea that has more', 'Line\n'.repeat(30), true],
]) {
  withTouch(
    `a pan on ${what} in a dialog ${scrolls ? 'is left to it' : 'does not pan the page'}`,
    async () => {
      const { field } = await opened(
        OVERLAYS['a dialog'](`<textarea id="field" rows="6">${text}</textarea>`),
      );
      await phone.settled();
      await frames();
      field.scrollTop = scrolls ? 0 : 1000;
      const moves = record(window, 'touchmove', (event) => [
        event.defaultPrevented,
        pansPage(event.composedPath()),
      ]);
      const { x, y } = centre(field);
      await fingers.down({ x, y });
      await fingers.move({ x, y: y - 40 }, 2);
      await fingers.up();
      const [isPrevented, wouldPan] = moves[0];
      expect([isPrevented, wouldPan]).to.eql([!scrolls, !scrolls]);
    },
  );
}
