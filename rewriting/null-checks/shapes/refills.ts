import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoCircularReturn } from "../../../analysis/safety/circular-types.js";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import { variableOf } from "../../../analysis/syntax/bindings.js";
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
import { doubtAbout } from "../proof/presence.js";
import { type Link, linksOf, newLink } from "../reading/links.js";
import { endWithFailure } from "../writing/endings.js";
import { firstPresentOf } from "./alternatives.js";
import { canInitialize, headOf, type Opening, openingBefore } from "./declaration.js";
import type { Site } from "./site.js";

/** `if (x == null) x = value;` */
interface Refill {
  readonly statement: TSESTree.IfStatement;
  readonly link: Link;
  readonly assignment: TSESTree.AssignmentExpression;
}

function refillOf({ source }: Context, statement: TSESTree.Node | undefined): Refill | undefined {
  if (statement?.type !== "IfStatement" || statement.alternate) return undefined;
  const assignment = assignmentOf(statementsOf(statement.consequent));
  if (assignment?.left.type !== "Identifier") return undefined;
  const { links, isWhole } = linksOf(source, termsOf(source, statement.test, true));
  const [link, another] = links;
  if (!link || another || !isWhole || link.filters.length > 0) return undefined;
  const isSame = variableOf(source, link.subject) === variableOf(source, assignment.left);
  return isSame ? { statement, link, assignment } : undefined;
}

/** The fallback ladder `let x = a; if (x == null) x = b; if (x == null) x = c;`. */
export function refillSiteAt(context: Context, node: TSESTree.IfStatement): Site | undefined {
  const { source, options } = context;
  const first = refillOf(context, node);
  const opening = first && openingBefore(context, node, first.assignment.left);
  if (!first || !opening?.init) return undefined;
  const { list, index } = siblingsOf(node);
  const refills = [first];
  while (refills.length <= MAX_CHECKS) {
    const next = refillOf(context, list[index + refills.length]);
    if (!next || variableOf(source, next.assignment.left) !== opening.variable) break;
    refills.push(next);
  }
  // One refill is `a ?? b`.
  if (refills.length < Math.max(options.minChecks, 2)) return undefined;
  const checks = refills.flatMap(({ link }) => link.checks[0]?.node ?? []);
  return { checks, attempts: [() => rewrite(context, opening, refills)] };
}

function rewrite(context: Context, opening: Opening, refills: readonly Refill[]): Replacement {
  const { source } = context;
  if (refills.length > MAX_CHECKS) refuse("too-long");
  for (const { link } of refills) {
    const doubt = doubtAbout(source, link);
    if (doubt) refuse(doubt);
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

  const range: Range = [
    statement.range[0],
    refills.at(-1)?.statement.range[1] ?? statement.range[1],
  ];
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
