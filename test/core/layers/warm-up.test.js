import { item, menu, OVERLAYS } from '../../support/menus.js';
import { expect, expectFocus, frames, page, pass, stub, until } from '../../support/page.js';

it('each kind of overlay is warmed once while the browser is idle, and the page sees nothing of it', async () => {
  const warmed = [];
  const { showPopover } = HTMLElement.prototype;
  stub(HTMLElement.prototype, 'showPopover', function () {
    warmed.push(this.getRootNode().host.localName);
    showPopover.call(this);
  });
  const markup = `<input id="field">${Object.values(OVERLAYS)
    .map((wrap) => wrap(menu(item('One'))))
    .join('')}
    <anchor-tooltip message="Tip"><button>A</button></anchor-tooltip>`;
  const { field } = await page(markup);
  field.focus();
  const changes = [];
  const observer = new MutationObserver((records) => changes.push(...records.map(({ type }) => type)));
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open', 'style', 'inert'] });
  const events = [];
  const end = new AbortController();
  for (const type of ['focusin', 'focusout', 'toggle', 'scroll', 'overlay-show', 'overlay-position'])
    addEventListener(type, () => events.push(type), { capture: true, signal: end.signal });

  const kinds = ['anchor-popover', 'anchor-tooltip', 'overlay-dialog', 'overlay-sheet', 'smart-overlay-menu'];
  await until(() => kinds.every((tag) => warmed.filter((other) => other === tag).length === 4));
  await frames();
  expect([changes, events]).to.eql([[], []]);
  expectFocus(field);
  observer.disconnect();
  end.abort();

  await page(markup);
  await pass(500);
  expect(warmed).to.have.length(4 * kinds.length);
});
