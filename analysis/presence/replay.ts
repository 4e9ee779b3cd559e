import { Facts, joinAll } from "./facts.js";
import type { Flow, Journal } from "./flow.js";

/** Walks some code, and tells what happened during it. An enclosing journal gets a summary. */
export function withJournal<Result>(flow: Flow, walk: () => Result): [Result, Journal] {
  const journal: Journal = { throwPoints: [], forgotten: new Set() };
  flow.journals.push(journal);
  const result = walk();
  flow.journals.pop();
  if (journal.throwPoints.length > 0) flow.mayThrowAt(joinAll(journal.throwPoints));
  for (const claim of journal.forgotten) flow.journals.at(-1)?.forgotten.add(claim);
  return [result, journal];
}

/**
 * Walks code once, from facts that cover every way into it, and gives a function that applies its
 * outcome to one of those ways. Walking it once for each way would be exponential in the nesting.
 */
export function replayOn(
  flow: Flow,
  covering: Facts,
  walk: (facts: Facts) => Facts,
): (way: Facts) => Facts {
  const [end, { throwPoints, forgotten }] = withJournal(flow, () => walk(covering));
  if (!end.isReachable) return () => Facts.UNREACHABLE;
  const rewritten = [...forgotten].flatMap((claim) => [claim, claim.negation]);
  const learned = [...end.claimsLearnedSince(covering), ...rewritten.filter((it) => end.holds(it))];
  return (way) => {
    const kept = [...forgotten].reduce((rest, claim) => rest.forget(claim), way);
    const disturbed = throwPoints.length > 0 ? kept.afterCall() : kept;
    return learned.reduce((facts, claim) => facts.assume(claim), disturbed);
  };
}
