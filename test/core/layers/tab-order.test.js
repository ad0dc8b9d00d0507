import {
  expect,
  focused,
  hidden,
  page,
  part,
  press,
  shown,
  takeProblems,
  until,
} from '../../support/page.js';
import { fc, seed } from '../../support/random.js';

const scroller = (id, inside) =>
  `<div id="${id}" style="height:20px;overflow:auto"><div style="height:60px">${inside}</div></div>`;

const PIECES = {
  button: (id) => `<button id="${id}">B</button>`,
  link: (id) => `<a id="${id}" href="#">L</a>`,
  text: (id) => `<input id="${id}" size="2">`,
  date: (id) => `<input id="${id}" type="date">`,
  time: (id) => `<input id="${id}" type="time">`,
  editable: (id) => `<span id="${id}" contenteditable>E</span>`,
  scroller: (id) => scroller(id, 'Text'),
  scrollerWithButton: (id) => scroller(id, `<button id="${id}-in">B</button>`),
  closedDetails: (id) => `<details><summary id="${id}">S</summary><button id="${id}-in">B</button></details>`,
  openDetails: (id) =>
    `<details open><summary id="${id}">S</summary><button id="${id}-in">B</button></details>`,
  radios: (id) =>
    [1, 2, 3]
      .map((n) => `<input id="${id}-${n}" type="radio" name="${id}" ${n === 2 ? 'checked' : ''}>`)
      .join(''),
  frame: (id) =>
    `<iframe id="${id}" width="60" height="30" srcdoc="<button id=one>1</button><button id=two>2</button>"></iframe>`,
  shadow: (id) =>
    `<span><template shadowrootmode="open"><button id="${id}">B</button><slot></slot></template><button id="${id}-in">B</button></span>`,
  hidden: (id) => `<button id="${id}" hidden>B</button><button style="visibility:hidden">B</button>`,
  disabled: (id) =>
    `<button id="${id}" disabled>B</button><fieldset disabled style="display:inline"><input size="1"></fieldset>`,
  skipped: (id) => `<button id="${id}" tabindex="-1">B</button><span inert><button>B</button></span>`,
};

const BEFORE = '<button id="anchor">Open</button>';
const AFTER = '<button id="after">After</button>';
const CONTAINERS = {
  'a dialog': (content) => `<overlay-dialog id="overlay" alert>${content}</overlay-dialog>`,
  'a popover': (content) =>
    `<anchor-popover id="overlay" animation="none">${BEFORE}<div slot="content">${content}</div></anchor-popover>${AFTER}`,
  'a popover that stands elsewhere': (content) =>
    `<anchor-popover id="overlay" for="anchor" animation="none"><div slot="content">${content}</div></anchor-popover><button>Other</button>${BEFORE}${AFTER}`,
};

function where() {
  const inFrame = focused().contentDocument?.activeElement.id;
  return [focused().id || focused().localName, inFrame].filter(Boolean).join('>');
}

async function render(markup) {
  const elements = await page(markup);
  await until(() =>
    [...elements.$.querySelectorAll('iframe')].every((frame) => frame.contentDocument.getElementById('two')),
  );
  return elements;
}

/** The stops that a key visits until it reaches `end`, or has been pressed `most` times. */
async function walk(key, most, end) {
  const stops = [];
  while (stops.length < most) {
    await press(key);
    if (where() === end) break;
    stops.push(where());
  }
  return stops;
}

const RUNS = Math.ceil((Number(document.documentElement.dataset.steps) || 120) / 15);
const kinds = fc.constantFrom(...Object.keys(PIECES));
const samples = fc.sample(fc.noBias(fc.array(kinds, { minLength: 2, maxLength: 4 })), {
  seed,
  numRuns: RUNS,
});
const EDGES = [
  ['date', 'time'],
  ['frame', 'frame'],
  ['scroller', 'scrollerWithButton'],
  ['radios', 'shadow', 'closedDetails'],
];

describe(`Tab and Shift+Tab, beside a native dialog (seed ${seed})`, () => {
  for (const names of [...EDGES, ...samples]) {
    it(`visit the same stops among ${names.join(', ')}`, async function () {
      this.timeout(60_000);
      const content = names.map((name, index) => PIECES[name](name + index)).join(' ');
      const { native, start } = await render(
        `<dialog id="native"><button id="start">A</button>${content}<button id="end">Z</button></dialog>`,
      );
      native.showModal();
      start.focus();
      const forward = await walk('Tab', 30, 'end');
      const backward = await walk('Shift+Tab', 30, 'start');
      native.close();
      if (!forward.length) return;

      for (const [name, wrap] of Object.entries(CONTAINERS)) {
        const { overlay, anchor } = await render(wrap(content));
        await overlay.show();
        if (anchor) {
          anchor.focus();
          expect(await walk('Tab', forward.length), name).to.eql(forward);
          expect(await walk('Shift+Tab', backward.length), name).to.eql([...backward.slice(1), 'anchor']);
          expect(await walk('Tab', forward.length + 1), name).to.eql([...forward, 'after']);
          await hidden(overlay);
        } else {
          part(overlay).focus();
          expect(await walk('Tab', forward.length * 2), name).to.eql([...forward, ...forward]);
          expect(await walk('Shift+Tab', backward.length), name).to.eql([...backward.slice(1), backward[0]]);
          await overlay.hide();
        }
      }
    });
  }
});

describe('Tab around a popover that stands elsewhere', () => {
  const far = (anchor, after = AFTER, content = '<button id="inside">In</button>') =>
    render(
      `${anchor}${after}<p>Text</p><anchor-popover id="overlay" for="anchor"><div slot="content">${content}</div></anchor-popover><button>End</button>`,
    );

  it('goes on from the anchor, though code opened it while focus was far away', async () => {
    const { overlay, $ } = await far(BEFORE);
    $.lastChild.focus();
    await overlay.show();
    expect([where(), ...(await walk('Tab', 1))]).to.eql(['inside', 'after']);
    await hidden(overlay);
  });

  it('goes on to the checked radio button, past what is hidden or disabled', async () => {
    const { overlay } = await far(BEFORE, PIECES.hidden('a') + PIECES.disabled('b') + PIECES.radios('radio'));
    await overlay.show();
    expect(await walk('Tab', 1)).to.eql(['radio-2']);
  });

  it('goes on from a popover that is only text', async () => {
    const { overlay } = await far(BEFORE, AFTER, 'Text');
    await overlay.show();
    expect(await walk('Tab', 1)).to.eql(['after']);
    await hidden(overlay);
  });

  it('visits every part of a date that is the anchor first', async () => {
    const { overlay, anchor } = await far(PIECES.date('anchor'));
    anchor.focus();
    const parts = await walk('Tab', 9, 'after');
    anchor.focus();
    await overlay.show();
    expect(await walk('Tab', 9, 'after')).to.eql([...parts, 'inside']);
  });

  it('goes on from the row of a selector', async () => {
    const { overlay } = await render(`<anchor-popover id="overlay" selector=".row">
      <button class="row">1</button><button class="row" id="two">2</button><button slot="content" id="inside">In</button></anchor-popover>${AFTER}`);
    await press('Tab', 'Enter');
    await shown(overlay);
    expect([where(), ...(await walk('Tab', 1))]).to.eql(['inside', 'two']);
  });

  it('warns, with the cure, when the anchor is in a modal and the popover is not', async () => {
    const { overlay } = await far(`<div role="dialog" aria-modal="true">${BEFORE}</div>`);
    await overlay.show();
    expect(takeProblems().join()).to.contain('Move this element inside that modal');
  });
});
