import type { TSESTree } from "@typescript-eslint/utils";
import { UNWRAPPING } from "../libraries/roles.js";
import { isGlobal } from "../syntax/bindings.js";
import { nullComparisonOf } from "../syntax/null-tests.js";
import { absentValueGivenBy, typeArgumentsOf } from "./idioms.js";
import type { LintedFile } from "./linted-file.js";
import { expressionOf, stepsAfter, valueReadsIn } from "./next-steps.js";
import { argumentOf, type Operation } from "./operations.js";
import { isCondition } from "./truth-tests.js";

// In effect, fp-ts and others, `some(null)` and a `map` to null give a present Option. That may be
// meant. It is a mistake where the code goes on as if null had made the Option empty.

/** `value ?? other`, `value?.name`, `value === null`, `if (value)`. */
function isTestedForNull(file: LintedFile, value: TSESTree.Node): boolean {
  const { parent } = value;
  if (parent?.type === "LogicalExpression") return parent.left === value || isCondition(value);
  if (parent?.type === "MemberExpression") return parent.optional;
  return (
    isCondition(value) || (parent !== undefined && nullComparisonOf(file, parent) !== undefined)
  );
}

/** `(name) => name`, ``(name) => `Hi ${name}` `` and `() => true` have no answer for a null. */
function overlooksNull(file: LintedFile, callback: TSESTree.Node | undefined): boolean {
  const isPassedOn = ({ parent }: TSESTree.Node): boolean => {
    if (parent?.type === "BinaryExpression") return parent.operator === "+";
    if (parent?.type === "CallExpression") return isGlobal(file, parent.callee, "String");
    return /^(ArrowFunctionExpression|ReturnStatement|TemplateLiteral)$/.test(parent?.type ?? "");
  };
  return valueReadsIn(file, callback)?.every(isPassedOn) ?? false;
}

function reliesOnEmptiness(file: LintedFile, step: Operation): boolean {
  switch (step.role) {
    case "isPresent":
    case "isEmpty":
    case "or":
    case "orEager":
    case "orElseThrow":
    case "getOrThrow":
    case "expect":
      return true;
    case "orElse":
    case "orElseGet":
      return absentValueGivenBy(file, step) === undefined;
    case "fold":
    case "match":
    case "mapOr":
    case "mapOrDefault":
      return overlooksNull(file, argumentOf(step, "onPresent"));
    default:
      return false;
  }
}

function dealsWithNull(file: LintedFile, step: Operation): boolean {
  const givesValue = [...UNWRAPPING, "orElse", "orElseGet"].includes(step.role);
  return givesValue && isTestedForNull(file, expressionOf(file, step));
}

/** The default or the test that follows an operation, and that a null in its Option slips past. */
export function stepMissingNullAfter(
  file: LintedFile,
  operation: Operation,
): Operation | undefined {
  // `some<string | null>(name)` says that null is meant.
  if (typeArgumentsOf(operation)) return undefined;
  const steps = stepsAfter(file, operation);
  if (steps.some((step) => dealsWithNull(file, step))) return undefined;
  return steps
    .map((step) => (step.role === "peek" ? stepMissingNullAfter(file, step) : step))
    .find((step) => step && reliesOnEmptiness(file, step));
}
