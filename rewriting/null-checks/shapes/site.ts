import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Replacement } from "../../chains/draft.js";
import type { Context } from "../context.js";
import { doubtAbout, isPlainCondition } from "../proof/presence.js";
import { type Link, linksOf, type Step } from "../reading/links.js";
import { mentionsAny } from "./readability.js";

/** Linked null checks, and the ways of rewriting them, best first. */
export interface Site {
  readonly checks: readonly TSESTree.Node[];
  /** Each gives an edit, or nothing where it does not apply, or refuses. */
  readonly attempts: readonly (() => Replacement | undefined)[];
}

/** The null checks among the links, one for each: a last test of a flag or a count is none. */
export function checksAmong({ source, options }: Context, links: readonly Link[]): TSESTree.Node[] {
  const isCheck = (link: Link): boolean =>
    link.checks.some(({ check }) => check?.rejects !== "falsy") ||
    !isPlainCondition(source, link) ||
    !doubtAbout(source, link);
  // Types are not asked about code that is no site anyway.
  const count = links.length < options.minChecks ? links.length : links.findLastIndex(isCheck) + 1;
  return links.slice(0, count).flatMap(({ checks }) => checks[0]?.node ?? []);
}

/** A truthy value is a present one that passes a filter. Only so can typed `code` use it. */
function withOwnFilter(
  source: Source,
  link: Link,
  code: readonly TSESTree.Node[],
): Link | undefined {
  if (!source.types || isPlainCondition(source, link) || !mentionsAny(source, code, [link]))
    return undefined;
  const truthy = link.checks.find(({ check }) => check?.rejects === "falsy");
  return truthy && { ...link, filters: [truthy, ...link.filters] };
}

/** The steps as at least `minimum` links whose checks all mean presence. `code` gets the last. */
export function provenLinksOf(
  { source }: Context,
  steps: readonly Step[],
  minimum: number,
  code: readonly TSESTree.Node[] = [],
): readonly Link[] {
  let { links, isWhole } = linksOf(source, steps);
  if (links.length > MAX_CHECKS) refuse("too-long");
  for (const [index, link] of links.entries()) {
    const doubt = doubtAbout(source, link);
    if (!doubt) continue;
    if (index < minimum) refuse(doubt);
    const isLast = doubt === "truthiness" && link === links.at(-1);
    const filtered = isLast ? withOwnFilter(source, link, code) : undefined;
    if (filtered) {
      links = [...links.slice(0, -1), filtered];
      break;
    }
    ({ links, isWhole } = linksOf(source, steps, index));
    if (!isWhole) refuse(doubt);
    break;
  }
  if (!isWhole || links.length < minimum) refuse("unrelated");
  if (links.every(({ subject }) => absenceOf(source, subject) === "never")) refuse("needless");
  return links;
}
