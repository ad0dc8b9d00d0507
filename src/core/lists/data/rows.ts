import { css } from '@lit/reactive-element';
import { html } from 'lit/html.js';
import { create } from '../../../base/dom/attributes.js';
import { arrange } from '../../../base/dom/children.js';
import { keepAttributes } from '../../../base/dom/overrides.js';
import { groupStyles } from '../../style/lists.js';
import { descriptionOf } from '../item-list.js';
import { createDrawn, createRow } from '../listbox/drawn.js';
import type { ListboxHost } from '../listbox/listbox.js';
import type { DataOption, OptionElement } from '../listbox/selection.js';

export type Complain = (problem: string, cause?: unknown) => void;

const styles = css`
  ${groupStyles}
  /* Its heading comes into view with it. */
  ::slotted(:first-child) {
    scroll-margin-top: 2em;
  }
`;

function createGroup(name: string): HTMLElement {
  const content = html`<div part="label" aria-hidden="true" .textContent=${name}></div>
    <slot></slot>`;
  return createDrawn({ role: 'group', 'aria-label': name, slot: 'rows' }, styles, content);
}

/** The elements of the options that are in view. They stand among the page's nodes, where its CSS reaches them. */
export class Rows {
  byOption = new Map<DataOption, OptionElement>();
  readonly #host: ListboxHost;
  readonly #complain: Complain;
  #groups = new Map<string, HTMLElement>();
  /** The rows whose content is up to date. */
  #fresh = new WeakSet<Element>();

  constructor(host: ListboxHost, complain: Complain) {
    this.#host = host;
    this.#complain = complain;
  }

  invalidate(): void {
    this.#fresh = new WeakSet();
  }

  /** Has rows for `options` and no others. They start at the index `from`, of `count` or of -1 for an unknown number. */
  show(options: DataOption[], from: number, count: number): void {
    const before = [...this.byOption.values(), ...this.#groups.values()];
    const groups = new Map<string, HTMLElement>();
    const children = new Map<Element, Element[]>([[this.#host, []]]);
    this.byOption = new Map(options.map((option) => [option, this.rowFor(option)]));
    for (const [at, [option, row]] of [...this.byOption].entries()) {
      const name = String(option.data!.group || '');
      if (name && !groups.has(name)) {
        const group = this.#groups.get(name) ?? createGroup(name);
        groups.set(name, group);
        children.set(group, []).get(this.#host)!.push(group);
      }
      children.get(groups.get(name) ?? this.#host)!.push(row);
      keepAttributes(row, {
        slot: name ? null : 'rows',
        'aria-posinset': `${from + at + 1}`,
        'aria-setsize': `${count}`,
      });
    }
    this.#groups = groups;
    const staying = new Set([...children.values()].flat());
    for (const element of before) if (!staying.has(element)) element.remove();
    children.forEach((nodes, parent) => arrange(parent, nodes));
  }

  rowFor(option: DataOption): OptionElement {
    const row = this.byOption.get(option) ?? createRow(undefined, option);
    if (this.#fresh.has(row)) return row;
    const content = new DocumentFragment();
    const { description } = option.data!;
    content.append(this.#render(option) ?? option.label);
    if (description && !content.querySelector('[slot=description]'))
      content.append(create('span', { slot: 'description' }, description));
    // A press is lost if what it began on is replaced.
    const { childNodes } = content;
    const isSame =
      childNodes.length === row.childNodes.length &&
      [...childNodes].every((node, at) => node.isEqualNode(row.childNodes[at]!));
    if (!isSame) row.replaceChildren(content);
    const { disabled } = option;
    keepAttributes(row, {
      ...descriptionOf(row),
      disabled: disabled ? '' : null,
      'aria-disabled': disabled ? 'true' : null,
    });
    this.#fresh.add(row);
    return row;
  }

  #render({ data }: DataOption): Node | string | null | undefined {
    try {
      const content = this.#host.renderOption?.(data!);
      if (!content || content instanceof Node || typeof content !== 'object') return content;
      this.#complain('renderOption must return a DOM node or text, not JSX or a template; showing the label');
    } catch (error) {
      this.#complain('renderOption has thrown; showing the label', error);
    }
  }
}
