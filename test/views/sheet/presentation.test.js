import { sheets } from '../../../src/core/layers/sheets.ts';
import { dialog } from '../../../src/index.ts';
import { accessible } from '../../support/accessibility.js';
import { FILE_ITEMS, menu } from '../../support/menus.js';
import {
  centre,
  expect,
  expectFocus,
  fingers,
  hidden,
  hideReasons,
  inChromium,
  isVisible,
  LIFECYCLE,
  mouse,
  opened,
  page,
  part,
  pass,
  press,
  record,
  rect,
  resize,
  selections,
  shown,
  stub,
  surfaceRect,
  takeProblems,
  type,
  until,
  withTouch,
} from '../../support/page.js';

const popover = (presentation, content) =>
  `<anchor-popover id="overlay" presentation="${presentation}"><button id="opener">Open</button><div slot="content">${content}</div></anchor-popover>`;
const FORM =
  '<input id="field" aria-label="Name"><div id="list" style="height:80px;overflow:auto"><p style="height:400px"></p></div>';
const KINDS = {
  'a popover': (presentation) => popover(presentation, FORM),
  'a context menu': (presentation) =>
    `<anchor-context-menu id="overlay" trigger="click" presentation="${presentation}"><button id="opener">Open</button><div slot="content">${FORM}</div></anchor-context-menu>`,
  'a dialog': (presentation) =>
    `<button id="opener" commandfor="overlay" command="--show">Open</button><overlay-dialog id="overlay" presentation="${presentation}">${FORM}</overlay-dialog>`,
};

function isSheet(overlay) {
  const { bottom, width } = surfaceRect(overlay);
  return Math.abs(bottom - innerHeight) < 1 && Math.abs(width - Math.min(innerWidth, 640)) < 1;
}

async function becomes(overlay, width) {
  await resize(width, 600);
  await until(
    () =>
      isSheet(overlay) === width < 600 &&
      overlay.layer.state === 'open' &&
      !part(overlay).getAnimations().length,
  );
}

for (const [kind, markup] of Object.entries(KINDS)) {
  describe(`${kind} as a sheet`, () => {
    it('comes and goes with the view’s width, keeping focus, text and scrolling, with no event', async () => {
      const { overlay, field, list, opener } = await opened(markup('auto'));
      const place = surfaceRect(overlay);
      const events = record(overlay, LIFECYCLE);
      await type('a');
      list.scrollTop = 50;
      for (const width of [500, 800]) {
        await becomes(overlay, width);
        await type('b');
        expect(list.scrollTop).to.equal(50);
      }
      expect([field.value, events, surfaceRect(overlay).toJSON()]).to.eql(['abb', [], place.toJSON()]);
      await press('Escape');
      await hidden(overlay);
      expectFocus(opener);
    });

    for (const [name, pointer, test] of [
      ['a mouse', mouse, it],
      ['a finger', fingers, withTouch],
    ]) {
      test(`springs back from a nudge of ${name}, and closes when dragged away or pressed beside`, async () => {
        const { overlay } = await opened(markup('sheet'));
        const reasons = hideReasons(overlay);
        for (const by of [20, 110]) {
          await until(() => isSheet(overlay) && !part(overlay).getAnimations().length);
          const { x, y } = centre(part(overlay, 'handle'));
          await pointer.down({ x, y });
          await pointer.move({ x, y: y + by });
          await pass(120);
          await pointer.up();
        }
        await hidden(overlay);
        await overlay.show();
        await pointer.down({ x: 400, y: 100 });
        await pointer.up();
        await hidden(overlay);
        expect(reasons).to.eql(['trigger', 'outside']);
      });
    }

    it('keeps its usual look with one warning, given a bad value or no import', async () => {
      const bad = await opened(markup('drawer'));
      expect([isSheet(bad.overlay), takeProblems().length]).to.eql([false, 1]);
      await bad.overlay.hide();
      stub(sheets, 'make', undefined);
      const { overlay } = await opened(markup('sheet'));
      await overlay.hide();
      await overlay.show();
      const [warning, ...more] = takeProblems();
      expect([isSheet(overlay), warning.includes('overlay-sheet.js'), more]).to.eql([false, true, []]);
    });
  });
}

it('a dropdown keeps its open submenu as it turns into a sheet and back', async () => {
  const { overlay, share, mail } = await opened(popover('auto', menu(FILE_ITEMS)));
  const chosen = selections(overlay);
  await press('ArrowDown', 'ArrowRight');
  await shown(share);
  for (const width of [500, 800, 500]) {
    await becomes(overlay, width);
    expectFocus(mail);
    await until(() => isVisible(mail) && rect(mail).right <= innerWidth && rect(mail).bottom <= innerHeight);
  }
  await press('Enter');
  await hidden(overlay);
  expect(chosen).to.eql(['Mail']);
});

inChromium('a dropdown that is a sheet is still a named menu', async () => {
  await opened(popover('sheet', menu(FILE_ITEMS)));
  await accessible('menu', 'Open');
  await accessible('menuitem', 'Save');
});

it('dialog() turns into a sheet and back, and still answers', async () => {
  const answer = dialog({ message: 'Sure?', presentation: 'auto' });
  const overlay = document.querySelector('overlay-dialog');
  await shown(overlay);
  for (const width of [500, 800]) await becomes(overlay, width);
  await press('Enter');
  expect(await answer).to.equal('confirm');
});

it('suggestions for a text field keep their usual look, so that typing goes on', async () => {
  const { overlay, field } = await page(
    '<anchor-popover id="overlay" presentation="sheet"><input id="field"><overlay-listbox slot="content"><overlay-option>One</overlay-option></overlay-listbox></anchor-popover>',
  );
  await press('Tab');
  await type('o');
  await shown(overlay);
  await type('n');
  expect([isSheet(overlay), field.value]).to.eql([false, 'on']);
});

it('an open submenu takes its parent’s place when the view narrows, and leaves it when the view widens', async () => {
  const { overlay, share, mail } = await opened(popover('auto', menu(FILE_ITEMS)));
  await press('ArrowDown', 'ArrowRight');
  await shown(share);
  await resize(500, 600);
  await until(() => isVisible(part(share, 'back')) && !isVisible(share));
  expectFocus(mail);
  await resize(800, 600);
  await until(() => !part(share, 'back') && isVisible(share) && rect(mail).left >= rect(share).right);
  expectFocus(mail);
  expect([overlay.open, share.open]).to.eql([true, true]);
});

it('a dropdown that is a sheet has its handle above its first item', async () => {
  const { overlay } = await opened(popover('sheet', menu(FILE_ITEMS)));
  expect(rect(overlay.querySelector('overlay-menu-item')).top).to.be.at.least(
    rect(part(overlay, 'handle')).bottom,
  );
});
