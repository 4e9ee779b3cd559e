import type { Range } from "../../analysis/syntax/ranges.js";
import type { Objection } from "./confirm.js";

/** From this number on, trying halves takes fewer checks than trying each. */
const MANY_SUSPECTS = 12;

/** Code that was replaced. */
interface Replaced {
  readonly range: Range;
}

/**
 * After the compiler has objected to the rewrites of a file: those to drop, each with an objection.
 *
 * Each question costs a check of the file, so the rewrites nearest to an objection are set aside
 * until there is none. Nearness proves nothing: an error in one function can come from the type of
 * another. So each of those is then put back in turn, and is dropped only if it fails by itself.
 */
export function rejectedAmong<Rewrite extends Replaced>(
  rewrites: readonly Rewrite[],
  objections: readonly Objection[],
  objectionsWith: (kept: readonly Rewrite[]) => readonly Objection[],
): Map<Rewrite, Objection> {
  const rejected = new Map<Rewrite, Objection>();
  const kept = (): Rewrite[] => rewrites.filter((rewrite) => !rejected.has(rewrite));
  let lastSuspects: Rewrite[] = [];
  for (let left = objections; left.length > 0;) {
    const candidates = kept();
    for (const objection of left.toReversed()) {
      for (const suspect of nearestTo(objection.range, candidates))
        rejected.set(suspect, objection);
    }
    lastSuspects = candidates.filter((rewrite) => rejected.has(rewrite));
    left = rejected.size < rewrites.length ? objectionsWith(kept()) : [];
  }
  const suspects = rewrites.filter((rewrite) => rejected.has(rewrite));
  const convicted = blamedInEveryHalf(rewrites, suspects, objectionsWith);
  // If setting one aside ended the objections, it has been tried by itself already.
  if (lastSuspects.length === 1) lastSuspects.forEach((suspect) => convicted.add(suspect));
  for (const suspect of suspects.filter((it) => !convicted.has(it))) {
    rejected.delete(suspect);
    const [objection] = objectionsWith(kept());
    if (objection) rejected.set(suspect, objection);
  }
  return rejected;
}

/**
 * A shortcut for many suspects. They are put back half at a time, split by each bit of their index,
 * so that every one is tried without every other. One that draws an objection each time is its cause.
 */
function blamedInEveryHalf<Rewrite extends Replaced>(
  rewrites: readonly Rewrite[],
  suspects: readonly Rewrite[],
  objectionsWith: (kept: readonly Rewrite[]) => readonly Objection[],
): Set<Rewrite> {
  const bits = Math.ceil(Math.log2(suspects.length));
  if (suspects.length < MANY_SUSPECTS) return new Set();
  const blamed = new Set(suspects);
  for (let half = 0; half < 2 * bits; half++) {
    const aside = new Set(suspects.filter((_, index) => ((index >> (half >> 1)) & 1) === half % 2));
    const trial = rewrites.filter((rewrite) => !aside.has(rewrite));
    const nearest = objectionsWith(trial).map(({ range }) => nearestTo(range, trial));
    const blamedNow = new Set(nearest.filter(({ length }) => length === 1).flat());
    for (const rewrite of trial) if (!blamedNow.has(rewrite)) blamed.delete(rewrite);
  }
  return blamed;
}

/** Those that overlap the range, or else the last one before it: types flow forwards. */
function nearestTo<Rewrite extends Replaced>(
  [start, end]: Range,
  rewrites: readonly Rewrite[],
): readonly Rewrite[] {
  const within = rewrites.filter(({ range }) => range[0] <= end && start < range[1]);
  if (within.length > 0) return within;
  const before = rewrites.filter(({ range }) => range[0] <= start);
  return before.length > 0 ? before.slice(-1) : rewrites.slice(0, 1);
}
