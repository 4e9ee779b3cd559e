import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import type { Role } from "../libraries/roles.js";
import { functionInView, isGlobal } from "../syntax/bindings.js";
import { mayComplete } from "../syntax/completion.js";
import { methodCallOf, unwrap } from "../syntax/expressions.js";
import { type FunctionNode, isFunction, returnedBy } from "../syntax/functions.js";
import { descendantsOf } from "../syntax/walk.js";
import { typeOf } from "../types/absence.js";
import { lambdaOf } from "./idioms.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, type Operation, operationIn } from "./operations.js";
import { shapeOf } from "./shapes.js";

const PEEKS: readonly Role[] = ["peek", "peekAsync", "peekEmpty", "peekOption"];

/** The calls, awaited or not, whose value is lost when that of the expression is. */
export function callsDroppedWith(node: TSESTree.Node): TSESTree.Node[] {
  const inner = unwrap(node);
  switch (inner.type) {
    case "AwaitExpression":
    case "CallExpression":
      return [node];
    case "ConditionalExpression":
      return [inner.consequent, inner.alternate].flatMap(callsDroppedWith);
    case "LogicalExpression":
      return callsDroppedWith(inner.right);
    case "SequenceExpression":
      return inner.expressions.flatMap(callsDroppedWith);
    default:
      return [];
  }
}

/** Whether a function is the callback of `forEach`, `ifPresent` or the like. */
export function isResultIgnored(file: LintedFile, { parent }: FunctionNode): boolean {
  const method = methodCallOf(parent);
  if (method?.name === "forEach") return shapeOf(file, method.receiver).collection !== undefined;
  const operation = operationIn(file, parent, "ifPresent", "ifPresentOrElse", "ifEmpty", "peek");
  // neverthrow's `andTee` is there to ignore the Result of its callback.
  return operation !== undefined && !(operation.role === "peek" && operation.library.holdsError);
}

const EFFECTS =
  /^(Assignment|Await|Call|New|TaggedTemplate|Update|Yield)Expression$|^ThrowStatement$/;

/** False for a callback such as `(user) => user.name`, which only computes a value. */
export function mayHaveEffect(file: LintedFile, callback: TSESTree.Node | undefined): boolean {
  const fn = callback && functionInView(file, callback);
  if (!fn) return true;
  return [...descendantsOf(fn.body)].some(
    (it) => EFFECTS.test(it.type) || (it.type === "UnaryExpression" && it.operator === "delete"),
  );
}

/** Whether a function that is written in place has a statement that is there only for its effect. */
export function hasEffectStatement(fn: TSESTree.Node | undefined): boolean {
  if (!fn || !isFunction(fn)) return false;
  return [...descendantsOf(fn.body)].some(({ type }) => type === "ExpressionStatement");
}

/** `(error) => new HttpError(error)` and `(error) => error.code` pass an error on, unseen. */
function onlyConvertsError(file: LintedFile, callback: TSESTree.Node | undefined): boolean {
  const result = lambdaOf(callback)?.result;
  return /^(New|Object)Expression$/.test(result?.type ?? "") || !mayHaveEffect(file, callback);
}

/** The part of a chain on a Result that decides whether it fails: all but the last maps and peeks. */
export function sourceOfErrorIn(file: LintedFile, chain: TSESTree.Node): TSESTree.Node {
  const step = operationIn(file, chain, "map", "peek", "peekAsync");
  return step?.subject ? sourceOfErrorIn(file, step.subject) : chain;
}

/** Whether a chain on a Result ends by handing its error to a callback: `save().mapErr(report)`. */
function isErrorHandledBy(file: LintedFile, chain: TSESTree.Node): boolean {
  const step = operationIn(file, sourceOfErrorIn(file, chain));
  if (step?.role === "peekEmpty" || step?.role === "peekOption") return true;
  const takesError = step !== undefined && ["mapBoth", "mapError", "or"].includes(step.role);
  return takesError && !onlyConvertsError(file, step && argumentOf(step, "onEmpty"));
}

/** Whether a call is made for what it does, as `stack.pop()` is, and not for its Option. */
export function isRunForEffect(file: LintedFile, call: TSESTree.Node, library: Library): boolean {
  if (operationIn(file, call, "take", "swap")) return true;
  // A `ResultAsync` is a promise too, and has to be awaited whatever its last step is.
  if (operationIn(file, call, ...PEEKS) && !library.resolvesTo) return true;
  if (library.holdsError && isErrorHandledBy(file, call)) return true;
  const method = methodCallOf(call);
  if (!method) return false;
  // `await found.ifJust(log)`: purify's `MaybeAsync` has the same methods as its `Maybe`.
  if (
    library.standsForNull &&
    PEEKS.some((role) => library.methods?.[role]?.includes(method.name)) &&
    call.parent?.type === "AwaitExpression"
  )
    return true;
  const isRemoval = method.name === "pop" || method.name === "shift";
  return isRemoval
    ? shapeOf(file, method.receiver).collection === "array"
    : isGlobal(file, method.receiver, "Object");
}

function returnsNothing(fn: FunctionNode | undefined): boolean {
  return (
    fn !== undefined &&
    !fn.async &&
    !fn.generator &&
    !returnedBy(fn).some(Boolean) &&
    mayComplete(fn.body)
  );
}

/** Whether a `map` has a callback that returns nothing, in a library that cannot hold that. */
export function mapsToNothing(file: LintedFile, map: Operation): boolean {
  const callback = argumentOf(map, "onPresent");
  if (!callback || map.library.mapToNull === "wraps") return false;
  const { types } = file;
  const signatures = (types && typeOf(types, callback)?.getCallSignatures()) ?? [];
  const isVoid =
    signatures.length > 0 &&
    signatures.every((it) => it.getReturnType().flags === types?.ts.TypeFlags.Void);
  return isVoid || returnsNothing(functionInView(file, callback));
}
