import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { commentsIn } from "../../analysis/syntax/comments.js";
import { textOf } from "../../analysis/source.js";
import { chainText, roleIn, step } from "../chains/steps.js";
import { functionInView } from "../../analysis/syntax/bindings.js";
import { mayComplete } from "../../analysis/syntax/completion.js";
import { statementCountOf } from "../../analysis/syntax/functions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import { typeOf } from "../../analysis/types/absence.js";
import { callbackText } from "./callbacks.js";
import { nextStatementOf, replaceStatements, soleStatementOf } from "./choices.js";
import { filtersSafely, type Guard, guardOf, reliesOnCondition } from "./guards.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { isNarrowingUsedAfter } from "./narrowing.js";
import { wayOut } from "./plans.js";
import { ignores, onlyGets, readsOf } from "./reads.js";

/** A longer body reads better under an `if`. It is also `max-callback-statements`' default. */
export const LONGEST_CALLBACK = 3;

/** The code after a call such as `process.exit()` counts on not being reached. */
function callsNever(file: LintedFile, code: TSESTree.Node): boolean {
  const { types } = file;
  const neverReturns = (call: TSESTree.CallExpression): boolean =>
    types
      ? ((typeOf(types, call)?.flags ?? 0) & types.ts.TypeFlags.Never) !== 0
      : functionInView(file, call.callee)?.returnType?.typeAnnotation.type === "TSNeverKeyword";
  return [...descendantsOf(code)].some((it) => it.type === "CallExpression" && neverReturns(it));
}

/** What a branch is as the body of a callback: its one expression, or its block. */
function bodyOf(file: LintedFile, branch: TSESTree.Node): TSESTree.Node | undefined {
  const only = soleStatementOf(branch);
  const expression = only?.type === "ExpressionStatement" ? only.expression : undefined;
  if (branch.type !== "BlockStatement") return expression;
  const needsBlock =
    expression?.type === "AssignmentExpression" || commentsIn(file, branch.range).length > 0;
  if (expression && !needsBlock) return expression;
  return mayComplete(branch) && statementCountOf(branch) <= LONGEST_CALLBACK ? branch : undefined;
}

/** A statement that runs `present` on the value, and `absent` if there is none. */
interface Effect {
  readonly statement: TSESTree.Node;
  readonly test: TSESTree.Node;
  readonly present: TSESTree.Node;
  readonly absent?: TSESTree.Node | undefined;
}

function effectAsCall(file: LintedFile, guard: Guard, effect: Effect): Improvement | undefined {
  const { subject, operation } = guard;
  const { library } = operation;
  const { statement, present, absent } = effect;
  const role = absent ? roleIn(library, "ifPresentOrElse") : roleIn(library, "ifPresent", "peek");
  const reads = readsOf(file, subject, present);
  if (!role || !onlyGets(reads) || (absent && !ignores(readsOf(file, subject, absent)))) {
    return undefined;
  }
  if (callsNever(file, statement) || reliesOnCondition(file, guard, statement)) return undefined;
  const callbacks = [callbackText(file, subject, present, reads.gets)];
  if (absent) callbacks.push(callbackText(file, subject, absent));
  if (!callbacks.every((it) => it !== undefined)) return undefined;
  const steps = [...guard.steps, step(role, ...callbacks)];
  const written = chainText(file, operation, subject, steps);
  return {
    node: effect.test,
    better: summaryOf(library, steps),
    edits: written && replaceStatements(file, statement, statement, written),
    isSafe: reads.isSteady && filtersSafely(file, guard),
  };
}

/** `if (o.isPresent()) use(o.get())`, with or without an `else`. */
export function effectOnPresence(
  file: LintedFile,
  statement: TSESTree.IfStatement,
): Improvement | undefined {
  const { parent, test, consequent, alternate } = statement;
  const isElseIf = parent.type === "IfStatement" && parent.alternate === statement;
  const guard = isElseIf ? undefined : guardOf(file, test);
  if (!guard) return undefined;
  const branches = guard.isPositive ? [consequent, alternate] : [alternate, consequent];
  const [present, absent] = branches.map((branch) => (branch ? bodyOf(file, branch) : undefined));
  if (!present || (alternate && !absent)) return undefined;
  return effectAsCall(file, guard, { statement, test, present, absent });
}

/** `o.isPresent() && use(o.get());` */
export function effectAfterAnd(
  file: LintedFile,
  { parent, operator, left, right }: TSESTree.LogicalExpression,
): Improvement | undefined {
  if (parent.type !== "ExpressionStatement" || operator === "??") return undefined;
  const guard = guardOf(file, left);
  if (guard?.isPositive !== (operator === "&&")) return undefined;
  return effectAsCall(file, guard, { statement: parent, test: left, present: right });
}

/** `if (o.isEmpty()) throw e; const value = o.get();` */
export function throwThenGet(
  file: LintedFile,
  node: TSESTree.IfStatement,
): Improvement | undefined {
  const thrown = node.alternate ? undefined : soleStatementOf(node.consequent);
  if (thrown?.type !== "ThrowStatement") return undefined;
  const next = nextStatementOf(node);
  const value = next?.type === "VariableDeclaration" ? next.declarations[0].init : undefined;
  const guard = value ? guardOf(file, node.test) : undefined;
  if (!next || !value || !guard || guard.isPositive) return undefined;
  const { subject, operation } = guard;
  const reads = readsOf(file, subject, value);
  if (reads.gets[0] !== value || isNarrowingUsedAfter(file, operation.library, subject, value)) {
    return undefined;
  }
  const plan = wayOut(file, guard, value, { value: thrown.argument, isThrown: true });
  const written = plan && chainText(file, operation, subject, plan.steps);
  if (!plan) return undefined;
  const declarationWith = (text: string): string =>
    applyEdits(textOf(file, next), [{ range: value.range, text }], next.range[0]);
  return {
    node: node.test,
    better: summaryOf(operation.library, plan.steps),
    edits: written && [
      ...written.imports,
      { range: [node.range[0], next.range[1]], text: declarationWith(written.text) },
    ],
    isSafe: plan.isSafe && reads.isSteady,
  };
}
