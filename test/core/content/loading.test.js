import { html } from 'lit';
import { at, expect, focused, frames, isVisible, page, takeProblems, until } from '../../support/page.js';

const LOADING = '<b id="loading" slot="loading">Loading</b>';
const ANCHOR = `<button ${at(300, 200)}>A</button>`;
const KINDS = {
  'anchor-popover': ANCHOR,
  'anchor-tooltip': ANCHOR,
  'smart-overlay-menu': ANCHOR,
  'overlay-dialog': '',
  'overlay-sheet': '',
  'overlay-toast': '',
};

for (const [tag, inside] of Object.entries(KINDS)) {
  describe(`a builder’s promise in <${tag}>`, () => {
    async function waiting() {
      const elements = await page(
        `<${tag} id="overlay" duration="0" bottom-curve="ease">${inside}${LOADING}</${tag}>`,
      );
      const calls = [];
      elements.overlay.builder = ({ signal }) =>
        new Promise((resolve, reject) => calls.push({ resolve, reject, signal }));
      await elements.overlay.show();
      return { ...elements, calls };
    }

    it('shows the loading slot, and then its result, which takes focus where content does', async () => {
      const { overlay, loading, calls } = await waiting();
      expect(isVisible(loading)).to.be.true;
      calls[0].resolve(html`<input id="late" />`);
      await until(() => isVisible(overlay.querySelector('#late')));
      expect(isVisible(loading)).to.be.false;
      if (!/tooltip|toast/.test(tag)) await until(() => focused().id === 'late');
    });

    it('is dropped after closing, and its signal aborts', async () => {
      const { overlay, loading, calls } = await waiting();
      await overlay.hide();
      await overlay.show();
      calls[0].resolve('Stale');
      await frames();
      expect([
        calls.map(({ signal }) => signal.aborted),
        overlay.textContent.includes('Stale'),
        isVisible(loading),
      ]).to.eql([[true, false], false, true]);
      await overlay.hide();
      calls[1].reject(new Error('Aborted'));
      await frames();
    });

    it('is reported when it rejects, and the overlay works again', async () => {
      const { overlay, loading, calls } = await waiting();
      calls[0].reject(new Error('Offline'));
      await frames();
      expect([takeProblems(), isVisible(loading)]).to.eql([['Offline'], false]);
      await overlay.hide();
      await overlay.show();
      calls[1].resolve('Back');
      await until(() => overlay.textContent.includes('Back'));
    });
  });
}
