import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeInFile } from "../memoize.js";
import { textOf } from "../source.js";
import { absentLiteralOf, constantInitializerOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { enclosingFunction, soleExpressionOf } from "../syntax/functions.js";
import { descendantsOf } from "../syntax/walk.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, type Operation, operationIn, operationOf } from "./operations.js";

/** A callback that is written in place and does nothing but give one expression. */
export interface Lambda {
  readonly fn: TSESTree.ArrowFunctionExpression;
  readonly result: TSESTree.Expression;
}

export function lambdaOf(node: TSESTree.Node | undefined): Lambda | undefined {
  const isPlain = node?.type === "ArrowFunctionExpression" && !node.async && !node.typeParameters;
  const result = isPlain ? soleExpressionOf(node) : undefined;
  return isPlain && result ? { fn: node, result } : undefined;
}

/** The expression that an `orElse`, or an `orElseGet` of a plain callback, falls back on. */
export function defaultOf(operation: Operation): TSESTree.Node | undefined {
  if (operation.role === "orElse") return argumentOf(operation, "fallback");
  const lambda =
    operation.role === "orElseGet" ? lambdaOf(argumentOf(operation, "onEmpty")) : undefined;
  return lambda?.fn.params.length === 0 && !lambda.fn.returnType ? lambda.result : undefined;
}

/** Which of null and undefined an operation such as `toNull()` or `orElse(null)` gives when empty. */
export function absentValueGivenBy(
  file: LintedFile,
  operation: Operation,
): "null" | "undefined" | undefined {
  if (operation.role === "toNull") return "null";
  if (operation.role === "toUndefined") return "undefined";
  const fallback = defaultOf(operation);
  return fallback && absentLiteralOf(file, fallback);
}

/** Explicit type arguments may not fit the function that a suggestion would call instead. */
export function typeArgumentsOf({ node }: Operation): TSESTree.Node | undefined {
  return node.type === "CallExpression" ? node.typeArguments : undefined;
}

/** The expression that a chain starts with, looking through constants. */
export function originOf(file: LintedFile, node: TSESTree.Node): TSESTree.Node {
  const passed = new Set([unwrap(node)]);
  let origin = node;
  for (origin of passed) {
    const earlier = operationOf(file, origin)?.subject ?? constantInitializerOf(file, origin);
    if (earlier) passed.add(unwrap(earlier));
  }
  return origin;
}

/** A presence test under any number of `!`. */
export interface Test {
  readonly operation: Operation;
  readonly subject: TSESTree.Node;
  /** Whether the whole is true for a present Option. */
  readonly isPositive: boolean;
}

export function testOf(file: LintedFile, node: TSESTree.Node): Test | undefined {
  if (node.type === "UnaryExpression" && node.operator === "!") {
    const inner = testOf(file, node.argument);
    return inner && { ...inner, isPositive: !inner.isPositive };
  }
  const operation = operationOf(file, node);
  const isTest = operation?.role === "isPresent" || operation?.role === "isEmpty";
  if (!isTest || !operation.subject || !operation.library.standsForNull) return undefined;
  return { operation, subject: operation.subject, isPositive: operation.role === "isPresent" };
}

const firstTestsIn = memoizeInFile(
  (file: LintedFile, owner: TSESTree.Node): Map<string, number> => {
    const positions = new Map<string, number>();
    for (const node of descendantsOf(owner)) {
      const subject =
        node.type === "Identifier"
          ? undefined
          : operationIn(file, node, "isPresent", "isEmpty")?.subject;
      const text = subject && textOf(file, unwrap(subject));
      if (text !== undefined && !positions.has(text)) positions.set(text, node.range[0]);
    }
    return positions;
  },
);

/** Whether an expression with the same text has had its presence tested earlier in the function. */
export function isTestedByTwin(file: LintedFile, subject: TSESTree.Node): boolean {
  const tests = firstTestsIn(file, enclosingFunction(subject) ?? file.ast);
  return (tests.get(textOf(file, unwrap(subject))) ?? Infinity) < subject.range[0];
}
