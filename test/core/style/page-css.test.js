import { toast } from '../../../src/index.ts';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  expect,
  expectRect,
  inChromium,
  opened,
  page,
  part,
  protocol,
  rect,
  shown,
} from '../../support/page.js';

/** WebKit's window cannot be 320 px wide, so padding stands in for the edge. */
const narrow = (markup) =>
  `<style>html { font-size: 200% }</style><overlay-host view-padding="8 488 8 8">${markup}</overlay-host>`;
const overflow = ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth;

describe('a page’s broad rules', () => {
  const RULES = `<style>
    [type=checkbox], [type=radio] { width: 1.25em; height: 1.25em; margin-top: -2px; margin-inline-end: 8px }
    hr { opacity: 0.25; margin: 1rem 0 }
    button, [type=button] { margin-bottom: 1rem; font-size: 1.5rem; line-height: 2; width: 100% }</style>`;

  it('change nothing in a menu or a toast', async () => {
    const { $ } = await opened(
      OVERLAYS['a popover'](menu(item('Bold', 'type="checkbox"'), '<hr>', item('Big', 'type="radio"'))),
    );
    toast('Deleted', { duration: 0, action: { label: 'Undo' } });
    await shown(document.querySelector('overlay-toast'));
    const pieces = [...document.querySelectorAll('overlay-menu > *, overlay-toast button')];
    const look = () =>
      pieces.map((piece) => [
        piece.offsetWidth,
        piece.offsetHeight,
        getComputedStyle(piece).margin,
        getComputedStyle(piece).opacity,
      ]);
    const before = look();
    $.insertAdjacentHTML('beforeend', RULES);
    expect(look()).to.eql(before);
  });

  it('leave deliberate styling working', async () => {
    const { $, bold } = await opened(
      `${RULES}<style>#bold { background: rgb(1, 2, 3); min-height: 50px } .soft { opacity: 0.5 }</style>` +
        OVERLAYS['a popover'](menu(item('Bold', 'type="checkbox"'), '<hr class="soft">')),
    );
    expect([
      getComputedStyle(bold).backgroundColor,
      bold.offsetHeight,
      getComputedStyle($.querySelector('hr')).opacity,
    ]).to.eql(['rgb(1, 2, 3)', 50, '0.5']);
  });
});

describe('little room', () => {
  it('a list matches a field that is narrower than its least width', async () => {
    const { overlay, list, field } =
      await page(`<anchor-popover id="overlay" match-width><input id="field" ${at(200, 100, 'width:120px')}>
      <overlay-listbox id="list" slot="content"><overlay-option>Llanfairpwllgwyngyllgogerych</overlay-option></overlay-listbox></anchor-popover>`);
    await overlay.show();
    expectRect(rect(list), { left: rect(field).left, right: rect(field).right }, 1.5);
    expect(overflow(list)).to.equal(0);
  });

  // A sheet has no view padding to stand in for the edge.
  for (const [name, wrap] of Object.entries(OVERLAYS).filter(([name]) => name !== 'a sheet')) {
    it(`a menu in ${name} fits 320 px at 200% text`, async () => {
      const elements = await opened(
        narrow(wrap(menu(item('Reply'), item('Unsubscribe', '', '<kbd slot="shortcut">Ctrl+U</kbd>')))),
      );
      expect(rect(elements.menu).right).to.be.at.most(312.5);
      expect(overflow(elements.menu)).to.equal(0);
    });
  }

  it('a toast’s button wraps before its words break', async () => {
    await page(narrow(''));
    toast('Message deleted', { duration: 0, action: { label: 'Undo' } });
    const element = document.querySelector('overlay-toast');
    await shown(element);
    expect(rect(part(element, 'content')).height).to.be.below(100);
    expect(rect(element.querySelector('button')).top).to.be.above(rect(part(element, 'content')).bottom - 1);
  });
});

inChromium('a surface with an arrow has the system’s colours when they are forced', async () => {
  const features = [
    { name: 'forced-colors', value: 'active' },
    { name: 'prefers-color-scheme', value: 'dark' },
  ];
  await protocol('Emulation.setEmulatedMedia', { features });
  try {
    const { overlay } = await opened(OVERLAYS['a popover']('Text'));
    const style = (name) => getComputedStyle(overlay.shadowRoot.querySelector(name));
    expect([style('svg').backgroundColor, style('path').stroke]).to.eql([
      'rgb(0, 0, 0)',
      'rgb(255, 255, 255)',
    ]);
  } finally {
    await protocol('Emulation.setEmulatedMedia', { features: [] });
  }
});
