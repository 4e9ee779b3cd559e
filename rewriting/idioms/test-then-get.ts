import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { isInert } from "../../analysis/safety/inert.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { Draft } from "../chains/draft.js";
import { isStatement } from "../chains/outcomes.js";
import { asExpression } from "../chains/placement.js";
import { step } from "../chains/print.js";
import { chainOn } from "../chains/steps.js";
import { roleIn } from "../chains/words.js";
import { givesBoolean } from "./booleans.js";
import { type Choice, replaceChoice } from "./choices.js";
import { filtersOf, filtersSafely, type Guard, guardOf, reliesOnCondition } from "./guards.js";
import { type Improvement, improvementByChain } from "./improvement.js";
import { isNarrowingUsedAfter, keepingBooleanReturn } from "./narrowing.js";
import { planChoice } from "./plans.js";
import { ignores, type Reads, readsOf } from "./reads.js";

/** Whether a call in the guard's condition could put another Option in the tested place. */
function mayReplaceSubject(file: LintedFile, { subject, conditions }: Guard): boolean {
  const callsOut = ({ code, gets }: Reads): boolean =>
    [...descendantsOf(code)].some(
      (node) => /^(Call|New|TaggedTemplate)Expression$/.test(node.type) && !gets.includes(node),
    );
  return conditions.some(callsOut) && !isInert(file, subject);
}

/** `o.isPresent() ? f(o.get()) : d`, in any of the forms of a choice. */
export function choiceOnPresence(file: LintedFile, choice: Choice): Improvement | undefined {
  const { node, ifTrue, ifFalse } = choice;
  const guard = guardOf(file, node.test);
  if (!guard) return undefined;
  const { subject, operation, isPositive } = guard;
  const [present, absent] = isPositive ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  if (isStatement(present) || !ignores(readsOf(file, subject, absent))) return undefined;
  // The test that throws also narrows the Option for the code that follows.
  if (isStatement(absent) && isNarrowingUsedAfter(file, operation.library, subject, choice.last))
    return undefined;
  if ([present, absent].some((it) => reliesOnCondition(file, guard, it))) return undefined;
  const reads = readsOf(file, subject, present);
  const draft = new Draft(file, operation, choice.range);
  const isSteady = reads.isSteady && (reads.gets.length > 0 || !mayReplaceSubject(file, guard));
  const found = improvementByChain(
    draft,
    node.test,
    () => {
      const ending = planChoice(draft, guard, reads, absent);
      return ending && [...filtersOf(draft, guard), ...ending];
    },
    (steps) => replaceChoice(draft, choice, chainOn(file, subject, steps)),
  );
  return found && { ...found, isSafe: found.isSafe && isSteady && filtersSafely(file, guard) };
}

/** In a test or a longer condition, `&&` reads as well as a chain, and may narrow. */
function isUsedAsValue(node: TSESTree.Expression): boolean {
  const { parent } = node;
  if ("test" in parent && parent.test === node) return false;
  return !/^(LogicalExpression|UnaryExpression|ExpressionStatement)$/.test(parent.type);
}

/** `o.isPresent() && p(o.get())` as a value. */
export function conditionOnValue(
  file: LintedFile,
  node: TSESTree.LogicalExpression,
): Improvement | undefined {
  const guard = isUsedAsValue(node) ? guardOf(file, node) : undefined;
  if (!guard?.conditions.every(({ code }) => givesBoolean(file, code))) return undefined;
  const { operation, subject, conditions } = guard;
  const { library } = operation;
  const direct = roleIn(library, "isPresentAnd");
  const draft = new Draft(file, operation, node.range);
  const found = improvementByChain(
    draft,
    node,
    () => {
      const filters = filtersOf(draft, guard);
      const last = direct && filters.pop();
      return [...filters, last ? { ...last, role: direct } : step("isPresent")];
    },
    (steps) => asExpression(draft, node, chainOn(file, subject, steps)),
  );
  if (!found) return undefined;
  // Kept in a constant, the condition may narrow what follows.
  const narrowsLater =
    node.parent.type === "VariableDeclarator" &&
    (isNarrowingUsedAfter(file, library, subject, node) ||
      reliesOnCondition(file, guard, enclosingFunction(node) ?? file.ast));
  const mayBecomeGuard = direct && library.narrowsOneWay;
  return {
    ...found,
    edits: mayBecomeGuard ? keepingBooleanReturn(file, node, subject, found.edits) : found.edits,
    isSafe: found.isSafe && conditions.every(({ isSteady }) => isSteady) && !narrowsLater,
  };
}
