import type { TSESTree } from "@typescript-eslint/utils";
import { functionInView } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { type FunctionNode, isFunction, returnedBy } from "../syntax/functions.js";
import { descendantsOf } from "../syntax/walk.js";
import { resultsOf, type Rough, unlessOpen } from "../types/rough.js";
import type { LintedFile } from "./linted-file.js";
import { isPlainValue } from "./may-be-option.js";
import { roughTypesOf } from "./rough-types.js";
import { shapeOf } from "./shapes.js";

const mayBePromise = (rough: Rough): boolean => rough?.some((it) => it.getProperty("then")) ?? true;

/** `save().catch(report)` and `save().then(done, report)` are left to run on purpose. */
function hasRejectionHandler(promise: TSESTree.Node): boolean {
  const method = methodCallOf(promise);
  if (method?.name === "finally") return hasRejectionHandler(method.receiver);
  return method?.name === "catch" || (method?.name === "then" && method.call.arguments.length > 1);
}

function isLoosePromise(file: LintedFile, value: TSESTree.Node | null): boolean {
  if (!value || isPlainValue(value) || hasRejectionHandler(value)) return false;
  return mayBePromise(roughTypesOf(file, value)) && shapeOf(file, value).valueKind() === "promise";
}

/** Whether an async function awaits or throws anywhere but under a `try` that has a `catch`. */
function mayReject(fn: FunctionNode): boolean {
  const isOpen = (node: TSESTree.Node): boolean =>
    !isFunction(node) &&
    !(node.parent?.type === "TryStatement" && node.parent.handler && node.parent.block === node);
  return [...descendantsOf(fn.body, isOpen)].some((node) =>
    node.type === "AwaitExpression"
      ? !hasRejectionHandler(node.argument)
      : node.type === "ThrowStatement" || (node.type === "ForOfStatement" && node.await),
  );
}

/** Whether a callback returns a promise that its caller would have to wait for, or to catch. */
export function returnsLoosePromise(file: LintedFile, callback: TSESTree.Node): boolean {
  const { types } = file;
  const fn = functionInView(file, callback);
  if (fn) {
    if (fn.generator) return false;
    return (fn.async && mayReject(fn)) || returnedBy(fn).some((it) => isLoosePromise(file, it));
  }
  const results =
    types && unlessOpen(types, resultsOf(types, roughTypesOf(file, callback), "Call"));
  return mayBePromise(results) && shapeOf(file, callback).returned().valueKind() === "promise";
}
