/** Puts `nodes` in `parent` in this order, and moves none that is in order already, which would lose its focus. */
export function arrange(parent: Element, nodes: Element[]): void {
  nodes.reduceRight<Element | null>((next, node) => {
    const isInOrder =
      node.parentNode === parent &&
      (!next || node.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING);
    return isInOrder ? node : parent.insertBefore(node, next);
  }, null);
}
