import { fireEvent, screen, waitFor } from '@testing-library/dom';
import user from '@testing-library/user-event';
import { dialog, OverlayEntry, OverlayHost, toast } from 'smart-overlay-elements';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { COMBOBOX, MENUS, TOOLTIP } from './markup.js';

let problems;
beforeEach(() => void (problems = ['warn', 'error'].map((level) => vi.spyOn(console, level))));
afterEach(async () => {
  document.body.replaceChildren();
  await new Promise((resolve) => setTimeout(resolve));
  expect(problems.flatMap(({ mock }) => mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

async function render(markup) {
  document.body.innerHTML = markup;
  await new Promise((resolve) => setTimeout(resolve));
}

for (const [name, markup] of Object.entries(MENUS)) {
  test(`${name} opens, and an item of its submenu is chosen`, async () => {
    await render(markup);
    const chosen = [];
    document.body.addEventListener('overlay-select', ({ value }) => chosen.push(value), { once: true });
    expect(screen.queryByRole('menuitem', { name: 'Reply' })).toBe(null);
    if (/long-press|context/.test(name)) fireEvent.contextMenu(screen.getByText('Open'));
    else await user.click(screen.getByText('Open'));
    await user.click(await screen.findByRole('menuitem', { name: 'Share' }));
    await user.click(await screen.findByRole('menuitem', { name: 'Mail' }));
    expect(chosen).toEqual(['mail']);
    await waitFor(() => expect(screen.queryByRole('menuitem', { name: 'Reply' })).toBe(null));
  });
}

test('a menu works by keyboard', async () => {
  await render(MENUS['a popover']);
  screen.getByText('Open').focus();
  await user.keyboard('{Enter}');
  await waitFor(() => expect(document.activeElement.value).toBe('reply'));
  await user.keyboard('{Escape}');
  expect(document.querySelector('anchor-popover').open).toBe(false);
});

test('a tooltip shows on hover', async () => {
  await render(TOOLTIP);
  await user.hover(screen.getByRole('button'));
  await waitFor(() => expect(document.querySelector('anchor-tooltip').open).toBe(true));
});

test('a combobox with a name has a value', async () => {
  await render(COMBOBOX.replace('filter', 'filter name="city" required'));
  await user.type(screen.getByRole('combobox'), 'Rome');
  expect(document.querySelector('overlay-listbox').value).toBe('Rome');
});

test('a source fills a list, and a choice makes a chip', async () => {
  await render(`<anchor-popover><overlay-chips for="list"><input></overlay-chips>
    <overlay-listbox id="list" slot="content" multiple></overlay-listbox></anchor-popover>`);
  const list = document.querySelector('#list');
  list.source = async () => Array.from({ length: 20 }, (_, index) => `City ${index}`);
  await user.click(screen.getByRole('combobox'));
  await user.click(await screen.findByRole('option', { name: 'City 15' }));
  expect(list.value).toEqual(['City 15']);
  expect(document.querySelector('overlay-chips').shadowRoot.textContent).toContain('City 15');
});

test('a combobox filters and fills', async () => {
  await render(COMBOBOX);
  await user.type(screen.getByRole('combobox'), 'ro');
  await user.click(await screen.findByRole('option'));
  expect(screen.getByRole('combobox').value).toBe('Rome');
});

test('an entry is built', async () => {
  OverlayHost.of(document.body).insert(new OverlayEntry({ builder: () => 'Entry' }));
  expect(screen.getByText('Entry').isConnected).toBe(true);
});

test('a toast is read, and its action pressed', async () => {
  const handle = toast('Deleted', { action: { label: 'Undo' } });
  await waitFor(() => expect(screen.getByRole('status').textContent).toContain('Deleted'));
  await user.click(screen.getByRole('button', { name: 'Undo' }));
  expect(await handle.closed).toBe('select');
});

test('dialog() is answered', async () => {
  const answer = dialog({ message: 'Delete it?' });
  await screen.findByText('Delete it?');
  await user.click(screen.getByRole('button', { name: 'OK' }));
  expect(await answer).toBe('confirm');
});
