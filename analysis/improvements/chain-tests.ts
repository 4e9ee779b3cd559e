import type { TSESTree } from "@typescript-eslint/utils";
import {
  absentValueGivenBy,
  defaultOf,
  lambdaOf,
  nullComparisonOf,
  testOf,
} from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationIn,
  operationOf,
} from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { isBoolean } from "../rewrite/proof/inference.js";
import { textOf } from "../source.js";
import { wordFor } from "../spelling/references.js";
import {
  constructorText,
  replaceNode,
  replaceSteps,
  roleIn,
  step,
  testEdits,
} from "../spelling/steps.js";
import { variableOf } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { isTypeChecked } from "./typing.js";
import { hasTypeArguments } from "./wrapping.js";

/** `!o.isPresent()` is `o.isEmpty()`, and the reverse. */
export function negatedTest(
  file: LintedFile,
  node: TSESTree.UnaryExpression,
): Improvement | undefined {
  const test =
    node.operator === "!" && node.argument.type !== "UnaryExpression"
      ? testOf(file, node)
      : undefined;
  if (!test || test.operation.style === "tag" || test.operation.style === "piped") return undefined;
  const { library } = test.operation;
  const role = roleIn(library, test.isPositive ? "isPresent" : "isEmpty");
  if (!role) return undefined;
  return {
    node,
    better: summaryOf(library, [step(role)]),
    edits: testEdits(file, test.operation, node, test.subject, test.isPositive),
    isSafe: !library.narrowsOneWay || !isTypeChecked(file),
  };
}

function givesBoolean(file: LintedFile, callback: TSESTree.Node): boolean {
  const result = lambdaOf(callback)?.result;
  if (result) return isBoolean(file, result) || testOf(file, result) !== undefined;
  const { type } = shapeOf(file, callback).returned();
  return type !== undefined && type === file.types?.checker.getBooleanType();
}

/** `map(p).orElse(false)` is `filter(p).isPresent()`. */
export function mapToBoolean(file: LintedFile, orElse: Operation): Improvement | undefined {
  const fallback = defaultOf(orElse);
  if (fallback?.type !== "Literal" || fallback.value !== false || !orElse.subject) return undefined;
  const map = operationOf(file, orElse.subject);
  const predicate = map?.role === "map" ? argumentOf(map, "onPresent") : undefined;
  if (!map || !predicate || hasTypeArguments(map) || !givesBoolean(file, predicate))
    return undefined;
  const { library } = orElse;
  const role = roleIn(library, "isPresentAnd", "filter");
  if (!role) return undefined;
  const steps = [
    step(role, textOf(file, predicate)),
    ...(role === "filter" ? [step("isPresent")] : []),
  ];
  // Such a test is a type guard, and would narrow the Option where the boolean did not.
  const isSafe = role === "filter" || !library.narrowsOneWay || !isTypeChecked(file);
  const edits = replaceSteps(file, map, orElse, steps);
  return { node: nameNodeOf(orElse), better: summaryOf(library, steps), edits, isSafe };
}

/** `o.orElse(null) !== null` is `o.isPresent()`. */
export function comparedWithDefault(
  file: LintedFile,
  node: TSESTree.BinaryExpression,
): Improvement | undefined {
  const comparison = nullComparisonOf(file, node);
  const read =
    comparison?.value.type === "CallExpression" ? operationOf(file, comparison.value) : undefined;
  const given = read && absentValueGivenBy(file, read);
  if (!comparison || !given || !read.subject || read.library.kind !== "option") return undefined;
  if (comparison.absent !== "either" && comparison.absent !== given) return undefined;
  const { library, subject, style } = read;
  const mayHoldAbsent =
    library.ofNull === "wraps" && shapeOf(file, subject).content().absence !== "never";
  // `no-needless-option` reports an Option that is made only for this.
  if (mayHoldAbsent || operationIn(file, subject, "of", "ofNullable")) return undefined;
  const word = wordFor(library, comparison.isEqual ? "isEmpty" : "isPresent", "isPresent");
  const edits =
    style === "piped" ? undefined : testEdits(file, read, node, subject, !comparison.isEqual);
  return { node, better: `\`${word}\``, edits, isSafe: true };
}

/** The operation that an array callback applies to its element, if that is all that it does. */
function operationOnElement(
  file: LintedFile,
  [callback, ...others]: readonly TSESTree.Node[],
): Operation | undefined {
  const lambda = others.length === 0 ? lambdaOf(callback) : undefined;
  const [parameter] = lambda?.fn.params ?? [];
  const test = lambda && testOf(file, lambda.result);
  const operation = test?.isPositive ? test.operation : lambda && operationOf(file, lambda.result);
  if (!operation?.subject || !parameter || test?.isPositive === false || lambda?.fn.returnType)
    return undefined;
  const element = variableOf(file, parameter);
  return element && variableOf(file, operation.subject) === element ? operation : undefined;
}

/** `xs.filter(isPresent).map(get)` is `collectPresent(xs)`. */
export function filterThenGet(
  file: LintedFile,
  node: TSESTree.CallExpression,
): Improvement | undefined {
  const map = methodCallOf(node);
  const filter =
    map?.name === "map" && map.receiver.type === "CallExpression"
      ? methodCallOf(map.receiver)
      : undefined;
  if (filter?.name !== "filter" || node.typeArguments) return undefined;
  const get = operationOnElement(file, node.arguments);
  const test = operationOnElement(file, filter.call.arguments);
  const isTest = test?.role === "isPresent" || test?.role === "isEmpty";
  if (!isTest || (get?.role !== "get" && get?.role !== "getOrThrow")) return undefined;
  const word = wordFor(get.library, "collectPresent");
  const array = shapeOf(file, filter.receiver);
  if (!word || array.collection !== "array" || array.absence === "maybe") return undefined;
  const written = constructorText(
    file,
    { library: get.library, node },
    "collectPresent",
    filter.receiver,
  );
  const isInOptionalChain = textOf(file, filter.call.callee).includes("?.");
  return {
    node,
    better: `\`${word}\``,
    edits: isInOptionalChain ? undefined : replaceNode(file, node, written),
    isSafe: true,
  };
}
