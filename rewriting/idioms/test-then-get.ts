import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { isInert } from "../../analysis/safety/inert.js";
import { reliesOnWidening } from "../../analysis/safety/widening.js";
import { chainText, replaceNode, roleIn, step } from "../chains/steps.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { givesBoolean } from "./booleans.js";
import type { Choice } from "./choices.js";
import { type Guard, guardOf, filtersSafely, reliesOnCondition } from "./guards.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { isNarrowingUsedAfter, keepingBooleanReturn } from "./narrowing.js";
import { planFor } from "./plans.js";
import { ignores, type Reads, readsOf } from "./reads.js";
import { isTypeChecked } from "./typing.js";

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
  const guard = guardOf(file, choice.test);
  if (!guard) return undefined;
  const { subject, operation, isPositive } = guard;
  const { library } = operation;
  const [present, absent] = isPositive
    ? [choice.ifTrue, choice.ifFalse]
    : [choice.ifFalse, choice.ifTrue];
  if (present.isThrown || !ignores(readsOf(file, subject, absent.value))) return undefined;
  // The test that throws also narrows the Option for the code that follows.
  if (absent.isThrown && isNarrowingUsedAfter(file, library, subject, choice.last))
    return undefined;
  const reads = readsOf(file, subject, present.value);
  const plan = planFor(file, guard, reads, absent);
  if (!plan || [present, absent].some(({ value }) => reliesOnCondition(file, guard, value))) {
    return undefined;
  }
  const steps = [...guard.steps, ...plan.steps];
  const isSteady = reads.isSteady && (reads.gets.length > 0 || !mayReplaceSubject(file, guard));
  const widens =
    isTypeChecked(file) && reliesOnWidening(file, present.value, [present.value, absent.value]);
  return {
    node: choice.test,
    better: steps.length > 0 ? summaryOf(library, steps) : "the Option itself",
    edits: choice.replaceBy(chainText(file, operation, subject, steps)),
    isSafe: plan.isSafe && !widens && isSteady && filtersSafely(file, guard),
  };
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
  const steps = direct
    ? [...guard.steps.slice(0, -1), step(direct, ...(guard.steps.at(-1)?.args ?? []))]
    : [...guard.steps, step("isPresent")];
  // Kept in a constant, the condition may narrow what follows.
  const narrowsLater =
    node.parent.type === "VariableDeclarator" &&
    (isNarrowingUsedAfter(file, library, subject, node) ||
      reliesOnCondition(file, guard, enclosingFunction(node) ?? file.ast));
  const edits = replaceNode(file, node, chainText(file, operation, subject, steps));
  const mayBecomeGuard = direct && library.narrowsOneWay;
  return {
    node,
    better: summaryOf(library, steps),
    edits: mayBecomeGuard ? keepingBooleanReturn(file, node, subject, edits) : edits,
    isSafe: conditions.every(({ isSteady }) => isSteady) && !narrowsLater,
  };
}
