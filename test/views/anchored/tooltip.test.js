import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  at,
  centre,
  expect,
  expectRect,
  fingers,
  frames,
  hidden,
  hideReasons,
  inChromium,
  isVisible,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  rect,
  shown,
  surfaceRect,
  until,
  withoutPausing,
  withTouch,
} from '../../support/page.js';

const BUTTON = `<button id="button" ${at(300, 200)}>Save</button>`;
const tooltip = (attributes = '', anchor = BUTTON, id = 'tip') =>
  `<anchor-tooltip id="${id}" message="Saves your work" ${attributes}>${anchor}</anchor-tooltip>`;
const AWAY = { x: 700, y: 500 };

async function hovered(markup) {
  const elements = await page(markup);
  await mouse.move(elements.button);
  await shown(elements.tip);
  return elements;
}

describe('a tooltip', () => {
  it('shows above on hover with its default look, and goes when the pointer does', async () => {
    const { tip, button } = await hovered(
      `<div style="white-space:nowrap;text-transform:uppercase">${tooltip()}</div>`,
    );
    expectRect(surfaceRect(tip), { bottom: rect(button).top - 8 });
    const { backgroundColor, borderRadius, whiteSpace, textTransform } = getComputedStyle(part(tip));
    expect([backgroundColor, borderRadius, whiteSpace, textTransform]).to.eql([
      'rgb(97, 97, 97)',
      '6px',
      'normal',
      'none',
    ]);
    expect(part(tip).textContent).to.equal('Saves your work');
    await mouse.move(AWAY);
    await hidden(tip);
  });

  it('shows on keyboard focus, and Escape closes it until focus comes again', async () => {
    const { tip } = await page(`${tooltip()}<button>Next</button>`);
    await press('Tab');
    await shown(tip);
    await press('Escape');
    await hidden(tip);
    await press('Tab', 'Shift+Tab');
    await shown(tip);
    await press('Tab');
    await hidden(tip);
  });

  it('lets the pointer travel onto it, unless it is non-interactive', async () => {
    const { tip, button } = await hovered(tooltip('offset="30" hide-delay="0"'));
    const corner = { x: surfaceRect(tip).x + 6, y: centre(part(tip)).y };
    await withoutPausing(() => mouse.move(corner, 4));
    await pass(400);
    expect(tip.open).to.be.true;
    tip.nonInteractive = true;
    await mouse.move(button);
    await mouse.move(corner);
    await hidden(tip);
  });

  it('waits for show-delay, but not when moving on from a neighbour, and only one shows', async () => {
    const { tip, other, button, second } = await page(
      tooltip('show-delay="0.7s"') +
        tooltip('show-delay="60s"', `<button id="second" ${at(380, 200)}>Open</button>`, 'other'),
    );
    await pass(400);
    await mouse.move(button);
    expect(tip.open).to.be.false;
    await shown(tip);
    await mouse.move(second);
    await until(() => other.open);
    expect(tip.open).to.be.false;
  });

  it('hides after its duration, which pauses under the pointer', async () => {
    const { tip } = await hovered(tooltip('duration="900" animation="none"'));
    const reasons = hideReasons(tip);
    await mouse.move(part(tip));
    await pass(1000);
    expect(tip.open).to.be.true;
    await mouse.move({ x: 310, y: 210 });
    await hidden(tip);
    expect(reasons).to.eql(['timeout']);
  });

  it('shows for a disabled button', async () => {
    const { tip } = await hovered(tooltip('', BUTTON.replace('<button', '<button disabled')));
    expect(isVisible(part(tip))).to.be.true;
  });

  it('never shows empty, and keeps markup in a message as text', async () => {
    const { tip } = await page(tooltip());
    tip.message = '  ';
    await tip.show();
    expect(tip.open).to.be.false;
    tip.message = '<b>Hi</b>';
    await tip.show();
    expect(part(tip).textContent).to.equal('<b>Hi</b>');
  });

  it('with truncated-only, shows only for text that is cut off', async () => {
    const { tip, text } = await page(
      `<anchor-tooltip id="tip" truncated-only><div id="text" style="overflow:hidden;white-space:nowrap">A long name</div></anchor-tooltip>`,
    );
    await tip.show();
    expect(tip.open).to.be.false;
    text.style.width = '30px';
    await tip.show();
    expect(part(tip).textContent).to.equal('A long name');
  });

  it('serves every match of a selector, present or future', async () => {
    const { tip } = await hovered(
      `<anchor-tooltip id="tip" selector="[data-tooltip]"><button id="button" data-tooltip="One" ${at(100, 200)}>1</button></anchor-tooltip>`,
    );
    tip.insertAdjacentHTML('beforeend', `<button data-tooltip="Two" ${at(400, 300)}>2</button>`);
    await mouse.move(tip.lastChild);
    await until(() => part(tip).textContent === 'Two' && Math.abs(surfaceRect(tip).bottom - 292) < 1);
    expect(tip.lastChild.ariaDescription).to.equal('Two');
  });

  it('changes nothing in the page’s layout', async () => {
    const row = (button) =>
      `<div style="display:flex;gap:5px">${button}<i></i></div><div>a ${button}<i>b</i></div>`;
    const button = '<button style="flex:1">A</button>';
    const places = async (markup) =>
      [...(await page(markup)).$.querySelectorAll('button,i')].map((node) => rect(node).toJSON());
    expect(await places(row(tooltip('', button)))).to.eql(await places(row(button)));
  });

  for (const tag of ['overlay-dialog', 'dialog']) {
    it(`does not show when a closing <${tag}> returns focus`, async () => {
      const { tip, button, modal } = await page(
        `${tooltip()}<${tag} id="modal"><button>OK</button></${tag}>`,
      );
      button.onclick = () => (modal.showModal ?? modal.show).call(modal);
      await press('Tab', 'Enter');
      await hidden(tip);
      await press('Escape');
      await until(() => button.matches(':focus'));
      await frames();
      expect(tip.open).to.be.false;
    });
  }

  for (const [change, apply] of Object.entries({
    removed: (button) => button.remove(),
    hidden: (button) => (button.hidden = true),
    replaced: (button) => button.replaceWith(document.createElement('button')),
  })) {
    it(`closes when its anchor is ${change}`, async () => {
      const { tip, button } = await page(tooltip());
      await tip.show();
      apply(button);
      await hidden(tip);
      expect(button.ariaDescription).to.equal(change === 'hidden' ? 'Saves your work' : null);
    });
  }

  it('picks up an anchor that arrives later for its id', async () => {
    const { $, tip } = await page(tooltip('for="button"', ''));
    $.insertAdjacentHTML('beforeend', BUTTON);
    await mouse.move($.lastChild);
    await shown(tip);
    expect($.lastChild.ariaDescription).to.equal('Saves your work');
  });

  it('shares a button with a popover, and leaves when that opens', async () => {
    const { tip, button, popover } = await hovered(
      `<anchor-popover id="popover">${tooltip()}<p slot="content">Hi</p></anchor-popover>`,
    );
    await mouse.click(button);
    await shown(popover);
    await hidden(tip);
    expect(button.ariaExpanded).to.equal('true');
  });

  withTouch('leaves a plain tap to the button', async () => {
    const { tip, button } = await page(tooltip('press-delay="5s"'));
    const clicks = record(button, 'click');
    await fingers.tap(button);
    await until(() => clicks.length);
    await frames();
    expect(tip.open).to.be.false;
  });

  withTouch('shows on a long press, clicks nothing, and then goes by itself', async () => {
    const { tip, button } = await page(tooltip());
    const clicks = record(button, 'click');
    await fingers.down(button);
    await shown(tip);
    await fingers.up();
    await hidden(tip);
    expect(clicks).to.eql([]);
  });
});

describe('what a tooltip tells assistive technology while closed', () => {
  for (const [name, markup, expected] of [
    ['a description', tooltip(), { name: 'Save', description: 'Saves your work' }],
    ['a name, with label', tooltip('label'), { name: 'Saves your work' }],
    [
      'after the anchor’s own description',
      `<p id="own">Ctrl+S.</p>${tooltip('', '<button aria-describedby="own">Save</button>')}`,
      { description: 'Ctrl+S. Saves your work' },
    ],
    [
      'in a shadow root',
      `<div><template shadowrootmode="open">${tooltip()}</template></div>`,
      { description: 'Saves your work' },
    ],
    [
      'on the button inside a custom element',
      tooltip(
        '',
        '<fancy-button><template shadowrootmode="open"><button><slot></slot></button></template>Save</fancy-button>',
      ),
      { name: 'Save', description: 'Saves your work' },
    ],
    [
      'from slotted content',
      `<anchor-tooltip>${BUTTON}<template slot="content"><b>Saves</b> it</template></anchor-tooltip>`,
      { description: 'Saves it' },
    ],
  ]) {
    inChromium(name, async () => {
      await page(markup);
      expect(await accessible('button')).to.include(expected);
    });
  }

  it('passes axe, open and closed', async () => {
    const { tip } = await page(tooltip('arrow'));
    await expectNoAxeFindings();
    await tip.show();
    await expectNoAxeFindings();
  });
});
