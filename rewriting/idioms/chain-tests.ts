import type { TSESTree } from "@typescript-eslint/utils";
import { absentValueGivenBy, defaultOf, testOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationOf,
} from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { textOf } from "../../analysis/source.js";
import { nullComparisonOf } from "../../analysis/syntax/null-tests.js";
import { step } from "../chains/print.js";
import { replaceSteps, testEdits } from "../chains/steps.js";
import { roleIn, wordFor } from "../chains/words.js";
import { isPredicate } from "./booleans.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { isNarrowingUsedAfter, keepingBooleanReturn, possibleGuardAround } from "./narrowing.js";
import { hasTypeArguments } from "./typing.js";

/** `!o.isPresent()` is `o.isEmpty()`, and the reverse. */
export function negatedTest(
  file: LintedFile,
  node: TSESTree.UnaryExpression,
): Improvement | undefined {
  const test = node.argument.type === "UnaryExpression" ? undefined : testOf(file, node);
  if (!test || test.operation.style === "tag") return undefined;
  const { operation, subject, isPositive } = test;
  const { library } = operation;
  const role = roleIn(library, isPositive ? "isPresent" : "isEmpty");
  if (!role) return undefined;
  // Where a test narrows only if it is true, its opposite would not narrow the code that follows.
  if (library.narrowsOneWay && isNarrowingUsedAfter(file, library, subject, node)) return undefined;
  const edits = testEdits(file, operation, node, subject, isPositive);
  const mayBecomeGuard = library.presentTypes && operation.style === "method";
  // `(o) => o.isSome()` is inferred to be a type guard. Only the checker can tell whether `(o) =>
  // !o.isNone()` was one too.
  const isKnown = library.narrowsOneWay ?? file.types;
  return {
    node,
    better: summaryOf(library, [step(role)]),
    edits: mayBecomeGuard && isKnown ? keepingBooleanReturn(file, node, subject, edits) : edits,
    isSafe: Boolean(isKnown) || !mayBecomeGuard || !possibleGuardAround(file, node, subject),
  };
}

/** `map(p).orElse(false)` is `filter(p).isPresent()`. */
export function mapToBoolean(file: LintedFile, orElse: Operation): Improvement | undefined {
  const { library, node } = orElse;
  const fallback = defaultOf(orElse);
  if (fallback?.type !== "Literal" || fallback.value !== false || !orElse.subject) return undefined;
  const map = operationOf(file, orElse.subject);
  if (map?.role !== "map" || !map.subject || hasTypeArguments(map)) return undefined;
  const predicate = argumentOf(map, "onPresent");
  const verdict = predicate && isPredicate(file, predicate);
  const role = roleIn(library, "isPresentAnd", "filter");
  if (!predicate || !role || verdict === "no") return undefined;
  const first = step(role, textOf(file, predicate));
  const steps = role === "filter" ? [first, step("isPresent")] : [first];
  // Such a test may be a type guard, and narrow the Option where the boolean did not.
  const narrows = role === "isPresentAnd" && Boolean(library.narrowsOneWay);
  const edits = replaceSteps(file, map, orElse, steps);
  return {
    node: nameNodeOf(orElse),
    better: summaryOf(library, steps),
    edits: narrows ? keepingBooleanReturn(file, node, map.subject, edits) : edits,
    isSafe:
      verdict === "yes" && !(narrows && isNarrowingUsedAfter(file, library, map.subject, node)),
  };
}

/** Reads `o.orElse(null) === null` and its like as a test of presence. */
export function comparisonWithDefault(
  file: LintedFile,
  node: TSESTree.Node,
): { read: Operation; isPresent: boolean } | undefined {
  const comparison = nullComparisonOf(file, node);
  if (comparison?.value.type !== "CallExpression") return undefined;
  const read = operationOf(file, comparison.value);
  const given = read?.library.standsForNull ? absentValueGivenBy(file, read) : undefined;
  if (!read || !given || ![given, "either"].includes(comparison.absent)) return undefined;
  return { read, isPresent: !comparison.isEqual };
}

/** `o.orElse(null) !== null` is `o.isPresent()`. */
export function comparedWithDefault(
  file: LintedFile,
  node: TSESTree.BinaryExpression,
): Improvement | undefined {
  const comparison = comparisonWithDefault(file, node);
  const subject = comparison?.read.subject;
  if (!comparison || !subject) return undefined;
  const { read, isPresent } = comparison;
  const { library } = read;
  const held = library.ofNull === "wraps" ? shapeOf(file, subject).content().absence : "never";
  if (held === "maybe" || held === "always") return undefined;
  const edits = testEdits(file, read, node, subject, isPresent);
  return {
    node,
    better: `\`${wordFor(library, isPresent ? "isPresent" : "isEmpty", "isPresent")}\``,
    edits: library.presentTypes ? keepingBooleanReturn(file, node, subject, edits) : edits,
    isSafe: held === "never",
  };
}
