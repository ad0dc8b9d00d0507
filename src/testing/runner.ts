import { descendants } from '../base/dom/tree.js';
import { replace } from './provide.js';

/** After a file, Vitest has jsdom empty the body, and takes the globals away before overlays have answered that. */
function keepBodyAtTeardown(): void {
  const { window: real } = (globalThis as { jsdom?: { window: Window } }).jsdom ?? {};
  if (!real) return;
  const { close } = real;
  real.close = (): void => {
    replace(real.document, { body: null });
    close.call(real);
  };
}

/** Node warns of a leak at a signal's eleventh listener, and all of an opening's clean-up hangs on one. */
function allowManyListeners(): void {
  type Events = { setMaxListeners(count: number, target: EventTarget): void };
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): Events } };
  const events = process?.getBuiltinModule?.('events');
  const isNodes = Object.getOwnPropertySymbols(new AbortController().signal).some(
    ({ description }) => description === 'kEvents',
  );
  if (!events || !isNodes) return;
  globalThis.AbortController = class extends AbortController {
    constructor() {
      super();
      events!.setMaxListeners(0, this.signal);
    }
  };
}

/** A test may send input in the same task that rendered an overlay, which no person can. */
function updateBeforeInput(): void {
  const update = (): void => {
    for (const element of descendants(document.documentElement)) {
      if ('runCommand' in element) (element as unknown as { performUpdate(): void }).performUpdate();
    }
  };
  for (const type of ['contextmenu', 'pointerover', 'pointerdown', 'click', 'keydown'])
    window.addEventListener(type, update, true);
}

/** Smooths over the ways in which a test runner is not a browser. */
export function suitRunner(): void {
  allowManyListeners();
  updateBeforeInput();
  keepBodyAtTeardown();
}
