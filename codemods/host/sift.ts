import type { Range } from "../../analysis/syntax/ranges.js";
import type { Objection } from "./confirm.js";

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
  // If setting one aside ended the objections, it has been tried by itself already.
  const [convicted] = lastSuspects.length === 1 ? lastSuspects : [];
  for (const suspect of rewrites.filter((it) => rejected.has(it) && it !== convicted)) {
    rejected.delete(suspect);
    const [objection] = objectionsWith(kept());
    if (objection) rejected.set(suspect, objection);
  }
  return rejected;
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
