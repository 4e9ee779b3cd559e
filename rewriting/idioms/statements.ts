import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { functionInView } from "../../analysis/syntax/bindings.js";
import { mayComplete } from "../../analysis/syntax/completion.js";
import { statementCountOf } from "../../analysis/syntax/functions.js";
import { statementsOf } from "../../analysis/syntax/statements.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { typeOf } from "../../analysis/types/absence.js";
import { Draft } from "../chains/draft.js";
import { effectEnding } from "../chains/effects.js";
import { orFailure } from "../chains/endings.js";
import { asExpression, asStatement } from "../chains/placement.js";
import { chainOn } from "../chains/steps.js";
import { aliasIn, bindGets } from "./callbacks.js";
import { nextStatementOf, soleStatementOf } from "./choices.js";
import { filtersOf, filtersSafely, type Guard, guardOf, reliesOnCondition } from "./guards.js";
import { type Improvement, improvementByChain } from "./improvement.js";
import { isNarrowingUsedAfter } from "./narrowing.js";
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

function suitsCallback(branch: TSESTree.Node): boolean {
  if (branch.type !== "BlockStatement") return branch.type === "ExpressionStatement";
  return (
    branch.body.length > 0 && mayComplete(branch) && statementCountOf(branch) <= LONGEST_CALLBACK
  );
}

/** A statement that runs `present` on the value, and `absent` if there is none. */
interface Effect {
  readonly statement: TSESTree.Node;
  readonly test: TSESTree.Node;
  readonly present: TSESTree.Node;
  readonly absent?: TSESTree.Node | null;
}

function effectAsCall(file: LintedFile, guard: Guard, effect: Effect): Improvement | undefined {
  const { subject, operation } = guard;
  const { statement, present, absent } = effect;
  const reads = readsOf(file, subject, present);
  if (!onlyGets(reads) || (absent && !ignores(readsOf(file, subject, absent)))) return undefined;
  if (callsNever(file, statement) || reliesOnCondition(file, guard, statement)) return undefined;
  const draft = new Draft(file, operation, statement.range);
  const code = statementsOf(present);
  const alias = aliasIn(file, code, reads.gets);
  const [success, gets] = alias ? [code.slice(1), reads.gets.slice(1)] : [code, reads.gets];
  const found = improvementByChain(
    draft,
    effect.test,
    () => {
      const value = bindGets(draft, subject, success, gets, alias);
      const ending = effectEnding(draft, { success, failure: statementsOf(absent ?? null) }, value);
      return [...filtersOf(draft, guard), ending];
    },
    (steps) => asStatement(draft, statement, chainOn(file, subject, steps)),
  );
  return (
    found && { ...found, isSafe: found.isSafe && reads.isSteady && filtersSafely(file, guard) }
  );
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
  const [present, absent] = guard.isPositive ? [consequent, alternate] : [alternate, consequent];
  if (!present || !suitsCallback(present) || (absent && !suitsCallback(absent))) return undefined;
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
  const draft = new Draft(file, operation, [node.range[0], value.range[1]]);
  const found = improvementByChain(
    draft,
    node.test,
    () => [orFailure(draft, { success: [value], failure: [thrown] }, value)],
    (steps) => {
      const before = draft.copy([next.range[0], value.range[0]], [next])("");
      return asExpression(draft, value, chainOn(file, subject, steps), { before });
    },
  );
  return found && { ...found, isSafe: found.isSafe && reads.isSteady };
}
