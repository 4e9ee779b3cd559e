import type { TSESTree } from "@typescript-eslint/utils";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import { type Source, textOf } from "../../../analysis/source.js";
import { termsOf } from "../../../analysis/syntax/conditions.js";
import type { Path } from "../../../analysis/syntax/paths.js";
import { statementsOf } from "../../../analysis/syntax/statements.js";
import { readsIn, valuePathOf } from "../../../analysis/syntax/values.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import type { Outcome } from "../../chains/outcomes.js";
import { type Clause, conditionsOf, declarationOf, subjectOf } from "./clauses.js";
import { exits } from "./flow.js";

/** Tests in a row, however they are nested, with what runs if all pass and if one fails. */
export interface Ladder {
  readonly clauses: readonly Clause[];
  readonly success: Outcome;
  readonly failure: Outcome;
  /** False if a later test fails in another way than the first. */
  readonly hasOneFailure: boolean;
  /** How many `if`s and ternaries it takes. */
  readonly depth: number;
}

type Level = Pick<Ladder, "clauses" | "success" | "failure">;

/** Before one test: the declaration of the tested value, and two constants or aliases. */
const MAX_DECLARATIONS = 3;

/** The kind of jump that may be left out at the end of an outcome. */
export type ImpliedJump = "ReturnStatement" | "ContinueStatement" | undefined;

/** The ladders that start with this code: one for each depth, the deepest last. */
export function laddersAt(source: Source, code: Outcome, implied: ImpliedJump): Ladder[] {
  const ladders: Ladder[] = [];
  const tested = new Set<Path>();
  for (let rest = code; ladders.length <= MAX_CHECKS;) {
    const outer = ladders.at(-1);
    const isExit = (it: Outcome): boolean =>
      outer !== undefined && areAlike(source, outer.failure, simplified(it, implied));
    const level = levelAt(source, rest, isExit);
    if (!level) break;
    const { clauses } = level;
    const isRelated = outer
      ? clauses.some(({ node }) => readsIn(source, [node], tested).length > 0)
      : clauses.some((clause) => clause.kind === "term" && subjectOf(source, clause));
    if (!isRelated) break;
    for (const clause of clauses) {
      const value = clause.kind === "term" ? subjectOf(source, clause) : clause.id;
      const path = value && valuePathOf(source, value);
      if (path) tested.add(path);
    }
    const failure = simplified(level.failure, implied);
    ladders.push({
      clauses: [...(outer?.clauses ?? []), ...clauses],
      success: simplified(level.success, implied),
      failure: outer?.failure ?? failure,
      hasOneFailure: !outer || (outer.hasOneFailure && isExit(level.failure)),
      depth: ladders.length + 1,
    });
    rest = level.success;
  }
  return ladders;
}

/** Reads declarations and the `if` or ternary after them. `isExit` knows how earlier tests fail. */
function levelAt(
  source: Source,
  code: Outcome,
  isExit: (code: Outcome) => boolean,
): Level | undefined {
  const declarations: Clause[] = [];
  for (const statement of code.slice(0, MAX_DECLARATIONS)) {
    const declaration = declarationOf(statement);
    if (!declaration) break;
    declarations.push(declaration);
  }
  const first = code[declarations.length];
  const fork = first?.type === "ReturnStatement" ? first.argument : first;
  if (fork?.type !== "IfStatement" && fork?.type !== "ConditionalExpression") return undefined;

  const after = code.slice(declarations.length + 1);
  const branches = [fork.consequent, fork.alternate].map(statementsOf);
  const stops = (branch: Outcome): boolean => fork.type !== "IfStatement" || exits(branch);
  // Nothing runs what follows, but it may declare something.
  if (branches.every(stops) && after[0]?.parent === first?.parent) return undefined;
  const [taken = [], other = []] = branches.map((branch) =>
    stops(branch) ? branch : [...branch, ...after],
  );
  const usual = conditionsOf(source, fork.test);
  // After `if (!row) continue;`, `if (row.isHidden) continue;` is a guard, and no check of `isHidden`.
  const [present, absent] = usual.negated ? [other, taken] : [taken, other];
  const isReversed = isExit(present) && !isExit(absent);
  const terms = isReversed ? termsOf(source, fork.test, !usual.negated) : usual.terms;
  return {
    clauses: [...declarations, ...terms],
    success: isReversed ? absent : present,
    failure: isReversed ? present : absent,
  };
}

/** Reads a lone `return x` as `x`, and leaves out a last jump that would happen anyway. */
export function simplified(code: Outcome, implied: ImpliedJump): Outcome {
  const last = code.at(-1);
  if (last?.type === "ReturnStatement" && last.argument) {
    return code.length === 1 ? [last.argument] : code;
  }
  const isImplied = last && last.type === implied && !("label" in last && last.label);
  return isImplied ? code.slice(0, -1) : code;
}

/** Whether two outcomes are spelled the same, indentation aside. */
export function areAlike(source: Source, one: Outcome, other: Outcome): boolean {
  return (
    one.length === other.length &&
    one.every((node, index) => {
      const twin = other[index];
      return node === twin || (twin && spellingOf(source, node) === spellingOf(source, twin));
    })
  );
}

/** The text without indentation, and then the literals as they are: in those, it counts. */
function spellingOf(source: Source, root: TSESTree.Node): string {
  const literals = [...descendantsOf(root)]
    .filter(({ type }) => type === "Literal" || type === "TemplateElement")
    .map((literal) => textOf(source, literal));
  return [
    textOf(source, root).replace(/\n[ \t]+|;$/g, (found) => (found.trim() ? "" : "\n")),
    ...literals,
  ].join("\0");
}
