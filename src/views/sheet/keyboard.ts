import { bringIntoView } from '../../base/dom/boxes.js';
import { isEditable } from '../../base/dom/focusable.js';
import { contains, focusedElement } from '../../base/dom/tree.js';

/** Keeps the field that is being typed in within a sheet that the on-screen keyboard has shortened. */
export function revealField(surface: HTMLElement): void {
  const focused = focusedElement(surface);
  if (isEditable(focused) && contains(surface, focused)) bringIntoView(focused!);
}
