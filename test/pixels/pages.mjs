// Pages with one row to lift. The first choice of each kind is the plainest, which a failing page shrinks toward.
import fc from 'fast-check';

/** The row's four quarters, clockwise from its top right. */
export const QUARTERS = [
  [0, 200, 0],
  [250, 0, 0],
  [0, 200, 250],
  [250, 200, 0],
];

const paint = QUARTERS.map((colour, at) => `rgb(${colour}) 0 ${(at + 1) * 25}%`);
const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
const IMAGE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')}`;

const SIZES = {
  plain: [220, 48],
  tiny: [28, 20],
  'half a screen': [260, 330],
  'over a screen': [240, 800],
  'three screens': [240, 2000],
};

/** The style, and the turn and scale that it makes. */
export const TRANSFORMS = {
  none: ['', 0, 1],
  moved: ['transform:translate(14px,9px)', 0, 1],
  turned: ['transform:rotate(4deg)', 4, 1],
  'scaled from a corner': ['transform:scale(0.8);transform-origin:0 0', 0, 0.8],
  'single properties': ['translate:10px 5px;rotate:-3deg;scale:0.85', -3, 0.85],
};

const ROWS = {
  box: (attributes) => `<div ${attributes}></div>`,
  link: (attributes) => `<a href="#followed" ${attributes}></a>`,
  image: (attributes) => `<img alt="" src='${IMAGE}' ${attributes}>`,
  draggable: (attributes) => `<div draggable="true" ${attributes}></div>`,
};

const others = (count) => repeat(count, () => '<div class="row"></div>');
const flow = (style) => (row) => `<div style="${style}">${others(12)}${row('')}${others(12)}</div>`;
const virtual = (place) => (row, height) => {
  const placed = (y) => `position:absolute;top:0;left:0;${place(8400 + y)}`;
  const other = (y) => `<div class="row" style="${placed(y)}"></div>`;
  return `<div style="position:relative;height:20000px">${repeat(12, (at) => other(-44 * (at + 1)))}
    ${row(placed(0))}${repeat(12, (at) => other(height + 4 + 44 * at))}</div>`;
};

const LISTS = {
  block: flow(''),
  flex: flow('display:flex;flex-direction:column;align-items:end'),
  'reversed flex': flow('display:flex;flex-direction:column-reverse'),
  grid: flow('display:grid;grid:auto/auto 1fr;gap:2px'),
  table: (row) => {
    const rows = repeat(12, () => '<tr class="row"><td></td></tr>');
    return `<table style="border-spacing:0"><tbody>${rows}${row('')}${rows}</tbody></table>`;
  },
  'virtual by top': virtual((y) => `top:${y}px`),
  'virtual by transform': virtual((y) => `transform:translateY(${y}px)`),
};

const fixed = (place, colour) => `position:fixed;${place};background:${colour}`;
const inShadow = (markup) => `<div><template shadowrootmode="open">${markup}</template></div>`;

/** What else is on the page. */
const EXTRAS = {
  'a fixed bar': `<style>header{${fixed('inset:0 0 auto;height:30px', '#00f')}}</style><header></header>`,
  'a fixed bar in a shadow root': inShadow(
    `<style>p{${fixed('inset:auto 0 0;height:24px;margin:0', '#80f')}}</style><p></p>`,
  ),
  'a fixed pseudo-element': `<style>body::before{content:'';${fixed('inset:34px auto auto 24px;padding:16px', '#f80')}}</style>`,
  'a fixed button in a fixed rail': `<nav style="${fixed('inset:0 auto 0 0;width:16px', '#088')}">
    <b style="${fixed('inset:auto 24px 30px auto;padding:20px', '#808')}"></b></nav>`,
  'a fixed box in a far footer': `<style>footer i{${fixed('inset:34px 24px auto auto;padding:16px', '#048')}}</style><footer><p><i></i></p></footer>`,
  'a sticky box': `<aside style="position:sticky;bottom:30px;margin:0 24px;width:40px;height:40px;background:#480"></aside>`,
  'a popover that shows meanwhile': `<div popover="manual" id="late" style="inset:auto auto 28px 70px;margin:0;border:0;padding:14px;background:#00f"></div>`,
  'styles for its own transitions': `<style>::view-transition{background:#000}
    ::view-transition-group(*){opacity:.3;animation-duration:5s}::view-transition-new(*){filter:invert(1);height:50%}</style>`,
  'a named element': `<u style="${fixed('inset:34px auto auto 70px;padding:16px', '#f08')};view-transition-name:named"></u>`,
  'names given during a transition': `<style>html:active-view-transition s{view-transition-name:later}</style>
    <s style="${fixed('inset:34px auto auto 110px;padding:16px', '#0f8')}"></s>`,
};

const oneOf = (choices) => fc.constantFrom(...(Array.isArray(choices) ? choices : Object.keys(choices)));

export function pages(inputs) {
  return fc.record(
    {
      list: oneOf(LISTS),
      scroller: oneOf(['the page', 'a box']),
      inside: oneOf(['the body', 'a shadow root', 'a frame', 'a modal']),
      direction: oneOf(['ltr', 'rtl']),
      zoomed: oneOf(['nothing', '#list', 'main', 'html']),
      size: oneOf(SIZES),
      place: oneOf(['middle', 'half above', 'half below']),
      transform: oneOf(TRANSFORMS),
      row: oneOf(ROWS),
      scrolled: oneOf([0, 1600, 9000]),
      extras: fc.subarray(Object.keys(EXTRAS)),
      form: oneOf(['selector', 'wrapped']),
      input: oneOf(inputs),
    },
    { noNullPrototype: true },
  );
}

/** The blur is turned into a plain shade, so that each pixel under it can be compared. */
const STYLE = `<style>
  :root, :host { --overlay-backdrop-blur: 0px; --overlay-backdrop-color: #00000080; --overlay-shadow: none }
  * { outline: 0; -webkit-tap-highlight-color: transparent; scrollbar-width: none }
  body { margin: 0; background: #fff }
  .row { display: block; flex: none; box-sizing: border-box; width: 60px; height: 40px; background: #ccc; border-top: 4px solid #fff }
  tr.row { display: table-row }
  td { padding: 0 }
  #row { border: 0; background: conic-gradient(${paint}) }
  dialog { width: 100%; max-width: none; max-height: none; margin: 0; padding: 0; border: 0; background: none }
  ::backdrop { background: none }
</style>`;

const PANELS = `<div slot="top" style="width:120px;height:36px"></div><overlay-menu slot="bottom">
  <overlay-menu-item>Reply</overlay-menu-item><overlay-menu-item>Copy</overlay-menu-item></overlay-menu>`;
const QUICK = 'press-delay="200" press-duration="150" top-curve="ease" bottom-curve="ease"';

export function markupOf(page) {
  const [width, height] = SIZES[page.size];
  const isWrapped = page.form === 'wrapped';
  const row = (placement) => {
    const style = `width:${width}px;height:${height}px;${TRANSFORMS[page.transform][0]};${placement}`.replace(
      /transform:([^;]*)(.*)transform:([^;]*)/,
      'transform:$3 $1$2',
    );
    const attributes = `id="row" class="row" tabindex="0" style="${style}"`;
    const cell = `<td style="width:${width}px"></td>`;
    const markup = page.list === 'table' ? `<tr ${attributes}>${cell}</tr>` : ROWS[page.row](attributes);
    // The parser would move a wrapper out of a table, so the page's script wraps a table's row.
    return isWrapped && page.list !== 'table'
      ? `<smart-overlay-menu ${QUICK}>${markup}${PANELS}</smart-overlay-menu>`
      : markup;
  };
  const isInBox = page.scroller === 'a box' || page.inside === 'a modal';
  const box = isInBox ? 'height:420px;margin-top:90px;overflow:auto' : '';
  const menu = isWrapped
    ? page.list === 'table' && `<smart-overlay-menu ${QUICK}>${PANELS}</smart-overlay-menu>`
    : `<smart-overlay-menu for="list" selector=".row" ${QUICK}>${PANELS}</smart-overlay-menu>`;
  const list = `<div id="list" style="padding:0 30px;${box}"><div style="padding:300px 0">${LISTS[page.list](row, height)}</div></div>${menu || ''}`;
  const style = `${STYLE}<style>${page.zoomed} { zoom: 1.2 }</style>`;
  const around = { 'a shadow root': inShadow(style + list), 'a modal': `<dialog>${list}</dialog>` };
  return `<!doctype html><html dir="${page.direction}"><meta charset="utf-8">
    <script src="library.js"></script><script src="probe.js"></script>${style}
    <button style="margin-bottom:${page.scrolled}px">Before</button>
    <main style="min-height:800px">${around[page.inside] ?? list}</main>${page.extras.map((name) => EXTRAS[name]).join('')}`;
}
