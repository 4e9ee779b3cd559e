import type { TSESTree } from "@typescript-eslint/utils";
import { nullComparisonOf } from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, operationOf } from "../recognition/operations.js";
import { constructorText, roleIn, step } from "../spelling/steps.js";
import { unwrap } from "../syntax/expressions.js";
import { pathOf } from "../syntax/paths.js";
import { unionMembersOf } from "../types/absence.js";
import { reliableTypeOf } from "../types/reliable.js";
import type { Choice } from "./choices.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { readsThroughGetter } from "./reads.js";
import { hasTypeArguments } from "./wrapping.js";

type NullTest = NonNullable<ReturnType<typeof nullComparisonOf>>;

/** One comparison, or the pair `x === null || x === undefined`. */
function nullTestOf(file: LintedFile, node: TSESTree.Node): NullTest | undefined {
  if (node.type !== "LogicalExpression") return nullComparisonOf(file, node);
  const [left, right] = [node.left, node.right].map((side) => nullComparisonOf(file, side));
  const isEqual = node.operator === "||";
  if (node.operator === "??" || left?.isEqual !== isEqual || right?.isEqual !== isEqual)
    return undefined;
  const isPair =
    left.absent !== right.absent && pathOf(file, left.value) === pathOf(file, right.value);
  return isPair ? { ...left, absent: "either" } : undefined;
}

/** A strict test means absence only if the other absent value cannot occur. */
function meansAbsence(file: LintedFile, { value, absent }: NullTest): boolean {
  if (absent === "either") return true;
  const { types } = file;
  const type = reliableTypeOf(file, value);
  if (!types || !type) return false;
  const { Null, Undefined, Void, Unknown, Instantiable } = types.ts.TypeFlags;
  const other = (absent === "null" ? Undefined | Void : Null) | Unknown | Instantiable;
  return unionMembersOf(types, type).every(({ flags }) => !(flags & other));
}

/** `x == null ? empty() : of(x)` is `ofNullable(x)`. */
export function choiceOnNull(
  file: LintedFile,
  { test, ifTrue, ifFalse, replaceBy }: Choice,
): Improvement | undefined {
  const comparison = nullTestOf(file, test);
  if (!comparison || ifTrue.isThrown || ifFalse.isThrown) return undefined;
  const [absent, present] = comparison.isEqual ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  const [empty, of] = [absent, present].map(({ value }) => operationOf(file, value));
  if (empty?.role !== "empty" || of?.role !== "of" || of.library !== empty.library)
    return undefined;
  const { library } = of;
  const value = argumentOf(of, "value");
  const path = pathOf(file, comparison.value);
  if (!value || !path || pathOf(file, value) !== path || !meansAbsence(file, comparison))
    return undefined;
  if (library.kind !== "option" || !roleIn(library, "ofNullable") || library.ofNullableQuirk)
    return undefined;
  return {
    node: test,
    better: summaryOf(library, [step("ofNullable")]),
    edits: replaceBy(constructorText(file, of, "ofNullable", comparison.value)),
    isSafe: !readsThroughGetter(file, value) && !hasTypeArguments(of) && unwrap(value) === value,
  };
}
