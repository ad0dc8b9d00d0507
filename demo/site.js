import { html, render } from 'lit';
import * as SmartOverlay from 'smart-overlay-elements';

// The examples are written as they would be on a page with the CDN script.
window.SmartOverlay = SmartOverlay;

const EXAMPLES = import.meta.glob('./examples/*.html', { query: '?raw', import: 'default', eager: true });
const PAGES = {
  index: 'Chat',
  lists: 'Lists',
  anchored: 'Anchored',
  menus: 'Menus',
  layers: 'Layers',
  map: 'Map',
  playground: 'Playground',
};
const root = document.documentElement;

function applyPreferences() {
  root.style.colorScheme = sessionStorage.scheme ?? '';
  root.dir = sessionStorage.direction ?? 'ltr';
}

function choose({ item, value }) {
  sessionStorage[item.group] = value;
  applyPreferences();
}

function choice(group, value, label, current) {
  return html`<overlay-menu-item type="radio" group=${group} value=${value} ?checked=${value === current}
    >${label}</overlay-menu-item
  >`;
}

function header() {
  const here = document.querySelector('main').className;
  const { scheme = 'light dark', direction = 'ltr' } = sessionStorage;
  const link = ([page, label]) =>
    html`<a href="./${page}.html" aria-current=${page === here ? 'page' : 'false'}>${label}</a>`;
  return html`
    <b>smart-overlay-elements</b>
    <nav aria-label="Pages">${Object.entries(PAGES).map(link)}</nav>
    <anchor-popover placement="bottom-end" arrow="none">
      <button class="round" aria-label="Appearance">◐</button>
      <overlay-menu slot="content" @overlay-select=${choose}>
        ${choice('scheme', 'light dark', 'System', scheme)} ${choice('scheme', 'light', 'Light', scheme)}
        ${choice('scheme', 'dark', 'Dark', scheme)}
        <hr />
        ${choice('direction', 'ltr', 'Left to right', direction)}
        ${choice('direction', 'rtl', 'Right to left', direction)}
      </overlay-menu>
    </anchor-popover>
  `;
}

/** An example's first line is `<!-- Title: what to try -->`. */
function showExample(section) {
  section.id = `example-${section.dataset.example}`;
  const file = `examples/${section.dataset.example}.html`;
  const [, title, hint, source] = /^<!-- (.*?): (.*?) -->\s*(.*)$/s.exec(EXAMPLES[`./${file}`]);
  render(
    html`<h2>${title}</h2>
      <p>${hint}</p>
      <div class="stage"></div>
      <details>
        <summary>${file}</summary>
        <pre tabindex="0" dir="ltr"><code>${source}</code></pre>
      </details>`,
    section,
  );
  section.querySelector('.stage').append(document.createRange().createContextualFragment(source));
}

applyPreferences();
document.body.prepend(document.createElement('header'));
render(header(), document.body.firstChild);
document.querySelectorAll('[data-example]').forEach(showExample);
