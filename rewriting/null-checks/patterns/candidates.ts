import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import type { Source } from "../../../analysis/source.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import { isStatement, type Outcome } from "../../chains/outcomes.js";
import type { Context } from "../context.js";
import { declarationOf, withHiddenChecks } from "../reading/clauses.js";
import { jumpAfter } from "../reading/flow.js";
import type { Branching } from "../reading/heads.js";
import { type ImpliedJump, type Ladder, laddersAt, simplified } from "../reading/ladder.js";
import { addAlias, isValueOf, type Link, linksOf } from "../reading/links.js";
import { deliveredBy, linkOfRungs, rungsFrom, rungsInside } from "./alternatives.js";
import type { Reading } from "./fork.js";
import { checksAmong, provenLinksOf } from "./site.js";

/** How many depths of one ladder are tried, the innermost tests staying in the callback. */
const DEPTHS_TRIED = 3;

/** The code that a site may take the place of. */
export interface Span {
  readonly code: Outcome;
  readonly branching: Branching;
  readonly range: Range;
}

/** One way to read a span, of which nothing is proven yet. */
export interface Candidate extends Span {
  /** One ladder, or the several of a fallback ladder. */
  readonly rungs: readonly Ladder[];
  /** The rungs of a fallback ladder inside the one ladder. */
  readonly inner: readonly Ladder[];
  readonly implied: ImpliedJump;
}

/** The ladder with its hidden checks spelled out, if it has any, and then as it is written. */
export function variantsOf(source: Source, ladder: Ladder): Ladder[] {
  const clauses = withHiddenChecks(source, ladder.clauses);
  return clauses ? [{ ...ladder, clauses }, ladder] : [ladder];
}

export function candidatesIn(source: Source, span: Span): Candidate[] {
  const last = span.code.at(-1);
  const implied = last && isStatement(last) ? jumpAfter(last) : undefined;
  const ladders = laddersAt(source, span.code, implied);
  const regular = ladders.filter(({ hasOneFailure }) => hasOneFailure);
  // A ladder with several failures is never rewritten, but may be the site to explain.
  return [...ladders.slice(regular.length).slice(-1), ...regular.slice(-DEPTHS_TRIED).reverse()]
    .flatMap((ladder) => variantsOf(source, ladder))
    .flatMap((ladder) => {
      const plain = { ...span, implied, rungs: rungsFrom(source, ladder, implied), inner: [] };
      const inner = rungsInside(source, ladder, implied);
      return inner.length > 0 ? [{ ...plain, rungs: [ladder], inner }, plain] : [plain];
    });
}

export function checksOf(context: Context, { rungs, inner }: Candidate): TSESTree.Node[] {
  const all = [...rungs, ...inner];
  const links = all.flatMap(({ clauses }) => linksOf(context.source, clauses).links);
  return checksAmong(context, links, all.at(-1)?.success);
}

/**
 * Proves that the candidate has at least `minimum` null checks and one way to fail. Gives nothing
 * if one outcome runs on into code that the other runs too: a shorter span may fare better.
 */
export function readingOf(
  context: Context,
  candidate: Candidate,
  minimum: number,
): Reading | undefined {
  const { source } = context;
  const { code, branching, range, rungs, inner, implied } = candidate;
  const all = [...rungs, ...inner];
  const { success, failure, hasOneFailure } = all.at(-1) ?? refuse("unrelated");
  if (!hasOneFailure) refuse("exits");

  const alternatives = rungs.map((rung) => {
    const links = provenLinksOf(context, rung.clauses, all.length > 1 ? 1 : minimum, rung.success);
    const [link, delivered] = [links.at(-1), deliveredBy(rung.success)];
    if (rungs.length > 1 && !(link && delivered && isValueOf(source, link, delivered)))
      refuse("truthiness");
    return { links, code: delivered ? [delivered] : [] };
  });
  const merged = inner.length > 0 ? [linkOfRungs(context, inner)] : [];
  const links = [...(alternatives.at(-1)?.links ?? []), ...merged];
  const tested = [
    ...alternatives.flatMap((it) => it.links),
    ...merged.flatMap((link) => [...(link.tried ?? []).map((it) => it.link), link]),
  ];
  if (all.length > 1 && tested.length < minimum) refuse("truthiness");
  const isScattered = (outcome: Outcome): boolean =>
    outcome.some(({ parent }) => parent !== outcome[0]?.parent);
  if (isScattered(success) || isScattered(failure)) return undefined;

  return {
    node: code[0] ?? branching,
    branching,
    depth: all.reduce((sum, { depth }) => sum + depth, 0),
    range,
    implied,
    earlier: alternatives.slice(0, -1),
    links,
    tested,
    success: withoutAlias(source, links.at(-1), success, implied),
    failure: rungs.at(-1)?.failure ?? failure,
  };
}

/** Code that starts by naming the value gives that name to the callback's parameter. */
function withoutAlias(
  source: Source,
  link: Link | undefined,
  success: Outcome,
  implied: ImpliedJump,
): Outcome {
  const declaration = success.length > 1 ? declarationOf(success[0]) : undefined;
  const isTaken = link && declaration && !link.declaration && addAlias(source, link, declaration);
  return isTaken ? simplified(success.slice(1), implied) : success;
}
