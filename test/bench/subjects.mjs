// For each subject: what it imports, its stylesheets, its markup for `count` buttons, and how to start it and show number 0.

const button = (index, attributes = '') => `<button id="b${index}" ${attributes}>Button ${index}</button>`;
const each = (item) => (count) => Array.from({ length: count }, (_, index) => item(index)).join('');
const OPEN = `document.querySelector('TAG').open = true`;

const TOOLTIP = `import 'smart-overlay-elements/anchor-tooltip.js';`;

export const SUBJECTS = {
  'plain buttons': { source: '', markup: each(button) },
  'anchor-tooltip': {
    source: TOOLTIP,
    markup: each((index) => `<anchor-tooltip message="Tip ${index}">${button(index)}</anchor-tooltip>`),
    show: OPEN.replace('TAG', 'anchor-tooltip'),
    scales: true,
  },
  'anchor-tooltip, selector': {
    source: TOOLTIP,
    markup: (count) =>
      `<anchor-tooltip selector="[data-tooltip]">${each((index) => button(index, `data-tooltip="Tip ${index}"`))(count)}</anchor-tooltip>`,
  },
  'smart-overlay-menu': {
    source: `import 'smart-overlay-elements/smart-overlay-menu.js';`,
    markup: each(
      (index) =>
        `<smart-overlay-menu>${button(index)}<template slot="bottom"><button>Reply</button></template></smart-overlay-menu>`,
    ),
    show: OPEN.replace('TAG', 'smart-overlay-menu'),
    scales: true,
    isModal: true,
  },
  'tippy.js': {
    styles: ['tippy.js/dist/tippy.css'],
    source: `import tippy from 'tippy.js'; window.start = () => tippy('[data-tippy-content]');`,
    markup: each((index) => button(index, `data-tippy-content="Tip ${index}"`)),
    show: `document.querySelector('button')._tippy.show()`,
  },
  'Web Awesome': {
    styles: ['@awesome.me/webawesome/dist/styles/themes/default.css'],
    source: `import '@awesome.me/webawesome/dist/components/tooltip/tooltip.js';`,
    markup: each((index) => `${button(index)}<wa-tooltip for="b${index}">Tip ${index}</wa-tooltip>`),
    show: OPEN.replace('TAG', 'wa-tooltip'),
  },
  Spectrum: {
    styles: ['global-vars', 'light-vars', 'medium-vars', 'index'].map(
      (name) => `@spectrum-web-components/styles/tokens/${name}.css`,
    ),
    source: `import '@spectrum-web-components/tooltip/sp-tooltip.js'; import '@spectrum-web-components/overlay/sp-overlay.js';`,
    markup: each(
      (index) =>
        `${button(index)}<sp-overlay trigger="b${index}@hover" type="hint" placement="top"><sp-tooltip>Tip ${index}</sp-tooltip></sp-overlay>`,
    ),
    show: OPEN.replace('TAG', 'sp-overlay'),
  },
  Vaadin: {
    source: `import '@vaadin/tooltip';`,
    markup: each(
      (index) => `${button(index)}<vaadin-tooltip for="b${index}" text="Tip ${index}"></vaadin-tooltip>`,
    ),
    show: `Object.assign(document.querySelector('vaadin-tooltip'), { manual: true, opened: true })`,
  },
};
