import { guardsUndeclaredName, testsPresence } from "../../../analysis/safety/presence-tests.js";
import type { Reason } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { absenceOfType, typeOf } from "../../../analysis/types/absence.js";
import type { Link } from "../reading/links.js";

/** Why the link's checks may not be the same as "is neither null nor undefined", if so. */
export function doubtAbout(source: Source, link: Link): Reason | undefined {
  const checks = link.checks.flatMap(({ check }) => check ?? []);
  if (checks.some((check) => guardsUndeclaredName(source, check))) return "undeclared";
  const rejected = checks.map(({ rejects }) => rejects);
  if (testsPresence(source, link.subject, rejected)) return undefined;
  return rejected.includes("falsy") ? "truthiness" : "strict";
}

/** Whether the types show a test of a flag, a count or a text, which is no null check at all. */
export function isPlainCondition({ types }: Source, link: Link): boolean {
  const type = types && typeOf(types, link.subject);
  return types !== undefined && type !== undefined && absenceOfType(types, type) === "never";
}
