import type { Undo } from '../../../base/dom/attributes.js';
import { onDefined } from '../../../base/dom/definitions.js';
import { afterDispatch, CAPTURE, listen, onVisibilityChange, prevent } from '../../../base/dom/listen.js';
import { unwatch, watch, type Watcher } from '../../../base/dom/mutations.js';
import { rootOf } from '../../../base/dom/tree.js';
import { watchId } from '../../anchors/id-index.js';
import { isFilling } from '../../triggers/list-keys.js';
import { dropdowns } from '../registry.js';
import { pressKey } from './keys.js';
import type { Listbox } from './listbox.js';

function followField(listbox: Listbox, field: HTMLElement, signal: AbortSignal): void {
  const { host } = listbox;
  const keydown = (event: KeyboardEvent): void => pressKey(listbox, event);
  const input = (event: Event): void => {
    if (isFilling(event)) return listbox.itemsChanged();
    listbox.moveTo(undefined);
    afterDispatch(event, () => listbox.settle());
  };
  listen(field, { keydown, input, blur: () => listbox.state.awaited(false) }, signal, CAPTURE);
  listen(host, { mousedown: prevent }, signal);
  if (!host.for) return;
  const { mode, control } = listbox.binding;
  const focusout = ({ relatedTarget }: FocusEvent): void =>
    listbox.dropdown.leave(field, relatedTarget as Element | null);
  if (mode === 'select' && field !== control) listen(field, { focusout }, signal);
  // The page may have changed its text meanwhile, or shown the dialog that both are in.
  listen(field, { focus: () => listbox.restart() }, signal);
  onVisibilityChange([host], () => host.checkVisibility() === listbox.isShown || listbox.settle(), signal);
}

/** Has a listbox hear the elements that it is bound to. A closed one adds no listener, not even to a signal. */
export function connect(listbox: Listbox): Undo {
  const { host, binding } = listbox;
  const { control, field, overlay, ids } = binding;
  const end = new AbortController();
  // Its control or its field may come, go or change at any time.
  const watcher: Watcher = {
    mutated(records) {
      if (!records.length || records.some(({ target }) => !host.contains(target))) listbox.itemsChanged();
    },
  };
  const stops = ids.map((id) => watchId(rootOf(host), id, watcher));
  if (overlay) {
    watch(overlay, watcher);
    onDefined(overlay, () => listbox.itemsChanged(), end.signal);
  }
  if (field) followField(listbox, field, end.signal);
  if (control) dropdowns.set(control, listbox.dropdown);
  return () => {
    end.abort();
    for (const stop of stops) stop();
    if (overlay) unwatch(overlay, watcher);
    if (dropdowns.get(control!) === listbox.dropdown) dropdowns.delete(control!);
  };
}
