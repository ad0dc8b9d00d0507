import { OverlayEntry, toast } from '../../../src/index.ts';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  expect,
  expectFocus,
  expectInView,
  focused,
  frames,
  hidden,
  mouse,
  opened,
  page,
  part,
  press,
  record,
  rect,
  shown,
  until,
} from '../../support/page.js';

const TEXT = '<p>A paragraph of the terms.</p>'.repeat(80);
const { 'a dialog': inDialog, 'a popover': inPopover } = OVERLAYS;

describe('long text', () => {
  for (const [name, markup] of Object.entries({
    'a dialog with a button beside it': inDialog(`${TEXT}<button slot="actions">OK</button>`),
    'a dialog whose button asks for focus': inDialog(`${TEXT}<button slot="actions" autofocus>OK</button>`),
    'a dialog that ends in a link': inDialog(`${TEXT}<a href="#">More</a>`),
    'a popover': inPopover(TEXT),
    'a popover that ends in a link': inPopover(`${TEXT}<a href="#">More</a>`),
  })) {
    it(`in ${name} opens at its top with focus in view, and keys scroll it`, async () => {
      const { overlay } = await opened(markup);
      const content = part(overlay, 'content');
      expect(content.scrollTop).to.equal(0);
      expectInView(rect(focused()));
      await press('ArrowDown');
      await until(() => content.scrollTop > 0);
      await press('PageDown');
      await until(() => content.scrollTop > 200);
    });
  }
});

for (const [name, wrap] of Object.entries(OVERLAYS)) {
  describe(`focus in ${name}`, () => {
    for (const change of [
      'hidden = true',
      'disabled = true',
      'remove()',
      'parentNode.style.display = `none`',
    ]) {
      it(`goes to the surface after ${change}`, async () => {
        const { overlay, opener } = await opened(
          wrap(`<span><button onclick="this.${change}">Go</button></span> Text`),
        );
        await press('Enter');
        await until(() => focused() === overlay.layer.view.surface);
        await press('Escape');
        expectFocus(opener);
      });
    }

    it('goes back to the opener after a click on blank page', async () => {
      const { overlay, opener } = await opened(wrap('<button>Go</button>'));
      await mouse.click({ x: 740, y: 560 });
      await hidden(overlay);
      expectFocus(opener);
    });
  });
}

for (const name of ['a modal popover', 'a long-press menu']) {
  describe(`a choice in ${name}`, () => {
    const make = (content = menu(item('Reply'))) => opened(`<input id="composer">${OVERLAYS[name](content)}`);

    for (const [event, content] of [
      ['overlay-select', undefined],
      ['click', '<button id="reply" data-overlay-close>Reply</button>'],
    ]) {
      it(`can move focus to the page at once from ${event}, and it stays`, async () => {
        const { overlay, composer, reply } = await make(content);
        const atOnce = record(reply, event, () => (composer.focus(), focused().id));
        await mouse.click(reply);
        await hidden(overlay);
        expect(atOnce).to.eql(['composer']);
        expectFocus(composer);
      });
    }

    it('that is cancelled leaves the page blocked, and focus on the item', async () => {
      const { overlay, composer, reply } = await make();
      overlay.addEventListener('overlay-select', (event) => event.preventDefault());
      await press('Enter');
      await frames();
      composer.focus();
      expectFocus(reply);
      expect(overlay.open).to.be.true;
    });

    it('that is cancelled to ask a question leaves the question in front', async () => {
      const { $, overlay, composer, reply } = await make();
      $.insertAdjacentHTML(
        'beforeend',
        '<overlay-dialog><button data-overlay-close>No</button></overlay-dialog>',
      );
      overlay.addEventListener('overlay-select', (event) => (event.preventDefault(), $.lastChild.show()));
      await press('Enter');
      await shown($.lastChild);
      await mouse.click($.lastChild.firstChild);
      await hidden($.lastChild);
      composer.focus();
      expectFocus(reply);
    });
  });
}

describe('focus', () => {
  it('is not taken by an autofocus field in a popover that a hover opens', async () => {
    const { overlay, opener, other } = await page(`<input id="other">${inPopover('<input autofocus>')}`);
    overlay.trigger = 'hover';
    other.focus();
    await mouse.move(opener);
    await shown(overlay);
    expectFocus(other);
  });

  it('comes back from a toast to a control in the dialog’s shadow root', async () => {
    const { overlay } = await opened(inDialog('Text'));
    const handle = toast('Deleted', { duration: 0, action: { label: 'Undo' } });
    await frames();
    expectFocus(part(overlay, 'close'));
    await press('Tab', 'Enter');
    expect(await handle.closed).to.equal('select');
    expectFocus(part(overlay, 'close'));
  });

  for (const hide of ['hidden', 'style']) {
    it(`still reaches a menubar whose tab stop is hidden by ${hide}`, async () => {
      const { file, edit } = await page(
        `<overlay-menubar>${item('File')}${item('Edit')}</overlay-menubar><button>After</button>`,
      );
      file.setAttribute(hide, 'display:none');
      await until(() => edit.tabIndex === 0);
      await press('Tab');
      expectFocus(edit);
    });
  }

  it('goes to a neighbour when the focused item of a menu is hidden', async () => {
    const { one, two } = await opened(inPopover(menu(item('One'), item('Two'))));
    one.hidden = true;
    await until(() => focused() === two);
  });

  it('stays when entries with an autofocus field are rearranged', async () => {
    const { host, a, b, field } = await page(`<overlay-host id="host">
      <overlay-entry id="a"><input autofocus></overlay-entry><overlay-entry id="b"><input id="field"></overlay-entry></overlay-host>`);
    await frames();
    field.focus();
    host.rearrange([b, a]);
    await frames();
    expectFocus(field);
  });

  it('cannot reach what is added under an opaque entry', async () => {
    const { $, host } = await page('<overlay-host id="host"></overlay-host>');
    const cover = new OverlayEntry({ opaque: true, builder: () => 'Cover' });
    host.insert(cover);
    const buttons = [$, host, document.body].map((parent) =>
      parent.appendChild(document.createElement('button')),
    );
    await frames();
    expect(buttons.map((button) => (button.focus(), button.matches(':focus')))).to.eql([false, false, false]);
    cover.remove();
    expect(buttons.map(({ inert }) => inert)).to.eql([false, false, false]);
    buttons.at(-1).remove();
  });
});
