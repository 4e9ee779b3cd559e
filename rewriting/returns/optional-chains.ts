import type { TSESTree } from "@typescript-eslint/utils";
import { libraryOf } from "../../analysis/recognition/sure-options.js";
import { codeStartFrom, dropsComment } from "../../analysis/syntax/comments.js";
import { callOf, staticNameOf } from "../../analysis/syntax/expressions.js";
import { rangeWithParentheses } from "../../analysis/syntax/parentheses.js";
import { absenceOfType, typeOf } from "../../analysis/types/absence.js";
import {
  canMoveToCallback,
  type PlannedChain,
  conversionAt,
  parameterFor,
  type PlannedStep,
} from "./chain.js";
import type { Plan, TypedFile } from "./conversion.js";
import { absentsOf } from "./value-types.js";

/** A property read or a call: one link of `a?.b.c()`. */
type Link = TSESTree.MemberExpression | TSESTree.CallExpression;

function isLink(node: TSESTree.Node | undefined): node is Link {
  return node?.type === "MemberExpression" || node?.type === "CallExpression";
}

function baseOf(link: Link): TSESTree.Node {
  return link.type === "MemberExpression" ? link.object : link.callee;
}

function operandsOf(link: Link): TSESTree.Node[] {
  if (link.type === "CallExpression") return link.arguments;
  return link.computed ? [link.property] : [];
}

/** The `store` of `store?.cache.load(id)`: what may keep the call from being made. */
export function optionalBaseOf(call: TSESTree.Node): TSESTree.Node | undefined {
  let base: TSESTree.Node | undefined;
  for (let at = call; isLink(at) || at.type === "TSNonNullExpression";) {
    const before: TSESTree.Node = isLink(at) ? baseOf(at) : at.expression;
    if (isLink(at) && at.optional) base = before;
    at = before;
  }
  return base;
}

/** The links that follow `base`, in runs that each start with a `?.`. */
function runsAfter(base: TSESTree.Node): Link[][] {
  const runs: Link[][] = [];
  for (let at = base; isLink(at.parent) && baseOf(at.parent) === at; at = at.parent) {
    const link = at.parent;
    // `a.b?.()` stays in one piece, since it calls `b` with `a` for `this`.
    const isMethodCall = link.type === "CallExpression" && at.type === "MemberExpression";
    if (link.optional && !isMethodCall) runs.push([link]);
    else if (runs.length === 0) return [];
    else runs.at(-1)?.push(link);
  }
  return runs;
}

/** Whether a run is one read of a property that is never absent. Its own type has the `?.` in it. */
function isNeverAbsent({ types }: TypedFile, [link, ...others]: readonly Link[]): boolean {
  if (link?.type !== "MemberExpression" || others.length > 0) return false;
  const { checker } = types;
  const object = typeOf(types, link.object);
  const owner = object && checker.getApparentType(checker.getNonNullableType(object));
  const property = owner?.getProperty(staticNameOf(link) ?? "");
  return (
    property !== undefined && absenceOfType(types, checker.getTypeOfSymbol(property)) === "never"
  );
}

/** `(user) => user.name` for the `?.name` that follows `before`. */
function stepFor(
  file: TypedFile,
  role: "map" | "flatMap",
  before: TSESTree.Node,
  run: readonly Link[],
): PlannedStep | undefined {
  const [first, last] = [run[0], run.at(-1)];
  const operands = run.flatMap(operandsOf);
  if (!first || !last || !canMoveToCallback(file, ...operands)) return undefined;
  const start = codeStartFrom(file, rangeWithParentheses(file, before)[1]) + "?.".length;
  if (dropsComment(file, [before.range[1], start])) return undefined;
  const parameter = parameterFor(file, before, operands);
  const dot = first.type === "MemberExpression" && !first.computed ? "." : "";
  const range = [start, last.range[1]] as const;
  return {
    role,
    parameter,
    node: last,
    prefix: parameter + dot,
    range,
    isPresent: isNeverAbsent(file, run),
  };
}

/** Takes the `?.` links that follow the chain's expression into it, one step for each. */
export function throughOptionalChain(plan: Plan, chain: PlannedChain): PlannedChain | undefined {
  const { file } = plan;
  const runs = runsAfter(chain.node);
  const whole = runs.at(-1)?.at(-1)?.parent;
  if (whole?.type !== "ChainExpression" || callOf(whole)) return undefined;
  const { parent } = whole;
  const isDeleted = parent.type === "UnaryExpression" && parent.operator === "delete";
  if (isDeleted || parent.type === "TaggedTemplateExpression") return undefined;

  const steps = [...chain.steps];
  const sources = [...chain.sources];
  let before = chain.node;
  for (const run of runs) {
    const last = run.at(-1) ?? before;
    const isOneCall = run.slice(1).every((link) => !link.optional);
    const givesOption = isOneCall && conversionAt(plan, last, chain.conversion) !== undefined;
    const others = givesOption ? run.slice(0, -1) : run;
    if (others.some((link) => plan.sources.has(link)) || libraryOf(file, last)) return undefined;
    const step = stepFor(file, givesOption ? "flatMap" : "map", before, run);
    if (!step) return undefined;
    steps.push(step);
    if (givesOption) sources.push(last);
    before = last;
  }
  const absent = absentsOf(file.types, whole).includes("null") ? "either" : "undefined";
  return { ...chain, node: whole, absent, steps, sources };
}
