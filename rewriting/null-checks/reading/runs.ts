import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../../../analysis/source.js";
import { type Term, termsOf } from "../../../analysis/syntax/conditions.js";
import { isParenthesized } from "../../../analysis/syntax/parentheses.js";
import type { Path } from "../../../analysis/syntax/paths.js";
import { readsIn, valuePathOf } from "../../../analysis/syntax/values.js";

/** Neighbouring operands of `&&` or `||` that start with a check and are all about its value. */
export interface Run {
  readonly node: TSESTree.LogicalExpression;
  readonly operands: readonly TSESTree.Node[];
  readonly terms: readonly Term[];
  readonly isWhole: boolean;
}

function operandsOf(source: Source, node: TSESTree.LogicalExpression): TSESTree.Node[] {
  const operands: TSESTree.Node[] = [node.right];
  let { left } = node;
  while (
    left.type === "LogicalExpression" &&
    left.operator === node.operator &&
    !isParenthesized(source, left)
  ) {
    operands.push(left.right);
    ({ left } = left);
  }
  return [left, ...operands.reverse()];
}

export function runsIn(source: Source, node: TSESTree.LogicalExpression): Run[] {
  const all = operandsOf(source, node);
  const runs: { operands: TSESTree.Node[]; terms: Term[] }[] = [];
  let tested = new Set<Path>();
  for (const operand of all) {
    const terms = termsOf(source, operand, node.operator === "||");
    const run = runs.at(-1);
    if (run && tested.size > 0 && readsIn(source, [operand], tested).length > 0) {
      run.operands.push(operand);
      run.terms.push(...terms);
    } else {
      runs.push({ operands: [operand], terms });
      tested = new Set();
    }
    for (const { check } of terms) {
      const path = check && valuePathOf(source, check.subject);
      if (path) tested.add(path);
    }
  }
  return runs
    .filter(({ operands }) => operands.length > 1)
    .map((run) => ({ ...run, node, isWhole: run.operands.length === all.length }));
}
