import type { TSESTree } from "@typescript-eslint/utils";
import { guardsUndeclaredName, testsPresence } from "../../../analysis/safety/presence-tests.js";
import type { Reason } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import {
  absenceOfType,
  hasStrictNullChecks,
  typeOf,
  unionMembersOf,
} from "../../../analysis/types/absence.js";
import { possibleValuesOf } from "../../../analysis/types/reliable.js";
import type { Link } from "../reading/links.js";

/** Why the link's checks may not be the same as "is neither null nor undefined", if so. */
export function whyNotNullCheck(source: Source, link: Link): Reason | undefined {
  const checks = link.checks.flatMap(({ check }) => check ?? []);
  if (checks.some((check) => guardsUndeclaredName(source, check))) return "undeclared";
  const rejected = checks.map(({ rejects }) => rejects);
  if (testsPresence(source, link.subject, rejected)) return undefined;
  return rejected.includes("falsy") ? "truthiness" : "strict";
}

/** Whether the types show a test of a flag, a count or a text, which is no null check at all. */
export function isPlainCondition(source: Source, { subject }: Link): boolean {
  const { types } = source;
  const type = types && typeOf(types, subject);
  if (!types || !type || absenceOfType(types, type) !== "never") return false;
  // `names[index]` may be undefined, whatever its type says.
  return !admitsTextOrNumber(source, subject) || !possibleValuesOf(source, subject)?.absent.size;
}

/** Whether the types show why a truthiness test says more than a null check: 0 or "" may come. */
export function admitsTextOrNumber({ types }: Source, node: TSESTree.Node): boolean {
  const type = types && hasStrictNullChecks(types) ? typeOf(types, node) : undefined;
  if (!types || !type) return false;
  const { StringLike, NumberLike, BigIntLike } = types.ts.TypeFlags;
  return unionMembersOf(types, type)
    .flatMap((member) => (member.isIntersection() ? member.types : member))
    .some(({ flags }) => flags & (StringLike | NumberLike | BigIntLike));
}
