import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { fitsTypeOf } from "../../../analysis/safety/inference.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { pathOf } from "../../../analysis/syntax/paths.js";
import type { Draft } from "../../chains/draft.js";
import { needsWidening } from "../../chains/endings.js";
import { assignmentOf, type Outcome, resultOf } from "../../chains/outcomes.js";
import { type Chain, followedBy, printChain, type Step } from "../../chains/print.js";
import type { Context } from "../context.js";
import { requireNoNarrowingIn } from "../proof/lost-narrowing.js";
import { areAlike, type ImpliedJump, type Ladder, laddersAt } from "../reading/ladder.js";
import { codeOf, isTruthinessFilter, isValueOf, type Link, linksOf } from "../reading/links.js";
import { chainOf, type Use } from "../writing/links.js";
import { provenLinksOf } from "./site.js";

/** Links and the code that gets their last value. A fallback ladder has several in a row. */
export interface Alternative extends Use {
  readonly links: readonly Link[];
}

/** What an outcome returns or assigns. */
export function deliveredBy(outcome: Outcome): TSESTree.Node | undefined {
  return resultOf(outcome) ?? assignmentOf(outcome)?.right;
}

/** Whether two outcomes both give a result, or both assign to the same place. */
export function deliverAlike(source: Source, one: Outcome, other: Outcome): boolean {
  const [first, second] = [assignmentOf(one), assignmentOf(other)];
  if (!first || !second) return resultOf(one) !== undefined && resultOf(other) !== undefined;
  const path = pathOf(source, first.left);
  return path !== undefined && path === pathOf(source, second.left);
}

function deliversTestedValue(source: Source, { clauses, success, hasOneFailure }: Ladder): boolean {
  const delivered = deliveredBy(success);
  if (!delivered || !hasOneFailure) return false;
  return linksOf(source, clauses).links.some((link) => isValueOf(source, link, delivered));
}

/** The ladder, and those that its failure goes on to, as long as each delivers the value it tests. */
export function rungsFrom(source: Source, first: Ladder, implied: ImpliedJump): Ladder[] {
  const rungs = [first];
  let rung = deliversTestedValue(source, first) ? first : undefined;
  while (rung && rungs.length <= MAX_CHECKS) {
    rung = laddersAt(source, rung.failure, implied).findLast(
      (next) =>
        deliverAlike(source, first.success, next.success) && deliversTestedValue(source, next),
    );
    if (rung) rungs.push(rung);
  }
  return rungs;
}

/**
 * The fallback ladder that is all that `outer` guards, and whose last resort is its failure:
 * `if (user) { if (user.nick) return user.nick; if (user.mail) return user.mail; } return "guest";`
 */
export function rungsInside(source: Source, outer: Ladder, implied: ImpliedJump): Ladder[] {
  const [first] = outer.hasOneFailure ? laddersAt(source, outer.success, implied) : [];
  const rungs = first ? rungsFrom(source, first, implied) : [];
  const last = rungs.at(-1);
  return last && last !== first && areAlike(source, last.failure, outer.failure) ? rungs : [];
}

/** One link for such a ladder, whose value is `user.nick ?? user.mail`, or the same with `||`. */
export function linkOfRungs(context: Context, rungs: readonly Ladder[]): Link {
  const tried = rungs.map(({ clauses, success }) => {
    const delivered = deliveredBy(success) ?? refuse("unrelated");
    const [link, another] = provenLinksOf(context, clauses, 1, [delivered]);
    if (!link || another || link.filters.some((it) => !isTruthinessFilter(link, it)))
      refuse("clumsy");
    return { link, delivered };
  });
  const links = tried.map(({ link }) => link);
  const isTruthiness = ({ checks }: Link): boolean =>
    checks.some(({ check }) => check?.rejects === "falsy");
  // No one operator skips "" for one value and keeps it for another.
  if (links.some(({ filters }) => filters.length > 0) && !links.every(isTruthiness))
    refuse("truthiness");
  return { ...(links.at(-1) ?? refuse("unrelated")), tried: tried.slice(0, -1) };
}

/** The chain that holds the value of the first alternative that is present. */
export function firstPresentOf(
  context: Context,
  draft: Draft,
  [first, ...others]: readonly Alternative[],
): Chain {
  if (!first) refuse("unrelated");
  const chain = chainOf(context, draft, first.links, first);
  const tested = [...first.links];
  const steps = others.map((alternative): Step => {
    const { links } = alternative;
    const code = links.flatMap((link) => [
      ...codeOf(link),
      ...link.filters.map(({ node }) => node),
    ]);
    draft.requireMovable(code.slice(0, 1));
    requireNoNarrowingIn(context.source, tested, code);
    tested.push(...links);
    const [held, offered] = [first, alternative].map((it) => it.links.at(-1)?.subject);
    const isWide = needsWidening(
      draft,
      "or",
      () => !draft.widens("or") && fitsTypeOf(context.source, offered, held, "both"),
    );
    const inner = chainOf(context, draft, links, alternative);
    const supplier = draft.arrow(undefined, (indent) => printChain(draft, inner, indent));
    return {
      role: "or",
      args: [supplier],
      isWide,
      until: (alternative.code[0] ?? offered)?.range[1],
    };
  });
  return followedBy(chain, ...steps);
}
