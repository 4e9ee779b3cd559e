import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { indentAt } from "../../../analysis/syntax/code-style.js";
import { codeEndBefore, dropsComment } from "../../../analysis/syntax/comments.js";
import { type Term, termsOf } from "../../../analysis/syntax/conditions.js";
import { rangeWithParentheses } from "../../../analysis/syntax/parentheses.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import type { Draft, Replacement } from "../../chains/draft.js";
import { asBlock, asExpression } from "../../chains/placement.js";
import { type Chain, followedBy } from "../../chains/print.js";
import { type Context, draftFor } from "../context.js";
import { exits } from "../reading/flow.js";
import { mentionsAny, newLink } from "../reading/links.js";
import type { Run } from "../reading/runs.js";
import { requireModestSize, requireReadable } from "../taste/readability.js";
import { endWithEffect } from "../writing/endings.js";
import { chainOf } from "../writing/links.js";
import { provenLinksOf } from "./site.js";

function effectChainOf(
  context: Context,
  draft: Draft,
  terms: readonly Term[],
  success: readonly TSESTree.Node[],
): Chain {
  const links = provenLinksOf(context, terms, context.options.minChecks, success);
  requireModestSize(success);
  const fork = { links, tested: links, success, failure: [] };
  const chain = chainOf(context, draft, links, { code: success });
  const ending = endWithEffect(draft, fork);
  requireReadable(draft, fork, { isPlainBody: true });
  return followedBy(chain, ending);
}

/** The statement `a != null && a.b != null && run(a.b);`. */
export function asShortCircuit(
  context: Context,
  { node, terms, isWhole }: Run,
): Replacement | undefined {
  if (!isWhole || node.parent.type !== "ExpressionStatement") return undefined;
  const tests = terms.filter((term) => term.node.range[1] <= node.right.range[0]);
  const draft = draftFor(context, node, node.range);
  return asExpression(draft, node, effectChainOf(context, draft, tests, [node.right]));
}

/** `if (ready && a != null && a.b != null) {...}` keeps `if (ready)`, around a chain. */
export function asGuardedEffect(
  context: Context,
  { node, operands, terms, isWhole }: Run,
): Replacement | undefined {
  const { source } = context;
  const { parent } = node;
  const [first] = operands;
  if (!first || isWhole || node.operator !== "&&" || operands.at(-1) !== node.right)
    return undefined;
  if (parent.type !== "IfStatement" || parent.alternate) return undefined;
  const { consequent: block } = parent;
  if (block.type !== "BlockStatement" || block.body.length === 0 || exits(block.body))
    return undefined;

  // One run of null checks should not end up half in the `if` and half in the chain.
  const leading = termsOf(source, node.left, false).filter(
    (term) => term.node.range[1] <= first.range[0],
  );
  const checked = leading.flatMap(({ check }) =>
    check && check.rejects !== "falsy" ? newLink(source, check.subject) : [],
  );
  if (mentionsAny(source, operands, checked)) refuse("clumsy");

  const operatorAt = codeEndBefore(source, rangeWithParentheses(source, first)[0]) - "&&".length;
  const range: Range = [codeEndBefore(source, operatorAt), block.range[1]];
  const closing: Range = [node.range[1], block.range[0]];
  if (dropsComment(source, closing)) return undefined;
  const draft = draftFor(context, node, range);
  const chain = effectChainOf(context, draft, terms, block.body);
  const body = asBlock(draft, chain, {}, indentAt(source.text, parent.range[0]));
  return { range, text: source.text.slice(...closing) + body, imports: draft.imports };
}
