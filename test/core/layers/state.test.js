import {
  at,
  expect,
  expectPageUsable,
  frames,
  hidden,
  isFloating,
  LIFECYCLE,
  page,
  record,
  shown,
} from '../../support/page.js';

const ANCHOR = `<button ${at(300, 200)}>A</button>`;
const KINDS = {
  'smart-overlay-menu': ['top-curve="ease" bottom-curve="ease"', `${ANCHOR}<p slot="top">B</p>`],
  'anchor-tooltip': ['message="B"', ANCHOR],
  'anchor-popover': ['', `${ANCHOR}<p slot="content">B</p>`],
  'anchor-overlay': ['animation-duration="0"', `${ANCHOR}<p slot="content">B</p>`],
  'overlay-dialog': ['heading="A"', 'B'],
  'overlay-sheet': ['heading="A" snap-points="0.4 0.9"', 'B'],
  'overlay-toast': ['duration="0"', 'B'],
};

for (const [tag, [attributes, inside]] of Object.entries(KINDS)) {
  describe(`the state of <${tag}>`, () => {
    const make = (more = '') =>
      page(`<${tag} id="overlay" ${attributes} ${more}>${inside}</${tag}><div id="other"></div>`);
    const state = (overlay) => [overlay.open, overlay.hasAttribute('open'), isFloating(overlay)];

    it('is told in four events that do not bubble', async () => {
      const { $, overlay } = await make();
      const events = record(overlay, LIFECYCLE, ({ type, reason }) => `${type} ${reason}`);
      const bubbled = record($, LIFECYCLE);
      await overlay.toggle();
      expect(state(overlay)).to.eql([true, true, true]);
      await overlay.toggle();
      expect(state(overlay)).to.eql([false, false, false]);
      expect([events, bubbled]).to.eql([LIFECYCLE.split(' ').map((type) => `${type} api`), []]);
    });

    it('follows the last of fifty rapid toggles, and every promise settles', async () => {
      const { overlay } = await make();
      await Promise.all(Array.from({ length: 51 }, () => overlay.toggle()));
      expect(state(overlay)).to.eql([true, true, true]);
      await Promise.all(Array.from({ length: 49 }, () => overlay.toggle()));
      expect(state(overlay)).to.eql([false, false, false]);
    });

    it('heeds a veto, and a hide() from an overlay-show listener', async () => {
      const { overlay } = await make();
      for (const listener of [(event) => event.preventDefault(), () => overlay.hide()]) {
        overlay.addEventListener('overlay-show', listener, { once: true });
        overlay.open = true;
        await frames();
        expect(state(overlay)).to.eql([false, false, false]);
      }
      await overlay.show();
      overlay.addEventListener('overlay-hide', (event) => event.preventDefault());
      overlay.removeAttribute('open');
      await frames();
      expect(state(overlay)).to.eql([true, true, true]);
    });

    it('opens from markup; disabled closes and blocks', async () => {
      const { overlay } = await make('open');
      await shown(overlay);
      overlay.disabled = true;
      await hidden(overlay);
      await overlay.show();
      expect(state(overlay)).to.eql([false, false, false]);
    });

    it('survives a move, and closes on removal', async () => {
      const { overlay, other } = await make();
      await overlay.show();
      const events = record(overlay, LIFECYCLE, ({ reason }) => reason);
      other.append(overlay);
      await frames();
      expect(state(overlay)).to.eql([true, true, true]);
      overlay.remove();
      await frames();
      expect([overlay.open, events]).to.eql([false, ['removed', 'removed']]);
      expectPageUsable();
    });
  });
}
