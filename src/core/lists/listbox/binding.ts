import { idIn } from '../../../base/dom/attributes.js';
import { isTextField } from '../../../base/dom/focusable.js';
import { closest, rootOf } from '../../../base/dom/tree.js';
import type { Layer } from '../../layers/layer.js';
import { isInOwnForm, type ListOpening } from '../registry.js';
import { isSameList } from './selection.js';

export type ListboxMode = 'suggestions' | 'select' | 'palette' | 'mention';

export interface BoundHost extends HTMLElement {
  readonly for?: string;
  readonly name: string;
  readonly multiple: boolean;
}

/** An overlay that has a listbox in its content. */
export interface Overlay extends HTMLElement {
  readonly for?: string;
  readonly open: boolean;
  readonly disabled: boolean;
  readonly layer: Layer;
  readonly openLayer?: Layer;
  readonly anchorControl?: HTMLElement;
}

/** What a listbox is, and which elements of the page it works with. */
export interface Binding {
  mode: ListboxMode;
  /** The button or field that shows a select's value, and opens it. */
  control?: HTMLElement;
  /** The element in that control that holds the label. */
  holder?: Element;
  /** The field that keeps focus while its keys drive the list. */
  field?: HTMLInputElement;
  /** Whether people type a query, in its field or its control. If not, its keys are those of a native select. */
  takesText: boolean;
  overlay?: Overlay;
  /** The ids by which it and its overlay name their elements. */
  ids: string[];
}

export function isTypedIn(element: Element | undefined): element is HTMLInputElement {
  return isTextField(element) && !element.readOnly;
}

function overlayAround(host: Element): Overlay | undefined {
  const content = host.closest('[slot=content],dialog,overlay-dialog,overlay-sheet');
  const overlay = content?.slot === 'content' && host.isConnected ? content.parentElement : undefined;
  return (overlay ?? undefined) as Overlay | undefined;
}

/** Whether it is what the overlay is for, and not one control among others in it. */
function fillsOverlay(host: Element, field: Element | undefined): boolean {
  const content = closest(host, ({ slot }) => slot === 'content')!;
  const controls = content.querySelectorAll('input,select,textarea,overlay-listbox');
  return !isInOwnForm(host) && [...controls].every((one) => one === host || one === field);
}

function findField(host: BoundHost, opening: ListOpening | undefined): Element | undefined {
  if (host.for) return (host.isConnected && rootOf(host).getElementById(idIn(host.for)!)) || undefined;
  return opening?.completion || isTextField(opening?.control) ? opening.control : undefined;
}

export function bind(host: BoundHost, opening: ListOpening | undefined, hasValue: boolean): Binding {
  const overlay = overlayAround(host);
  const anchor = overlay?.anchorControl;
  const holder = anchor?.querySelector('[data-overlay-value]') ?? undefined;
  const field = findField(host, opening) as HTMLInputElement | undefined;
  const ids = host.isConnected ? [host, overlay].flatMap((one) => idIn(one?.for) || []) : [];
  const takesText = !!(host.for || opening?.completion) || isTypedIn(field) || isTypedIn(anchor);
  const shared = { field, takesText, overlay, ids };
  if (opening?.completion) return { mode: 'mention', ...shared };
  const hasField = host.for || field || isTextField(anchor);
  if (!(host.name || host.multiple || holder || (hasValue && !hasField)))
    return { mode: host.for ? 'palette' : 'suggestions', ...shared };
  const isDropdown = anchor && (holder || isTextField(anchor) || fillsOverlay(host, field));
  return { mode: 'select', ...shared, ...(isDropdown && { control: anchor, holder }) };
}

export function isSameBinding(a: Binding, b: Binding): boolean {
  const [one, other] = [a, b].map((binding) => Object.values(binding).flat());
  return isSameList(one!, other!);
}
