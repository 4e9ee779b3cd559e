const BITS = 4;
const WIDTH = 1 << BITS;
const TOP_SHIFT = BITS * 5;

/**
 * A persistent map from small integers, as a trie. An update shares all but one path with the map
 * before it, so two maps with a common past are compared in time proportional to what changed.
 */
export type IntMap<Value> = readonly (IntMap<Value> | Value | undefined)[] | undefined;

export function lookUp<Value>(map: IntMap<Value>, key: number): Value | undefined {
  let level: unknown = map;
  for (let shift = TOP_SHIFT; shift >= 0 && level; shift -= BITS) {
    level = (level as unknown[])[(key >> shift) % WIDTH];
  }
  return level as Value | undefined;
}

export function withEntry<Value>(
  map: IntMap<Value>,
  key: number,
  value: Value | undefined,
  shift: number = TOP_SHIFT,
): IntMap<Value> {
  const level = map ? [...map] : [];
  const digit = (key >> shift) % WIDTH;
  level[digit] =
    shift === 0 ? value : withEntry(level[digit] as IntMap<Value>, key, value, shift - BITS);
  return level.some((child) => child !== undefined) ? level : undefined;
}

/** Calls `visit` for each key under which the two maps do not hold the very same value. */
export function forEachDifference<Value>(
  left: IntMap<Value>,
  right: IntMap<Value>,
  visit: (left: Value | undefined, right: Value | undefined) => void,
  shift: number = TOP_SHIFT,
): void {
  const width = Math.max(left?.length ?? 0, right?.length ?? 0);
  for (let digit = 0; digit < width; digit++) {
    const [ours, theirs] = [left?.[digit], right?.[digit]];
    if (ours === theirs) continue;
    if (shift === 0) visit(ours as Value | undefined, theirs as Value | undefined);
    else forEachDifference(ours as IntMap<Value>, theirs as IntMap<Value>, visit, shift - BITS);
  }
}
