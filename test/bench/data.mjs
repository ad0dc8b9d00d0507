// A combobox with its options as data, and only the rows in view rendered: opening it, and typing in it.
import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, mount, timeKeyUntil } from './page.mjs';

export const COUNTS = [100, 100_000];

function namesOf(count) {
  const syllables = ['mar', 'an', 'bel', 'cor', 'da', 'el', 'fin', 'gar', 'ho', 'is', 'jun', 'ka', 'lo'];
  return Array.from({ length: count }, (_, index) =>
    [1, 13, 169, 2197, 28_561].map((place) => syllables[Math.floor(index / place) % 13]).join(''),
  );
}

/** For each library, its source and markup. Each gets `window.options`, of which the middle one is the value. */
export const VIRTUAL = {
  'Base UI': [
    `import { createElement as h, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Combobox as C } from '@base-ui/react/combobox';
    import { useVirtualizer } from '@tanstack/react-virtual';
    function Rows() {
      const items = C.useFilteredItems();
      const [scroller, ref] = useState(null);
      const rows = useVirtualizer({ count: items.length, getScrollElement: () => scroller, estimateSize: () => 30, overscan: 6 });
      const row = ({ index, start }) => h(C.Item, {
        key: index, index, value: items[index], 'aria-setsize': items.length, 'aria-posinset': index + 1,
        style: { position: 'absolute', top: start, height: 30 } }, items[index].label);
      return h('div', { ref, style: { maxHeight: 300, width: 200, overflow: 'auto', background: '#fff' } },
        h('div', { style: { position: 'relative', height: rows.getTotalSize() } }, rows.getVirtualItems().map(row)));
    }
    window.start = () => createRoot(app).render(
      h(C.Root, { virtualized: true, items: options, defaultValue: options[options.length / 2] },
        h(C.Input), h(C.Portal, {}, h(C.Positioner, {}, h(C.Popup, {}, h(C.List, {}, h(Rows)))))));`,
    '<div id="app"></div>',
  ],
  'smart-overlay-elements': [
    `import 'smart-overlay-elements/anchor-popover.js'; import 'smart-overlay-elements/listbox-data.js';
    window.start = () => Object.assign(list, { options, value: options[options.length / 2].value });`,
    `<anchor-popover style="--overlay-max-height:300px"><input>
      <overlay-listbox id="list" slot="content" name="name" filter></overlay-listbox></anchor-popover>`,
  ],
};

export async function measureData(browser, { code, markup, count }) {
  const [page] = await blankPage(browser, code);
  const names = namesOf(count);
  const timeKey = async (key, query) => {
    const size = names.filter((name) => name.includes(query)).length;
    await timeKeyUntil(
      page,
      `document.querySelector('[role=option][aria-setsize="${size}"]')?.checkVisibility()`,
    );
    await page.keyboard.press(key);
    return page.evaluate('window.result').finally(() => sleep(400));
  };
  await page.evaluate(
    `window.options = (${namesOf})(${count}).map((label, index) => ({ value: String(index), label })), 0`,
  );
  const result = {};
  await page.evaluate(mount, markup);
  await page.locator('input').wait();
  await page.focus('input');
  await sleep(1500);
  result.open = await timeKey('ArrowDown', '');
  await page.$eval('input', (field) => field.select());
  result.first = await timeKey('l', 'l');
  result.narrow = ((await timeKey('o', 'lo')) + (await timeKey('m', 'lom'))) / 2;
  result.widen = ((await timeKey('Backspace', 'lo')) + (await timeKey('Backspace', 'l'))) / 2;
  await page.close();
  return result;
}
