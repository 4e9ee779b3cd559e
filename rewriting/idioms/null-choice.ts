import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import {
  argumentOf,
  type Operation,
  operationIn,
  operationOf,
} from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { readsThroughGetter } from "../../analysis/safety/harmless.js";
import { guardsUndeclaredName, testsPresence } from "../../analysis/safety/presence-tests.js";
import { type Check, presenceTermsOf } from "../../analysis/syntax/conditions.js";
import { pathOf } from "../../analysis/syntax/paths.js";
import { fromNullable } from "../chains/adapt.js";
import { Draft } from "../chains/draft.js";
import { step } from "../chains/print.js";
import { roleIn } from "../chains/words.js";
import { type Choice, replaceChoice } from "./choices.js";
import { type Improvement, improvementByChain } from "./improvement.js";
import { areEquivalentTypes, hasTypeArguments } from "./typing.js";

/** The one value that a test checks, what it rejects, and whether the test is true for those. */
function nullTestOf(
  file: LintedFile,
  test: TSESTree.Node,
): { value: TSESTree.Node; rejected: Check["rejects"][]; isEqual: boolean } | undefined {
  const { terms, negated } = presenceTermsOf(file, test);
  const checks = terms.flatMap(({ check }) => check ?? []);
  const value = checks[0]?.subject;
  const path = value && pathOf(file, value);
  const isOneCheck =
    checks.length === terms.length && checks.every(({ subject }) => pathOf(file, subject) === path);
  if (!value || !path || !isOneCheck || checks.some((check) => guardsUndeclaredName(file, check)))
    return undefined;
  return { value, rejected: checks.map(({ rejects }) => rejects), isEqual: negated };
}

/** A type argument or a cast may give the Option another type than `ofNullable` would infer. */
function keepsType(
  file: LintedFile,
  of: Operation,
  empty: Operation,
  value: TSESTree.Node,
): boolean {
  if (value.type === "TSAsExpression" || value.type === "TSTypeAssertion") return false;
  const holdsValueType = ({ node }: Operation): boolean =>
    areEquivalentTypes(file, shapeOf(file, node).content().type, shapeOf(file, value).type);
  return [of, empty].filter(hasTypeArguments).every(holdsValueType);
}

/** `x == null ? empty() : of(x)` is `ofNullable(x)`. */
export function choiceOnNull(file: LintedFile, choice: Choice): Improvement | undefined {
  const { node, ifTrue, ifFalse } = choice;
  // The branches rule most tests out, and cost less to read.
  if (![ifTrue, ifFalse].some((side) => operationIn(file, side, "empty"))) return undefined;
  const tested = nullTestOf(file, node.test);
  if (!tested) return undefined;
  const sides = tested.isEqual ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  const [empty, of] = sides.map((side) => operationOf(file, side));
  if (empty?.role !== "empty" || of?.role !== "of" || of.library !== empty.library)
    return undefined;
  const { library } = of;
  const value = argumentOf(of, "value");
  if (!value || pathOf(file, value) !== pathOf(file, tested.value) || !library.standsForNull)
    return undefined;
  if (!roleIn(library, "ofNullable") || library.ofNullableQuirk) return undefined;
  const isProven = testsPresence(file, tested.value, tested.rejected);
  // Where the constructor throws on the other absent value, nobody meant to wrap it.
  if (!(isProven ?? (library.ofNull === "throws" && !tested.rejected.includes("falsy"))))
    return undefined;
  const draft = new Draft(file, of, choice.range);
  const found = improvementByChain(
    draft,
    node.test,
    () => [step("ofNullable")],
    () =>
      replaceChoice(draft, choice, fromNullable(draft, draft.expression(tested.value, "argument"))),
  );
  const isSafe =
    Boolean(isProven) && !readsThroughGetter(file, value) && keepsType(file, of, empty, value);
  return found && { ...found, isSafe: found.isSafe && isSafe };
}
