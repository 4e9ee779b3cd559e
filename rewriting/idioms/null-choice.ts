import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { nullComparisonOf } from "../../analysis/syntax/null-tests.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import type { Types } from "../../analysis/source.js";
import { constructorText, roleIn, step } from "../chains/steps.js";
import { pathOf } from "../../analysis/syntax/paths.js";
import { isAbsentType, unionMembersOf } from "../../analysis/types/absence.js";
import { reliableTypeOf } from "../../analysis/types/reliable.js";
import type { Choice } from "./choices.js";
import { readsThroughGetter } from "./harmless.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { areAlike, hasTypeArguments } from "./typing.js";

interface NullTest {
  readonly value: TSESTree.Node;
  /** What the test takes for absent. */
  readonly absent: "null" | "undefined" | "either" | "falsy";
  /** Whether it is true for those values. */
  readonly isEqual: boolean;
}

/** `x === null || x === undefined`, or its negation. */
function pairOf(file: LintedFile, node: TSESTree.LogicalExpression): NullTest | undefined {
  const [left, right] = [nullComparisonOf(file, node.left), nullComparisonOf(file, node.right)];
  if (!left || !right || node.operator === "??") return undefined;
  const isPair =
    [left, right].every(({ isEqual }) => isEqual === (node.operator === "||")) &&
    left.absent !== right.absent &&
    pathOf(file, left.value) === pathOf(file, right.value);
  return isPair ? { ...left, absent: "either" } : undefined;
}

function nullTestOf(file: LintedFile, node: TSESTree.Node): NullTest | undefined {
  if (node.type === "LogicalExpression") return pairOf(file, node);
  if (node.type === "BinaryExpression") return nullComparisonOf(file, node);
  const isNegated = node.type === "UnaryExpression" && node.operator === "!";
  return { value: isNegated ? node.argument : node, absent: "falsy", isEqual: isNegated };
}

function isAlwaysTruthy({ checker, ts }: Types, type: ts.Type): boolean {
  const primitives = [checker.getStringType(), checker.getNumberType(), checker.getBooleanType()];
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && !primitives.some((it) => checker.isTypeAssignableTo(it, type));
}

/** Whether the test tells null and undefined from all else; undefined where no type says. */
function meansAbsence(file: LintedFile, { value, absent }: NullTest): boolean | undefined {
  if (absent === "either") return true;
  const { types } = file;
  const type = reliableTypeOf(file, value);
  if (!types || !type) return absent === "falsy" ? false : undefined;
  const members = unionMembersOf(types, type);
  if (absent === "falsy") {
    return members.every((it) => isAbsentType(types, it) || isAlwaysTruthy(types, it));
  }
  const { Null, Undefined, Void, Unknown, Instantiable } = types.ts.TypeFlags;
  const other = (absent === "null" ? Undefined | Void : Null) | Unknown | Instantiable;
  return members.every(({ flags }) => !(flags & other));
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
    areAlike(file, shapeOf(file, node).content().type, shapeOf(file, value).type);
  return [of, empty].filter(hasTypeArguments).every(holdsValueType);
}

/** `x == null ? empty() : of(x)` is `ofNullable(x)`. */
export function choiceOnNull(
  file: LintedFile,
  { test, ifTrue, ifFalse, replaceBy }: Choice,
): Improvement | undefined {
  const tested = nullTestOf(file, test);
  const path = tested && pathOf(file, tested.value);
  if (!tested || !path || ifTrue.isThrown || ifFalse.isThrown) return undefined;
  const sides = tested.isEqual ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  const [empty, of] = sides.map(({ value }) => operationOf(file, value));
  if (empty?.role !== "empty" || of?.role !== "of" || of.library !== empty.library)
    return undefined;
  const { library } = of;
  const value = argumentOf(of, "value");
  if (!value || pathOf(file, value) !== path || !library.standsForNull) return undefined;
  if (!roleIn(library, "ofNullable") || library.ofNullableQuirk) return undefined;
  const isProven = meansAbsence(file, tested);
  // Where the constructor throws on the other absent value, nobody meant to wrap it.
  if (!(isProven ?? library.ofNull === "throws")) return undefined;
  return {
    node: test,
    better: summaryOf(library, [step("ofNullable")]),
    edits: replaceBy(constructorText(file, of, "ofNullable", tested.value)),
    isSafe:
      Boolean(isProven) && !readsThroughGetter(file, value) && keepsType(file, of, empty, value),
  };
}
