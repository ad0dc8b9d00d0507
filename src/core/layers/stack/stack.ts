import { CAPTURE, listen, onAbort } from '../../../base/dom/listen.js';
import { cameFrom, closest, contains, descendants } from '../../../base/dom/tree.js';
import type { Layer } from '../layer.js';
import { topModal } from './top-layer.js';

/** The open layers, bottom first. */
export const stack: Layer[] = [];

const watchers = new Set<() => void>();

/** Calls back when a layer joins or leaves the stack or takes another frame, until `signal` aborts. */
export function onStackChange(callback: () => void, signal: AbortSignal): void {
  watchers.add(callback);
  onAbort(signal, () => watchers.delete(callback));
}

export function tellOfStack(): void {
  for (const watcher of watchers) watcher();
}

/** The innermost open layer that `node` is in. */
export function layerAround(node: Element | null | undefined): Layer | undefined {
  const layerOn = (element?: Element): Layer | undefined =>
    stack.find(({ view }) => view.surface === element);
  return layerOn(closest(node, layerOn));
}

/** Whether, when it is in front, keys and Back are meant for it and not for the page. */
export function takesInput({ kind }: Layer): boolean {
  return kind === 'popup' || kind === 'modal';
}

export function childrenOf(layer: Layer): Layer[] {
  return stack.filter(({ parent }) => parent === layer).reverse();
}

/** Whether any part of a layer, or of one that was opened out of it, passes `test`. */
function someOf(layer: Layer, test: (part: Element | undefined) => boolean): boolean {
  const parts = [layer.view.surface, layer.frame?.backdrop?.children[0]];
  return parts.some(test) || childrenOf(layer).some((child) => someOf(child, test));
}

export function isInside(layer: Layer, event: Event): boolean {
  return someOf(layer, (part) => cameFrom(event, part));
}

export function holds(layer: Layer, node: Element | null): boolean {
  return someOf(layer, (part) => contains(part, node));
}

export function isUnderModal({ view, anchor }: Layer): boolean {
  const modal = topModal();
  return !!modal?.matches('dialog') && !contains(modal, view.surface) && !contains(modal, anchor);
}

const DISMISSIBLE = ':popover-open:not([popover=manual])';

/** The page's popovers that were open before each layer. */
const popoversBelow = new WeakMap<Layer, Set<unknown>>();

/** A popover of the page that is open over a layer, and so is the first to be dismissed. */
export function pagePopoverAbove(layer: Layer): HTMLElement | undefined {
  const { surface } = layer.view;
  if (!popoversBelow.has(layer)) return;
  const popovers = [...document.querySelectorAll<HTMLElement>(DISMISSIBLE), ...descendants(surface)];
  return popovers.findLast(
    (popover) =>
      popover.matches(DISMISSIBLE) && !contains(popover, surface) && !popoversBelow.get(layer)!.has(popover),
  );
}

export function notePopoversBelow(layer: Layer, signal: AbortSignal): void {
  const below = new Set<unknown>(document.querySelectorAll(DISMISSIBLE));
  popoversBelow.set(layer, below);
  listen(document, { beforetoggle: ({ target }) => below.delete(target) }, signal, CAPTURE);
}

/** Puts a layer on top until `signal` aborts. It closes every tooltip but one that it was opened from. */
export function addToStack(layer: Layer, signal: AbortSignal): void {
  if (layer.opening.isRehearsal) return;
  onAbort(signal, () => {
    if (stack.includes(layer)) stack.splice(stack.indexOf(layer), 1);
    for (const child of childrenOf(layer)) child.forceHide('removed');
    layer.parent = undefined;
    tellOfStack();
  });
  const base = layer.anchor ?? layer.host;
  for (const other of [...stack])
    if (other.kind === 'hint' && !holds(other, base)) void other.hide('replaced');
  if (signal.aborted) return;
  layer.parent = layerAround(base) ?? layerAround(layer.host);
  stack.push(layer);
  tellOfStack();
}
