// A picker is a list or menu of the page's own, such as a UI kit's select, that a control in a layer has opened.

import { isFocusLost } from '../../../base/dom/focusable.js';
import { CAPTURE, listen } from '../../../base/dom/listen.js';
import { onMutations } from '../../../base/dom/mutations.js';
import { overrideUntil, ownAttribute } from '../../../base/dom/overrides.js';
import { adoptRules } from '../../../base/dom/page-styles.js';
import { closest, contains, descendants, focusedElement, parentOf, rootOf } from '../../../base/dom/tree.js';
import { EXPANDED } from '../dismiss/escape.js';
import type { Layer } from '../layer.js';
import { isInside } from '../stack/stack.js';
import { raise, topModal } from '../stack/top-layer.js';

const RAISED = 'data-overlay-picker';
/** Undoes the browser's look for a popover, and loses to any rule of the page. */
const AS_IT_WAS = `:where([${RAISED}]){inset:auto;width:auto;height:auto;margin:0;padding:0;border:0;overflow:visible;color:inherit;background:none}`;

export interface Picker {
  /** Its list, and the submenus that are open out of that. */
  lists: Element[];
  /** Whether it is rendered outside the layer. Of a list that cannot be found, focus tells. */
  isElsewhere: boolean;
  hasFocus: boolean;
}

/** The list that a control in `area` has open: `null` if it cannot be found. */
function listOpenedIn(area: Element): Element | null | undefined {
  for (const control of descendants(area)) {
    if (!control.matches(EXPANDED) || ownAttribute(control, 'aria-expanded') !== 'true') continue;
    const id = control.getAttribute('aria-controls') ?? control.getAttribute('aria-owns') ?? '';
    return rootOf(control).getElementById(id) ?? document.getElementById(id);
  }
}

export function pickerIn({ view: { surface } }: Layer): Picker {
  const first = listOpenedIn(surface);
  const lists: Element[] = [];
  for (let list = first; list && !lists.includes(list); list = listOpenedIn(list)) lists.push(list);
  const focused = focusedElement(surface)!;
  const isAround = (list: Element): boolean => contains(focused, list) && !contains(focused, surface);
  return {
    lists,
    isElsewhere: first
      ? !contains(surface, first)
      : first === null && !isFocusLost() && !contains(surface, focused),
    hasFocus: lists.some((list) => contains(list, focused) || isAround(list)),
  };
}

/** The outermost box that floats around a list, short of what also holds the layer. */
function floatAround(list: Element, host: Element): HTMLElement | undefined {
  const floats = (box: Element): boolean =>
    !contains(box, host) && /fixed|absolute/.test(getComputedStyle(box).position);
  const inner = closest(list, floats);
  const parent = inner && parentOf(inner);
  return (parent && floatAround(parent, host)) ?? inner;
}

/** No `z-index` reaches over the top layer, so a picker that is rendered elsewhere joins the layer there. */
export function raisePickers(layer: Layer, signal: AbortSignal): void {
  const check = (): void => {
    const { lists, isElsewhere } = pickerIn(layer);
    for (const list of isElsewhere && !signal.aborted && !topModal() ? lists : []) {
      const float = floatAround(list, layer.host);
      if (!float || float.matches('[popover],dialog')) continue;
      adoptRules(rootOf(float), AS_IT_WAS, signal);
      overrideUntil(float, { popover: 'manual', [RAISED]: '' }, signal);
      raise(float);
      watch(float);
    }
  };
  // A list may be rendered a moment after its control has changed.
  const changed = (records: MutationRecord[]): unknown =>
    records.some(({ target }) => ownAttribute(target as Element, 'aria-expanded') === 'true') &&
    requestAnimationFrame(check);
  const watch = onMutations(
    { subtree: true, attributeFilter: ['aria-expanded', 'aria-controls'] },
    changed,
    signal,
  );
  watch(layer.host);
  listen(window, { focusin: (event) => isInside(layer, event) || check() }, signal, CAPTURE);
}
