import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../../analysis/recognition/operations.js";
import { callbackObstacleOf } from "../../analysis/safety/callback.js";
import { dropsComment } from "../../analysis/syntax/comments.js";
import { freeName, namesIn, nameSuggestedBy, withoutAffixes } from "../../analysis/safety/names.js";
import { rangeWithParentheses, textFor } from "../../analysis/syntax/parentheses.js";
import type { TextEdit } from "../../analysis/source.js";
import { arrowText, indentOf, styleIn } from "../chains/layout.js";
import { variableNamed, variableOf } from "../../analysis/syntax/bindings.js";
import { callOf } from "../../analysis/syntax/expressions.js";
import {
  type FunctionNode,
  isFunction,
  soleExpressionOf,
} from "../../analysis/syntax/functions.js";
import { descendantsOf, findAncestor } from "../../analysis/syntax/walk.js";
import { applyEdits, copyOf } from "../../analysis/syntax/snippets.js";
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

/** The name that a block gives the value at once, and the edit that takes that statement out. */
function aliasIn(
  file: LintedFile,
  code: TSESTree.Node,
  gets: readonly TSESTree.Node[],
): { name: string; removal: TextEdit } | undefined {
  const [first, second] = code.type === "BlockStatement" ? code.body : [];
  if (first?.type !== "VariableDeclaration" || first.kind !== "const" || !second) return undefined;
  const [declarator, ...others] = first.declarations;
  const id = declarator?.id;
  if (id?.type !== "Identifier" || id.typeAnnotation || others.length > 0) return undefined;
  const range = [first.range[0], second.range[0]] as const;
  const isInView = gets.every((get) => variableNamed(file, id.name, get) === variableOf(file, id));
  if (declarator?.init !== gets[0] || !isInView || dropsComment(file, range)) return undefined;
  return { name: id.name, removal: { range, text: "" } };
}

/** A copy of the code. What leaves the block of an `if` moves out to the level of the test. */
function movedText(
  file: LintedFile,
  subject: TSESTree.Node,
  code: TSESTree.Node,
  edits: readonly TextEdit[],
): string {
  const statement = findAncestor(code, (it): it is TSESTree.Node => it.type.endsWith("Statement"));
  const isInBranch = statement !== undefined && statement.range[0] > subject.range[0];
  return copyOf(file, code.range, [code], edits)(indentOf(file, isInBranch ? subject : code));
}

function bodyText(
  file: LintedFile,
  subject: TSESTree.Node,
  code: TSESTree.Node,
  edits: readonly TextEdit[],
): string {
  if (code.type.startsWith("JSX")) {
    const [start, end] = rangeWithParentheses(file, code);
    return applyEdits(file.text.slice(start, end), edits, start);
  }
  const text = movedText(file, subject, code, edits);
  if (code.type === "BlockStatement") return text;
  const isAssignment =
    code.type === "AssignmentExpression" && code.parent.type === "ExpressionStatement";
  const expression = textFor(file, code, "arrowBody", text);
  return isAssignment ? `{ ${expression}${styleIn(file).semicolon} }` : expression;
}

/** `Option.of` and the like mean the same in a callback, and need no looking into. */
function namesLibrary(file: LintedFile, node: TSESTree.Node): boolean {
  const operation = operationOf(file, callOf(node) ?? node);
  return operation?.callee === node && !["method", "property", "tag"].includes(operation.style);
}

/** The code as a callback whose parameter stands for each `get`; undefined if it cannot be one. */
export function callbackText(
  file: LintedFile,
  subject: TSESTree.Node,
  code: TSESTree.Node,
  gets: readonly TSESTree.Node[] = [],
): string | undefined {
  const isReplaced = (node: TSESTree.Node): boolean =>
    gets.includes(node) || namesLibrary(file, node);
  if (callbackObstacleOf(file, [code], { isReplaced, isTypeChecked: isTypeChecked(file) })) {
    return undefined;
  }
  const alias = aliasIn(file, code, gets);
  const name = alias?.name ?? (gets.length > 0 ? valueNameFor(subject, code, gets) : "");
  const reads = gets.map(({ range }) => ({ range, text: name }));
  const edits = alias ? [alias.removal, ...reads.slice(1)] : reads;
  return arrowText(file, name, bodyText(file, subject, code, edits));
}
