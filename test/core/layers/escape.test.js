import { dialog } from '../../../src/index.ts';
import { OVERLAYS } from '../../support/menus.js';
import {
  browser,
  expect,
  frames,
  hidden,
  holdKey,
  inNewChromium,
  mouse,
  opened,
  page,
  press,
  protocol,
  record,
  shown,
  until,
} from '../../support/page.js';

const around = (markup) => `<div id="around" tabindex="-1">${markup}</div>`;
const escapes = (target) => {
  const heard = [];
  for (const name of ['keydown', 'keyup'])
    target.addEventListener(name, ({ key }) => key === 'Escape' && heard.push(name));
  return heard;
};

for (const [name, wrap] of Object.entries(OVERLAYS)) {
  describe(`Escape in ${name}`, () => {
    it('closes it, and what is around it hears only the next one', async () => {
      const elements = await opened(around(wrap('<input id="field">')));
      const [inside, outside] = [elements.field, elements.around].map(escapes);
      await press('Escape');
      await hidden(elements.overlay);
      expect([inside, outside]).to.eql([['keydown'], []]);
      await press('Escape');
      expect(outside).to.eql(['keydown', 'keyup']);
    });

    it('is left to content that prevents it', async () => {
      const elements = await opened(around(wrap('<input onkeydown="event.preventDefault()">')));
      const outside = record(elements.around, 'keydown');
      await press('Escape');
      await frames();
      expect([elements.overlay.open, outside]).to.eql([true, []]);
    });

    it('is left to an open widget whose handler is at the framework’s root', async () => {
      const { $, overlay, field } = await opened(
        wrap('<input id="field" role="combobox" aria-expanded="true">'),
      );
      $.addEventListener('keydown', (event) => (event.preventDefault(), (field.ariaExpanded = 'false')));
      await press('Escape');
      expect([overlay.open, field.ariaExpanded]).to.eql([true, 'false']);
      await press('Escape');
      await hidden(overlay);
    });

    it('does nothing when it ends a composition in Safari', async () => {
      const { overlay, field } = await opened(wrap('<input id="field">'));
      const init = { key: 'Escape', keyCode: 229, bubbles: true, composed: true, cancelable: true };
      field.dispatchEvent(new KeyboardEvent('keydown', init));
      if (browser === 'chromium')
        await protocol('Input.dispatchKeyEvent', {
          type: 'rawKeyDown',
          key: 'Escape',
          windowsVirtualKeyCode: 229,
        });
      await frames();
      expect(overlay.open).to.be.true;
    });

    // Only Chromium has a select whose list is drawn in the page.
    inNewChromium('closes only an open select', async () => {
      const { overlay, select } = await opened(
        wrap(
          '<style>select, ::picker(select) { appearance: base-select }</style><select id="select"><option>A<option>B</select>',
        ),
      );
      await mouse.click(select);
      await until(() => select.matches(':open'));
      await press('Escape');
      await until(() => !select.matches(':open'));
      expect(overlay.open).to.be.true;
    });

    it('closes only a popover of the page, also in a shadow root', async () => {
      const { overlay, own } = await opened(
        wrap(
          '<div><template shadowrootmode="open"><button>A</button><p id="own" popover>B</p></template></div>',
        ),
      );
      own.showPopover();
      await press('Escape');
      expect([own.matches(':popover-open'), overlay.open]).to.eql([false, true]);
    });
  });
}

describe('Escape', () => {
  it('closes a hovered tooltip, and not the modal that has focus', async () => {
    const elements = await page(
      around('<anchor-tooltip id="tip" message="Tip"><b id="text">Text</b></anchor-tooltip>'),
    );
    const heard = escapes(elements.around);
    elements.around.focus();
    await mouse.move(elements.text);
    await shown(elements.tip);
    await press('Escape');
    expect([elements.tip.open, heard]).to.eql([false, []]);
  });

  it('still reaches the page while an overlay elsewhere refuses to close', async () => {
    const { badge, field } = await page(
      '<input id="field"><anchor-overlay id="badge" trigger="manual"><b>Inbox</b><b slot="content">3</b></anchor-overlay>',
    );
    badge.addEventListener('overlay-hide', (event) => event.preventDefault());
    await badge.show();
    const heard = escapes(field);
    await press('Tab', 'Escape');
    expect(heard).to.eql(['keydown', 'keyup']);
  });

  it('is heard by a combobox’s own field, and no further', async () => {
    const elements = await page(
      around(
        '<anchor-popover id="popover"><input id="field"><overlay-listbox slot="content"></overlay-listbox></anchor-popover>',
      ),
    );
    const heard = [elements.field, elements.around].map(escapes);
    await press('Tab', 'ArrowDown', 'Escape');
    expect([elements.popover.open, heard]).to.eql([false, [['keydown'], []]]);
  });
});

// WebKitWebDriver sends no repeats for a key that is down.
(browser === 'webkit' ? describe.skip : describe)('a key that is held down', () => {
  async function hold(key, between) {
    for (let count = 0; count < 6; count++) {
      await holdKey(key, true);
      await between?.();
    }
    await holdKey(key, false);
  }

  it('does not answer the dialog that it opened', async () => {
    const { button } = await page('<button id="button">Delete</button>');
    const answers = [];
    button.onclick = async () => answers.push(await dialog({ message: 'Sure?' }));
    button.focus();
    await hold('Enter', frames);
    expect([answers, document.querySelectorAll('overlay-dialog[open]').length]).to.eql([[], 1]);
    await hold('Enter', frames);
    await until(() => !document.querySelector('overlay-dialog'));
    expect(answers).to.eql(['confirm']);
  });

  it('closes one layer', async () => {
    const { overlay, inner } = await opened(
      OVERLAYS['a dialog'](
        '<anchor-popover id="inner"><button>A</button><p slot="content">B</p></anchor-popover>',
      ),
    );
    await inner.show();
    await hold('Escape');
    expect([inner.open, overlay.open]).to.eql([false, true]);
  });
});
