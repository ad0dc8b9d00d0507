import { create, setStyles } from '../../base/dom/attributes.js';
import { textInSlot } from '../../base/dom/text.js';
import { createWrappingFrame } from './presentations/frame.js';
import { Panels } from './panels.js';
import type { LiftHost } from './settings.js';
import { Lift } from './presentations/lift.js';

let isWarm = false;

/**
 * A page's first lift waits for its fonts, its style sheets, its curves and its code to be compiled. This does
 * that work ahead: it lifts a stand-in, unseen, and throws it away. Of the page's content it uses only the text.
 */
export function warmUp(host: LiftHost): void {
  if (isWarm) return;
  isWarm = true;
  const text = `${textInSlot(host, 'top')} ${textInSlot(host, 'bottom')}`.slice(0, 200);
  const child = create('p', {}, text);
  const standIn = create(
    'div',
    {},
    child,
    create('overlay-menu', { slot: 'bottom' }, create('overlay-menu-item', {}, text)),
  );
  const frame = createWrappingFrame();
  const root = standIn.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [...host.shadowRoot!.adoptedStyleSheets];
  root.append(frame);

  // A root of its own takes the menu's listeners away with it.
  const hiddenRoot = create('div');
  hiddenRoot.attachShadow({ mode: 'open' }).append(standIn);
  setStyles(hiddenRoot, { position: 'fixed', visibility: 'hidden' });
  host.renderRoot.append(hiddenRoot);

  const end = new AbortController();
  const lift = new Lift(host, new Panels(), frame);
  lift.setUp(child, end.signal);
  lift.place();
  lift.animate(true, host.pressScale);
  end.abort();
  hiddenRoot.remove();
}
