import { forEachDifference, type IntMap, lookUp, withEntry } from "./int-map.js";

/** One side of a yes-or-no question, such as "this Option is present". */
export interface Claim {
  /** Shared with its negation. */
  readonly id: number;
  readonly negation: Claim;
  /** A call may make it untrue, as it may "`this.user` is empty". */
  readonly endsAtCall: boolean;
  /** It may be one side of a "this or that". Such clauses outlive calls. */
  readonly mayBeInClause: boolean;
}

/** At least one of these claims holds. A clause of one is a plain fact. */
export type Clause = readonly Claim[];

interface Entry {
  readonly known: Claim | undefined;
  /** The longer clauses that mention this question, oldest first. */
  readonly clauses: readonly Clause[];
}

/** A persistent set of clauses, indexed by question. */
export type Clauses = IntMap<Entry>;

// Both bounds only lose knowledge. They keep the work of a join or a write constant.
const LONGEST_CLAUSE = 5;
const MOST_CLAUSES_A_QUESTION = 32;

const NOTHING: Entry = { known: undefined, clauses: [] };

function entryOf(set: Clauses, { id }: Claim): Entry {
  return lookUp(set, id) ?? NOTHING;
}

function update(set: Clauses, claim: Claim, change: Partial<Entry>): Clauses {
  const entry = { ...entryOf(set, claim), ...change };
  return withEntry(set, claim.id, entry.known || entry.clauses.length > 0 ? entry : undefined);
}

export function holds(set: Clauses, claim: Claim): boolean {
  return entryOf(set, claim).known === claim;
}

/** All that is known of a question. */
export function clausesAbout(set: Clauses, claim: Claim): readonly Clause[] {
  const { known, clauses } = entryOf(set, claim);
  return known ? [[known], ...clauses] : clauses;
}

/** The claims of a clause that are not known to be false. */
export function openClaimsOf(set: Clauses, clause: Clause): Clause {
  return clause.filter((claim) => !holds(set, claim.negation));
}

export function implies(set: Clauses, clause: Clause): boolean {
  const isStronger = (other: Clause): boolean =>
    other.every((claim) => clause.includes(claim) || holds(set, claim.negation));
  return clause.some(
    (claim) =>
      holds(set, claim) || (clause.length > 1 && entryOf(set, claim).clauses.some(isStronger)),
  );
}

/** The clause that holds if either does; undefined if it says nothing or may not be kept. */
export function eitherOf(left: Clause, right: Clause): Clause | undefined {
  const clause = [...left, ...right.filter((claim) => !left.includes(claim))];
  const isWorthKeeping =
    clause.length > 1 &&
    clause.length <= LONGEST_CLAUSE &&
    clause.every((claim) => claim.mayBeInClause && !clause.includes(claim.negation));
  return isWorthKeeping ? clause : undefined;
}

export function remove(set: Clauses, clause: Clause): Clauses {
  return clause.reduce((rest, claim) => {
    if (clause.length === 1) {
      return holds(rest, claim) ? update(rest, claim, { known: undefined }) : rest;
    }
    const clauses = entryOf(rest, claim).clauses.filter((other) => other !== clause);
    return update(rest, claim, { clauses });
  }, set);
}

export function add(set: Clauses, clause: Clause): Clauses {
  return clause.reduce((grown, claim) => {
    if (clause.length === 1) return update(grown, claim, { known: claim });
    const { clauses } = entryOf(grown, claim);
    const oldest = clauses.length >= MOST_CLAUSES_A_QUESTION ? clauses[0] : undefined;
    const roomy = oldest ? remove(grown, oldest) : grown;
    return update(roomy, claim, { clauses: [...entryOf(roomy, claim).clauses, clause] });
  }, set);
}

/** The clauses that only the one set holds, and those that only the other does. */
export function differenceOf(left: Clauses, right: Clauses): [Clause[], Clause[]] {
  const [onlyLeft, onlyRight] = [new Set<Clause>(), new Set<Clause>()];
  const collect = (into: Set<Clause>, own: Entry, other: Entry): void => {
    if (own.known && own.known !== other.known) into.add([own.known]);
    if (own.clauses === other.clauses) return;
    for (const clause of own.clauses) if (!other.clauses.includes(clause)) into.add(clause);
  };
  forEachDifference(left, right, (ours = NOTHING, theirs = NOTHING) => {
    collect(onlyLeft, ours, theirs);
    collect(onlyRight, theirs, ours);
  });
  return [[...onlyLeft], [...onlyRight]];
}
