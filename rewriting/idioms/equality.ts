import type { TSESTree } from "@typescript-eslint/utils";
import { bundled } from "../../analysis/libraries/rows/bundled.js";
import { placeOf } from "../../analysis/presence/places.js";
import { testOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { libraryOf } from "../../analysis/recognition/sure-options.js";
import { readsThroughGetter } from "../../analysis/safety/harmless.js";
import { sidesOf } from "../../analysis/syntax/null-tests.js";
import { textFor } from "../../analysis/syntax/parentheses.js";
import type { Path } from "../../analysis/syntax/paths.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { unionMembersOf } from "../../analysis/types/absence.js";
import { step } from "../chains/print.js";
import { chainText, replaceByNegation, replaceNode } from "../chains/steps.js";
import { roleIn } from "../chains/words.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { subjectOfGet } from "./reads.js";

/** Every case for two Options: which of them are present, and whether they are equal. */
const CASES = [
  { first: false, second: false, same: true },
  { first: true, second: false, same: false },
  { first: false, second: true, same: false },
  { first: true, second: true, same: false },
  { first: true, second: true, same: true },
] as const;
type Case = (typeof CASES)[number];

/**
 * No equality is written with more nodes. The limit keeps a long condition from being searched at
 * each of its levels.
 */
const MOST_NODES = 32;

interface Comparison {
  readonly node: TSESTree.BinaryExpression;
  readonly left: TSESTree.Node;
  readonly right: TSESTree.Node;
  readonly first: Path;
  readonly second: Path;
}

/**
 * What a condition gives in one of those cases. Undefined if it throws then, or tests anything
 * else.
 */
function valueIn(
  file: LintedFile,
  comparison: Comparison,
  situation: Case,
  node: TSESTree.Node,
): boolean | undefined {
  const of = (part: TSESTree.Node): boolean | undefined =>
    valueIn(file, comparison, situation, part);
  if (node === comparison.node) {
    return situation.first && situation.second
      ? situation.same === node.operator.startsWith("=")
      : undefined;
  }
  const test = testOf(file, node);
  if (test) {
    const which = (["first", "second"] as const).find(
      (it) => comparison[it] === placeOf(file, test.subject),
    );
    return which && situation[which] === test.isPositive;
  }
  if (node.type === "Literal") return typeof node.value === "boolean" ? node.value : undefined;
  if (!mayCompareOptions(node)) return undefined;
  const head = of("argument" in node ? node.argument : "test" in node ? node.test : node.left);
  if (head === undefined) return undefined;
  if (node.type === "UnaryExpression") return !head;
  if (node.type === "ConditionalExpression") return of(head ? node.consequent : node.alternate);
  if (node.type === "LogicalExpression")
    return head === (node.operator === "||") ? head : of(node.right);
  const tail = of(node.right);
  return tail === undefined ? undefined : (head === tail) === node.operator.startsWith("=");
}

type ComparingCode =
  | TSESTree.BinaryExpression
  | TSESTree.ConditionalExpression
  | TSESTree.LogicalExpression
  | TSESTree.UnaryExpression;

export function mayCompareOptions(node: TSESTree.Node | undefined): node is ComparingCode {
  if (node?.type === "UnaryExpression") return node.operator === "!";
  if (node?.type === "LogicalExpression") return node.operator !== "??";
  return node !== undefined && (node.type === "ConditionalExpression" || sidesOf(node).length > 0);
}

/** `===` and `Object.is` differ on NaN and on -0. */
function mayBeNumber(file: LintedFile, get: TSESTree.Node): boolean {
  const { types } = file;
  const { type } = shapeOf(file, get);
  if (!types || !type) return true;
  const { NumberLike, Unknown, Instantiable, Intersection } = types.ts.TypeFlags;
  const isEmptyObject = (it: typeof type): boolean =>
    types.checker.isTypeAssignableTo(types.checker.getNumberType(), it);
  return unionMembersOf(types, type).some(
    (it) => it.flags & (NumberLike | Unknown | Instantiable | Intersection) || isEmptyObject(it),
  );
}

function comparisonIn(file: LintedFile, whole: TSESTree.Node): Comparison | undefined {
  let count = 0;
  for (const node of descendantsOf(whole, mayCompareOptions)) {
    if (++count > MOST_NODES) break;
    if (node.type !== "BinaryExpression" || !/^[=!]==$/.test(node.operator)) continue;
    const [left, right] = [subjectOfGet(file, node.left), subjectOfGet(file, node.right)];
    const [first, second] = [left, right].map((subject) => subject && placeOf(file, subject));
    if (left && right && first && second) return { node, left, right, first, second };
  }
  return undefined;
}

/** A condition around `a.get() === b.get()` that says what `a.equals(b)` says, or the opposite. */
export function equalityByHand(file: LintedFile, node: TSESTree.Node): Improvement | undefined {
  const comparison =
    mayCompareOptions(node) && node.type !== "UnaryExpression" && comparisonIn(file, node);
  if (!comparison) return undefined;
  const { left, right } = comparison;
  const library = libraryOf(file, left);
  if (!library || library !== libraryOf(file, right) || !roleIn(library, "equals"))
    return undefined;
  const values = CASES.map((situation) => valueIn(file, comparison, situation, node));
  const isNegated = CASES.every(({ same }, index) => values[index] === !same);
  if (!isNegated && !CASES.every(({ same }, index) => values[index] === same)) return undefined;
  const steps = [step("equals", textFor(file, right, "argument"))];
  const equals = chainText(file, { library, node }, left, steps);
  // Only the runtime's `equals` is known to compare as `Object.is` does.
  const comparesAlike = library === bundled && !mayBeNumber(file, comparison.node.left);
  return {
    node,
    better: summaryOf(library, steps),
    edits: isNegated ? replaceByNegation(file, node, equals) : replaceNode(file, node, equals),
    isSafe: comparesAlike && ![left, right].some((it) => readsThroughGetter(file, it)),
  };
}
