// From a key press to the first frame of a first opening, among 1,000 rows, with the CPU slowed four times.
import { setTimeout as sleep } from 'node:timers/promises';
import { blankPage, busy, mount, timeKeyUntil } from './page.mjs';

const ROWS = '<p style="width:60%;padding:8px;background:#ddd">See you at eight?</p>'.repeat(1000);
const OPEN = '<button id="open">Open</button>';
const BODY = '<p id="probe">Rename the file?</p><input aria-label="Name"><button>Save</button>';
const items = (tag) => `<${tag} id="probe">Reply</${tag}>${`<${tag}>Copy</${tag}>`.repeat(7)}`;
const onClick = (code) => `window.start = () => (document.querySelector('#open').onclick = () => ${code});`;
const wa = (...names) =>
  names.map((name) => `import '@awesome.me/webawesome/dist/components/${name}/${name}.js';`).join('');
const ionic = (...names) =>
  `import { initialize } from '@ionic/core/components'; initialize();
  ${names.map((name) => `import { defineCustomElement as ${name} } from '@ionic/core/components/ion-${name}.js'; ${name}();`).join('')}`;
const ours = (...tags) => tags.map((tag) => `import 'smart-overlay-elements/${tag}.js';`).join('');

/** For each library, its stylesheets, and for each kind its source and markup. `window.probe` shows once it is open. */
export const OPENINGS = {
  'The native element': {
    Menu: [
      '',
      `<button id="open" popovertarget="it">Open</button><div id="it" popover>${items('button')}</div>`,
    ],
    Dialog: [onClick('it.showModal()'), `${OPEN}<dialog id="it">${BODY}</dialog>`],
  },
  'Web Awesome': {
    styles: ['@awesome.me/webawesome/dist/styles/themes/default.css'],
    Menu: [
      wa('dropdown'),
      `<wa-dropdown><button id="open" slot="trigger">Open</button>${items('wa-dropdown-item')}</wa-dropdown>`,
    ],
    Dialog: [
      wa('dialog') + onClick('(it.open = true)'),
      `${OPEN}<wa-dialog id="it" label="Rename">${BODY}</wa-dialog>`,
    ],
    Sheet: [
      wa('drawer') + onClick('(it.open = true)'),
      `${OPEN}<wa-drawer id="it" label="Rename" placement="bottom">${BODY}</wa-drawer>`,
    ],
    Toast: [
      wa('toast') + onClick(`(it.create('Saved'), (window.probe = it.querySelector('wa-toast-item')))`),
      `${OPEN}<wa-toast id="it"></wa-toast>`,
    ],
  },
  Ionic: {
    styles: ['@ionic/core/css/core.css'],
    Menu: [ionic('popover', 'item'), `${OPEN}<ion-popover trigger="open">${items('ion-item')}</ion-popover>`],
    Dialog: [ionic('modal'), `${OPEN}<ion-modal trigger="open"><div>${BODY}</div></ion-modal>`],
    Sheet: [
      ionic('modal') + `window.start = () => (it.breakpoints = [0, 0.5]);`,
      `${OPEN}<ion-modal id="it" trigger="open" initial-breakpoint="0.5"><div>${BODY}</div></ion-modal>`,
    ],
    Toast: [
      `import { toastController } from '@ionic/core/components';${ionic('toast')}` +
        onClick(`toastController.create({ message: 'Saved' }).then((it) => (window.probe = it).present())`),
      OPEN,
    ],
  },
  'smart-overlay-elements': {
    Menu: [
      ours('anchor-popover', 'overlay-menu'),
      `<anchor-popover>${OPEN}<overlay-menu slot="content">${items('overlay-menu-item')}</overlay-menu></anchor-popover>`,
    ],
    Dialog: [
      ours('overlay-dialog') + onClick('it.show()'),
      `${OPEN}<overlay-dialog id="it" heading="Rename">${BODY}</overlay-dialog>`,
    ],
    Sheet: [
      ours('overlay-sheet') + onClick('it.show()'),
      `${OPEN}<overlay-sheet id="it" heading="Rename" snap-points="0.5">${BODY}</overlay-sheet>`,
    ],
    Toast: [
      `import { toast } from 'smart-overlay-elements/overlay-toast.js';` +
        onClick(
          `(toast('Saved'), (window.probe = document.querySelector('overlay-toast').shadowRoot.querySelector('[part=surface]')))`,
        ),
      OPEN,
    ],
  },
};

/** Also gives all the main thread's work to open and close it. */
export async function measureOpening(browser, { code, css, markup }, observe) {
  const [page] = await blankPage(browser, code, undefined, css);
  await page.evaluate(mount, markup + ROWS);
  await page.focus('#open');
  await sleep(700);
  await page.emulateCPUThrottling(4);
  await timeKeyUntil(page, 'window.probe?.checkVisibility()');
  const stop = await observe?.(page);
  let first;
  const { all } = await busy(page, async () => {
    await page.keyboard.press('Enter');
    first = await page.evaluate('window.result');
    await sleep(900);
    await page.keyboard.press('Escape');
    await sleep(900);
  });
  await stop?.();
  await page.close();
  return { first, all };
}
