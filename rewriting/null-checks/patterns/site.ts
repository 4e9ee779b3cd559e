import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import { MAX_CHECKS, type Reason } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Replacement } from "../../chains/draft.js";
import type { Context } from "../context.js";
import { admitsTextOrNumber, isPlainCondition, whyNotNullCheck } from "../proof/presence.js";
import type { Clause } from "../reading/clauses.js";
import {
  isTruthinessFilter,
  type Link,
  type Linked,
  linksOf,
  mentionsAny,
  optionalReadsIn,
} from "../reading/links.js";

/** A site is one group of linked null checks. It comes with the ways to rewrite it, best first. */
export interface Site {
  readonly checks: readonly TSESTree.Node[];
  /** Each gives an edit, or nothing where it does not apply, or refuses. */
  readonly attempts: readonly (() => Replacement | undefined)[];
}

/** The `?.` in the first link, which are checks too where `code` goes on to use the value. */
function hiddenChecksIn(
  source: Source,
  links: readonly Link[],
  code: readonly TSESTree.Node[],
): TSESTree.Node[] {
  const reads = links[0] ? optionalReadsIn(links[0]) : [];
  return reads.length > 0 && mentionsAny(source, code, links.slice(-1)) ? reads : [];
}

/**
 * The null checks of the links, or none if they are too few. A last test of a flag or a count is
 * no null check, nor are type tests of values that are never absent. `code` gets the last value.
 */
export function checksAmong(
  { source, options }: Context,
  links: readonly Link[],
  code: readonly TSESTree.Node[] = [],
): TSESTree.Node[] {
  const hidden = hiddenChecksIn(source, links, code);
  // Types are not asked about code that is no site anyway.
  if (links.length + hidden.length < options.minChecks) return [];
  const isCheck = (link: Link): boolean =>
    (link.declaration !== undefined && link !== links[0]) ||
    link.checks.some(({ check }) => check?.rejects !== "falsy") ||
    !isPlainCondition(source, link) ||
    !whyNotNullCheck(source, link);
  const isAboutNull = ({ checks, subject }: Link): boolean =>
    checks.some(({ isTypeTest }) => !isTypeTest) || absenceOf(source, subject) === "maybe";
  const counted = links.slice(0, links.findLastIndex(isCheck) + 1);
  const checks = [...counted.flatMap((link) => link.checks[0]?.node ?? []), ...hidden];
  return checks.length >= options.minChecks && counted.some(isAboutNull) ? checks : [];
}

/** The links, each with its truthiness test as a filter where later code uses the truthy value. */
function withTruthinessFilters(
  source: Source,
  links: readonly Link[],
  minimum: number,
  code: readonly TSESTree.Node[],
): Link[] {
  return links.map((link, index) => {
    const truthy = link.checks.find(({ check }) => check?.rejects === "falsy");
    if (!truthy || !source.types || whyNotNullCheck(source, link) !== "truthiness") return link;
    const isLast = index === links.length - 1;
    // Of any other type, the test is only worth a filter at the end of a chain that stands without it.
    if (!admitsTextOrNumber(source, link.subject) && !(isLast && index >= minimum)) return link;
    // `user && user.age ? ...` is simpler as a filter of the user, if the age is never absent.
    if (isPlainCondition(source, link) && (index === 0 || (isLast && !link.declaration)))
      return link;
    const isUsed = !isLast || mentionsAny(source, code, [link]);
    return isUsed ? { ...link, filters: [truthy, ...link.filters] } : link;
  });
}

/** The clauses as links with at least `minimum` checks that mean presence. `code` gets the last. */
export function provenLinksOf(
  { source }: Context,
  clauses: readonly Clause[],
  minimum: number,
  code: readonly TSESTree.Node[] = [],
): readonly Link[] {
  const read = (limit: number): Linked => {
    const { links, isWhole } = linksOf(source, clauses, limit);
    if (links.length > MAX_CHECKS) refuse("too-long");
    return { links: withTruthinessFilters(source, links, minimum, code), isWhole };
  };
  const reasonOf = (link: Link): Reason | undefined =>
    link.filters.some((it) => isTruthinessFilter(link, it))
      ? undefined
      : whyNotNullCheck(source, link);

  const all = read(Infinity);
  // From the first test that may not mean presence on, the tests are filters of the value before.
  const unproven = all.links.find(reasonOf);
  const { links, isWhole } = unproven ? read(all.links.indexOf(unproven)) : all;
  const count = links.length + hiddenChecksIn(source, links, code).length;
  if (!isWhole || count < minimum || links.some(reasonOf))
    refuse((unproven && reasonOf(unproven)) ?? "unrelated");
  if (links.every(({ subject }) => absenceOf(source, subject) === "never")) refuse("needless");
  return links;
}
