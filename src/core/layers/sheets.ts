// A popover, a context menu or a dialog may show as a bottom sheet. The code for that comes with `<overlay-sheet>`,
// so that only those who import it pay for it.

import { oneOf } from '../settings/kinds.js';
import { warn } from '../settings/setting.js';
import type { Layer } from './layer.js';

export type SheetPresentation = 'default' | 'sheet' | 'auto';

export const presentations = oneOf<SheetPresentation>(['default', 'sheet', 'auto']);

/** The width of view below which `auto` means a sheet. */
const NARROW = 600;

export interface SheetParts {
  frame: HTMLElement;
  surface: HTMLElement;
  backdrop: HTMLElement;
}

/** Stands a view's surface at the bottom, and moves it in the view's place. */
export interface AsSheet {
  place(): void;
  activate(signal: AbortSignal): void;
  animate(opening: boolean): Animation[];
}

/** The surface is a sheet until `signal` aborts. */
export type MakeSheet = (layer: Layer, parts: SheetParts, signal: AbortSignal) => AsSheet;

const warned = new WeakSet<Element>();

/** What makes a sheet of `host`, if it should be one now. */
export function sheetMaker(host: Element & { presentation?: SheetPresentation }): MakeSheet | undefined {
  const { presentation = 'default' } = host;
  if (presentation === 'default') return;
  const { present } = (customElements.get('overlay-sheet') ?? {}) as { present?: MakeSheet };
  if (!present && !warned.has(host)) {
    warned.add(host);
    warn(
      host,
      'presentation',
      presentation,
      "import 'smart-overlay-elements/overlay-sheet.js'; using the usual look",
    );
  }
  return presentation === 'sheet' || innerWidth < NARROW ? present : undefined;
}
