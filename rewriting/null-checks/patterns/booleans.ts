import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { isBoolean } from "../../../analysis/safety/inference.js";
import { isAssertion, isTypeGuard } from "../../../analysis/safety/narrowing.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { isGlobal } from "../../../analysis/syntax/bindings.js";
import { enclosingFunction, soleExpressionOf } from "../../../analysis/syntax/functions.js";
import { mentionsAround } from "../../../analysis/syntax/mentions.js";
import { isParenthesized, rangeWithParentheses } from "../../../analysis/syntax/parentheses.js";
import { covers, type Range, startingIn } from "../../../analysis/syntax/ranges.js";
import { statementsOf } from "../../../analysis/syntax/statements.js";
import { isTypeChecked } from "../../../analysis/types/checked-javascript.js";
import { presenceTest } from "../../chains/adapt.js";
import type { Replacement } from "../../chains/draft.js";
import { asExpression } from "../../chains/placement.js";
import { followedBy } from "../../chains/print.js";
import { type Context, draftFor } from "../context.js";
import { requireNoNarrowingAfter } from "../proof/lost-narrowing.js";
import { exits } from "../reading/flow.js";
import { type Link, linksOf } from "../reading/links.js";
import { type Run, runsIn } from "../reading/runs.js";
import { requireBenefitOfRun } from "../taste/benefit.js";
import { chainOf } from "../writing/links.js";
import { asGuardedEffect, asShortCircuit } from "./run-effects.js";
import { checksAmong, provenLinksOf, type Site } from "./site.js";

/** `a != null && a.b != null` and `a == null || a.b == null`, outside a ladder that is rewritten. */
export function booleanSitesAt(context: Context, node: TSESTree.LogicalExpression): Site[] {
  const { source } = context;
  const { parent, operator } = node;
  const isInner =
    parent.type === "LogicalExpression" && parent.operator === operator && parent.left === node;
  if (operator === "??" || (isInner && !isParenthesized(source, node))) return [];
  return runsIn(source, node).flatMap((run) => {
    const checks = checksAmong(context, linksOf(source, run.terms).links);
    const attempts = [asShortCircuit, asGuardedEffect, asBoolean].map((pattern) => () => {
      const edit = pattern(context, run);
      if (edit) requireBenefitOfRun(context, run);
      return edit;
    });
    return checks.length > 0 ? { checks, attempts } : [];
  });
}

/** The `!` or the `Boolean(...)` that is applied to the node. */
function coercionOf(source: Source, node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type === "UnaryExpression") return parent.operator === "!" ? parent : undefined;
  const isSoleArgument =
    parent?.type === "CallExpression" &&
    parent.arguments.length === 1 &&
    parent.arguments[0] === node;
  return isSoleArgument && isGlobal(source, parent.callee, "Boolean") ? parent : undefined;
}

/** The node with all the coercions around it, and whether they add up to a negation. */
function withCoercions(
  source: Source,
  node: TSESTree.Node,
): { outer: TSESTree.Node; isNegated: boolean } {
  const coercion = coercionOf(source, node);
  if (!coercion) return { outer: node, isNegated: false };
  const { outer, isNegated } = withCoercions(source, coercion);
  return { outer, isNegated: isNegated !== (coercion.type === "UnaryExpression") };
}

/** The whole condition that the node is part of. */
function conditionAround(
  source: Source,
  node: TSESTree.Node,
): { whole: TSESTree.Node; onlyTruthCounts: boolean } {
  let whole = node;
  let isCoerced = false;
  for (let { parent } = whole; parent; whole = parent, { parent } = whole) {
    if (coercionOf(source, whole)) isCoerced = true;
    else if (parent.type !== "LogicalExpression" || parent.operator === "??") break;
  }
  return { whole, onlyTruthCounts: isCoerced || governedBy(whole) !== undefined };
}

/** The `if`, loop or ternary whose test this is. */
function governedBy(test: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = test;
  return parent && parent.type !== "SwitchCase" && "test" in parent && parent.test === test
    ? parent
    : undefined;
}

function asBoolean(context: Context, run: Run): Replacement {
  const { source, options } = context;
  const { node, operands, terms, isWhole } = run;
  if (terms.length > 2 * MAX_CHECKS) refuse("too-long");
  const links = provenLinksOf(context, terms, options.minChecks);
  const { whole, onlyTruthCounts } = conditionAround(source, node);
  if (!onlyTruthCounts && !operands.every((operand) => isBoolean(source, operand)))
    refuse("operand");
  if (links.length === 1 && (onlyTruthCounts || links[0]?.filters.length === 0)) refuse("clumsy");

  const { outer, isNegated } = isWhole
    ? withCoercions(source, node)
    : { outer: node, isNegated: false };
  const [first = node, last = node] = [operands[0], operands.at(-1)];
  const range: Range = isWhole
    ? outer.range
    : [rangeWithParentheses(source, first)[0], rangeWithParentheses(source, last)[1]];
  const draft = draftFor(context, node, range);
  const chain = chainOf(context, draft, links, { code: [] });
  requireOnlyVerdictUsed(context, links, whole, range[1]);

  const { test, before } = presenceTest(draft, (node.operator === "&&") !== isNegated);
  // A `!` binds less tightly than the call that it would replace.
  if (before && outer.type === "CallExpression") refuse("clumsy");
  const edit = asExpression(draft, outer, followedBy(chain, test), { before });
  const isInList = whole.parent?.type === "ArrayExpression";
  const standsAlone = covers(range, whole.range) && !governedBy(whole) && !isInList;
  if (!standsAlone && /[\n\r]/.test(edit.text)) refuse("clumsy");
  return edit;
}

/** Refuses if the code that the condition guards goes on to use what was tested. */
function requireOnlyVerdictUsed(
  context: Context,
  links: readonly Link[],
  whole: TSESTree.Node,
  start: number,
): void {
  const { source } = context;
  const governed = governedBy(whole);
  const isIf = governed?.type === "IfStatement";
  const staysInside = isIf
    ? ![governed.consequent, governed.alternate].some((branch) => exits(statementsOf(branch)))
    : !governed || governed.type === "ConditionalExpression";
  const block = governed?.parent ?? whole;
  const guarded = staysInside ? (governed ?? whole) : block;
  for (const { subject, paths } of links) {
    for (const path of paths) {
      const mentions = startingIn(mentionsAround(source, subject, path), [start, guarded.range[1]]);
      if (mentions.length > 0) refuse("clumsy");
    }
  }
  if (!isTypeChecked(context.source)) return;
  // `assert(test)` and `case test:` under `switch (true)` narrow the code that follows.
  const { parent } = whole;
  const isAsserted = parent?.type === "CallExpression" && isAssertion(source, parent);
  const owner = enclosingFunction(whole);
  if (
    owner &&
    soleExpressionOf(owner) === whole &&
    !owner.returnType &&
    (isTypeGuard(source, owner) ?? links.length === 1)
  ) {
    refuse("narrowing");
  }
  // A constant that holds the verdict narrows wherever it is tested.
  const isKept =
    isAsserted || parent?.type === "VariableDeclarator" || parent?.type === "SwitchCase";
  const end = (isKept ? (owner ?? source.ast) : guarded).range[1];
  requireNoNarrowingAfter(context.source, links, [start, end], { mentions: "all" });
}
