import { boxesOf } from '../../../src/base/dom/boxes.ts';
import { dialog, toast } from '../../../src/index.ts';
import { item, menu } from '../../support/menus.js';
import {
  expect,
  frames,
  inChromium,
  onTestEnd,
  page,
  press,
  protocol,
  shown,
  until,
} from '../../support/page.js';

const LOOKS = {
  light: { 'prefers-color-scheme': 'light' },
  dark: { 'prefers-color-scheme': 'dark' },
  'forced colours': { 'forced-colors': 'active' },
};

async function pixels() {
  await frames();
  const { data } = await protocol('Page.captureScreenshot');
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

function luminance(pixels, at) {
  const linear = (value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return (
    0.2126 * linear(pixels[at]) + 0.7152 * linear(pixels[at + 1]) + 0.0722 * linear(pixels[at + 2]) + 0.05
  );
}

/** How many pixels have changed by that contrast ratio or more. */
function difference(a, b, ratio) {
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if (a[at] === b[at] && a[at + 1] === b[at + 1] && a[at + 2] === b[at + 2]) continue;
    count += Number(Math.abs(Math.log(luminance(a, at) / luminance(b, at))) >= Math.log(ratio));
  }
  return count;
}

/** Between the lightest and the darkest pixel. */
function contrastIn(all, { left, top, right, bottom }) {
  const values = [];
  for (let y = Math.ceil(top); y < bottom - 1; y++)
    for (let x = Math.ceil(left); x < right - 1; x++) values.push(luminance(all, 4 * (y * innerWidth + x)));
  return Math.max(...values) / Math.min(...values);
}

/** What a person must find has the contrast that WCAG asks for. The rest need only be seen. */
const ratioFor = (state) =>
  /^an? (active|checked|chosen)/.test(state) && !state.includes('with focus') ? 3 : 1.2;

const BOX = item('It', 'type="checkbox"');
const PLACES = {
  'a menu': (row) => menu(row, item('Other')),
  'a horizontal group': (row) =>
    menu(`<overlay-group orientation="horizontal">${row}${item('Other')}</overlay-group>`),
  'a reaction bar': (row) => `<overlay-menu orientation="horizontal">${row}${item('Other')}</overlay-menu>`,
  'a menubar': (row) => `<overlay-menubar>${row}${item('Other')}</overlay-menubar>`,
};
const listbox = (attributes = '') =>
  `<overlay-listbox id="list" name="fruit" ${attributes}><overlay-option id="it">It</overlay-option></overlay-listbox>`;
const CHIPS = `<overlay-chips for="list"><input id="field"></overlay-chips>
  <anchor-popover for="field"><div slot="content">${listbox('multiple value="It"')}</div></anchor-popover>`;
const inDialog = (variant) =>
  `<overlay-dialog open no-autofocus heading="Title"><button id="it" slot="actions" data-overlay-button="${variant}">OK</button></overlay-dialog>`;

const set =
  (id, name, value = true) =>
  (ids) =>
    (ids[id][name] = value);
const focus = async ({ it }) => (await press('Shift'), it.focus());
const refuse = ({ list }) => (list.setCustomValidity('No'), list.checkValidity());

/** For each state: its markup, what brings it about, and what to do before that. */
const STATES = {
  ...Object.fromEntries(
    Object.entries(PLACES).flatMap(([place, around]) => [
      [`a checked item in ${place}`, [around(BOX), set('it', 'checked')]],
      [`a checked item with focus in ${place}`, [around(BOX), set('it', 'checked'), focus]],
      [`an active item in ${place}`, [around(BOX), focus]],
      [`an active item that is checked in ${place}`, [around(BOX), focus, set('it', 'checked')]],
      [`a disabled item in ${place}`, [around(BOX), set('it', 'disabled')]],
      [`a disabled item with focus in ${place}`, [around(BOX), set('it', 'disabled'), focus]],
    ]),
  ),
  'an active item that destroys': [menu(item('It', 'variant="danger"')), focus],
  'a chosen option': [listbox(), set('list', 'value', 'It')],
  'a chosen option that is data': [
    listbox().replace(/<overlay-option.*option>/, ''),
    set('list', 'value', 'a'),
    set('list', 'options', [{ value: 'a' }]),
  ],
  'an active option': [listbox(), ({ list }) => (list.focus(), press('ArrowDown'))],
  'a disabled option': [listbox(), set('it', 'disabled')],
  'a disabled listbox': [listbox(), set('list', 'disabled')],
  'a busy listbox': [listbox(), set('list', 'loading')],
  'an invalid listbox': [listbox(), refuse],
  'disabled chips': [CHIPS, set('list', 'disabled')],
  'invalid chips': [CHIPS, refuse],
  'an active chip': [CHIPS, ({ field }) => (field.focus(), press('ArrowLeft'))],
  ...Object.fromEntries(
    ['', 'primary', 'danger'].flatMap((variant) => [
      [`a disabled ${variant || 'plain'} button`, [inDialog(variant), set('it', 'disabled')]],
      [`an active ${variant || 'plain'} button`, [inDialog(variant), () => press('Tab')]],
    ]),
  ),
  'a dialog() that is busy': [
    '',
    () => press('Enter'),
    async () => {
      void dialog({ message: 'Sure?', beforeClose: () => new Promise(() => undefined) });
      await shown(document.querySelector('overlay-dialog'));
      await press('Tab', 'Shift+Tab');
    },
  ],
  'a toast that is busy': [
    '',
    () => (document.querySelector('overlay-toast').variant = 'loading'),
    async () => {
      toast('Saving', { variant: 'info', duration: 0 });
      await until(() => document.querySelector('overlay-toast'));
      await shown(document.querySelector('overlay-toast'));
    },
  ],
};

async function emulate(media) {
  const features = Object.entries({ ...media, 'prefers-reduced-motion': 'reduce' });
  onTestEnd(() => protocol('Emulation.setEmulatedMedia', { features: [] }));
  await protocol('Emulation.setEmulatedMedia', {
    features: features.map(([name, value]) => ({ name, value })),
  });
}

const SCHEME =
  '<style>:root { color-scheme: light dark; caret-color: transparent; background: Canvas }</style>';

for (const look of ['light', 'dark']) {
  inChromium(`every piece has text with enough contrast in ${look}`, async () => {
    await emulate(LOOKS[look]);
    const buttons = ['', 'primary', 'danger'].map(
      (variant) => `<button slot="actions" data-overlay-button="${variant}">Go on</button>`,
    );
    const rows = [
      item('Open', '', '<span slot="description">In a tab</span><kbd slot="shortcut">Ctrl+O</kbd>'),
      item('Remove', 'variant="danger"'),
    ];
    const { overlay, open, remove } =
      await page(`${SCHEME}<overlay-dialog id="overlay" open style="--overlay-font: 900 24px sans-serif"><b slot="heading">Title</b>Some text
      ${menu(`<overlay-group label="File">${rows.join('')}</overlay-group>`)}${CHIPS}${buttons.join('')}</overlay-dialog>`);
    await shown(overlay);
    for (const active of [open, remove]) {
      active.focus();
      const all = await pixels();
      const texts = [...overlay.querySelectorAll('*'), overlay].flatMap(({ childNodes }) => [...childNodes]);
      const boxes = texts
        .filter((node) => node.data?.trim())
        .flatMap((node) => boxesOf(node).map((box) => [node.data, box]));
      expect(boxes.length).to.be.at.least(9);
      for (const [text, box] of boxes) expect(contrastIn(all, box), text).to.be.at.least(4.5);
    }
  });
}

for (const [look, media] of Object.entries(LOOKS)) {
  describe(`in ${look}`, () => {
    for (const [state, [markup, bringAbout, prepare]] of Object.entries(STATES)) {
      inChromium(`${state} looks different`, async () => {
        await emulate(media);
        const ids = await page(SCHEME + markup);
        await prepare?.(ids);
        const without = await pixels();
        await bringAbout(ids);
        expect(difference(without, await pixels(), ratioFor(state)), 'pixels that differ').to.be.at.least(8);
      });
    }
  });
}
