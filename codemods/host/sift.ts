import type { Range } from "../../analysis/syntax/ranges.js";
import type { Objection } from "./confirm.js";

/** Code that was replaced. */
interface Replaced {
  readonly range: Range;
}

/**
 * The rewrites of one file that the compiler accepts together, after it has objected to all of them.
 *
 * Each question costs a check of the file, so the rewrites nearest to an objection are set aside
 * until there is none. Nearness proves nothing: an error in one function can come from the type of
 * another. So each of those is then put back in turn, and is dropped only if it fails by itself.
 */
export function acceptedAmong<Rewrite extends Replaced>(
  rewrites: readonly Rewrite[],
  objections: readonly Objection[],
  objectionsWith: (kept: readonly Rewrite[]) => readonly Objection[],
): readonly Rewrite[] {
  let kept = rewrites;
  let lastRefused = rewrites;
  for (let left = objections; left.length > 0;) {
    const suspects = new Set(left.flatMap(({ range }) => nearestTo(range, kept)));
    lastRefused = kept;
    kept = kept.filter((rewrite) => !suspects.has(rewrite));
    left = kept.length > 0 ? objectionsWith(kept) : [];
  }
  const accepted = new Set(kept);
  const wasRefusedAlone = lastRefused.length === kept.length + 1;
  for (const suspect of rewrites) {
    if (accepted.has(suspect) || (wasRefusedAlone && lastRefused.includes(suspect))) continue;
    const trial = rewrites.filter((rewrite) => rewrite === suspect || accepted.has(rewrite));
    if (objectionsWith(trial).length === 0) accepted.add(suspect);
  }
  return rewrites.filter((rewrite) => accepted.has(rewrite));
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
