import { html } from 'lit';
import { dialog } from '../../../src/index.ts';
import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  expect,
  expectFocus,
  expectInView,
  focused,
  frames,
  hidden,
  inChromium,
  mouse,
  page,
  part,
  press,
  rect,
  shown,
  takeProblems,
  until,
} from '../../support/page.js';

async function opened(attributes = '', extra = '') {
  const elements = await page(`<button id="opener">Open</button>
    <overlay-dialog id="modal" heading="Rename" ${attributes}>
      <form id="form" method="dialog"><input id="name" aria-label="Name">${extra}</form>
      <button slot="actions" id="cancel" data-overlay-close="cancel">Cancel</button>
      <button slot="actions" id="save" form="form" value="save">Save</button>
    </overlay-dialog>`);
  elements.opener.focus();
  await elements.modal.show();
  return elements;
}

describe('<overlay-dialog>', () => {
  it('moves focus in, wraps Tab both ways, and returns focus on Escape', async () => {
    const { modal, opener, name, cancel } = await opened();
    expectFocus(name);
    for (const [key, expected] of [
      ['Shift+Tab', part(modal, 'close')],
      ['Tab', name],
      ['Tab', cancel],
    ]) {
      await press(key);
      expectFocus(expected);
    }
    await press('Escape');
    await hidden(modal);
    expectFocus(opener);
  });

  it('takes its returnValue from a form or a closer, and has none when dismissed', async () => {
    const { modal, cancel } = await opened();
    for (const [close, expected] of [
      [() => press('Enter'), 'save'],
      [() => mouse.click(cancel), 'cancel'],
      [() => mouse.click({ x: 20, y: 20 }), ''],
      [() => mouse.click(part(modal, 'close')), ''],
    ]) {
      await modal.show();
      await close();
      await hidden(modal);
      expect(modal.returnValue).to.equal(expected);
    }
  });

  it('with no-dismiss, stays through Escape and the backdrop', async () => {
    const { modal } = await opened('no-dismiss');
    await press('Escape', 'Escape', 'Escape');
    await mouse.click({ x: 20, y: 20 });
    await frames();
    expect(modal.open && part(modal).parentNode.matches(':modal')).to.be.true;
  });

  it('scrolls long content and keeps its actions in view', async () => {
    const { save } = await opened('', '<p style="height:2000px"></p>');
    expectInView(rect(save), 16);
  });

  inChromium('is a modal dialog named by its heading', async () => {
    await opened();
    expect(await accessible('dialog', 'Rename')).to.include({ modal: true });
    await expectNoAxeFindings();
  });
});

describe('dialog()', () => {
  async function ask(options) {
    await page('');
    const answer = dialog({ heading: 'Delete?', message: '<b>Gone</b> for good.', ...options });
    const element = document.querySelector('overlay-dialog');
    await shown(element);
    return { answer, element };
  }

  for (const [keys, expected] of [
    [['Enter'], 'confirm'],
    [['Shift+Tab', 'Enter'], 'cancel'],
    [['Escape'], undefined],
  ]) {
    it(`resolves to ${expected} after ${keys}, and leaves nothing behind`, async () => {
      const { answer, element } = await ask();
      expect(element.textContent).to.contain('<b>Gone</b>');
      await press(...keys);
      expect([await answer, element.isConnected]).to.eql([expected, false]);
    });
  }

  it('takes its own actions and content', async () => {
    const { answer, element } = await ask({
      content: html`<input aria-label="Name" />`,
      actions: [{ label: 'Later', value: 'later' }],
    });
    expect(focused().localName).to.equal('input');
    await mouse.click(element.querySelector('button'));
    expect(await answer).to.equal('later');
  });

  for (const [name, content] of Object.entries({
    'a loose field': html`<input required />`,
    'a form': html`<form><input required /><input /></form>`,
    'a dialog form': html`<form method="dialog"><input required /><button>Go</button></form>`,
  })) {
    it(`validates ${name}, and confirms on Enter`, async () => {
      const { answer, element } = await ask({ content });
      await mouse.click(element.querySelector('[data-overlay-button=primary]'));
      expect(element.open).to.be.true;
      await press('a', 'Enter');
      expect(await answer).to.equal('confirm');
    });
  }

  it('is themed by its class, down to the text on the accent', async () => {
    const { element } = await ask({ className: 'gold' });
    document.querySelector('main').innerHTML =
      '<style>.gold { --overlay-accent: rgb(255, 215, 0); --overlay-accent-text: rgb(1, 2, 3) }</style>';
    expect(getComputedStyle(element.querySelector('[data-overlay-button=primary]'))).to.include({
      backgroundColor: 'rgb(255, 215, 0)',
      color: 'rgb(1, 2, 3)',
    });
  });

  it('names an option that it does not know', async () => {
    await ask({ title: 'Hello' });
    expect(takeProblems().join()).to.contain('no option "title"');
  });

  it('waits for beforeClose, which may veto or throw', async () => {
    const verdicts = [async () => false, () => Promise.reject(new Error('Offline')), () => true];
    const { answer, element } = await ask({ beforeClose: () => verdicts.shift()() });
    await press('Escape', 'Enter');
    await until(() => verdicts.length === 1);
    await frames();
    expect([element.open, takeProblems()]).to.eql([true, ['Offline']]);
    await press('Enter');
    expect(await answer).to.equal('confirm');
  });

  it('speaks the language of the page’s host', async () => {
    const { host } = await page('<overlay-host id="host"></overlay-host>');
    host.labels = { confirm: 'Ja', cancel: 'Nein' };
    void dialog({ message: 'Sicher?' });
    expect([...host.querySelectorAll('button')].map(({ textContent }) => textContent)).to.eql(['Nein', 'Ja']);
  });

  inChromium('is an alert dialog with a description, and starts on the safe action', async () => {
    await ask({ danger: true });
    expect(await accessible('alertdialog', 'Delete?')).to.include({
      description: '<b>Gone</b> for good.',
      modal: true,
    });
    expect(focused().textContent).to.equal('Cancel');
    await expectNoAxeFindings();
  });
});
