import type { TSESTree } from "@typescript-eslint/utils";
import { textOf } from "../../analysis/source.js";
import { absentLiteralOf, isGlobal } from "../../analysis/syntax/bindings.js";
import { indentAt, styleOf } from "../../analysis/syntax/code-style.js";
import { codeEndBefore, dropsComment } from "../../analysis/syntax/comments.js";
import { mayComplete } from "../../analysis/syntax/completion.js";
import { termsOf } from "../../analysis/syntax/conditions.js";
import { methodCallOf, unwrap } from "../../analysis/syntax/expressions.js";
import { type FunctionNode, isFunction } from "../../analysis/syntax/functions.js";
import { Precedence } from "../../analysis/syntax/parentheses.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { typeOf } from "../../analysis/types/absence.js";
import { absenceOf } from "../../analysis/types/reliable.js";
import { type ChainStart, parameterFor } from "./chain.js";
import type { Conversion, Demand, Plan, TypedFile } from "./conversion.js";
import type { Output, PrintedCode } from "./output.js";
import { canAwaitAt, mayBePromise } from "./promises.js";
import { replacing } from "./splice.js";
import { absentsOf, hasFlag, isThenable, mayBeFalsy } from "./value-types.js";

const EMPTY: ChainStart = { role: "empty" };

function returnsOf(fn: FunctionNode): TSESTree.ReturnStatement[] {
  const mayHoldStatements = (node: TSESTree.Node): boolean =>
    !isFunction(node) && !node.type.endsWith("Expression");
  return [...descendantsOf(fn.body, mayHoldStatements)].filter(
    (node) => node.type === "ReturnStatement",
  );
}

/** The `x` of `x ?? null`, `x || null` and `x ? x : null`, where those only tidy up an absent `x`. */
function tidiedValueOf(file: TypedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  const { types } = file;
  if (node.type === "LogicalExpression" && absentLiteralOf(file, node.right)) {
    const isExact =
      node.operator === "??" || (node.operator === "||" && !mayBeFalsy(types, node.left));
    return isExact && !dropsComment(file, node.range, [node.left]) ? node.left : undefined;
  }
  if (node.type !== "ConditionalExpression" || dropsComment(file, node.range)) return undefined;
  const isNegated = absentLiteralOf(file, node.consequent) !== undefined;
  const [value, other] = isNegated
    ? [node.alternate, node.consequent]
    : [node.consequent, node.alternate];
  const [term, ...others] = termsOf(file, node.test, isNegated);
  const check = others.length === 0 && absentLiteralOf(file, other) ? term?.check : undefined;
  if (value.type !== "Identifier" || !check || textOf(file, check.subject) !== value.name) {
    return undefined;
  }
  const isExact = check.rejects !== "falsy" || !mayBeFalsy(types, check.subject);
  return isExact && !check.usesTypeof ? check.subject : undefined;
}

/** The callbacks whose results are those of `promise.then(f, g)` or `promise.catch(f)`. */
function handlersOf(node: TSESTree.Node): FunctionNode[] | undefined {
  const method = node.type === "CallExpression" ? methodCallOf(node) : undefined;
  if (!method || !/^(then|catch)$/.test(method.name) || method.call.typeArguments) return undefined;
  const handlers = method.call.arguments.flatMap((it) =>
    isFunction(it) && !it.returnType ? it : [],
  );
  const areAllInView = handlers.length > 0 && handlers.length === method.call.arguments.length;
  return areAllInView ? handlers : undefined;
}

function demandOption(plan: Plan, node: TSESTree.Node, demand: Demand): void {
  const { file } = plan;
  if (node.type === "ConditionalExpression" && !tidiedValueOf(file, node)) {
    for (const branch of [node.consequent, node.alternate]) demandOption(plan, branch, demand);
    return;
  }
  const method = demand.takesPromise && node.type === "CallExpression" && methodCallOf(node);
  if (method && isGlobal(file, method.receiver, "Promise") && !method.call.typeArguments) {
    const [value] = method.call.arguments;
    if (method.name === "reject") return;
    if (method.name === "resolve" && value && value.type !== "SpreadElement") {
      return demandOption(plan, value, demand);
    }
  }
  const handlers = method && handlersOf(node);
  if (!method || !handlers) return void plan.demands.set(node, demand);
  if (method.name === "catch") demandOption(plan, method.receiver, demand);
  for (const handler of handlers) planResults(plan, handler, demand.conversion, true);
}

/** Whether control can reach the closing brace, as the compiler sees it. */
function mayFallOff({ types }: TypedFile, fn: FunctionNode): boolean {
  if (fn.body.type !== "BlockStatement" || !mayComplete(fn.body)) return false;
  const last = fn.body.body.at(-1);
  if (last?.type === "ExpressionStatement" && hasFlag(types, last.expression, "Never"))
    return false;
  const flags = types.nodeOf(fn.body)?.parent.flags ?? 0;
  return (flags & types.ts.NodeFlags.HasImplicitReturn) !== 0;
}

function planFinalReturn(plan: Plan, body: TSESTree.BlockStatement, conversion: Conversion): void {
  const { file } = plan;
  const { text } = file;
  const closing = body.range[1] - 1;
  const end = body.range[0] + text.slice(body.range[0], closing).trimEnd().length;
  const last = body.body.at(-1);
  const { newline, indent, semicolon } = styleOf(file);
  const depth = last ? indentAt(text, last.range[0]) : indentAt(text, closing) + indent;
  const needsSemicolon = last !== undefined && text[codeEndBefore(file, closing) - 1] !== ";";
  const isBlock =
    last !== undefined &&
    text[last.range[1] - 1] === "}" &&
    !/^(Expression|Variable)/.test(last.type);
  const sameLine = needsSemicolon && !isBlock ? "; " : " ";
  const gap = /[\r\n]/.test(text.slice(end, closing)) ? newline + depth : sameLine;
  plan.rewrites.push({
    range: [end, end],
    conversion,
    joins: [],
    write(output) {
      const empty = output.chain(last ?? body, EMPTY, []);
      return `${gap}return ${empty.text}${semicolon}`;
    },
  });
}

/** Demands an Option of everything that a function returns, and of its end. */
export function planResults(
  plan: Plan,
  fn: FunctionNode,
  conversion: Conversion,
  isHandler = false,
): void {
  const demand = { conversion, takesPromise: conversion.isAsync };
  plan.results.set(fn, demand);
  if (fn.body.type !== "BlockStatement") return demandOption(plan, fn.body, demand);
  for (const statement of returnsOf(fn)) {
    if (statement.argument) demandOption(plan, statement.argument, demand);
    else plan.demands.set(statement, demand);
  }
  // The types of a function that gives null prove that its end is not reached.
  const mayGiveUndefined = conversion.absent === "undefined" || isHandler;
  if (mayGiveUndefined && mayFallOff(plan.file, fn)) planFinalReturn(plan, fn.body, conversion);
}

function promiseOfOption(file: TypedFile, node: TSESTree.Node, output: Output): PrintedCode {
  const { types } = file;
  if (canAwaitAt(node)) {
    const text = `await ${output.node(node, "unaryOperand")}`;
    return output.chain(node, { role: "ofNullable", text }, []);
  }
  const parameter = parameterFor(file, node);
  const wrapped = output.chain(node, { role: "ofNullable", text: parameter }, []);
  const type = typeOf(types, node);
  const isSurePromise = type && !type.isUnion() && isThenable(types, type);
  let promise = isSurePromise
    ? output.node(node, "receiver")
    : `Promise.resolve(${output.node(node, "argument")})`;
  const value = type && types.checker.getAwaitedType(type);
  if (value && node.type === "NewExpression" && !node.typeArguments) {
    // `new Promise(...)` took its type from the function's, which it no longer stands for.
    const written = types.checker.typeToString(
      value,
      types.nodeOf(node),
      types.ts.TypeFormatFlags.NoTruncation,
    );
    promise = promise.replace(/^new\s+Promise(?=\s*\()/, (start) => `${start}<${written}>`);
  }
  return {
    text: `${promise}.then(${output.arrow(parameter, wrapped.text)})`,
    precedence: Precedence.call,
  };
}

function optionOf(
  file: TypedFile,
  node: TSESTree.Node,
  { takesPromise }: Demand,
  output: Output,
): PrintedCode {
  if (absentLiteralOf(file, unwrap(node))) return output.chain(node, EMPTY, []);
  if (takesPromise && mayBePromise(file, node)) return promiseOfOption(file, node, output);
  const value = tidiedValueOf(file, node) ?? node;
  const isSure = absenceOf(file, value) === "never" && absentsOf(file.types, value).length === 0;
  return output.chain(node, { role: isSure ? "of" : "ofNullable", node: value }, []);
}

/** Wraps each expression that must give an Option and still gives a plain value. */
export function planWrapping(plan: Plan): void {
  const { file } = plan;
  for (const [node, demand] of plan.demands) {
    const { conversion } = demand;
    if (node.type === "ReturnStatement") {
      const end = node.range[0] + "return".length;
      const write = (output: Output): string => `return ${output.chain(node, EMPTY, []).text}`;
      plan.rewrites.push({ range: [node.range[0], end], conversion, joins: [], write });
    } else if (!hasFlag(file.types, node, "Never")) {
      plan.rewrites.push(
        replacing(file, node, conversion, [], (output) => optionOf(file, node, demand, output)),
      );
    }
  }
}
