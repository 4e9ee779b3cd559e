import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoCircularReturn } from "../../../analysis/safety/circular-types.js";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { type Variable, variableOf } from "../../../analysis/syntax/bindings.js";
import { termsOf } from "../../../analysis/syntax/conditions.js";
import { unwrap } from "../../../analysis/syntax/expressions.js";
import { isFunction } from "../../../analysis/syntax/functions.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import { siblingsOf, statementsOf } from "../../../analysis/syntax/statements.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Replacement } from "../../chains/draft.js";
import { assignmentOf } from "../../chains/outcomes.js";
import { asStatement } from "../../chains/placement.js";
import { followedBy } from "../../chains/print.js";
import { type Context, draftFor } from "../context.js";
import { whyNotNullCheck } from "../proof/presence.js";
import { type Link, linksOf, newLink } from "../reading/links.js";
import { endWithFailure } from "../writing/endings.js";
import { firstPresentOf } from "./alternatives.js";
import { canInitialize, headOf, type Opening, openingBefore } from "./initializer.js";
import type { Site } from "./site.js";

/** `if (x == null) x = value;` */
interface Refill {
  readonly link: Link;
  readonly assignment: TSESTree.AssignmentExpression;
}

/** The refill of `variable` that the statement is, and those that follow inside its block. */
function refillsIn(
  source: Source,
  statement: TSESTree.Node | undefined,
  variable: Variable | undefined,
): Refill[] {
  if (statement?.type !== "IfStatement" || statement.alternate) return [];
  const body = statementsOf(statement.consequent);
  const assignment = assignmentOf(body.slice(0, 1));
  if (!assignment || !variable || variableOf(source, assignment.left) !== variable) return [];
  const { links, isWhole } = linksOf(source, termsOf(source, statement.test, true));
  const [link, another] = links;
  if (!link || another || !isWhole || link.filters.length > 0) return [];
  if (variableOf(source, link.subject) !== variable) return [];
  const nested = body.slice(1).map((inner) => refillsIn(source, inner, variable));
  return nested.every(({ length }) => length > 0) ? [{ link, assignment }, ...nested.flat()] : [];
}

/** The fallback ladder `let x = a; if (x == null) x = b; if (x == null) x = c;`. */
export function refillSiteAt(context: Context, node: TSESTree.IfStatement): Site | undefined {
  const { source, options } = context;
  const target = assignmentOf(statementsOf(node.consequent).slice(0, 1))?.left;
  const opening = target && openingBefore(context, node, target);
  if (!opening?.init) return undefined;
  const { list, index } = siblingsOf(node);
  const refills: Refill[] = [];
  let end = node.range[1];
  for (const statement of list.slice(index, index + MAX_CHECKS + 1)) {
    const found = refillsIn(source, statement, opening.variable);
    if (found.length === 0) break;
    refills.push(...found);
    end = statement.range[1];
  }
  // One refill is `a ?? b`.
  if (refills.length < Math.max(options.minChecks, 2)) return undefined;
  const checks = refills.flatMap(({ link }) => link.checks[0]?.node ?? []);
  return { checks, attempts: [() => rewrite(context, opening, refills, end)] };
}

function rewrite(
  context: Context,
  opening: Opening,
  refills: readonly Refill[],
  end: number,
): Replacement {
  const { source } = context;
  if (refills.length > MAX_CHECKS) refuse("too-long");
  for (const { link } of refills) {
    const reason = whyNotNullCheck(source, link);
    if (reason) refuse(reason);
  }
  const { statement, init } = opening;
  const values = [
    init ?? refuse("unrelated"),
    ...refills.map(({ assignment }) => assignment.right),
  ];
  const tried = values.slice(0, -1);
  if (
    tried.some(
      (value) => absenceOf(source, value) === "never" || absenceOf(source, value) === "always",
    )
  )
    refuse("needless");
  // An anonymous function is named after the variable that it is assigned to.
  if (values.map(unwrap).some((value) => isFunction(value) || value.type === "ClassExpression"))
    refuse("clumsy");

  const range: Range = [statement.range[0], end];
  const own = refills.flatMap(({ link, assignment }) => [
    assignment.left,
    ...link.checks.flatMap(({ check }) => check?.subject ?? []),
  ]);
  if (!canInitialize(context, opening, range, own, values)) refuse("changed");
  if (!opening.id.typeAnnotation) requireNoCircularReturn(context.source, statement, range);

  const draft = draftFor(context, statement, range);
  const links = tried.map((value) => newLink(source, value));
  const chain = firstPresentOf(
    context,
    draft,
    links.map((link) => ({ links: [link], code: [] })),
  );
  const fork = { links, tested: [], success: [], failure: values.slice(-1) };
  const ending = endWithFailure(draft, fork, tried[0] ?? statement);
  return asStatement(draft, statement, followedBy(chain, ending), {
    before: headOf(draft, opening),
  });
}
