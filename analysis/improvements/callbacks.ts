import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation } from "../recognition/operations.js";
import { copyOf } from "../rewrite/writing/snippets.js";
import { callbackObstacleOf } from "../safety/callback.js";
import { freeName, nameSuggestedBy, namesIn, withoutAffixes } from "../safety/names.js";
import { isParenthesized, textFor } from "../safety/parentheses.js";
import { arrowText, indentOf, styleIn } from "../spelling/layout.js";
import { type FunctionNode, isFunction, soleExpressionOf } from "../syntax/functions.js";
import { descendantsOf, findAncestor } from "../syntax/walk.js";
import { hasTypeArguments, isTypeChecked } from "./typing.js";

/** A callback that is written in place, says nothing of its result's type and only returns it. */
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

/** A name for the Option's value that hides nothing which `code` uses outside its `gets`. */
export function valueNameFor(
  subject: TSESTree.Node,
  code: TSESTree.Node,
  gets: readonly TSESTree.Node[],
): string {
  const taken = namesIn([code, subject], (node) => gets.includes(node));
  const name = nameSuggestedBy(subject);
  const candidates = [name && withoutAffixes(name), "value", name && `${name}Value`];
  return freeName(candidates, (it) => taken.has(it));
}

function bodyText(file: LintedFile, code: TSESTree.Node, text: string): string {
  if (code.type === "BlockStatement") return text;
  if (code.type === "AssignmentExpression" && code.parent.type === "ExpressionStatement") {
    return `{ ${text.startsWith("{") ? `(${text})` : text}${styleIn(file).semicolon} }`;
  }
  const isTallMarkup = code.type.startsWith("JSX") && isParenthesized(file, code);
  return isTallMarkup && text.includes("\n") ? `(${text})` : textFor(file, code, "arrowBody", text);
}

/** The code as a callback whose parameter stands for each `get`; undefined if it cannot be one. */
export function callbackText(
  file: LintedFile,
  subject: TSESTree.Node,
  code: TSESTree.Node,
  gets: readonly TSESTree.Node[] = [],
): string | undefined {
  const isReplaced = (node: TSESTree.Node): boolean => gets.includes(node);
  if (callbackObstacleOf(file, [code], { isReplaced, isTypeChecked: isTypeChecked(file) })) {
    return undefined;
  }
  const name = gets.length > 0 ? valueNameFor(subject, code, gets) : "";
  const edits = gets.map(({ range }) => ({ range, text: name }));
  // Code that leaves the block of an `if` moves out to the level of the test.
  const statement = findAncestor(code, (it): it is TSESTree.Node => it.type.endsWith("Statement"));
  const leavesBlock =
    code.type !== "BlockStatement" && statement?.parent?.type === "BlockStatement";
  const level = leavesBlock && statement.range[0] > subject.range[0] ? subject : code;
  const text = copyOf(file, code.range, [code], edits)(indentOf(file, level));
  return arrowText(file, name, bodyText(file, code, text));
}
