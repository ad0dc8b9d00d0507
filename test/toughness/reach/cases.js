// Whatever an overlay holds can be brought into view and pressed, by real input.

import { iPhone } from '../../support/iphone.js';
import {
  browser,
  expect,
  frames,
  isChromium123,
  onTestEnd,
  page,
  part,
  press,
  protocol,
  resize,
  shown,
  stub,
  until,
} from '../../support/page.js';
import { fc, lengthOf, seed } from '../../support/random.js';
import { reach, rests, safeArea, takesPress } from '../../support/reach.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('');
const words = (count) => 'Lorem ipsum dolor sit amet. '.repeat(count);
const rows = (tag, count) =>
  `<${tag} id="first">First</${tag}>${times(count, (n) => `<${tag}>Row ${n}</${tag}>`)}<${tag} id="last">Last</${tag}>`;

/** Each has the id `content`. Its lines are `top` and `end`, and its controls `first` and `last`. */
export const CONTENTS = {
  text: (long, slot) =>
    `<div id="content" ${slot}><b id="top">Top</b> ${words(long ? 14 : 1)} <b id="end">End</b></div>`,
  form: (long, slot) =>
    `<form id="content" ${slot}><p><b id="top">Top</b><p><input id="first" size="8" style="font:inherit">
    ${times(long ? 5 : 0, (n) => `<p>${words(2)}<label><input type="checkbox"> ${n}</label>`)}
    <p><button id="last" type="button">Last</button><p><b id="end">End</b></form>`,
  menu: (long, slot) =>
    `<overlay-menu id="content" ${slot}>${rows('overlay-menu-item', long ? 14 : 1)}</overlay-menu>`,
  listbox: (long, slot) =>
    `<overlay-listbox id="content" ${slot}>${rows('overlay-option', long ? 14 : 1)}</overlay-listbox>`,
  'menu under text': (long, slot) =>
    `<div id="content" ${slot}><p><b id="top">Top</b> ${words(1)}</p><overlay-menu>${rows('overlay-menu-item', long ? 14 : 1)}</overlay-menu></div>`,
  search: (long, slot) =>
    `<div id="content" ${slot}><input id="search" size="8" style="font:inherit"><overlay-listbox for="search">${rows('overlay-option', long ? 14 : 1)}</overlay-listbox></div>`,
};

export const HEADING = 'Do you want to save your changes?';
export const ACTIONS = ['Keep editing', 'Save']
  .map((label) => `<button slot="actions" data-overlay-button>${label}</button>`)
  .join('');
export const opener = (place) =>
  `<button id="opener" commandfor="overlay" command="--show" ${place}>Open</button>`;

/** The text spacing of WCAG 1.4.12. */
const SPACED = `<style>* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }
  p { margin-bottom: 2em !important }</style>`;

const isChromium = browser === 'chromium';
/** Only Chromium's driver scrolls by touch. WebKit's turns the wheel one way alone. */
const WAYS = { chromium: ['swipes', 'wheel', 'keys'], firefox: ['wheel', 'keys'], webkit: ['keys'] }[browser];

/** At 400 %, phones upright and turned, and a desktop. WebKit's window is 500 px wide at least. */
const VIEWS = [
  [320, 256],
  [320, 256],
  [320, 568],
  [360, 640],
  [375, 553],
  [390, 800],
  [568, 320],
  [667, 331],
  [800, 600],
].filter(([width]) => browser !== 'webkit' || width >= 500);

const sometimes = (oneIn) => fc.integer({ min: 1, max: oneIn * 1000 }).map((number) => number % oneIn === 0);
const oneOf = (values) => fc.nat(99_999).map((number) => values[number % values.length]);

function casesOf() {
  return fc.record({
    content: fc.nat(99_999),
    isLong: sometimes(3).map((isShort) => !isShort),
    view: oneOf(VIEWS),
    corner: oneOf(['top:8px;left:8px', 'top:45%;left:35%', 'bottom:8px;right:8px']),
    hasLargeText: sometimes(3),
    writing: oneOf(['', '', 'rtl', 'vertical-rl']),
    // Only Chromium emulates a pinch and safe areas. Chromium 123 has no safe areas, and pans a pinched view otherwise.
    twist: oneOf([
      '',
      'spaced',
      'turned',
      'keyboard',
      ...(isChromium && !isChromium123 ? ['pinched', 'notched'] : []),
    ]),
  });
}

async function emulate(method, params, undo) {
  onTestEnd(() => protocol(method, undo));
  await protocol(method, params);
}

async function setUp({ view: [width, height], hasLargeText, writing, twist }) {
  const root = document.documentElement;
  onTestEnd(() => root.removeAttribute('style'));
  // A swipe past the edge would go back in history.
  root.style.overscrollBehaviorX = 'none';
  if (hasLargeText) root.style.fontSize = '200%';
  if (writing === 'rtl') root.dir = 'rtl';
  else root.style.writingMode = writing;
  const isTurned = twist === 'turned' && browser !== 'webkit';
  await (isTurned ? resize(height, width) : resize(width, height));
  if (twist !== 'notched') return;
  const insets = width > height ? { left: 47, right: 47, bottom: 21 } : { top: 47, bottom: 34 };
  for (const [side, inset] of Object.entries(insets)) stub(safeArea, side, inset);
  await emulate('Emulation.setSafeAreaInsetsOverride', { insets }, { insets: {} });
}

async function play(kind, one, way) {
  const { content, isLong, corner, twist, view } = one;
  await setUp(one);
  if (way === 'swipes')
    await emulate('Emulation.setTouchEmulationEnabled', { enabled: true }, { enabled: false });
  const place = `position:fixed;${corner};margin:${twist === 'notched' ? 48 : 0}px`;
  const ids = await page(
    kind.markup((slot = '') => CONTENTS[content](isLong, slot && `slot="${slot}"`), `style="${place}"`),
  );
  if (twist === 'spaced') ids.$.insertAdjacentHTML('beforeend', SPACED);
  const phone = twist === 'keyboard' && iPhone();
  ids.opener.focus({ preventScroll: !phone });
  await (kind.open?.(ids, way) ?? press('Enter'));
  await until(() => document.querySelector('#overlay,overlay-dialog'));
  const overlay = document.querySelector('#overlay,overlay-dialog');
  if (overlay.layer) await shown(overlay);
  if (phone) {
    if (ids.first?.matches('input')) ids.first.focus();
    ids.search?.focus({ preventScroll: true });
    await phone.settled();
  }
  await resize(...view);
  // A finger on a sheet's content pans a pinched view, so a person makes the sheet tall first.
  if (twist === 'pinched' && overlay.snapPoints) overlay.snap = 1;
  if (twist === 'pinched')
    await emulate('Emulation.setPageScaleFactor', { pageScaleFactor: 2 }, { pageScaleFactor: 1 });
  // Nobody pinches a popover out of view, since panning back to it would close it.
  if (twist === 'pinched' && overlay.layer?.kind === 'popup')
    ids.opener.scrollIntoView({ block: 'center', inline: 'center' });
  await frames();
  await rests(ids.content);

  const find = (id) => overlay.querySelector(`#${id}`) ?? ids[id];
  const action = [...overlay.querySelectorAll('[slot=actions]')].at(-1);
  // No key pans a pinched view, but it follows focus.
  const targets = [...['top', 'search', 'first', 'last', 'end'].map(find), action].filter(
    (target) => target && !(way === 'keys' && twist === 'pinched' && target.matches('b')),
  );
  const areas = [ids.content, part(overlay)].filter(Boolean);
  // To the end, and back to the start.
  for (const target of [...targets, ...targets.slice(0, 1)]) {
    await reach(target, way, areas);
    if (way !== 'keys' && !target.matches('b'))
      expect(await takesPress(target, way), `a press on #${target.id}`).to.be.true;
  }
}

/** Plays generated cases of each of `kinds` in turn, by each way. */
export function testReach(kinds) {
  const names = Object.keys(kinds);
  const count = lengthOf(isChromium ? names.length : 2, isChromium && !isChromium123 ? 125 : 25);
  for (const [index, drawn] of fc
    .sample(casesOf(), { seed: seed + names[0].length, numRuns: count })
    .entries()) {
    const name = names[(seed + index) % names.length];
    const { holds = Object.keys(CONTENTS) } = kinds[name];
    const one = { ...drawn, content: holds[drawn.content % holds.length] };
    // The keyboard needs a field, and a phone that is upright.
    if (one.twist === 'keyboard' && browser !== 'webkit') {
      one.view = index % 2 ? [375, 553] : [390, 800];
      one.content = holds.find((content) => content === (one.isLong ? 'form' : 'search')) ?? one.content;
    } else if (one.twist === 'keyboard') one.twist = '';
    const traits = [
      one.view.join(' × '),
      one.hasLargeText && 'text at 200 %',
      one.writing,
      one.twist,
      one.corner,
    ];
    for (const way of WAYS) {
      const title = `${index}: ${name} with ${one.isLong ? 'long' : 'short'} ${one.content} is in reach by ${way}`;
      it(`${title} (${traits.filter(Boolean).join(', ')})`, () => play(kinds[name], one, way)).timeout(
        90_000,
      );
    }
  }
}
