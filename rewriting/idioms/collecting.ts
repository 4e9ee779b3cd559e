import type { TSESTree } from "@typescript-eslint/utils";
import { lambdaOf, testOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { libraryOf } from "../../analysis/recognition/sure-options.js";
import { variableOf } from "../../analysis/syntax/bindings.js";
import { methodCallOf } from "../../analysis/syntax/expressions.js";
import { constructorText, replaceNode } from "../chains/steps.js";
import { wordFor } from "../chains/words.js";
import type { Improvement } from "./improvement.js";
import { subjectOfGet } from "./reads.js";

/** The element of an array method's callback, if that is what `subjectOf` finds in its result. */
function elementIn(
  file: LintedFile,
  call: TSESTree.CallExpression,
  subjectOf: (result: TSESTree.Node) => TSESTree.Node | undefined,
): TSESTree.Node | undefined {
  const lambda = call.arguments.length === 1 ? lambdaOf(call.arguments[0]) : undefined;
  const [parameter] = lambda?.fn.params ?? [];
  if (!lambda || !parameter || lambda.fn.returnType || call.typeArguments) return undefined;
  const element = variableOf(file, parameter);
  const subject = subjectOf(lambda.result);
  return element && subject && variableOf(file, subject) === element ? subject : undefined;
}

function isInOptionalChain(node: TSESTree.Node): boolean {
  if (node.type === "TSNonNullExpression") return isInOptionalChain(node.expression);
  if (node.type === "CallExpression") return node.optional || isInOptionalChain(node.callee);
  return node.type === "MemberExpression" && (node.optional || isInOptionalChain(node.object));
}

/** `xs.filter(isPresent).map(get)` is `collectPresent(xs)`. */
export function filterThenGet(
  file: LintedFile,
  node: TSESTree.CallExpression,
): Improvement | undefined {
  const map = methodCallOf(node);
  const filter = map?.name === "map" ? methodCallOf(map.receiver) : undefined;
  if (filter?.name !== "filter" || filter.call !== map?.receiver) return undefined;
  const tested = elementIn(file, filter.call, (result) => {
    const test = testOf(file, result);
    return test?.isPositive ? test.subject : undefined;
  });
  const library = tested && libraryOf(file, tested);
  const word = library && wordFor(library, "collectPresent");
  if (!word || !elementIn(file, node, (result) => subjectOfGet(file, result))) return undefined;
  if (shapeOf(file, filter.receiver).collection !== "array") return undefined;
  const written = constructorText(file, { library, node }, "collectPresent", filter.receiver);
  return {
    node,
    better: `\`${word}\``,
    edits: isInOptionalChain(node) ? undefined : replaceNode(file, node, written),
    isSafe: true,
  };
}
