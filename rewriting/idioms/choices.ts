import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoCircularReturn } from "../../analysis/safety/circular-types.js";
import { type Source, textOf } from "../../analysis/source.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { siblingsOf, statementsOf } from "../../analysis/syntax/statements.js";
import type { Draft, Replacement } from "../chains/draft.js";
import { assignmentOf } from "../chains/outcomes.js";
import { asExpression, asStatement } from "../chains/placement.js";
import type { Chain } from "../chains/print.js";

/** A test that picks one of two values: a ternary, or an `if` that returns, throws or assigns. */
export interface Choice {
  readonly node: TSESTree.ConditionalExpression | TSESTree.IfStatement;
  /** Each is the expression that gives the value, or a `throw` statement. */
  readonly ifTrue: TSESTree.Node;
  readonly ifFalse: TSESTree.Node;
  readonly range: Range;
  /** The ternary, or the last statement of the choice. */
  readonly last: TSESTree.Node;
  /** What the statements do with the value: "return " or "name = ". */
  readonly lead?: string;
}

/** Puts a chain in the place of the whole choice. */
export function replaceChoice(draft: Draft, { node, lead }: Choice, chain: Chain): Replacement {
  if (!lead?.includes("=")) requireNoCircularReturn(draft.source, node, draft.range);
  return lead
    ? asStatement(draft, node, chain, { before: lead })
    : asExpression(draft, node, chain);
}

export function soleStatementOf(
  branch: TSESTree.Node | null | undefined,
): TSESTree.Node | undefined {
  const [only, ...others] = statementsOf(branch ?? null);
  return others.length === 0 ? only : undefined;
}

export function nextStatementOf(statement: TSESTree.Node): TSESTree.Node | undefined {
  const { list, index } = siblingsOf(statement);
  return list[index + 1];
}

function sideOf(
  source: Source,
  statement: TSESTree.Node | undefined,
): { code: TSESTree.Node; lead?: string } | undefined {
  if (statement?.type === "ThrowStatement") return { code: statement };
  if (statement?.type === "ReturnStatement" && statement.argument)
    return { code: statement.argument, lead: "return " };
  const assignment = statement && assignmentOf([statement]);
  if (assignment?.left.type !== "Identifier") return undefined;
  return { code: assignment.right, lead: `${textOf(source, assignment.left)} = ` };
}

export function choiceAt(source: Source, node: Choice["node"]): Choice | undefined {
  if (node.type === "ConditionalExpression")
    return {
      node,
      ifTrue: node.consequent,
      ifFalse: node.alternate,
      range: node.range,
      last: node,
    };
  const ifTrue = sideOf(source, soleStatementOf(node.consequent));
  const leaves = ifTrue && !ifTrue.lead?.includes("=");
  const last = node.alternate ?? (leaves ? nextStatementOf(node) : undefined);
  const ifFalse = sideOf(source, soleStatementOf(last));
  if (!last || !ifTrue || !ifFalse) return undefined;
  const lead = ifTrue.lead ?? ifFalse.lead;
  if (lead === undefined || lead !== (ifFalse.lead ?? lead)) return undefined;
  return {
    node,
    ifTrue: ifTrue.code,
    ifFalse: ifFalse.code,
    range: [node.range[0], last.range[1]],
    last,
    lead,
  };
}
