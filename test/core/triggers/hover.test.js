import {
  at,
  expect,
  frames,
  hidden,
  mouse,
  page,
  pass,
  press,
  shown,
  withoutPausing,
} from '../../support/page.js';

const AWAY = { x: 700, y: 500 };

describe('a popover that a hover opened', () => {
  async function typing() {
    const elements =
      await page(`<anchor-popover id="popover" trigger="hover" hide-delay="0"><button id="button" ${at(200, 100)}>A</button>
      <input id="field" slot="content"></anchor-popover><input id="other">`);
    await mouse.move(elements.button);
    await shown(elements.popover);
    await mouse.click(elements.field);
    return elements;
  }

  it('stays for focus inside when the mouse leaves, and goes with it', async () => {
    const { popover, other } = await typing();
    await mouse.move(AWAY);
    await pass(400);
    expect(popover.open).to.be.true;
    other.focus();
    await hidden(popover);
  });

  it('stays for the mouse when focus leaves, and goes with it', async () => {
    const { popover, other } = await typing();
    other.focus();
    await frames();
    expect(popover.open).to.be.true;
    await mouse.move(AWAY);
    await hidden(popover);
  });
});

describe('a tooltip', () => {
  for (const anchor of ['button', 'input']) {
    it(`goes when the mouse presses its ${anchor}, until the mouse comes again`, async () => {
      const { tip, target } = await page(
        `<anchor-tooltip id="tip" message="Tip"><${anchor} id="target" ${at(200, 200, 'width:80px;height:30px')}></${anchor}></anchor-tooltip>`,
      );
      await mouse.move(target);
      await shown(tip);
      await mouse.click(target);
      await mouse.move({ x: 210, y: 210 });
      await hidden(tip);
      await mouse.move(AWAY);
      await mouse.move(target);
      await shown(tip);
    });
  }

  it('that was waiting for its delay does not come after a press', async () => {
    const { tip, target } = await page(
      '<anchor-tooltip id="tip" message="Tip" show-delay="5"><button id="target">A</button></anchor-tooltip>',
    );
    await pass(400);
    await withoutPausing(() => mouse.click(target));
    await pass(600);
    expect(tip.open).to.be.false;
  });

  it('around two fields stays away after Escape until focus has left both', async () => {
    const { tip } = await page(
      '<anchor-tooltip id="tip" message="Tip"><div><input><input></div></anchor-tooltip><input>',
    );
    await press('Tab');
    await shown(tip);
    await press('Escape');
    await hidden(tip);
    await press('Tab');
    await frames();
    expect(tip.open).to.be.false;
    await press('Tab', 'Shift+Tab');
    await shown(tip);
  });

  it('says the text of its template once while it shows', async () => {
    const { tip, button } = await page(
      '<anchor-tooltip id="tip"><button id="button">A</button><template slot="content">Tip</template></anchor-tooltip>',
    );
    await tip.show();
    expect(button.getAttribute('aria-description')).to.equal('Tip');
  });
});

it('Tab out of a popover that closes at once opens the overlay that it reaches', async () => {
  const { first, next, inside } =
    await page(`<anchor-popover id="first" trigger="focus" animation="none"><button>A</button><button id="inside" slot="content">B</button></anchor-popover>
    <anchor-popover id="next" trigger="focus"><button>C</button><p slot="content">D</p></anchor-popover>`);
  await press('Tab');
  await shown(first);
  await press('Tab');
  expect(document.activeElement).to.equal(inside);
  await press('Tab');
  await hidden(first);
  await shown(next);
});
