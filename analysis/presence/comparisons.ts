import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { operationIn, operationOf } from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { constantInitializerOf } from "../syntax/bindings.js";
import { mayComplete } from "../syntax/completion.js";
import { returnedBy } from "../syntax/functions.js";
import { askCondition, MIRRORED } from "./conditions.js";
import { type Constant, constantOf, literalOf } from "./constants.js";
import { askOfDefaulted, defaultedValueOf } from "./defaults.js";
import { ask, evaluate } from "./expressions.js";
import { type Facts, joinSplits, merge, negate, type Split } from "./facts.js";
import type { Flow } from "./flow.js";
import { functionNamedBy } from "./helpers/callees.js";
import { askEqualOptions } from "./operations.js";
import { askChain } from "./short-circuits.js";

/** `==`, `===`, or a test framework's comparison by value. */
export type Equality = "loose" | "strict" | "deep";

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

/** The same, where a thorough walk also reads the results of a helper. */
function givesBoolean(flow: Flow, node: TSESTree.Node): boolean {
  if (isBoolean(flow.file, node)) return true;
  if (!flow.isThorough || node.type !== "CallExpression") return false;
  const helper = functionNamedBy(flow.file, node.callee);
  if (!helper || helper.node.async) return false;
  const { body, returnType } = helper.node;
  if (returnType?.typeAnnotation.type === "TSBooleanKeyword") return true;
  if (body.type === "BlockStatement" && mayComplete(body)) return false;
  return returnedBy(helper.node).every((result) => result && isBoolean(helper.file, result));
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
  return givesBoolean(flow, node) ? split : { yes: split.yes, no: merge(test) };
}

/** Compares with `true`, `null`, `0` or the like; undefined if that says nothing of an Option. */
export function askEqualsConstant(
  flow: Flow,
  node: TSESTree.Node,
  { value }: Constant,
  equality: Equality,
  facts: Facts,
): Split | undefined {
  const isLoose = equality === "loose";
  const defaulted = defaultedValueOf(flow, node);
  if (defaulted) {
    return askOfDefaulted(defaulted, (it) => (isLoose ? it == value : it === value), facts);
  }
  if (typeof value === "boolean") {
    const isComparable = !isLoose || node.type === "ChainExpression" || givesBoolean(flow, node);
    return isComparable ? askEqualsBoolean(flow, node, value, facts) : undefined;
  }
  if (value == null && shapeOf(flow.file, node).library) {
    // The Option itself may be missing. `=== null` leaves undefined open, and the reverse.
    const test = ask(flow, "truthy", node, facts);
    return { yes: test.no, no: isLoose || flow.isTrusting ? test.yes : merge(test) };
  }
  return undefined;
}

/** Compares two expressions; undefined, with nothing evaluated, if that says nothing of an Option. */
export function askEquals(
  flow: Flow,
  node: TSESTree.Node,
  other: TSESTree.Node,
  equality: Equality,
  facts: Facts,
): Split | undefined {
  const { file } = flow;
  const constant = (flow.isThorough ? constantOf : literalOf)(file, other);
  if (constant) return askEqualsConstant(flow, node, constant, equality, facts);
  const otherTest = operationOf(file, other) && operationIn(file, other, "isPresent", "isEmpty");
  if (otherTest?.subject && flow.placeOf(otherTest.subject) && isBoolean(file, node)) {
    const first = ask(flow, "truthy", node, facts);
    const ifTrue = ask(flow, "truthy", other, first.yes);
    const ifFalse = ask(flow, "truthy", other, first.no);
    // Each walk overwrites what was recorded for `other`, so the one that covers both goes last.
    evaluate(flow, other, merge(first));
    return joinSplits([ifTrue, negate(ifFalse)]);
  }
  const made = operationIn(file, other, "of", "empty");
  if (made?.role === "empty" && made.args.length === 0 && made.library.emptyValue !== "fresh") {
    return negate(ask(flow, "present", node, facts));
  }
  if (made && flow.isThorough && (equality === "deep" || made.role === "of")) {
    return askEqualOptions(flow, ask(flow, "present", node, facts), other);
  }
  return undefined;
}

const ORDERINGS: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

/** `o.orElse(0) > 0` */
function askOrdering(
  flow: Flow,
  node: TSESTree.Node,
  operator: string,
  other: TSESTree.Node,
  facts: Facts,
): Split | undefined {
  const [ordering, constant] = [ORDERINGS[operator], constantOf(flow.file, other)];
  const defaulted = constant && defaultedValueOf(flow, node);
  if (!ordering || !constant || !defaulted) return undefined;
  return askOfDefaulted(defaulted, (it) => ordering(it as number, constant.value as number), facts);
}

/** Evaluates a comparison that the analysis can use; undefined, with nothing evaluated, for others. */
export function askComparison(
  flow: Flow,
  { left, right, operator }: TSESTree.BinaryExpression,
  facts: Facts,
): Split | undefined {
  const mirrored = flow.isThorough ? MIRRORED[operator] : undefined;
  if (mirrored) {
    return (
      askOrdering(flow, left, operator, right, facts) ??
      askOrdering(flow, right, mirrored, left, facts) ??
      askCondition(flow, left, operator, right, facts)
    );
  }
  if (!/^[=!]==?$/.test(operator)) return undefined;
  const equality = operator.length === 3 ? "strict" : "loose";
  const equal =
    askEquals(flow, left, right, equality, facts) ?? askEquals(flow, right, left, equality, facts);
  if (equal) return operator.startsWith("!") ? negate(equal) : equal;
  return flow.isThorough ? askCondition(flow, left, operator, right, facts) : undefined;
}
