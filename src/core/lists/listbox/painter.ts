import type { Attributes } from '../../../base/dom/attributes.js';
import { childController } from '../../../base/dom/listen.js';
import {
  addOverride,
  keepAttributes,
  ownAttribute,
  removeOverride,
  type AttributeSource,
} from '../../../base/dom/overrides.js';
import { NATIVE_CONTROL } from '../../../base/dom/focusable.js';
import { textInSlot } from '../../../base/dom/text.js';
import { rootOf } from '../../../base/dom/tree.js';
import { speak } from '../../layers/stack/speak.js';
import { label } from '../../settings/defaults.js';
import { followers } from '../registry.js';
import { keepId, showLabel } from './control.js';
import type { Status } from './data-support.js';
import type { Listbox } from './listbox.js';
import { nameFor } from './naming.js';
import type { Option } from './selection.js';

function keep(element: Element, name: string, value: string | null): void {
  if (value !== element.getAttribute(name)) keepAttributes(element, { [name]: value });
}

const flag = (isOn: unknown): '' | null => (isOn ? '' : null);
const trueIf = (isOn: unknown): string | undefined => (isOn ? 'true' : undefined);

/** The one place where a listbox's state is written to the page. */
export class Painter implements AttributeSource {
  readonly #listbox: Listbox;
  #elements: HTMLElement[] = [];
  #active?: Option;
  #ticked = new Set<Option | undefined>();
  #announced?: { text: string; end: AbortController };

  constructor(listbox: Listbox) {
    this.#listbox = listbox;
  }

  /** For the listbox, its control and its field. */
  attributesFor(element: Element): Attributes {
    const { host, state, form, binding, isShown, error } = this.#listbox;
    const { mode, control, holder, field } = binding;
    // An id does not reach out of a shadow root; an element reference does.
    const idOf = (other: Element): string => (rootOf(other) === rootOf(element) ? keepId(other) : '');
    const attributes: Attributes = {};
    const activeRow = this.#listbox.rowOf(state.active);
    if (element === host) attributes['aria-busy'] = trueIf(host.loading);
    if (element === host && field) attributes.tabindex = '-1';
    if (element === (field ?? host)) attributes['aria-activedescendant'] = activeRow && idOf(activeRow);
    if (element !== host && (isShown || element === field)) attributes['aria-controls'] = idOf(host);
    if (element === field && host.for) {
      attributes['aria-autocomplete'] = 'list';
      if (field.localName === 'input')
        Object.assign(attributes, { role: 'combobox', 'aria-expanded': `${isShown}`, autocomplete: 'off' });
    }
    if (mode === 'select' && element === (control ?? field ?? host))
      Object.assign(attributes, {
        'aria-required': trueIf(host.required),
        'aria-invalid': trueIf(error),
        'aria-description': error || undefined,
      });
    if (element !== control) return attributes;
    const isBlocked = form.isDisabled && !control.matches(NATIVE_CONTROL);
    return {
      ...attributes,
      ...nameFor(control, holder, host),
      ...(control.localName !== 'textarea' && {
        role: ownAttribute(control, 'role') ?? 'combobox',
        'aria-expanded': `${isShown}`,
      }),
      disabled: form.isDisabled ? '' : undefined,
      'aria-disabled': trueIf(isBlocked),
      tabindex: isBlocked ? '-1' : undefined,
    };
  }

  isTicked(option: Option): boolean {
    return this.#ticked.has(option);
  }

  paint(): void {
    const { host, state, form, binding, data, lastRow } = this.#listbox;
    const { options, choices } = state;
    const isSelect = binding.mode === 'select';
    const readOnlyText = binding.field?.readOnly ? binding.field.value : undefined;
    // With no value kept, a read-only field's text stands for one. An option with an empty value stands for none.
    const text = isSelect ? (choices.length || host.multiple ? undefined : '') : readOnlyText;
    const named = text === undefined ? undefined : options.find(({ value }) => value === text);
    this.#ticked = new Set([named, ...(isSelect ? choices.map(({ option }) => option) : [])]);
    lastRow.draw();
    data?.draw();
    this.paintOptions();
    for (const group of host.querySelectorAll('overlay-group'))
      keep(
        group,
        'data-filtered',
        flag(!group.querySelector('overlay-option:not([hidden],[data-filtered])')),
      );
    const isEmpty =
      !lastRow.element && options.every((option) => option.hidden || state.filtered.has(option));
    this.#showStatus(host.loading ? 'loading' : (data?.status ?? (isEmpty ? 'empty' : undefined)));
    if (isSelect && state.text === undefined) showLabel(binding, state.label, host.multiple);
    if (isSelect || form.customError || form.isWritten) form.write(choices, options, binding.control);
    this.paintActive();
    for (const follower of followers.get(host) ?? []) follower.requestUpdate();
  }

  paintOptions(): void {
    const { state, data } = this.#listbox;
    for (const option of data?.rows.keys() ?? state.options) this.#paintOption(option);
  }

  /** All that a move of the active option changes. */
  paintActive(): void {
    const { host, state, binding } = this.#listbox;
    const { control, field } = binding;
    for (const option of [this.#active, (this.#active = state.active)]) if (option) this.#paintOption(option);
    const elements = [host, control, field].filter((element) => !!element);
    for (const left of this.#elements) if (!elements.includes(left)) removeOverride(left, this);
    for (const element of (this.#elements = elements)) {
      addOverride(element, this);
      if (element.getAttribute('aria-controls') === '') element.ariaControlsElements = [host];
      if (element.getAttribute('aria-activedescendant') === '')
        element.ariaActiveDescendantElement = this.#listbox.rowOf(state.active)!;
    }
  }

  #paintOption(option: Option): void {
    const { host, state, binding } = this.#listbox;
    const row = this.#listbox.rowOf(option);
    if (!row) return;
    const [isTicked, isActive] = [this.#ticked.has(option), option === state.active];
    // Under a field that keeps focus, screen readers speak the option that is selected.
    const selectsActive = !host.multiple && (binding.mode !== 'select' || binding.takesText);
    keep(row, 'data-filtered', flag(state.filtered.has(option)));
    keep(row, 'data-chosen', flag(isTicked));
    keep(row, 'data-active', flag(isActive));
    keep(row, 'aria-selected', `${selectsActive ? isActive : isTicked}`);
  }

  #showStatus(status: Status | undefined): void {
    const { host, binding, whileShown } = this.#listbox;
    const words = status ? label(host, status === 'empty' ? 'noOptions' : status) : '';
    host.showStatus(status, words);
    // A listbox that has focus is heard to be empty.
    const isSpoken = status && whileShown && (binding.field || status !== 'empty');
    const text = isSpoken ? textInSlot(host, status) || words : '';
    if (text === this.#announced?.text) return;
    this.#announced?.end.abort();
    this.#announced = text ? { text, end: childController(whileShown!) } : undefined;
    if (this.#announced) speak(host, text, this.#announced.end);
  }
}
