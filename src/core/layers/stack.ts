import { onAbort } from '../../base/dom/listen.js';
import { cameFrom, closest, contains } from '../../base/dom/tree.js';
import type { Layer } from './layer.js';

/** The open layers, bottom first. */
export const stack: Layer[] = [];

/** The innermost open layer that `node` is in. */
export function layerAround(node: Element | null | undefined): Layer | undefined {
  const layerOn = (element?: Element): Layer | undefined =>
    stack.find(({ view }) => view.surface === element);
  return layerOn(closest(node, layerOn));
}

export function childrenOf(layer: Layer): Layer[] {
  return stack.filter(({ parent }) => parent === layer).reverse();
}

/** Whether an event came from a layer's surface, or from a layer that was opened out of it. */
export function isInside(layer: Layer, event: Event): boolean {
  return cameFrom(event, layer.view.surface) || childrenOf(layer).some((child) => isInside(child, event));
}

export function holds(layer: Layer, node: Element | null): boolean {
  return contains(layer.view.surface, node) || childrenOf(layer).some((child) => holds(child, node));
}

/** Puts a layer on top until `signal` aborts. Hints that it does not stand on give way. */
export function addToStack(layer: Layer, signal: AbortSignal): void {
  const base = layer.view.anchor ?? layer.host;
  for (const other of [...stack]) {
    if (other.view.kind === 'hint' && !holds(other, base)) void other.hide('replaced');
  }
  layer.parent = layerAround(base) ?? layerAround(layer.host);
  stack.push(layer);
  onAbort(signal, () => {
    stack.splice(stack.indexOf(layer), 1);
    layer.parent = undefined;
  });
}
