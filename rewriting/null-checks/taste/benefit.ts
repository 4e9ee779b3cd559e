import type { TSESTree } from "@typescript-eslint/utils";
import { refuse } from "../../../analysis/safety/gate.js";
import type { Reason } from "../../../analysis/safety/reasons.js";
import type { Source } from "../../../analysis/source.js";
import { presenceTermsOf } from "../../../analysis/syntax/conditions.js";
import { unwrap } from "../../../analysis/syntax/expressions.js";
import { covers } from "../../../analysis/syntax/ranges.js";
import { siblingsOf, statementsOf } from "../../../analysis/syntax/statements.js";
import { prefixesOf } from "../../../analysis/syntax/values.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { isWriteTarget } from "../../../analysis/syntax/writes.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import { effectRoleOf } from "../../chains/adapt.js";
import type { Replacement } from "../../chains/draft.js";
import { assignmentOf, type Outcome, thrownBy } from "../../chains/outcomes.js";
import { isOneLine } from "../../chains/print.js";
import type { Context } from "../context.js";
import { deliveredBy } from "../patterns/alternatives.js";
import { type Reading, soleReceiverIn } from "../patterns/fork.js";
import { isPlainCondition } from "../proof/presence.js";
import { conditionsOf, declarationOf, guardedBy } from "../reading/clauses.js";
import { exits } from "../reading/flow.js";
import type { Branching } from "../reading/heads.js";
import { areAlike, simplified } from "../reading/ladder.js";
import {
  codeOf,
  isValueOf,
  type Link,
  mentionsAny,
  newLink,
  optionalReadsIn,
} from "../reading/links.js";
import type { Run } from "../reading/runs.js";
import { branchesOnPresence } from "./readability.js";

// Judges whether a chain that is safe also reads better than the checks. A chain gains where it
// removes a repeated exit, a variable or a repeated path, or passes the value to a function. It
// loses where statements move into a callback, and where `?.` would do.

/** A chain gives a value, is assigned to a variable, declares the checked value or runs an effect. */
export type ChainUse = "value" | "assignment" | "binding" | "effect";

/** The most lines of code in one step of a chain. */
const LONGEST_STEP = 4;
/** The most constants before the `return` of a callback. */
const MOST_CONSTANTS = 2;
const READ = /^(Identifier|(Member|This)Expression)$/;
/** Where a chain of several lines is all that there is to read. */
const OWN_PLACE =
  /^(ReturnStatement|VariableDeclarator|Property(Definition)?|(ArrowFunction|Assignment)Expression)$/;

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
    (use === "binding" ? undefined : whyNotHere(source, reading, edit));
  if (reason) refuse(reason);
  // In effect and fp-ts it would take a `match` of two blocks, one of them mostly empty.
  if (use === "effect" && !effectRoleOf(context, reading.failure.length > 0)) refuse("clumsy");
}

function isLong(source: Source, code: Outcome, longest = LONGEST_STEP): boolean {
  const text = source.text.slice(code[0]?.range[0] ?? 0, code.at(-1)?.range[1] ?? 0);
  return text.split("\n").length > longest;
}

function writesAnything(code: Outcome): boolean {
  return code.some((root) => [...descendantsOf(root)].some(isWriteTarget));
}

function whyNotLinks(source: Source, { tested }: Reading): Reason | undefined {
  for (const link of tested) {
    const filters = link.filters.map(({ node }) => node);
    if (filters.some((node) => !mentionsAny(source, [node], [link]))) return "unused-value";
    if (writesAnything([...codeOf(link), ...filters])) return "outer-write";
    if (isLong(source, [link.expression]) || isLong(source, filters)) return "body";
    if (/^(Conditional|Logical)Expression$/.test(link.expression.type) && hidesCheck(source, link))
      return "partial";
  }
  return undefined;
}

/** `ofNullable(a && a.b)` would leave one of the checks as it was. */
function hidesCheck(source: Source, { declaration }: Link): boolean {
  return declaration !== undefined && guardedBy(source, declaration) !== undefined;
}

/** One `if` or ternary, and no declaration that the chain would take in. */
function isFlat({ depth, tested }: Reading): boolean {
  return depth === 1 && tested.every(({ declaration }) => !declaration);
}

/** Whether the site is one check of a value that is at hand anyway, as `this.user` is. */
function isSingleRead({ tested: [link, another] }: Reading): boolean {
  if (!link || another) return false;
  const isComputed = prefixesOf(link.expression).some(({ type }) => !READ.test(type));
  return !link.declaration || !(isComputed || optionalReadsIn(link).length > 0);
}

/** Whether the value, or a part of it, is an argument in `code`: no `?.` can do that. */
function passesValue(source: Source, code: TSESTree.Node, link: Link): boolean {
  return [...descendantsOf(code)].some(
    (node) =>
      (node.type === "CallExpression" || node.type === "NewExpression") &&
      mentionsAny(source, node.arguments, [link]),
  );
}

function whyNotEffect(source: Source, reading: Reading): Reason | undefined {
  const { links, success, failure, depth } = reading;
  const isOneCall = ([first, second]: Outcome): boolean =>
    first?.type === "ExpressionStatement" &&
    unwrap(first.expression).type === "CallExpression" &&
    !second &&
    !isLong(source, [first]);
  if (assignmentOf(success)) return "outer-write";
  // Two callbacks only pay where they replace an `else` that was repeated.
  if (!isOneCall(success) || (failure.length > 0 && (depth === 1 || !isOneCall(failure))))
    return "body";
  if (writesAnything([...success, ...failure])) return "outer-write";
  if (!mentionsAny(source, success, links.slice(-1))) return "unused-value";
  return isFlat(reading) || isSingleRead(reading) ? "flat" : undefined;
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
  return triesTexts ? "flat" : undefined;
}

/** `if (a && a.b) x = a.b;` is plainer than a chain that ends in `orElse(x)`. */
function whyNotAssignment(source: Source, reading: Reading): Reason | undefined {
  const isPlainer =
    reading.failure.length === 0 && (isFlat(reading) || reading.tested.length === 1);
  return isPlainer ? "flat" : whyNotValue(source, reading);
}

function whyNotHere(source: Source, reading: Reading, edit: Replacement): Reason | undefined {
  const { node, branching } = reading;
  const { parent } = branching;
  if (parent.type === "ConditionalExpression") return "partial";
  if (parent.type === "IfStatement" && parent.alternate === branching) return "partial";
  if (parent.type === "ExpressionStatement") return "flat";
  if (node.type !== "ConditionalExpression")
    return followsTwin(source, reading) || endsOuterLadder(source, reading) ? "partial" : undefined;
  if (parent.type === "ReturnStatement" && followsTwin(source, { ...reading, node: parent }))
    return "partial";
  const isSoleArgument =
    parent.type === "CallExpression" && parent.arguments.length === 1 && parent.callee !== node;
  return OWN_PLACE.test(parent.type) || isSoleArgument || isOneLine(edit.text)
    ? undefined
    : "buried";
}

/** The values that an `if` checks for null, flags aside. */
function checkedBy(source: Source, { test }: TSESTree.IfStatement): Link[] {
  return presenceTermsOf(source, test)
    .terms.flatMap(({ check }) => (check ? newLink(source, check.subject) : []))
    .filter((link) => !isPlainCondition(source, link));
}

/** Whether the `if` just above is a check like the site's own first one, and stays. */
function followsTwin(source: Source, reading: Reading): boolean {
  const { node, branching, failure, implied, depth } = reading;
  const { list, index } = siblingsOf(node);
  let at = index - 1;
  while (list[at]?.type === "VariableDeclaration") at--;
  const above = list[at];
  if (above?.type !== "IfStatement" || !exits([above.consequent])) return false;
  if (checkedBy(source, above).length === 0) return false;
  const isGuard = ({ test }: Branching): boolean => conditionsOf(source, test).negated;
  if (!isGuard(above)) return depth === 1 && !isGuard(branching);
  const exit = simplified(statementsOf(above.consequent), implied);
  return (isGuard(branching) || depth === 1) && areAlike(source, exit, failure);
}

/** Whether the site is all that an `if` guards, and starts from the value which that one checks. */
function endsOuterLadder(source: Source, { node, range, tested }: Reading): boolean {
  const { list } = siblingsOf(node);
  const body = node.parent?.type === "BlockStatement" ? node.parent : node;
  const outer = body.parent;
  if (outer?.type !== "IfStatement" || outer.consequent !== body) return false;
  const isAll = list.every((it) => it.type === "VariableDeclaration" || covers(range, it.range));
  const code = tested.slice(0, 1).map(({ expression }) => expression);
  return isAll && mentionsAny(source, code, checkedBy(source, outer));
}
