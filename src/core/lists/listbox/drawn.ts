// The rows that a listbox draws itself are plain elements with an option's look, and so need no other tag defined.

import { adoptStyles, type CSSResult } from '@lit/reactive-element';
import { render, type TemplateResult } from 'lit/html.js';
import { create, type Attributes } from '../../../base/dom/attributes.js';
import { OPTION_ROW, rowStyles } from '../../style/lists.js';
import type { Option, OptionElement } from './selection.js';

/** The option that each of those rows stands for. */
export const drawnRows = new WeakMap<EventTarget, Option>();

export function createDrawn(attributes: Attributes, styles: CSSResult, content: TemplateResult): HTMLElement {
  const element = create('div', attributes);
  const root = element.attachShadow({ mode: 'open' });
  adoptStyles(root, [styles]);
  render(content, root);
  return element;
}

/** With no `option`, the row is its own. */
export function createRow(slot: string | undefined, option?: Option): OptionElement {
  const element = createDrawn({ role: 'option', 'aria-selected': 'false', slot }, rowStyles, OPTION_ROW);
  const row = Object.assign(element, { value: option?.value ?? '', disabled: false });
  drawnRows.set(row, option ?? row);
  return row;
}
