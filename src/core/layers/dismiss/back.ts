import { attempt, listen, onAbort } from '../../../base/dom/listen.js';
import { takeBack } from '../../../base/platform/spare-entry.js';
import type { Layer } from '../layer.js';
import { isPassing } from '../opening.js';
import { stack, takesInput } from '../stack/stack.js';
import { requestClose } from './escape.js';

/** With `back-closes`, the browser's Back does what Escape would. */
export function closeOnBrowserBack(layer: Layer): void {
  const { host, opening, view } = layer;
  // A sheet that is part of the page would hold Back for ever.
  const isFixture = view.persistent && layer.kind === 'panel';
  if (!host.backCloses || opening.isRehearsal || isPassing(opening.intent?.trigger) || isFixture) return;
  const isInFront = (other: Layer): boolean => other === layer || takesInput(other);
  const release = attempt(() => takeBack(() => requestClose(stack.findLast(isInFront)!)));
  // Back from a link in it finds it closed, whether the page is loaded again or comes from the cache.
  listen(window, { pagehide: () => layer.vanish('api') }, opening.signal);
  // A choice, or a press on the page, is likely to lead somewhere.
  const dismissals = layer.kind === 'modal' ? /escape|trigger|outside/ : /escape|trigger/;
  onAbort(opening.signal, () => release?.(dismissals.test(layer.closedBy)));
}
