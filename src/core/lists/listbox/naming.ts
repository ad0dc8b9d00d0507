import type { Attributes } from '../../../base/dom/attributes.js';
import { isTextField } from '../../../base/dom/focusable.js';
import { ownAttribute } from '../../../base/dom/overrides.js';
import { squeeze } from '../../../base/dom/text.js';
import { rootOf } from '../../../base/dom/tree.js';
import { placeholderIn } from './shown-value.js';

/** Each root's labels by their `for`, kept for one round of updates. `labels` searches the page for each control. */
const indexes = new Map<Node, Map<string, Element>>();

function labelFor(element: Element): Element | undefined {
  const root = rootOf(element);
  if (element.id && !indexes.has(root)) {
    if (!indexes.size) queueMicrotask(() => indexes.clear());
    const labels = [...root.querySelectorAll<HTMLLabelElement>('label[for]')];
    indexes.set(root, new Map(labels.reverse().map((label) => [label.htmlFor, label])));
  }
  return indexes.get(root)?.get(element.id);
}

function textAround(holder: Element | undefined, parent: Node): string {
  const read = (node: Node): string => {
    if (node instanceof Text) return node.data;
    const { ariaHidden, ariaLabel, alt } = node as HTMLImageElement;
    return node === holder || ariaHidden === 'true' ? '' : ariaLabel || alt || textAround(holder, node);
  };
  return [...((parent as Partial<HTMLSlotElement>).assignedNodes?.() ?? parent.childNodes)]
    .map(read)
    .join('');
}

/** The name that the page has given the listbox itself. */
export function givenName(host: Element): string {
  const labelledBy = (host.getAttribute('aria-labelledby') ?? '').split(/\s+/).filter(Boolean);
  const labels = labelledBy.length
    ? labelledBy.map((id) => rootOf(host).getElementById(id))
    : [labelFor(host)];
  return squeeze(
    labels.map((label) => label && textAround(host, label)).join(' ') || ownAttribute(host, 'aria-label'),
  );
}

/** A combobox gets no name from its content, which is its value. So a button's words become its name. */
export function nameFor(
  control: HTMLElement,
  holder: Element | undefined,
  host: Element & { name: string },
): Attributes {
  const isNamed = ['aria-label', 'aria-labelledby'].some((name) => ownAttribute(control, name));
  if (isNamed || labelFor(control) || control.closest('label:not([for])')) return {};
  const given = givenName(host);
  if (isTextField(control)) return { 'aria-label': given || undefined };
  const names = [
    given,
    textAround(holder, control),
    holder && placeholderIn(holder),
    control.title,
    host.name,
  ];
  return { 'aria-label': squeeze(names.find((name) => /[\p{L}\p{N}]/u.test(name ?? ''))) || undefined };
}
