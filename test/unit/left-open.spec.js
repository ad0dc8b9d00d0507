import 'smart-overlay-elements/testing.js';
import { screen } from '@testing-library/dom';
import user from '@testing-library/user-event';
import { dialog, toast } from 'smart-overlay-elements';
import { expect, test } from 'vitest';

test('a file may end with overlays open', async () => {
  document.body.innerHTML = `<anchor-popover><button>File</button>
    <overlay-menu slot="content"><overlay-menu-item>Save</overlay-menu-item></overlay-menu></anchor-popover>`;
  await user.click(await screen.findByRole('button', { name: 'File', expanded: false }));
  toast('Saved');
  void dialog({ message: 'Leave?' });
  expect(await screen.findByRole('button', { name: 'OK' })).toBeTruthy();
});
