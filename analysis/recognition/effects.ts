import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import type { Role } from "../libraries/roles.js";
import { functionInView, isGlobal } from "../syntax/bindings.js";
import { mayComplete } from "../syntax/completion.js";
import { methodCallOf, unwrap } from "../syntax/expressions.js";
import { type FunctionNode, returnedBy } from "../syntax/functions.js";
import { typeOf } from "../types/absence.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, type Operation, operationIn } from "./operations.js";
import { shapeOf } from "./shapes.js";

const PEEKS: readonly Role[] = ["peek", "peekEmpty", "peekOption"];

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
  return operationIn(file, parent, "ifPresent", "ifPresentOrElse", "peek") !== undefined;
}

/** Whether a call is made for what it does, and gives an Option only by the way. */
export function isRunForEffect(file: LintedFile, call: TSESTree.Node, library: Library): boolean {
  if (operationIn(file, call, ...PEEKS, "take", "swap")) return true;
  const method = methodCallOf(call);
  if (!method) return false;
  // An asynchronous twin of the Option has the same methods.
  if (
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

/** Where an absent result gives empty, such a `map` can only be there for its effect. */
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
