// The four rules of docs/architecture.md, as they must stand whenever a run is at rest.
import { centre, expect, focused, isVisible } from '../../support/page.js';
import { hitAt } from './run.js';

const CHOICES = 'overlay-menu-item,overlay-option,[slot=actions]';

function aimStaysPut(run) {
  const front = run.questions.at(-1) ?? run.opening?.overlay;
  for (const choice of [...(front?.querySelectorAll(CHOICES) ?? [])].filter(
    (one) => isVisible(one) && !one.closest('overlay-toast'),
  ))
    expect(!!hitAt(centre(choice))?.closest('overlay-toast'), `a toast covers “${choice.textContent}”`).to.be
      .false;
  const { item, point } = run.opening ?? {};
  if (item && run.opening.overlay.open && run.standsStill && !run.questions.length)
    expect(item.contains(hitAt(point)), `“${item.textContent}” is still under the aim`).to.be.true;
}

function pageStaysThePages({ app, early, overlays, questions }) {
  const isBlocked =
    questions.length > 0 || overlays.some(({ shadowRoot }) => shadowRoot.querySelector(':modal'));
  const isLocked = [document.documentElement, document.body].some(
    (element) => getComputedStyle(element).overflowY === 'hidden',
  );
  expect(isLocked, 'the page is locked').to.equal(isBlocked || !!app.unlock);
  expect(app.placeholderNode.isConnected, 'the page’s text node is in the page').to.be.true;
  expect(app.ui.holder.textContent).to.equal(app.fruit || app.placeholder);
  expect(app.ui.composer.value).to.equal(app.draft);
  expect(early, 'events that came before the page had heard their input').to.eql([]);
}

function overlaysGoAlong({ app, opening, overlays }) {
  const isGone = opening?.key && !app.rows.some(({ key }) => key === opening.key);
  for (const overlay of overlays) {
    // A dialog has no anchor, and stands on the screen wherever its place in the page has slid to.
    const hasAnchor = 'anchor' in overlay;
    if ((app.away && (hasAnchor || app.away !== 'route')) || (isGone && overlay === opening.overlay))
      expect(overlay.open, `#${overlay.id} is open`).to.be.false;
    if (hasAnchor && overlay.open)
      expect(isVisible(overlay.contextTarget), `#${overlay.id} has its anchor`).to.be.true;
  }
  if (opening?.key && opening.overlay.open)
    expect(opening.overlay.contextTarget.closest('.row').dataset.key, 'its row').to.equal(opening.key);
}

function requestsEnd({ pending, questions }) {
  const count = (wanted) => [...pending].filter(({ name }) => name === wanted).length;
  expect(count('show()') + count('hide()'), 'show() and hide() that are pending').to.equal(0);
  expect(count('dialog()'), 'dialog() that are pending').to.equal(questions.length);
  if (!document.querySelector('overlay-toast[open]'))
    expect(count('toast()'), 'toast() that are pending').to.equal(0);
}

export const RULES = [aimStaysPut, pageStaysThePages, overlaysGoAlong, requestsEnd];

/** Gives a check that a change which leaves its anchor there has taken neither the open overlay nor its focus. */
export function expectToLast({ opening, questions }) {
  const overlay = questions.length ? undefined : opening?.overlay;
  const held = overlay?.contains(focused()) && focused();
  return () => {
    // A tooltip lasts only while its row is under the pointer.
    if (overlay && overlay.id !== 'tip') expect(overlay.open, `rule 3: #${overlay.id} stays open`).to.be.true;
    if (held) expect(focused() === held, `rule 3: focus stays in #${overlay.id}`).to.be.true;
  };
}
