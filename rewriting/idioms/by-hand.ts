import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeInFile } from "../../analysis/memoize.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { contains } from "../../analysis/syntax/walk.js";
import { choiceAt } from "./choices.js";
import { equalityByHand, mayCompareOptions } from "./equality.js";
import type { Improvement } from "./improvement.js";
import { choiceOnNull } from "./null-choice.js";
import { effectAfterAnd, effectOnPresence, throwThenGet } from "./statements.js";
import { choiceOnPresence, conditionOnValue } from "./test-then-get.js";

const equalityAt = memoizeInFile(equalityByHand);

function isPartOfEquality(file: LintedFile, node: TSESTree.Node): boolean {
  for (let whole = node.parent; mayCompareOptions(whole); whole = whole.parent) {
    if (equalityAt(file, whole)) return true;
  }
  return false;
}

function findAt(file: LintedFile, node: TSESTree.Node): Improvement | undefined {
  const equality = mayCompareOptions(node) && equalityAt(file, node);
  if (equality) return equality;
  if (node.type === "LogicalExpression") {
    return effectAfterAnd(file, node) ?? conditionOnValue(file, node);
  }
  if (node.type !== "ConditionalExpression" && node.type !== "IfStatement") return undefined;
  const choice = choiceAt(file, node);
  const found = choice && (choiceOnPresence(file, choice) ?? choiceOnNull(file, choice));
  if (found || node.type !== "IfStatement") return found;
  return effectOnPresence(file, node) ?? throwThenGet(file, node);
}

/** The Option's own way to say what an `if`, a ternary or an `&&` spells out. */
export const byHandAt = memoizeInFile(
  (file: LintedFile, node: TSESTree.Node): Improvement | undefined => {
    const found = findAt(file, node);
    return found && !isPartOfEquality(file, node) ? found : undefined;
  },
);

/** Whether a test is part of something that {@link byHandAt} replaces as a whole. */
export function isReplacedWithTest(file: LintedFile, test: TSESTree.Node): boolean {
  let whole = test;
  while (whole.parent?.type === "LogicalExpression" && whole.parent.left === whole) {
    whole = whole.parent;
  }
  const isReplaced = [whole, whole.parent].some((owner) => {
    const reported = owner && byHandAt(file, owner)?.node;
    return reported !== undefined && contains(reported, test);
  });
  return isReplaced || isPartOfEquality(file, test);
}
