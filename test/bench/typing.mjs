// From a key press to the end of the frame that shows the narrowed list, in an open combobox of 2,000 options.
import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, mount, timeKeyUntil } from './page.mjs';

const SYLLABLES = ['an', 'bel', 'cor', 'da', 'el', 'fin', 'gar', 'ho', 'is', 'jun', 'ka', 'lo', 'mar'];
const NAMES = Array.from({ length: 2000 }, (_, index) =>
  [1, 13, 169].map((place) => SYLLABLES[Math.floor(index / place) % 13]).join(''),
);

/** For each library, its source and markup. */
export const COMBOBOXES = {
  'Base UI': [
    `import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Combobox as C } from '@base-ui/react/combobox';
    const list = h(C.List, {}, (name) => h(C.Item, { key: name, value: name }, name));
    const popup = h(C.Popup, { style: { maxHeight: 300, overflow: 'auto', background: '#fff' } }, list);
    window.start = () => createRoot(app).render(
      h(C.Root, { items: ${JSON.stringify(NAMES)} }, h(C.Input), h(C.Portal, {}, h(C.Positioner, {}, popup))));`,
    '<div id="app"></div>',
  ],
  'smart-overlay-elements': [
    `import 'smart-overlay-elements/anchor-popover.js'; import 'smart-overlay-elements/overlay-listbox.js';`,
    `<anchor-popover style="--overlay-max-height:300px"><input><overlay-listbox slot="content" name="name" filter>
      ${NAMES.map((name) => `<overlay-option>${name}</overlay-option>`).join('')}</overlay-listbox></anchor-popover>`,
  ],
};

const SHOWN = `document.querySelectorAll('[role=option]:not([data-filtered])').length`;

/** Types “mar” and takes it back. Gives the mean of each three keys. */
export async function measureTyping(browser, { code, markup }) {
  const [page] = await blankPage(browser, code);
  await page.evaluate(mount, markup);
  await page.locator('input').click();
  await sleep(1500);
  const result = { narrow: 0, widen: 0 };
  let query = '';
  for (const key of [...'mar', 'Backspace', 'Backspace', 'Backspace']) {
    query = key === 'Backspace' ? query.slice(0, -1) : query + key;
    await timeKeyUntil(page, `${SHOWN} === ${NAMES.filter((name) => name.includes(query)).length}`);
    await page.keyboard.press(key);
    result[key === 'Backspace' ? 'widen' : 'narrow'] += (await page.evaluate('window.result')) / 3;
    await sleep(300);
  }
  await page.close();
  return result;
}
