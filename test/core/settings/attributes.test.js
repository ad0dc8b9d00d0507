import { at, expect, frames, page, takeProblems, until } from '../../support/page.js';

async function read(tag, attribute, value) {
  const { element } = await page(`<${tag} id="element" ${attribute}="${value}"><button>A</button></${tag}>`);
  return element[attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase())];
}

describe('attribute values', () => {
  for (const [tag, attribute, expected, ...spellings] of [
    ['anchor-tooltip', 'show-delay', 300, '300', '300ms', '0.3s', ' .3 S ', '300 MS'],
    ['anchor-tooltip', 'offset', 12, '12', '12px', ' 12 PX', '+12.0'],
    ['anchor-tooltip', 'placement', 'top-start', 'TOP-Start', ' top-start\n'],
    ['anchor-tooltip', 'trigger', 'hover click', ' Hover  CLICK ', 'hover, click'],
    ['anchor-tooltip', 'view-padding', [1, 2, 3], '1 2 3', '1px  2PX 3 px'],
    ['anchor-tooltip', 'arrow', 'sharp', '', 'Sharp'],
    ['smart-overlay-menu', 'press-scale', 0.5, '.5', '50%'],
    ['smart-overlay-menu', 'top-curve', 'spring(200, 10, 1)', ' Spring(200, 10, 1)'],
    ['smart-overlay-menu', 'top-curve', 'steps(4)', 'steps(4)'],
  ]) {
    it(`${attribute} reads ${JSON.stringify(spellings)}`, async () => {
      for (const spelling of spellings)
        expect(await read(tag, attribute, spelling), spelling).to.eql(expected);
    });
  }

  for (const [tag, attribute, value, fallback, allowed] of [
    ['anchor-tooltip', 'placement', 'above', 'top', 'bottom-end'],
    ['anchor-tooltip', 'show-delay', '-5', 0, '0.3s'],
    ['anchor-popover', 'offset', '2em', 8, '8px'],
    ['anchor-popover', 'trigger', 'hover tap', 'click', 'long-press'],
    ['anchor-popover', 'view-padding', '1 2 3 4 5', 8, 'one to four'],
    ['anchor-popover', 'selector', '[[', undefined, 'selector'],
    ['smart-overlay-menu', 'bottom-curve', 'spring(0, 1)', 'bouncy', 'spring(stiffness'],
    ['smart-overlay-menu', 'haptic', 'loud', 'light', 'heavy'],
    ['overlay-toast', 'variant', 'fatal', 'neutral', 'error'],
  ]) {
    it(`${attribute}="${value}" falls back with one warning`, async () => {
      expect(await read(tag, attribute, value)).to.equal(fallback);
      const [warning, ...more] = takeProblems();
      expect(more).to.eql([]);
      expect(warning).to.contain(`<${tag}> ${attribute}="${value}"`).and.to.contain(allowed);
    });
  }

  it('return to the default when removed', async () => {
    const { menu } = await page(
      '<smart-overlay-menu id="menu" haptic="heavy" press-delay="1"></smart-overlay-menu>',
    );
    menu.removeAttribute('haptic');
    menu.removeAttribute('press-delay');
    expect([menu.haptic, menu.pressDelay]).to.eql(['light', 500]);
  });

  it('warn of a for that matches nothing when shown', async () => {
    const { tip } = await page('<anchor-tooltip id="tip" for="nobody" message="Hi"></anchor-tooltip>');
    expect(takeProblems()).to.eql([]);
    await tip.show();
    expect(tip.open).to.be.false;
    expect(takeProblems().join()).to.contain('<anchor-tooltip> for="nobody"');
  });
});

describe('properties', () => {
  it('work when set before the element is upgraded or connected', async () => {
    const { $ } = await page(`<button id="button" ${at(300, 300)}>A</button>`);
    const tip = document.implementation.createHTMLDocument().createElement('anchor-tooltip');
    Object.assign(tip, { open: true, message: 'Early', for: 'button', placement: 'LEFT' });
    $.append(tip);
    await until(() => tip.dataset.placement === 'left');
    expect(tip.hasAttribute('open')).to.be.true;
  });

  it('come from the nearest host, also one that is defined or changed later', async () => {
    const { $, tip } = await page('<anchor-tooltip id="tip"><b>A</b></anchor-tooltip>');
    $.insertAdjacentHTML(
      'beforeend',
      '<overlay-host show-delay="1s" view-padding="3"><overlay-host view-padding="20"></overlay-host></overlay-host>',
    );
    $.lastChild.firstChild.append(tip);
    await frames();
    expect([tip.showDelay, tip.viewPadding]).to.eql([1000, 20]);
    $.lastChild.showDelay = 5;
    tip.viewPadding = 8;
    expect([tip.showDelay, tip.viewPadding]).to.eql([5, 8]);
  });

  it('a method that cannot work names the cause', async () => {
    const messages = await Promise.all([
      document.createElement('overlay-dialog').show().catch(String),
      document.createElement('anchor-context-menu').showAt('left').catch(String),
    ]);
    expect(messages[0]).to.contain('<overlay-dialog> cannot show: it is not in the document');
    expect(messages[1]).to.contain('needs two numbers');
  });
});

describe('true and false as text, which frameworks write before a tag is defined', () => {
  it('mean on and off, and leave no attribute for CSS to match', async () => {
    const { popover, one } =
      await page(`<anchor-popover id="popover" open="false" disabled="False" modal="false" no-flip="true" arrow="false" backdrop="true">
      <button>A</button><overlay-menu slot="content"><overlay-menu-item id="one" type="checkbox" checked="false" disabled="false">A</overlay-menu-item></overlay-menu></anchor-popover>`);
    expect(popover).to.include({
      open: false,
      disabled: false,
      modal: false,
      noFlip: true,
      arrow: 'none',
      backdrop: 'dim',
    });
    expect([one.checked, popover.matches('[open],[disabled]'), one.matches('[checked],[disabled]')]).to.eql([
      false,
      false,
      false,
    ]);
    for (const value of ['true', 'false', 'true']) {
      popover.setAttribute('open', value);
      await frames();
      expect([popover.open, popover.hasAttribute('open')]).to.eql([value === 'true', value === 'true']);
    }
  });

  it('make arrow="true" the bare attribute', async () => {
    expect(await read('anchor-tooltip', 'arrow', 'true')).to.equal('sharp');
  });
});

it('an element that was moved to another document says so', async () => {
  const { frame, modal } = await page(
    '<iframe id="frame"></iframe><overlay-dialog id="modal">A</overlay-dialog>',
  );
  frame.contentDocument.body.append(modal);
  expect(await modal.show().catch(String)).to.contain('another document');
});
