import type { TSESTree } from "@typescript-eslint/utils";
import type { Reason } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { presenceTermsOf } from "../../../analysis/syntax/conditions.js";
import { covers } from "../../../analysis/syntax/ranges.js";
import { siblingsOf, statementsOf } from "../../../analysis/syntax/statements.js";
import type { Replacement } from "../../chains/draft.js";
import { isOneLine } from "../../chains/print.js";
import type { Reading } from "../patterns/fork.js";
import { isPlainCondition } from "../proof/presence.js";
import { conditionsOf } from "../reading/clauses.js";
import { exits } from "../reading/flow.js";
import type { Branching } from "../reading/heads.js";
import { areAlike, simplified } from "../reading/ladder.js";
import { type Link, mentionsAny, newLink } from "../reading/links.js";

// Judges a chain by the code around it.

/** Where a chain of several lines is all that there is to read. */
const OWN_PLACE =
  /^(ReturnStatement|VariableDeclarator|Property(Definition)?|(ArrowFunction|Assignment)Expression)$/;

export function whyNotHere(
  source: Source,
  reading: Reading,
  edit: Replacement,
): Reason | undefined {
  const { node, branching } = reading;
  const { parent } = branching;
  if (parent.type === "ConditionalExpression") return "partial";
  if (parent.type === "IfStatement" && parent.alternate === branching) return "partial";
  if (parent.type === "ExpressionStatement") return "flat";
  if (node.type !== "ConditionalExpression")
    return followsTwin(source, reading) || endsOuterLadder(source, reading) ? "partial" : undefined;
  if (parent.type === "ReturnStatement" && followsTwin(source, { ...reading, node: parent }))
    return "partial";
  const isSoleArgument =
    parent.type === "CallExpression" && parent.arguments.length === 1 && parent.callee !== node;
  return OWN_PLACE.test(parent.type) || isSoleArgument || isOneLine(edit.text)
    ? undefined
    : "buried";
}

/** The values that an `if` checks for null, flags aside. */
function checkedBy(source: Source, { test }: TSESTree.IfStatement): Link[] {
  return presenceTermsOf(source, test)
    .terms.flatMap(({ check }) => (check ? newLink(source, check.subject) : []))
    .filter((link) => !isPlainCondition(source, link));
}

/** Whether the `if` just above is a check like the site's own first one, and stays. */
function followsTwin(source: Source, reading: Reading): boolean {
  const { node, branching, failure, implied, depth } = reading;
  const { list, index } = siblingsOf(node);
  let at = index - 1;
  while (list[at]?.type === "VariableDeclaration") at--;
  const above = list[at];
  if (above?.type !== "IfStatement" || !exits([above.consequent])) return false;
  if (checkedBy(source, above).length === 0) return false;
  const isGuard = ({ test }: Branching): boolean => conditionsOf(source, test).negated;
  if (!isGuard(above)) return depth === 1 && !isGuard(branching);
  const exit = simplified(statementsOf(above.consequent), implied);
  return (isGuard(branching) || depth === 1) && areAlike(source, exit, failure);
}

/** Whether the site is all that an `if` guards, and starts from the value which that one checks. */
function endsOuterLadder(source: Source, { node, range, tested }: Reading): boolean {
  const { list } = siblingsOf(node);
  const body = node.parent?.type === "BlockStatement" ? node.parent : node;
  const outer = body.parent;
  if (outer?.type !== "IfStatement" || outer.consequent !== body) return false;
  const isAll = list.every((it) => it.type === "VariableDeclaration" || covers(range, it.range));
  const code = tested.slice(0, 1).map(({ expression }) => expression);
  return isAll && mentionsAny(source, code, checkedBy(source, outer));
}
