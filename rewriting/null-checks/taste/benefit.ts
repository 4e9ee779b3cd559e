import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import type { Reason } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { unwrap } from "../../../analysis/syntax/expressions.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import { effectRoleOf } from "../../chains/adapt.js";
import type { Replacement } from "../../chains/draft.js";
import { assignmentOf, type Outcome, thrownBy } from "../../chains/outcomes.js";
import type { Context } from "../context.js";
import { deliveredBy } from "../patterns/alternatives.js";
import { type Reading, soleReceiverIn } from "../patterns/fork.js";
import { declarationOf, guardedBy } from "../reading/clauses.js";
import { codeOf, isValueOf, type Link, mentionsAny } from "../reading/links.js";
import type { Run } from "../reading/runs.js";
import {
  hasNoDefault,
  holdsBlock,
  isFlat,
  isLong,
  isSingleRead,
  passesValue,
  writesAnything,
} from "./measures.js";
import { whyNotHere } from "./place.js";
import { branchesOnPresence } from "./readability.js";
import { type ChainUse, whyNotSteps } from "./steps.js";

// Judges whether a chain that is safe also reads better than the checks. A chain gains where it
// removes a repeated exit, a variable or a repeated path, or passes the value to a function. It
// loses where statements move into a callback, and where `?.` would do.

/** The most constants before the `return` of a callback. */
const MOST_CONSTANTS = 2;

/** `a && a.b` as a value or around a statement is never better as a chain. */
export function requireBenefitOfRun({ options }: Context, { node, isWhole }: Run): void {
  if (options.sites === "all") return;
  refuse(!isWhole && node.parent.type === "IfStatement" ? "partial" : "flat");
}

/** Refuses the edit that was made for the reading, unless it reads better. */
export function requireBenefit(
  context: Context,
  reading: Reading,
  use: ChainUse,
  edit: Replacement,
): void {
  const { source, options } = context;
  if (options.sites === "all") return;
  const judges = {
    value: whyNotValue,
    effect: whyNotEffect,
    assignment: whyNotAssignment,
    binding: () => undefined,
  };
  const reason =
    judges[use](source, reading) ??
    whyNotLinks(source, reading) ??
    whyNotSteps(context, reading, use, edit) ??
    (use === "binding" ? undefined : whyNotHere(source, reading, edit));
  if (reason) refuse(reason);
  // In effect and fp-ts it would take a `match` of two blocks, one of them mostly empty.
  if (use === "effect" && !effectRoleOf(context, reading.failure.length > 0)) refuse("clumsy");
}

function whyNotLinks(source: Source, { tested }: Reading): Reason | undefined {
  for (const link of tested) {
    const filters = link.filters.map(({ node }) => node);
    if (filters.some((node) => !mentionsAny(source, [node], [link]))) return "unused-value";
    if (writesAnything([...codeOf(link), ...filters])) return "outer-write";
    if (isLong(source, [link.expression]) || isLong(source, filters)) return "body";
    if (holdsBlock([link.expression, ...filters])) return "body";
    if (/^(Conditional|Logical)Expression$/.test(link.expression.type) && hidesCheck(source, link))
      return "partial";
  }
  return undefined;
}

/** `ofNullable(a && a.b)` would leave one of the checks as it was. */
function hidesCheck(source: Source, { declaration }: Link): boolean {
  return declaration !== undefined && guardedBy(source, declaration) !== undefined;
}

function whyNotEffect(source: Source, reading: Reading): Reason | undefined {
  const { links, success, failure, depth } = reading;
  const isOneCall = ([first, second]: Outcome): boolean =>
    first?.type === "ExpressionStatement" &&
    unwrap(first.expression).type === "CallExpression" &&
    !second &&
    !isLong(source, [first]) &&
    !holdsBlock([first]);
  if (assignmentOf(success)) return "outer-write";
  // Two callbacks only pay where they replace an `else` that was repeated.
  if (!isOneCall(success) || (failure.length > 0 && (depth === 1 || !isOneCall(failure))))
    return "body";
  if (writesAnything([...success, ...failure])) return "outer-write";
  if (!mentionsAny(source, success, links.slice(-1))) return "unused-value";
  // `find(id)?.refresh()` needs no chain.
  const [link, another] = reading.tested;
  const isOptionalCall =
    link && !another && !success.some((statement) => passesValue(source, statement, link));
  return isFlat(reading) || isSingleRead(reading) || isOptionalCall ? "flat" : undefined;
}

/** What a few constants and a `return` give. */
function resultAfterConstants(code: Outcome): TSESTree.Node | undefined {
  const last = code.at(-1);
  const isPlain = code.length <= MOST_CONSTANTS + 1 && code.slice(0, -1).every(declarationOf);
  return (isPlain && last?.type === "ReturnStatement" && last.argument) || undefined;
}

function whyNotValue(source: Source, reading: Reading): Reason | undefined {
  const { links, tested, earlier, success, failure, depth } = reading;
  const link = links.at(-1);
  const delivered = deliveredBy(success);
  const result = delivered ?? (depth > 1 ? resultAfterConstants(success) : undefined);
  const fallback =
    deliveredBy(failure) ?? (delivered && depth > 1 ? resultAfterConstants(failure) : undefined);
  const thrown = thrownBy(failure);
  const givesNothing = failure.every((it) => it.type === "ReturnStatement" && !it.argument);
  if (!link || !result || !(fallback ?? thrown ?? givesNothing)) return "body";
  const code = delivered ? [delivered] : success;
  const otherwise = assignmentOf(failure) && fallback ? [fallback] : failure;
  if (isLong(source, code) || (!thrown && isLong(source, otherwise))) return "body";
  if (writesAnything([...code, ...otherwise])) return "outer-write";
  if (branchesOnPresence(source, result) || (depth === 1 && branchesOnPresence(source, fallback)))
    return "partial";

  // `return true` and `return false` become `isPresent()`.
  const isVerdict = [result, fallback].every(
    (it) => it?.type === "Literal" && typeof it.value === "boolean",
  );
  if (isVerdict) return depth === 1 ? "flat" : undefined;
  if (!mentionsAny(source, code, [link])) return "unused-value";
  // A result that may be absent needs a `fold`, and the `throw` would move into it.
  const isMappable =
    isValueOf(source, link, result) ||
    absenceOf(source, result) === "never" ||
    soleReceiverIn(source, result, link);
  if (thrown && !isMappable) return "body";

  // `if (!user) throw error;` validates, and gives no default.
  if (isSingleRead(reading) && (thrown || !passesValue(source, result, link))) return "flat";
  // `nick || mail || "guest"` says it in one line.
  const triesTexts =
    earlier.length > 0 &&
    tested.some(({ filters }) => filters.length > 0) &&
    tested.every(({ declaration }) => !declaration);
  // So does `nick ?? mail`, where there is no default.
  const triesReads =
    earlier.length > 0 &&
    tested.length === earlier.length + 1 &&
    tested.every(({ declaration }) => !declaration) &&
    hasNoDefault(source, reading);
  return triesTexts || triesReads ? "flat" : undefined;
}

/** `if (a && a.b) x = a.b;` is plainer than a chain that ends in `orElse(x)`. */
function whyNotAssignment(source: Source, reading: Reading): Reason | undefined {
  const isPlainer =
    reading.failure.length === 0 && (isFlat(reading) || reading.tested.length === 1);
  return isPlainer ? "flat" : whyNotValue(source, reading);
}
