import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { applyEdits } from "../rewrite/writing/snippets.js";
import { commentsIn } from "../safety/comments.js";
import { textOf } from "../source.js";
import { chainText, roleIn, step } from "../spelling/steps.js";
import { mayComplete } from "../syntax/completion.js";
import { statementCountOf } from "../syntax/functions.js";
import { nextStatementOf, replaceStatements, soleStatementOf } from "./choices.js";
import { guardOf, reliesOnCondition } from "./guards.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { callbackOf, readsOf } from "./reads.js";
import { isConditionSafe, wayOut } from "./test-then-get.js";
import { isTypeChecked } from "./typing.js";

/** A longer body reads better under an `if`. It is also `max-callback-statements`' default. */
export const LONGEST_CALLBACK = 3;

/** What a branch is as the body of a callback: its one expression, or its block. */
function bodyOf(file: LintedFile, branch: TSESTree.Node): TSESTree.Node | undefined {
  const only = soleStatementOf(branch);
  const isBlock = branch.type === "BlockStatement";
  const hasComments = isBlock && commentsIn(file, branch.range).length > 0;
  if (only?.type === "ExpressionStatement" && !hasComments) return only.expression;
  return isBlock && mayComplete(branch) && statementCountOf(branch) <= LONGEST_CALLBACK
    ? branch
    : undefined;
}

/** `if (o.isPresent()) use(o.get())`, with or without an `else`. */
export function effectOnPresence(
  file: LintedFile,
  node: TSESTree.IfStatement,
): Improvement | undefined {
  const isInLadder = node.parent.type === "IfStatement" || node.alternate?.type === "IfStatement";
  const guard = isInLadder ? undefined : guardOf(file, node.test);
  if (!guard) return undefined;
  const { subject, operation, isPositive, condition } = guard;
  const [present, absent] = isPositive
    ? [node.consequent, node.alternate]
    : [node.alternate, node.consequent];
  const role = absent
    ? roleIn(operation.library, "ifPresentOrElse")
    : roleIn(operation.library, "ifPresent", "peek");
  const bodies = [present, ...(absent ? [absent] : [])].map(
    (branch) => branch && bodyOf(file, branch),
  );
  if (!role || !bodies.every((body) => body !== null && body !== undefined)) return undefined;
  const reads = bodies.map((body) => readsOf(file, subject, body));
  const [used, unused] = reads;
  if (!used?.gets.length || unused?.gets.length || reads.some((it) => it.usesOtherwise))
    return undefined;
  const callbacks = reads.map((it) => callbackOf(file, subject, it));
  if (!callbacks.every((it) => it !== undefined) || reliesOnCondition(file, guard, used.code))
    return undefined;
  const steps = [...guard.steps, step(role, ...callbacks)];
  const written = chainText(file, operation, subject, steps);
  return {
    node: node.test,
    better: summaryOf(operation.library, steps),
    edits: written && replaceStatements(file, node, node, written),
    isSafe: used.isSteady && isConditionSafe(file, condition),
  };
}

/** `if (o.isEmpty()) throw e; const value = o.get();` */
export function throwThenGet(
  file: LintedFile,
  node: TSESTree.IfStatement,
): Improvement | undefined {
  const thrown = node.alternate ? undefined : soleStatementOf(node.consequent);
  const next = thrown?.type === "ThrowStatement" ? nextStatementOf(node) : undefined;
  const value = next?.type === "VariableDeclaration" ? next.declarations[0].init : undefined;
  const guard = value ? guardOf(file, node.test) : undefined;
  if (!guard || guard.isPositive || !next || !value || thrown?.type !== "ThrowStatement")
    return undefined;
  const { subject, operation } = guard;
  const reads = readsOf(file, subject, value);
  const plan =
    reads.gets[0] === value
      ? wayOut(file, guard, value, { value: thrown.argument, isThrown: true })
      : undefined;
  if (!plan) return undefined;
  const written = chainText(file, operation, subject, plan.steps);
  const declaration =
    written &&
    applyEdits(textOf(file, next), [{ range: value.range, text: written.text }], next.range[0]);
  return {
    node: node.test,
    better: summaryOf(operation.library, plan.steps),
    edits:
      written && declaration
        ? [...written.imports, { range: [node.range[0], next.range[1]], text: declaration }]
        : undefined,
    // The guard may also narrow the Option for the code that follows.
    isSafe:
      plan.keepsTypes && reads.isSteady && !(operation.library.presentTypes && isTypeChecked(file)),
  };
}
