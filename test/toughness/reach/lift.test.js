import { item } from '../../support/menus.js';
import { press } from '../../support/page.js';
import { testReach } from './cases.js';

const BAR = `<overlay-menu slot="top" orientation="horizontal">${[...'ABCDEFGHIJKL'].map((name) => item(name)).join('')}</overlay-menu>`;
const open = () => press('Shift+F10');

const wrapped = (attributes, text = 'Hello') => ({
  open,
  markup: (content, place) =>
    `<div ${place}><smart-overlay-menu id="overlay" ${attributes}><div id="opener" tabindex="0" style="max-width:150px">${text}</div>
    ${BAR}${content('bottom')}</smart-overlay-menu></div>`,
});

testReach({
  'a lift': wrapped(''),
  'a lift of a long message': wrapped('', 'Hello there. '.repeat(16)),
  'a lift that scales': wrapped('scale-to-fit'),
  'a menu at the pointer': wrapped('presentation="menu"'),
  'a lifted row': {
    open,
    markup: (content, place) =>
      `<div id="rows" ${place}><p id="opener" tabindex="0">Hello</p></div>
      <smart-overlay-menu id="overlay" for="rows" selector="p">${BAR}${content('bottom')}</smart-overlay-menu>`,
  },
});
