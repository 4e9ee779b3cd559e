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

const MOST_PERISHABLE = 16;
const MOST_ON_THE_NARROW_SIDE = 4;
const MOST_ON_THE_WIDE_SIDE = 24;

/** Every clause made of one from each list, within a bound. */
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
    private readonly perishable: readonly Claim[],
    /**
     * How many tests on the way here contradicted what was known. Such a branch counts for nothing
     * at a join, but its code is still checked, by what the latest test said.
     */
    readonly doubt: number,
  ) {}

  get isReachable(): boolean {
    return this.doubt < Infinity;
  }

  holds(claim: Claim): boolean {
    return holds(this.clauses, claim);
  }

  knowsOf(claim: Claim): boolean {
    return clausesAbout(this.clauses, claim).length > 0;
  }

  withDoubt(doubt: number): Facts {
    return doubt === Infinity ? Facts.UNREACHABLE : new Facts(this.clauses, this.perishable, doubt);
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
    const perishable = [...this.perishable, ...[...learned].filter((it) => it.isPerishable)];
    for (const oldest of perishable.splice(0, perishable.length - MOST_PERISHABLE)) {
      clauses = remove(clauses, [oldest]);
    }
    return new Facts(clauses, perishable, this.doubt);
  }

  private contradictedBy(claim: Claim): Facts {
    const rest = clausesAbout(this.clauses, claim).reduce(remove, this.clauses);
    return new Facts(rest, this.perishable, this.doubt + 1).assume(claim);
  }

  /** Drops a question, and keeps what it said of the others. */
  forget(claim: Claim): Facts {
    const about = clausesAbout(this.clauses, claim);
    if (about.length === 0) return this;
    const besides = (side: Claim): Clause[] =>
      about.filter((it) => it.includes(side)).map((it) => it.filter((other) => other !== side));
    const consequences = combine(besides(claim), besides(claim.negation));
    const clauses = addNew(about.reduce(remove, this.clauses), consequences);
    return new Facts(clauses, this.perishable, this.doubt);
  }

  afterCall(): Facts {
    if (this.perishable.length === 0) return this;
    const clauses = this.perishable.reduce((rest, it) => remove(rest, [it]), this.clauses);
    return new Facts(clauses, [], this.doubt);
  }

  /** What holds on either way in, including "this, or else that" where the two differ. */
  join(other: Facts): Facts {
    if (this.doubt !== other.doubt) return this.doubt < other.doubt ? this : other;
    if (this.clauses === other.clauses) return this;
    const [ours, theirs] = differenceOf(this.clauses, other.clauses);
    const lost = ours.filter((clause) => !implies(other.clauses, clause));
    const shared = theirs.filter((clause) => implies(this.clauses, clause));
    const onlyTheirs = theirs.filter((clause) => !shared.includes(clause));
    const alternatives = combine(this.undecided(lost), other.undecided(onlyTheirs));
    const clauses = addNew(lost.reduce(remove, this.clauses), [...shared, ...alternatives]);
    const perishable = this.perishable.filter((claim) => holds(clauses, claim));
    return new Facts(clauses, perishable, this.doubt);
  }

  private undecided(clauses: readonly Clause[]): Clause[] {
    return clauses
      .filter((clause) => clause.length === 1 || !clause.some((claim) => this.holds(claim)))
      .map((clause) => openClaimsOf(this.clauses, clause));
  }

  /** Those of these facts that also hold in `other`: this very object if all do. */
  intersect(other: Facts): Facts {
    if (other.doubt > this.doubt) return this;
    const [ours] = differenceOf(this.clauses, other.clauses);
    const lost = ours.filter((clause) => !implies(other.clauses, clause));
    if (lost.length === 0) return this;
    return new Facts(lost.reduce(remove, this.clauses), this.perishable, this.doubt);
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
  // The other side is doubted, not unreachable: a `get` there is still wrong.
  const doubted = facts.withDoubt(facts.doubt + 1);
  return answer ? { yes: facts, no: doubted } : { yes: doubted, no: facts };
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

/** Merges a split, and lets a claim that nothing is known of yet stand for its answer. */
export function bind(claim: Claim | undefined, split: Split): Facts {
  if (!claim || split.yes === split.no) return merge(split);
  return split.yes.assume(claim).join(split.no.assume(claim.negation));
}
