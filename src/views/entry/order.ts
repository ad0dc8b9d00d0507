/** Where entries go. With neither, on top. */
export interface EntryPosition<Entry> {
  above?: Entry;
  below?: Entry;
}

export interface Coverable {
  readonly opaque: boolean;
}

/** `order` with `group` put at `position`. Throws if that names no single place in it. */
export function placed<Entry>(
  order: Entry[],
  group: Entry[],
  { above, below }: EntryPosition<Entry>,
): Entry[] {
  if (above && below) throw new Error('Give an entry either above or below, not both.');
  const neighbour = above ?? below;
  const index = neighbour ? order.indexOf(neighbour) : order.length;
  if (index < 0) throw new Error(`The entry given as ${above ? 'above' : 'below'} is not in this host.`);
  const at = above ? index + 1 : index;
  return [...order.slice(0, at), ...group, ...order.slice(at)];
}

/** The index of the lowest entry that nothing covers. */
export function lowestVisible(order: Coverable[]): number {
  return Math.max(
    order.findLastIndex(({ opaque }) => opaque),
    0,
  );
}
