import { item, menu, OVERLAYS } from '../../support/menus.js';
import { expect, expectFocus, page, pass, rect, stub, until } from '../../support/page.js';

it('each kind of overlay is warmed once while the browser is idle, and the page sees nothing of it', async () => {
  const warmed = new Set();
  const { animate } = Element.prototype;
  stub(Element.prototype, 'animate', function (...details) {
    warmed.add(this.getRootNode().host?.localName);
    return animate.apply(this, details);
  });
  const markup = `<input id="field">${Object.values(OVERLAYS)
    .map((wrap) => wrap(menu(item('One'))))
    .join(' ')}
    <anchor-context-menu><button>A</button></anchor-context-menu> <span id="end">End</span>`;
  const { $, field } = await page(markup);
  const places = () => [...$.querySelectorAll('#opener,#end')].map((element) => rect(element).x);
  const before = places();
  field.focus();
  const changes = [];
  const observer = new MutationObserver((records) => changes.push(...records.map(({ type }) => type)));
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open', 'style', 'inert'] });
  const events = [];
  const end = new AbortController();
  for (const type of ['focusin', 'focusout', 'toggle', 'scroll', 'overlay-show', 'overlay-position'])
    addEventListener(type, () => events.push(type), { capture: true, signal: end.signal });

  const kinds = [
    'anchor-popover',
    'anchor-context-menu',
    'overlay-dialog',
    'overlay-sheet',
    'smart-overlay-menu',
  ];
  await until(() => kinds.every((tag) => warmed.has(tag)));
  await pass(1000);
  expect([changes, events, places()]).to.eql([[], [], before]);
  expectFocus(field);
  observer.disconnect();
  end.abort();

  warmed.clear();
  await page(markup);
  await pass(500);
  expect([...warmed]).to.eql([]);
});
