import type { TSESTree } from "@typescript-eslint/utils";
import { lambdaOf } from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { signatureOf } from "../libraries/roles.js";
import { argumentOf, type Operation, operationOf } from "../recognition/operations.js";
import { constantInitializerOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import type { Claim } from "./clauses.js";
import { type Constant, constantOf } from "./constants.js";
import { type Facts, merge, type Split, splitOn } from "./facts.js";
import type { Flow } from "./flow.js";
import { applyOperation } from "./operations.js";

// A value that differs from the default did not come from an empty Option. So each of these proves
// `o` present: `o.map(isAdult).orElse(false)`, `o.orElse(null) !== null`, `o.orElse(0) > 0`.

/** The step in a path from a variable to the Option that its value was taken from. */
const SOURCE = Symbol("source");

/** The constant that an operation gives for an empty Option. */
function defaultConstantOf(file: LintedFile, operation: Operation): Constant | undefined {
  const { role, library, subject } = operation;
  if (!subject || signatureOf(role).gives !== "value") return undefined;
  if (library.isLazy ?? library.holdsMany) return undefined;
  if (role === "toNull") return { value: null };
  if (role === "toUndefined") return { value: undefined };
  if (role === "orElseThrow") return undefined;
  const value =
    argumentOf(operation, "fallback") ?? lambdaOf(argumentOf(operation, "onEmpty"))?.result;
  return value && constantOf(file, value);
}

/** A value that is a known constant whenever some Option is empty. */
export interface Defaulted {
  readonly whenEmpty: unknown;
  /** Evaluates the value. The split tells whether the Option was present. */
  evaluate(facts: Facts): Split;
}

/** For a variable that keeps such a value: the claim that its Option was present. */
export function sourceClaimOf(flow: Flow, variable: TSESTree.Node): Claim | undefined {
  const place = flow.placeOf(variable);
  return place && flow.questions.about("present", place.child(SOURCE));
}

export function defaultedValueOf(flow: Flow, node: TSESTree.Node): Defaulted | undefined {
  // An optional chain may also give undefined.
  if (!flow.isThorough || node.type === "ChainExpression") return undefined;
  const kept = constantInitializerOf(flow.file, unwrap(node));
  const value = kept ?? node;
  const operation = operationOf(
    flow.file,
    value.type === "TSAsExpression" ? value.expression : value,
  );
  const constant = operation && defaultConstantOf(flow.file, operation);
  if (!operation || !constant) return undefined;
  return {
    whenEmpty: constant.value,
    evaluate: (facts) =>
      kept ? splitOn(sourceClaimOf(flow, node), facts) : applyOperation(flow, operation, facts),
  };
}

/** Evaluates a test of such a value. Where the test's answer is not the default's, it was present. */
export function askOfDefaulted(
  value: Defaulted,
  test: (value: unknown) => boolean,
  facts: Facts,
): Split {
  const source = value.evaluate(facts);
  const either = merge(source);
  return test(value.whenEmpty) ? { yes: either, no: source.yes } : { yes: source.yes, no: either };
}
