export type Range = readonly [start: number, end: number];

interface Ranged {
  readonly range: Range;
}

/** In a list in source order, the index of the first item that starts at or after `position`. */
export function firstIndexFrom(items: readonly Ranged[], position: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle]?.range[0] ?? position) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The items, of a list in source order, that start inside the range. */
export function startingIn<Item extends Ranged>(
  items: readonly Item[],
  [start, end]: Range,
): Item[] {
  return items.slice(firstIndexFrom(items, start), firstIndexFrom(items, end));
}

export function covers(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}
