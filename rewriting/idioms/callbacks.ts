import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation } from "../../analysis/recognition/operations.js";
import { namesIn, nameSuggestedBy, withoutAffixes } from "../../analysis/safety/names.js";
import { variableNamed, variableOf } from "../../analysis/syntax/bindings.js";
import {
  type FunctionNode,
  isFunction,
  soleExpressionOf,
} from "../../analysis/syntax/functions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { bindValue, type BoundValue } from "../chains/callbacks.js";
import type { Draft } from "../chains/draft.js";
import { hasTypeArguments } from "./typing.js";

/**
 * A callback such as `(x) => f(x)`: written in place, with no return type, and only one expression.
 */
export interface PlainCallback {
  readonly fn: FunctionNode;
  readonly result: TSESTree.Expression;
}

function usesOwnContext(fn: FunctionNode): boolean {
  const isOwn = (node: TSESTree.Node): boolean =>
    node.type === "ThisExpression" ||
    (node.type === "Identifier" && ["arguments", fn.id?.name].includes(node.name));
  return fn.type !== "ArrowFunctionExpression" && [...descendantsOf(fn.body)].some(isOwn);
}

export function plainCallbackOf(
  operation: Operation,
  parameter: "onPresent" | "onEmpty" = "onPresent",
): PlainCallback | undefined {
  const fn = argumentOf(operation, parameter);
  if (!fn || !isFunction(fn) || hasTypeArguments(operation)) return undefined;
  if (fn.async || fn.generator || fn.typeParameters || fn.returnType) return undefined;
  const result = soleExpressionOf(fn);
  return result && !usesOwnContext(fn) ? { fn, result } : undefined;
}

/** Names for the value of an Option, best first: `user` for `maybeUser`, `value` for `user`. */
export function namesForValueOf(subject: TSESTree.Node): (string | undefined)[] {
  const name = nameSuggestedBy(subject);
  const taken = namesIn([subject]);
  const candidates = [name && withoutAffixes(name), "value", name && `${name}Value`];
  return candidates.filter((it) => it && !taken.has(it));
}

/** Moves the code into a callback whose parameter stands for each `get` of the Option. */
export function bindGets(
  draft: Draft,
  subject: TSESTree.Node,
  code: readonly TSESTree.Node[],
  gets: readonly TSESTree.Node[],
  preferredName?: string,
): BoundValue {
  draft.requireMovable(code, { isReplaced: (node) => gets.includes(node) });
  const names = namesForValueOf(subject);
  if (!preferredName) return bindValue(draft, code, gets, names);
  return { name: preferredName, edits: gets.map(({ range }) => ({ range, text: preferredName })) };
}

/** The name that a block gives the value at once, as in `const user = found.get();`. */
export function aliasIn(
  file: LintedFile,
  [first, second]: readonly TSESTree.Node[],
  gets: readonly TSESTree.Node[],
): string | undefined {
  if (first?.type !== "VariableDeclaration" || first.kind !== "const" || !second) return undefined;
  const { id, init } = first.declarations[0] ?? {};
  if (id?.type !== "Identifier" || id.typeAnnotation || first.declarations.length > 1)
    return undefined;
  const isInView = gets.every((get) => variableNamed(file, id.name, get) === variableOf(file, id));
  return init === gets[0] && isInView ? id.name : undefined;
}
