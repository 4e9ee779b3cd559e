import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { operationIn, operationOf } from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { absentLiteralOf, constantInitializerOf } from "../syntax/bindings.js";
import { ask, evaluate } from "./expressions.js";
import { type Facts, joinSplits, merge, negate, type Split } from "./facts.js";
import type { Flow } from "./flow.js";
import { placeOf } from "./places.js";
import { askChain } from "./short-circuits.js";

/** Whether an expression is plainly true or false, and nothing else. */
export function isBoolean(file: LintedFile, node: TSESTree.Node, throughConstant = true): boolean {
  switch (node.type) {
    case "Literal":
      return typeof node.value === "boolean";
    case "UnaryExpression":
      return node.operator === "!";
    case "BinaryExpression":
      return /^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator);
    case "LogicalExpression":
      return [node.right, node.left].every((side) => isBoolean(file, side, throughConstant));
    case "Identifier": {
      const value = throughConstant ? constantInitializerOf(file, node) : undefined;
      return value !== undefined && isBoolean(file, value, false);
    }
    default: {
      const operation = operationOf(file, node);
      return operation !== undefined && signatureOf(operation.role).gives === "boolean";
    }
  }
}

/** `node === expected` */
export function askEqualsBoolean(
  flow: Flow,
  node: TSESTree.Node,
  expected: boolean,
  facts: Facts,
): Split {
  if (node.type === "ChainExpression" && isBoolean(flow.file, node.expression)) {
    const chain = askChain(flow, "truthy", node, facts);
    const { yes, no } = expected ? chain : negate(chain);
    return { yes, no: no.join(chain.short) };
  }
  const test = ask(flow, "truthy", node, facts);
  const split = expected ? test : negate(test);
  return isBoolean(flow.file, node) ? split : { yes: split.yes, no: merge(test) };
}

function askEquals(
  flow: Flow,
  node: TSESTree.Node,
  other: TSESTree.Node,
  isStrict: boolean,
  facts: Facts,
): Split | undefined {
  const { file } = flow;
  if (other.type === "Literal" && typeof other.value === "boolean") {
    const isComparable = isStrict || node.type === "ChainExpression" || isBoolean(file, node);
    return isComparable ? askEqualsBoolean(flow, node, other.value, facts) : undefined;
  }
  const otherTest = operationOf(file, other) && operationIn(file, other, "isPresent", "isEmpty");
  if (otherTest?.subject && placeOf(file, otherTest.subject) && isBoolean(file, node)) {
    const first = ask(flow, "truthy", node, facts);
    const ifTrue = ask(flow, "truthy", other, first.yes);
    const ifFalse = ask(flow, "truthy", other, first.no);
    // The walk of all ways together goes last, so that its findings are the ones that stay.
    evaluate(flow, other, merge(first));
    return joinSplits([ifTrue, negate(ifFalse)]);
  }
  const empty = operationIn(file, other, "empty");
  if (empty?.args.length === 0 && empty.library.emptyValue !== "fresh") {
    return negate(ask(flow, "present", node, facts));
  }
  if (absentLiteralOf(file, other) && shapeOf(file, node).library) {
    // Of an Option that may be missing. `=== null` leaves undefined open, and the reverse.
    const test = ask(flow, "truthy", node, facts);
    const isExact = !isStrict || flow.isTrusting;
    return { yes: test.no, no: isExact ? test.yes : merge(test) };
  }
  return undefined;
}

/** A comparison that says something of an Option; undefined, with nothing evaluated, for any other. */
export function askComparison(
  flow: Flow,
  { left, right, operator }: TSESTree.BinaryExpression,
  facts: Facts,
): Split | undefined {
  if (!/^[=!]==?$/.test(operator)) return undefined;
  const isStrict = operator.length === 3;
  const equal =
    askEquals(flow, left, right, isStrict, facts) ?? askEquals(flow, right, left, isStrict, facts);
  return equal && operator.startsWith("!") ? negate(equal) : equal;
}
