import { onAbort } from '../../../base/dom/listen.js';
import { isPinched } from '../../../base/platform/keyboard.js';
import { onViewChange } from '../../../base/platform/viewport.js';
import type { Layer } from '../layer.js';

/** The styles that hold the page still would also stop a person from panning a view that they have pinched. */
export function allowPanning({ floats }: Layer, signal: AbortSignal): void {
  const mark = (): void => {
    for (const float of floats) float.classList.toggle('pinched', !signal.aborted && isPinched());
  };
  mark();
  onViewChange(mark, signal);
  onAbort(signal, mark);
}
