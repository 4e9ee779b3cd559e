import type { Reason } from "./reasons.js";

// Every proof reports to this gate. It calls `refuse` if the new code would be wrong, and `doubt`
// if it only cannot rule out that the compiler will object. What a doubt costs is up to the caller:
// the codemod asks the compiler, and a rule offers a suggestion in place of a fix.

class Refusal {
  constructor(readonly reason: Reason) {}
}

interface Trial {
  readonly tolerates: (reason: Reason) => boolean;
  isDoubted: boolean;
}

/** The attempt that is running. Proofs are synchronous, so they need not pass it along. */
let trial: Trial | undefined;

/** Gives up the running attempt. */
export function refuse(reason: Reason): never {
  throw new Refusal(reason);
}

/** Marks the running attempt as unproven, or gives it up if its caller tolerates no such doubt. */
export function doubt(reason: Reason): void {
  if (!trial?.tolerates(reason)) refuse(reason);
  trial.isDoubted = true;
}

export interface Accepted<Result> {
  readonly result: Result;
  /** False if it got through with a doubt. */
  readonly isProven: boolean;
}

/**
 * Runs attempts at one rewrite, best first. Gives the first that is proven, else the first that is
 * only doubted, else the reason of the first refusal. An attempt that does not apply gives undefined.
 */
export function judge<Result>(
  attempts: Iterable<() => Result | undefined>,
  tolerates: (reason: Reason) => boolean = () => false,
): Accepted<Result> | Reason | undefined {
  const outer = trial;
  let doubted: Accepted<Result> | undefined;
  let reason: Reason | undefined;
  for (const attempt of attempts) {
    const own: Trial = (trial = { tolerates, isDoubted: false });
    try {
      const result = attempt();
      if (result === undefined) continue;
      if (!own.isDoubted) return { result, isProven: true };
      doubted ??= { result, isProven: false };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      reason ??= thrown.reason;
    } finally {
      trial = outer;
    }
  }
  return doubted ?? reason;
}

/** What an attempt gives, or undefined if it is refused or doubted. */
export function ifProven<Result>(attempt: () => Result | undefined): Result | undefined {
  const verdict = judge([attempt]);
  return typeof verdict === "object" ? verdict.result : undefined;
}
