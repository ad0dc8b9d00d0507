// A popover, a context menu or a dialog may show as a bottom sheet. The code for that comes with `<overlay-sheet>`,
// so that only those who import it pay for it.

import { oneOf } from '../settings/kinds.js';
import { warn } from '../settings/setting.js';
import type { Layer } from './layer.js';
import type { Frame } from './view.js';

export type SheetPresentation = 'default' | 'sheet' | 'auto';

export const presentations = oneOf<SheetPresentation>(['default', 'sheet', 'auto']);

/** The width of view below which `auto` means a sheet. */
const NARROW = 600;

/** The boxes of a modal view. The `dialog` covers the screen, and holds the others. */
export interface ModalPieces {
  dialog: HTMLElement;
  backdrop: HTMLElement;
  surface: HTMLElement;
}

type MakeSheet = (layer: Layer, pieces: ModalPieces, signal: AbortSignal) => Frame;

/** `<overlay-sheet>` puts its frame here. */
export const sheets: { make?: MakeSheet } = {};

const warned = new WeakSet<Element>();

/** What makes a sheet of `host`, if it should be one now. */
export function sheetMaker(host: Element & { presentation?: SheetPresentation }): MakeSheet | undefined {
  const { presentation = 'default' } = host;
  if (presentation === 'default') return;
  if (!sheets.make && !warned.has(host)) {
    const advice = "import 'smart-overlay-elements/overlay-sheet.js'; using the usual look";
    warned.add(host);
    warn(host, 'presentation', presentation, advice);
  }
  return presentation === 'sheet' || innerWidth < NARROW ? sheets.make : undefined;
}
