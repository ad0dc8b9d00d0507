import { html } from 'lit';
import { accessible, expectNoAxeFindings } from '../../support/accessibility.js';
import {
  at,
  expect,
  expectFocus,
  expectPageUsable,
  expectSame,
  frames,
  hidden,
  inChromium,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  shown,
  surfaceRect,
  until,
} from '../../support/page.js';

const BUTTON = `<button id="button" ${at(300, 100)}>Share</button>`;
const FORM =
  '<div slot="content"><input id="first" aria-label="To"><button id="last" data-overlay-close>Send</button></div>';
const AFTER = `<button id="after" ${at(600, 400)}>After</button>`;
const wrapped = (attributes = '', content = FORM) =>
  page(`<anchor-popover id="popover" ${attributes}>${BUTTON}${content}</anchor-popover>${AFTER}`);

describe('a popover', () => {
  it('opens on a click with focus inside, and a second click closes it', async () => {
    const { popover, button, first } = await wrapped();
    await mouse.click(button);
    await shown(popover);
    expectFocus(first);
    await mouse.click(button);
    await hidden(popover);
    expectFocus(button);
  });

  it('closes from a data-overlay-close element', async () => {
    const { popover, last } = await wrapped();
    await popover.show();
    await mouse.click(last);
    await hidden(popover);
  });

  for (const [name, build] of Object.entries({
    wrapped: () => wrapped(),
    'elsewhere in the page': () =>
      page(
        `${BUTTON}${AFTER}<anchor-popover id="popover" for="button">${FORM}</anchor-popover><button>End</button>`,
      ),
  })) {
    it(`tabs anchor, content, rest of page when ${name}`, async () => {
      const { popover, button, first, last, after } = await build();
      await press('Tab', 'Enter');
      await shown(popover);
      for (const [key, expected] of [
        ['Shift+Tab', button],
        ['Tab', first],
        ['Tab', last],
        ['Tab', after],
      ]) {
        await press(key);
        expectFocus(expected);
      }
      await hidden(popover);
    });
  }

  it('takes no focus on hover; a click then keeps it open and moves focus in', async () => {
    const { popover, button, first, after } = await wrapped('trigger="hover click"');
    after.focus();
    await mouse.move(button);
    await shown(popover);
    expectFocus(after);
    await mouse.click(button);
    await mouse.move({ x: 50, y: 500 });
    await pass(400);
    expect(popover.open).to.be.true;
    expectFocus(first);
  });

  it('with the focus trigger, stays while focus is on the anchor or inside', async () => {
    const { popover, button, first } = await wrapped('trigger="focus"');
    await press('Tab');
    await shown(popover);
    expectFocus(button);
    await press('Tab');
    expectFocus(first);
    await press('Tab', 'Tab');
    await hidden(popover);
  });

  it('opens on a right click or a long press when asked to', async () => {
    const { popover, button } = await wrapped('trigger="context-menu long-press" press-delay="100"');
    await mouse.click(button, 'right');
    await shown(popover);
    await popover.hide();
    await mouse.down(button);
    await shown(popover);
    await mouse.up();
    await frames();
    expect(popover.open).to.be.true;
  });

  it('when modal, traps focus and blocks the page', async () => {
    const { popover, first, last, after } = await wrapped('modal backdrop="dim"');
    const clicks = record(after, 'click');
    await popover.show();
    await press('Shift+Tab');
    expectFocus(last);
    await press('Tab');
    expectFocus(first);
    await mouse.click(after);
    await hidden(popover);
    expect(clicks).to.eql([]);
    expectPageUsable();
  });

  it('leaves a hole in a spotlight that follows the anchor', async () => {
    const { popover, button } = await wrapped('backdrop="spotlight"');
    await popover.show();
    expectSame(document.elementFromPoint(310, 110), button);
    expectSame(popover.shadowRoot.elementFromPoint(110, 110), part(popover, 'backdrop'));
    await frames();
    button.style.left = '100px';
    await until(() => document.elementFromPoint(110, 110) === button);
  });

  it('grows from its anchor', async () => {
    const { popover } = await wrapped('animation="scale" animation-duration="60s"');
    void popover.show();
    await frames();
    const small = surfaceRect(popover);
    part(popover).getAnimations()[0].finish();
    expect(small.width).to.be.below(surfaceRect(popover).width * 0.9);
    expect(small.top).to.be.closeTo(surfaceRect(popover).top, 0.5);
  });

  it('takes its theme from any ancestor', async () => {
    const { $, popover } = await wrapped('arrow="none"');
    $.style.cssText = '--overlay-background: rgb(1, 2, 3); --overlay-radius: 3px';
    await popover.show();
    expect(getComputedStyle(part(popover))).to.include({
      backgroundColor: 'rgb(1, 2, 3)',
      borderTopLeftRadius: '3px',
    });
  });

  it('makes an anchor that is no control into a button', async () => {
    const { popover, text } = await page(
      `<anchor-popover id="popover"><span id="text">More</span>${FORM}</anchor-popover>`,
    );
    await press('Tab', ' ');
    await shown(popover);
    popover.replaceWith(text);
    await frames();
    expect(text.getAttributeNames()).to.eql(['id']);
  });

  inChromium('is a dialog named after its anchor, which says that it is expanded', async () => {
    const { popover } = await wrapped();
    expect(await accessible('button', 'Share')).to.include({ hasPopup: 'dialog', expanded: false });
    await expectNoAxeFindings();
    popover.open = true;
    await shown(popover);
    expect(await accessible('button', 'Share')).to.include({ expanded: true });
    await accessible('dialog', 'Share');
    await expectNoAxeFindings();
  });
});

describe('content', () => {
  it('has no surface before the first show, and a template only while showing', async () => {
    const { popover } = await wrapped('', '<template slot="content"><b>Hi</b></template>');
    expect([...popover.shadowRoot.children].map(({ localName }) => localName)).to.eql(['slot']);
    await popover.show();
    expect(popover.querySelector('b').checkVisibility()).to.be.true;
    await popover.hide();
    expect(popover.querySelectorAll('b')).to.have.length(0);
  });

  it('comes from a builder as text, a node or a template', async () => {
    const { popover, button } = await wrapped('', '');
    for (const [builder, text] of [
      [() => '<i>Text</i>', '<i>Text</i>'],
      [({ anchor }) => new Text(anchor.id), 'button'],
      [
        ({ hide }) => html`<a href="#" @click=${(event) => (event.preventDefault(), hide())}>Close</a>`,
        'Close',
      ],
    ]) {
      popover.builder = builder;
      await popover.show();
      expect(button.nextElementSibling.textContent).to.equal(text);
    }
    await frames();
    await mouse.click(popover.querySelector('a'));
    await hidden(popover);
  });

  it('is built again for each anchor of a selector', async () => {
    const { popover, one, two } = await page(`<anchor-popover id="popover" selector="button">
      <button id="one" ${at(100, 100)}>1</button><button id="two" ${at(400, 100)}>2</button></anchor-popover>`);
    popover.builder = ({ anchor }) => `For ${anchor.id}`;
    await mouse.click(one);
    await shown(popover);
    await mouse.click(two);
    await shown(popover);
    expect(popover.lastElementChild.textContent).to.equal('For two');
    expect([one.ariaExpanded, two.ariaExpanded]).to.eql(['false', 'true']);
  });
});
