import { delegatedPath } from '../../../base/dom/delegation.js';
import { isTextField, tryFocus } from '../../../base/dom/focusable.js';
import { afterDispatch, consume, type Handlers } from '../../../base/dom/listen.js';
import { isCharacterKey, isImeKey } from '../../../base/platform/keys.js';
import { containKey } from '../../layers/input/containment.js';
import { layerAround } from '../../layers/stack/stack.js';
import { isFilling } from '../../triggers/list-keys.js';
import { trackPointer } from '../pointer.js';
import { dropdowns, lists } from '../registry.js';
import { drawnRows } from './drawn.js';
import type { SelectDropdown } from './dropdown.js';
import { pressKey } from './keys.js';
import { Listbox } from './listbox.js';
import type { Option } from './selection.js';

function locate(path: EventTarget[]): { listbox?: Listbox; option?: Option } {
  const listbox = path.map((node) => lists.get(node as Element)).find((list) => list);
  const row = path.find((node) => drawnRows.has(node) || (node as Element).localName === 'overlay-option');
  const option = drawnRows.get(row!) ?? (row as Option | undefined);
  return listbox instanceof Listbox ? { listbox, option } : {};
}

/** The select whose button or field an event is aimed at. */
function selectAtTarget(): SelectDropdown | undefined {
  return dropdowns.get(delegatedPath()[0]!) as SelectDropdown | undefined;
}

/** A label passes its click on to the listbox, which cannot take focus while it is closed. */
function passFocusOn({ host, binding }: Listbox): void {
  if (!host.checkVisibility()) tryFocus(binding.control);
}

export const listboxHandlers: Handlers = {
  keydown(event) {
    const target = delegatedPath()[0]!;
    const select = isImeKey(event) ? undefined : selectAtTarget();
    if (select && event.key === 'Escape') afterDispatch(event, () => select.stopTyping(true));
    if (isCharacterKey(event) && !isTextField(target)) select?.typeWhileClosed(event);

    const listbox = lists.get(target);
    if (!(listbox instanceof Listbox)) return;
    const layer = layerAround(target);
    pressKey(listbox, event);
    if (event.defaultPrevented) containKey(event, layer);
  },

  input(event) {
    if (!isFilling(event)) selectAtTarget()?.type(event);
  },

  focusout({ relatedTarget }) {
    selectAtTarget()?.leave(delegatedPath()[0]!, relatedTarget as Element | null);
  },

  click(event) {
    const { listbox, option } = locate(delegatedPath());
    if (!listbox) return;
    if (!option) passFocusOn(listbox);
    else if (option.disabled || listbox.form.isDisabled) consume(event);
    else afterDispatch(event, () => listbox.choose(option));
  },

  focusin() {
    const { listbox } = locate(delegatedPath());
    selectAtTarget()?.focused();
    // WebKit focuses what a label names, though that is not rendered.
    if (listbox) passFocusOn(listbox);
  },

  pointerover(event) {
    const { listbox } = locate(delegatedPath());
    if (!listbox) return;
    const move = (moved: PointerEvent): void => {
      const { option } = locate(moved.composedPath());
      if (option && !option.disabled && !listbox.form.isDisabled) listbox.moveTo(option);
    };
    trackPointer(listbox.host, event, move, () => listbox.pointerLeft());
  },

  invalid() {
    const listbox = lists.get(delegatedPath()[0]!);
    if (listbox instanceof Listbox) listbox.dropdown.refused();
  },
};
