import {
  add,
  type Claim,
  type Clause,
  type Clauses,
  clausesAbout,
  differenceOf,
  eitherOf,
  holds,
  implies,
  openClaimsOf,
  remove,
} from "./clauses.js";

const MOST_ENDING_AT_CALL = 16;
const MOST_ON_THE_NARROW_SIDE = 4;
const MOST_ON_THE_WIDE_SIDE = 24;

/** What holds if all of `left` do or all of `right` do: each "l or r". The bounds only lose facts. */
function combine(left: readonly Clause[], right: readonly Clause[]): Clause[] {
  if (left.length > right.length) return combine(right, left);
  const shortest = (clauses: readonly Clause[], count: number): Clause[] =>
    clauses.toSorted((a, b) => a.length - b.length).slice(0, count);
  const wide = left.length > 0 ? shortest(right, MOST_ON_THE_WIDE_SIDE) : [];
  return shortest(left, MOST_ON_THE_NARROW_SIDE)
    .flatMap((one) => wide.map((other) => eitherOf(one, other)))
    .filter((clause) => clause !== undefined);
}

function addNew(set: Clauses, clauses: readonly Clause[]): Clauses {
  return clauses.reduce((grown, it) => (implies(grown, it) ? grown : add(grown, it)), set);
}

/** What is known at one point of a function. Immutable; a copy at a branch costs nothing. */
export class Facts {
  static readonly NONE = new Facts(undefined, [], 0);
  static readonly UNREACHABLE = new Facts(undefined, [], Infinity);

  private constructor(
    private readonly clauses: Clauses,
    /** The known claims that the next call ends. */
    private readonly endingAtCall: readonly Claim[],
    /**
     * How many tests on the way here contradicted what was known, as `o.isEmpty()` being true does
     * after `o = Option.of(1)`. A join ignores the side that has more of them. Its code is still
     * checked, taking the latest test at its word.
     */
    readonly contradictions: number,
  ) {}

  get isReachable(): boolean {
    return this.contradictions < Infinity;
  }

  get mayChangeInCall(): boolean {
    return this.endingAtCall.length > 0;
  }

  holds(claim: Claim): boolean {
    return holds(this.clauses, claim);
  }

  knowsOf(claim: Claim): boolean {
    return clausesAbout(this.clauses, claim).length > 0;
  }

  withContradictions(contradictions: number): Facts {
    return contradictions === Infinity
      ? Facts.UNREACHABLE
      : new Facts(this.clauses, this.endingAtCall, contradictions);
  }

  /** These facts, the claim, and what follows from them. */
  assume(claim: Claim): Facts {
    if (!this.isReachable || this.holds(claim)) return this;
    let { clauses } = this;
    const learned = new Set([claim]);
    for (const next of learned) {
      if (holds(clauses, next.negation)) return this.contradictedBy(claim);
      clauses = add(clauses, [next]);
      for (const clause of clausesAbout(clauses, next)) {
        const [only, ...others] = openClaimsOf(clauses, clause);
        if (!only) return this.contradictedBy(claim);
        if (others.length === 0 && !holds(clauses, only)) learned.add(only);
      }
    }
    const endingAtCall = [...this.endingAtCall, ...[...learned].filter((it) => it.endsAtCall)];
    for (const oldest of endingAtCall.splice(0, endingAtCall.length - MOST_ENDING_AT_CALL)) {
      clauses = remove(clauses, [oldest]);
    }
    return new Facts(clauses, endingAtCall, this.contradictions);
  }

  /** These facts, and that at least one of the claims holds. */
  assumeOneOf(claims: Clause): Facts {
    if (claims.some((claim) => this.holds(claim) || claims.includes(claim.negation))) return this;
    const [first, ...others] = [...new Set(openClaimsOf(this.clauses, claims))];
    if (!first) return this.withContradictions(this.contradictions + 1);
    if (others.length === 0) return this.assume(first);
    const clause = eitherOf([first], others);
    const clauses = addNew(this.clauses, clause ? [clause] : []);
    return new Facts(clauses, this.endingAtCall, this.contradictions);
  }

  /** All that is known, without the clauses that a plain fact makes needless. */
  openClauses(): Clause[] {
    const [all] = differenceOf(this.clauses, undefined);
    return this.undecided(all);
  }

  private contradictedBy(claim: Claim): Facts {
    const rest = clausesAbout(this.clauses, claim).reduce(remove, this.clauses);
    return new Facts(rest, this.endingAtCall, this.contradictions + 1).assume(claim);
  }

  /** Drops all about `x`, and keeps what followed: "x or a" and "not x or b" leave "a or b". */
  forget(claim: Claim): Facts {
    const about = clausesAbout(this.clauses, claim);
    if (about.length === 0) return this;
    const besides = (side: Claim): Clause[] =>
      about.filter((it) => it.includes(side)).map((it) => it.filter((other) => other !== side));
    const consequences = combine(besides(claim), besides(claim.negation));
    const clauses = addNew(about.reduce(remove, this.clauses), consequences);
    return new Facts(clauses, this.endingAtCall, this.contradictions);
  }

  afterCall(): Facts {
    if (this.endingAtCall.length === 0) return this;
    const clauses = this.endingAtCall.reduce((rest, it) => remove(rest, [it]), this.clauses);
    return new Facts(clauses, [], this.contradictions);
  }

  /** What holds on either way in, including "this, or else that" where the two differ. */
  join(other: Facts): Facts {
    if (this.contradictions !== other.contradictions)
      return this.contradictions < other.contradictions ? this : other;
    if (this.clauses === other.clauses) return this;
    const [ours, theirs] = differenceOf(this.clauses, other.clauses);
    const lost = ours.filter((clause) => !implies(other.clauses, clause));
    const shared = theirs.filter((clause) => implies(this.clauses, clause));
    const onlyTheirs = theirs.filter((clause) => !shared.includes(clause));
    const alternatives = combine(this.undecided(lost), other.undecided(onlyTheirs));
    const clauses = addNew(lost.reduce(remove, this.clauses), [...shared, ...alternatives]);
    const endingAtCall = this.endingAtCall.filter((claim) => holds(clauses, claim));
    return new Facts(clauses, endingAtCall, this.contradictions);
  }

  private undecided(clauses: readonly Clause[]): Clause[] {
    return clauses
      .filter((clause) => clause.length === 1 || !clause.some((claim) => this.holds(claim)))
      .map((clause) => openClaimsOf(this.clauses, clause));
  }

  /** Those of these facts that also hold in `other`: this very object if all do. */
  intersect(other: Facts): Facts {
    if (other.contradictions > this.contradictions) return this;
    const [ours] = differenceOf(this.clauses, other.clauses);
    const lost = ours.filter((clause) => !implies(other.clauses, clause));
    if (lost.length === 0) return this;
    return new Facts(lost.reduce(remove, this.clauses), this.endingAtCall, this.contradictions);
  }

  claimsLearnedSince(earlier: Facts): Claim[] {
    const [ours] = differenceOf(this.clauses, earlier.clauses);
    return ours.filter((clause) => clause.length === 1).flat();
  }
}

/** Neighbours differ little, so joining from the end keeps each step small. */
export function joinAll(ways: readonly Facts[]): Facts {
  return ways.reduceRight((later, way) => way.join(later), Facts.UNREACHABLE);
}

/** The facts for each answer to a question: is it truthy, or is it present. */
export interface Split {
  readonly yes: Facts;
  readonly no: Facts;
}

export function undecided(facts: Facts): Split {
  return { yes: facts, no: facts };
}

export function decided(answer: boolean, facts: Facts): Split {
  // The other side is contradicted, not unreachable: a `get` there is still wrong.
  const contradicted = facts.withContradictions(facts.contradictions + 1);
  return answer ? { yes: facts, no: contradicted } : { yes: contradicted, no: facts };
}

export function splitOn(claim: Claim | undefined, facts: Facts): Split {
  return claim ? { yes: facts.assume(claim), no: facts.assume(claim.negation) } : undecided(facts);
}

export function negate({ yes, no }: Split): Split {
  return { yes: no, no: yes };
}

export function merge({ yes, no }: Split): Facts {
  return yes.join(no);
}

export function joinSplits(splits: readonly Split[]): Split {
  return { yes: joinAll(splits.map(({ yes }) => yes)), no: joinAll(splits.map(({ no }) => no)) };
}

/** Joins a split and keeps its answer in a new claim, as `const ok = o.isPresent()` does in `ok`. */
export function bind(claim: Claim | undefined, split: Split): Facts {
  if (!claim || split.yes === split.no) return merge(split);
  return split.yes.assume(claim).join(split.no.assume(claim.negation));
}
