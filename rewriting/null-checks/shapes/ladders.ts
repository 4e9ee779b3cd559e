import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import { presenceTermsOf } from "../../../analysis/syntax/conditions.js";
import { holdsJump } from "../../../analysis/syntax/jumps.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import { siblingsOf } from "../../../analysis/syntax/statements.js";
import type { Replacement } from "../../chains/draft.js";
import { isStatement, type Outcome } from "../../chains/outcomes.js";
import { asExpression } from "../../chains/placement.js";
import { type Context, draftFor } from "../context.js";
import { exits, jumpAfter } from "../reading/flow.js";
import { type ImpliedJump, type Ladder, laddersAt, simplified } from "../reading/ladder.js";
import { addAlias, declarationOf, isValueOf, type Link, linksOf } from "../reading/links.js";
import { deliveredBy, rungsFrom } from "./alternatives.js";
import { type Reading, valueChainOf } from "./fork.js";
import { checksAmong, provenLinksOf, type Site } from "./site.js";
import { STATEMENT_FORMS } from "./statements.js";

type Head = TSESTree.IfStatement | TSESTree.ConditionalExpression;

/** How many depths of one ladder are tried, the innermost tests staying in the callback. */
const DEPTHS_TRIED = 3;
/** Enough for a ladder that is just too long: a declaration, an alias and a guard for each check. */
const MAX_FOLLOWING = 3 * MAX_CHECKS + 10;

interface Candidate {
  readonly rungs: readonly Ladder[];
  readonly range: Range;
  readonly implied: ImpliedJump;
  readonly checks: readonly TSESTree.Node[];
}

/** Nested `if`s, guard ladders, nested ternaries and fallback ladders. */
export function ladderSiteAt(context: Context, node: Head): Site | undefined {
  if (!presenceTermsOf(context.source, node.test).terms.some(({ check }) => check))
    return undefined;
  const candidates = spansOf(node)
    .flatMap((code) => candidatesIn(context, code))
    .filter(({ checks }) => checks.length >= context.options.minChecks)
    .sort((a, b) => b.checks.length - a.checks.length);
  const checks = candidates[0]?.checks;
  if (!checks) return undefined;
  if (checks.length > MAX_CHECKS) return { checks, attempts: [() => refuse("too-long")] };
  const forms = node.type === "IfStatement" ? STATEMENT_FORMS : [asResult];
  const attempts = candidates.flatMap((candidate) =>
    forms.map((form) => () => form(context, readingOf(context, node, candidate))),
  );
  return { checks, attempts };
}

/** The code that a site may span: an `if` that can leave also decides about what follows it. */
function spansOf(node: Head): Outcome[] {
  if (node.type !== "IfStatement" || exits([node]) || !holdsJump(node)) return [[node]];
  const { list, index } = siblingsOf(node);
  const following = list.slice(index + 1, index + MAX_FOLLOWING);
  const end = following.findIndex((statement) => exits([statement]));
  const rest = end < 0 ? following : following.slice(0, end + 1);
  return rest.length > 0 ? [[node, ...rest], [node]] : [[node]];
}

function candidatesIn(context: Context, code: Outcome): Candidate[] {
  const { source, options } = context;
  const [first, last] = [code[0], code.at(-1)];
  if (!first || !last) return [];
  const range: Range = [first.range[0], last.range[1]];
  const implied = isStatement(last) ? jumpAfter(last) : undefined;
  return laddersAt(source, code, implied)
    .slice(-DEPTHS_TRIED)
    .reverse()
    .map((ladder) => {
      const rungs = rungsFrom(source, ladder, implied);
      const links = rungs.flatMap(({ steps }) => linksOf(source, steps).links);
      return {
        rungs,
        range,
        implied,
        checks: links.length < options.minChecks ? [] : checksAmong(context, links),
      };
    });
}

function readingOf(context: Context, node: Head, { rungs, range, implied }: Candidate): Reading {
  const { source, options } = context;

  const last = rungs.at(-1) ?? refuse("unrelated");
  const minimum = rungs.length > 1 ? 1 : options.minChecks;
  const alternatives = rungs.map((rung) => {
    const links = provenLinksOf(context, rung.steps, minimum, rungs.length > 1 ? [] : rung.success);
    const [link, delivered] = [links.at(-1), deliveredBy(rung.success)];
    if (rungs.length > 1 && !(link && delivered && isValueOf(source, link, delivered)))
      refuse("truthiness");
    return { links, code: delivered ? [delivered] : [] };
  });
  const tested = alternatives.flatMap(({ links }) => links);
  if (tested.length < options.minChecks) refuse("truthiness");
  if (!last.hasOneFailure) refuse("exits");
  // Such an outcome runs on into code that the other outcome runs too.
  const isScattered = (outcome: Outcome): boolean =>
    outcome.some(({ parent }) => parent !== outcome[0]?.parent);
  if (isScattered(last.success) || isScattered(last.failure)) refuse("jump");

  const links = alternatives.at(-1)?.links ?? [];
  const success = withoutAlias(context, links.at(-1), last.success, implied);
  const earlier = alternatives.slice(0, -1);
  return { node, range, implied, earlier, links, tested, success, failure: last.failure };
}

/** Code that starts by naming the value gives that name to the callback's parameter. */
function withoutAlias(
  { source }: Context,
  link: Link | undefined,
  success: Outcome,
  implied: ImpliedJump,
): Outcome {
  const declaration = success.length > 1 ? declarationOf(success[0]) : undefined;
  const isTaken = link && declaration && !link.declaration && addAlias(source, link, declaration);
  return isTaken ? simplified(success.slice(1), implied) : success;
}

function asResult(context: Context, reading: Reading): Replacement {
  const draft = draftFor(context, reading.node, reading.range);
  const isDiscarded = reading.node.parent?.type === "ExpressionStatement";
  return asExpression(
    draft,
    reading.node,
    ...valueChainOf(context, draft, reading, { isDiscarded }),
  );
}
