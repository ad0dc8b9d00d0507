// A picker is a list or menu of the page's own, such as a UI kit's select, that a control in a layer has opened.

import { adoptRules } from '../../base/dom/page-styles.js';
import { isFocusLost } from '../../base/dom/focusable.js';
import { CAPTURE, listen, onAbort } from '../../base/dom/listen.js';
import { overrideUntil, ownAttribute } from '../../base/dom/overrides.js';
import { closest, contains, descendants, focusedElement, parentOf, rootOf } from '../../base/dom/tree.js';
import type { Layer } from './layer.js';
import { raise, topModal } from './top-layer.js';

export const EXPANDED = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';

const RAISED = 'data-overlay-picker';
/** Undoes the browser's look for a popover, and loses to any rule of the page. */
const AS_IT_WAS = `:where([${RAISED}]){inset:auto;width:auto;height:auto;margin:0;padding:0;border:0;overflow:visible;color:inherit;background:none}`;

interface Picker {
  list?: Element | null;
  /** Whether its list is rendered outside the layer. Of one that cannot be found, focus tells. */
  isElsewhere: boolean;
  hasFocus: boolean;
}

export function pickerIn({ view: { surface } }: Layer): Picker | undefined {
  for (const control of descendants(surface)) {
    if (!control.matches(EXPANDED) || ownAttribute(control, 'aria-expanded') !== 'true') continue;
    const id = control.getAttribute('aria-controls') ?? control.getAttribute('aria-owns') ?? '';
    const list = rootOf(control).getElementById(id) ?? document.getElementById(id);
    const focused = focusedElement(surface)!;
    return {
      list,
      isElsewhere: list ? !contains(surface, list) : !isFocusLost() && !contains(surface, focused),
      hasFocus:
        !!list && (contains(list, focused) || (contains(focused, list) && !contains(focused, control))),
    };
  }
}

/** Whether input outside a layer is for its picker. A list that always shows, as a command palette's, takes none. */
export function isPicking(layer: Layer): boolean {
  const picker = pickerIn(layer);
  return !!picker && (picker.isElsewhere || picker.hasFocus);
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
    const { list, isElsewhere } = (!signal.aborted && pickerIn(layer)) || {};
    const float = list && isElsewhere && !topModal() && floatAround(list, layer.host);
    if (!float || float.matches('[popover],dialog')) return;
    adoptRules(rootOf(float), AS_IT_WAS, signal);
    overrideUntil(float, { popover: 'manual', [RAISED]: '' }, signal);
    raise(float);
  };
  // Its list may be rendered a moment after its control has changed.
  const observer = new MutationObserver(() => requestAnimationFrame(check));
  observer.observe(layer.host, { subtree: true, attributeFilter: ['aria-expanded', 'aria-controls'] });
  onAbort(signal, () => observer.disconnect());
  const focusin = ({ target }: Event): unknown => contains(layer.host, target as Element) || check();
  listen(window, { focusin }, signal, CAPTURE);
}
