import type { TSESTree } from "@typescript-eslint/utils";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import { type Source, textOf } from "../../../analysis/source.js";
import { presenceTermsOf } from "../../../analysis/syntax/conditions.js";
import type { Path } from "../../../analysis/syntax/paths.js";
import { statementsOf } from "../../../analysis/syntax/statements.js";
import { readsIn, valuePathOf } from "../../../analysis/syntax/values.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import type { Outcome } from "../../chains/outcomes.js";
import { exits } from "./flow.js";
import { declarationOf, type Step } from "./links.js";

/** Tests in a row, however they are nested, with what runs if all pass and if one fails. */
export interface Ladder {
  readonly steps: readonly Step[];
  readonly success: Outcome;
  readonly failure: Outcome;
  /** False if a later test fails in another way than the first. */
  readonly hasOneFailure: boolean;
}

type Level = Omit<Ladder, "hasOneFailure">;

/** The kind of jump that may be left out at the end of an outcome. */
export type ImpliedJump = "ReturnStatement" | "ContinueStatement" | undefined;

/** The ladders that start with this code: one for each depth, the deepest last. */
export function laddersAt(source: Source, code: Outcome, implied: ImpliedJump): Ladder[] {
  const ladders: Ladder[] = [];
  const tested = new Set<Path>();
  for (let level = levelAt(source, code); level; level = levelAt(source, level.success)) {
    const outer = ladders.at(-1);
    const { steps } = level;
    const isRelated = outer
      ? steps.some(({ node }) => readsIn(source, [node], tested).length > 0)
      : steps.some((step) => step.kind === "term" && step.check);
    if (!isRelated || ladders.length > MAX_CHECKS) break;
    for (const step of steps) {
      const value = step.kind === "term" ? step.check?.subject : step.id;
      const path = value && valuePathOf(source, value);
      if (path) tested.add(path);
    }
    const failure = simplified(level.failure, implied);
    ladders.push({
      steps: [...(outer?.steps ?? []), ...steps],
      success: simplified(level.success, implied),
      failure: outer?.failure ?? failure,
      hasOneFailure: !outer || (outer.hasOneFailure && areAlike(source, outer.failure, failure)),
    });
  }
  return ladders;
}

/** Reads up to two declarations and the `if` or ternary after them. */
function levelAt(source: Source, code: Outcome): Level | undefined {
  const declarations: Step[] = [];
  for (const statement of code.slice(0, 2)) {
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
  const { terms, negated } = presenceTermsOf(source, fork.test);
  return {
    steps: [...declarations, ...terms],
    success: negated ? other : taken,
    failure: negated ? taken : other,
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

function areAlike(source: Source, one: Outcome, other: Outcome): boolean {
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
