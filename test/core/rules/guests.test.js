// Overlays beside other people's code.
import { arrow, hide, inline } from '@floating-ui/dom';
import { offset, shift } from '../../../src/index.ts';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  expect,
  expectRect,
  isVisible,
  mouse,
  opened,
  page,
  record,
  shown,
  surfaceRect,
  takeProblems,
  until,
} from '../../support/page.js';

describe('a command button', () => {
  const hasCommands = 'commandForElement' in HTMLButtonElement.prototype;

  /** As in a browser that has no `command` event: the button is a plain one to it. */
  function withoutCommands(button) {
    const { prototype } = HTMLButtonElement;
    if (!hasCommands) return () => {};
    const before = Object.getOwnPropertyDescriptor(prototype, 'commandForElement');
    delete prototype.commandForElement;
    button.form.addEventListener('command', (event) => event.preventDefault(), { capture: true });
    return () => Object.defineProperty(prototype, 'commandForElement', before);
  }

  for (const [attribute, expected] of [
    ['', []],
    ['type="submit"', ['submit']],
    ['type="reset"', ['reset']],
    ['type="button"', ['overlay-show']],
  ]) {
    it(`in a form with ${attribute || 'no type'} does as HTML says, with no command event too`, async () => {
      for (const isOld of [false, true]) {
        const { form, button, overlay } = await page(
          `<form id="form"><button id="button" ${attribute} commandfor="overlay" command="--show">Go</button></form><overlay-dialog id="overlay">Text</overlay-dialog>`,
        );
        const heard = [];
        for (const [target, name] of [
          [form, 'submit'],
          [form, 'reset'],
          [overlay, 'overlay-show'],
        ])
          target.addEventListener(name, (event) => (event.preventDefault(), heard.push(name)));
        const restore = isOld && withoutCommands(button);
        await mouse.click(button).finally(restore || undefined);
        expect(heard).to.eql(expected);
      }
    });
  }

  it('in a shadow root opens its commandForElement', async () => {
    const { button, overlay } = await page(
      '<div><template shadowrootmode="open"><button id="button" command="--show">Go</button></template></div><overlay-dialog id="overlay">Text</overlay-dialog>',
    );
    button.commandForElement = overlay;
    await mouse.click(button);
    await shown(overlay);
  });
});

// Firefox and Chromium 123 have no scoped registries.
('customElementRegistry' in Element.prototype ? it : it.skip)(
  'a template is upgraded by its scoped registry',
  async () => {
    const registry = new CustomElementRegistry();
    class Scoped extends HTMLElement {}
    registry.define('scoped-part', Scoped);
    registry.define('scoped-dialog', class extends customElements.get('overlay-dialog') {});
    const { $ } = await page('');
    const root = $.attachShadow({ mode: 'open', customElementRegistry: registry });
    root.innerHTML = '<scoped-dialog><template><scoped-part>Hi</scoped-part></template></scoped-dialog>';
    await root.firstChild.show();
    expect(root.querySelector('scoped-part') instanceof Scoped).to.be.true;
    await root.firstChild.hide();
  },
);

describe('with the page’s middleware', () => {
  it('a long tooltip keeps its width', async () => {
    const { overlay } = await page(
      `<anchor-tooltip id="overlay" message="${'Long words '.repeat(30)}"><button ${at(400, 300)}>A</button></anchor-tooltip>`,
    );
    overlay.middleware = [offset(4)];
    await overlay.show();
    expect(surfaceRect(overlay).width).to.equal(320);
  });

  it('inline() finds the first line of a Range', async () => {
    const { overlay, text } = await page(
      `<p id="text" ${at(100, 200, 'width:300px')}>${'some words '.repeat(20)}</p><anchor-tooltip id="overlay" trigger="manual" message="Tip" placement="top-start"></anchor-tooltip>`,
    );
    const range = new Range();
    range.setStart(text.firstChild, 16);
    range.setEnd(text.firstChild, 120);
    Object.assign(overlay, { anchor: range, middleware: [inline()] });
    await overlay.show();
    const [line] = range.getClientRects();
    expectRect(surfaceRect(overlay), { x: line.x, bottom: line.top });
  });

  it('a boundary, arrow() and hide() measure as in Floating UI', async () => {
    const { overlay, box, tip } =
      await page(`<div id="box" ${at(100, 100, 'width:300px;height:200px;overflow:auto')}>
      <anchor-overlay id="overlay" trigger="manual"><button style="width:40px;margin-bottom:900px">A</button>
      <div slot="content" style="width:200px"><i id="tip" style="position:absolute;width:10px"></i>Text</div></anchor-overlay></div>`);
    let data;
    const read = { name: 'read', fn: ({ middlewareData }) => ((data = middlewareData), {}) };
    overlay.middleware = [shift({ boundary: box, padding: 5 }), arrow({ element: tip }), hide(), read];
    await overlay.show();
    expect([surfaceRect(overlay).x, data.arrow.x, data.hide.referenceHidden]).to.eql([105, 10, false]);
    box.scrollTop = 60;
    await until(() => data.hide.referenceHidden);
  });
});

for (const [name, anchorFor] of Object.entries({
  'a Range': (range) => range,
  'a virtual anchor': (range, editor) => ({
    contextElement: editor,
    getBoundingClientRect: () => range.getBoundingClientRect(),
  }),
})) {
  it(`${name} in an editor follows that editor’s scrolling`, async () => {
    const { overlay, editor } = await page(
      `<div id="editor" style="height:300px;overflow:auto">${'<p>Line</p>'.repeat(40)}</div><anchor-popover id="overlay" trigger="manual"><p slot="content">Tools</p></anchor-popover>`,
    );
    const range = new Range();
    range.selectNodeContents(editor.children[4]);
    overlay.anchor = anchorFor(range, editor);
    await overlay.show();
    const { y } = surfaceRect(overlay);
    editor.scrollTop = 50;
    await until(() => surfaceRect(overlay).y === y - 50);
  });
}

it('a decimal comma in view-padding gives one warning, and the default', async () => {
  const { overlay } = await page('<anchor-popover id="overlay" view-padding="1,5"></anchor-popover>');
  expect([overlay.viewPadding, takeProblems().length]).to.eql([8, 1]);
  overlay.viewPadding = '1, 5';
  expect(overlay.viewPadding).to.eql([1, 5]);
});

for (const name of ['a popover', 'a long-press menu', 'a dialog']) {
  it(`${name} whose item prints is ${name === 'a dialog' ? 'on' : 'off'} the paper`, async () => {
    const { overlay, print } = await opened(OVERLAYS[name](menu(item('Print'))));
    const onPaper = record(
      overlay,
      'overlay-select',
      () => (dispatchEvent(new Event('beforeprint')), isVisible(print)),
    );
    await mouse.click(print);
    expect(onPaper).to.eql([name === 'a dialog']);
  });
}
