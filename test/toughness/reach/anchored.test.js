import { mouse, press, type } from '../../support/page.js';
import { testReach } from './cases.js';

const popover = (attributes) => ({
  markup: (content, place) =>
    `<anchor-popover id="overlay" ${attributes}><button id="opener" ${place}>Open</button>${content('content')}</anchor-popover>`,
});

testReach({
  'a popover': popover(''),
  'a modal popover': popover('modal backdrop="dim"'),
  'a popover at the side': popover('placement="inline-end"'),
  'a context menu': {
    holds: ['menu', 'menu under text'],
    markup: (content, place) =>
      `<anchor-context-menu id="overlay"><button id="opener" ${place}>Open</button>${content('content')}</anchor-context-menu>`,
    open: () => press('Shift+F10'),
  },
  'a submenu': {
    holds: ['menu'],
    markup: (content, place) =>
      `<anchor-popover><button id="opener" ${place}>Open</button><overlay-menu slot="content">
      <overlay-menu-item id="overlay">More${content('submenu')}</overlay-menu-item></overlay-menu></anchor-popover>`,
    open: () => press('Enter', 'Enter'),
  },
  'a mention': {
    holds: ['listbox'],
    markup: (content, place) =>
      `<textarea id="opener" cols="8" ${place}></textarea><anchor-mention id="overlay" for="opener">${content('content')}</anchor-mention>`,
    open: () => type('@'),
  },
  'a tooltip': {
    holds: ['text'],
    markup: (content, place) =>
      `<anchor-tooltip id="overlay" trigger="click"><button id="opener" ${place}>Open</button>${content('content')}</anchor-tooltip>`,
    open: ({ opener }, way) => (way === 'keys' ? press('Enter') : mouse.click(opener)),
  },
});
