import { dialog, toast } from 'smart-overlay-elements';
import { expect, test, vi } from 'vitest';
import { COMBOBOX, ENTRY, MENUS, TOOLTIP } from './markup.js';

test('closed elements throw nothing, and the one warning names the cure', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  document.body.innerHTML = [...Object.values(MENUS), TOOLTIP, COMBOBOX, ENTRY].join('');
  await new Promise((resolve) => setTimeout(resolve, 50));
  document.querySelector('anchor-popover button').click();
  expect([await toast('Saved').closed, await dialog({ message: 'Sure?' })]).toEqual(['removed', undefined]);
  document.body.replaceChildren();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('testing.js')]]);
});
