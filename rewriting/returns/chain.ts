import type { TSESTree } from "@typescript-eslint/utils";
import { callbackObstacleOf } from "../../analysis/safety/callback.js";
import { isInert } from "../../analysis/safety/inert.js";
import { freeName, namesIn, nameSuggestedBy } from "../../analysis/safety/names.js";
import { absentLiteralOf, variableNamed } from "../../analysis/syntax/bindings.js";
import { staticNameOf } from "../../analysis/syntax/expressions.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { typeOf } from "../../analysis/types/absence.js";
import type { Absent, Conversion, Plan, TypedFile } from "./conversion.js";
import { absentsOf, mayBeFalsy, presentMembersOf } from "./value-types.js";

/** How a chain starts: with an Option that the code has, or with a constructor. */
export interface ChainStart {
  readonly role: "option" | "of" | "ofNullable" | "empty";
  /** The Option or the value, as old code or as new text. */
  readonly node?: TSESTree.Node;
  readonly text?: string;
}

/** One operation, in no library's words. A `filter` without a node keeps what is truthy. */
export interface PlannedStep {
  readonly role:
    | "map"
    | "flatMap"
    | "filter"
    | "or"
    | "isPresent"
    | "isEmpty"
    | "toNull"
    | "toUndefined"
    | "orElse"
    | "orElseGet"
    | "orElseThrow"
    | "ifPresent"
    | "fold";
  readonly parameter?: string;
  /** The argument or the callback's body, as old code or as new text. */
  readonly node?: TSESTree.Node;
  readonly text?: string;
  /** The body is `prefix` and then only this part of `node`: `user.` and `name`. */
  readonly range?: Range;
  readonly prefix?: string;
  readonly negated?: boolean;
  /** The body of a `map` is never null or undefined. */
  readonly isPresent?: boolean;
  /** What a `fold` gives for an empty Option. */
  readonly fallback?: TSESTree.Node;
  /** The default has another type than the value. */
  readonly isWide?: boolean;
  /** The default is `null!`, whose type `never` fits any value. */
  readonly isNever?: boolean;
}

/** An Option that is present exactly where an expression of the old code was, with its value. */
export interface PlannedChain {
  /** That expression. */
  readonly node: TSESTree.Node;
  /** What it was where the Option is empty. */
  readonly absent: Absent | "either";
  readonly conversion: Conversion;
  readonly head: ChainStart;
  readonly steps: readonly PlannedStep[];
  /** The sources whose Options it uses. */
  readonly sources: readonly TSESTree.Node[];
  /** The callback bodies that must give an Option. */
  readonly optionBodies: readonly TSESTree.Node[];
}

/** The conversion whose Option an expression gives as it stands, if the chain can go on with it. */
export function conversionAt(
  { sources, unjoinable }: Plan,
  node: TSESTree.Node,
  { option }: Conversion,
): Conversion | undefined {
  const conversion = sources.get(node);
  // A chain's callback cannot wait for a promise.
  const isReady = conversion && !conversion.isAsync;
  return isReady && conversion.option === option && !unjoinable.has(node) ? conversion : undefined;
}

export function canMoveToCallback(file: TypedFile, ...nodes: TSESTree.Node[]): boolean {
  return callbackObstacleOf(file, nodes) === undefined;
}

/** The steps that drop 0, "" and false, as a truthiness test of `node` did. */
export function truthinessSteps(file: TypedFile, node: TSESTree.Node): PlannedStep[] | undefined {
  if (!mayBeFalsy(file.types, node)) return [];
  return variableNamed(file, "Boolean", node) ? undefined : [{ role: "filter" }];
}

/** The last step of a chain that gives `fallback` where it is empty, and else `value`. */
export function fallbackStep(
  file: TypedFile,
  value: TSESTree.Node,
  fallback: TSESTree.Node,
): PlannedStep | undefined {
  const absent = absentLiteralOf(file, fallback);
  if (absent) return unwrapStep(absent);
  const { checker } = file.types;
  const [held, given] = [typeOf(file.types, value), typeOf(file.types, fallback)];
  const isWide =
    !held || !given || !checker.isTypeAssignableTo(given, checker.getNonNullableType(held));
  if (isInert(file, fallback)) return { role: "orElse", node: fallback, isWide };
  return canMoveToCallback(file, fallback)
    ? { role: "orElseGet", node: fallback, isWide }
    : undefined;
}

/**
 * Gives null or undefined back. Where the old code claimed that there is a value, the claim moves
 * to the default: `find(id)!` becomes `find(id).orElse(null!)`. Throwing instead would not be exact.
 */
export function unwrapStep(absent: Absent, isClaimedPresent = false): PlannedStep {
  if (isClaimedPresent) return { role: "orElse", text: `${absent}!`, isNever: true };
  return { role: absent === "null" ? "toNull" : "toUndefined" };
}

/** Whether a `!` or a cast takes null and undefined out of an expression's type. */
export function isAsserted({ types }: TypedFile, { parent }: TSESTree.Node): boolean {
  if (parent?.type === "TSNonNullExpression") return true;
  const isCast = parent?.type === "TSAsExpression" || parent?.type === "TSTypeAssertion";
  return isCast && absentsOf(types, parent).length === 0;
}

/** `user` for a value of the type `User`. */
function nameOfType({ types }: TypedFile, node: TSESTree.Node): string | undefined {
  const type = typeOf(types, node);
  const value =
    type && types.checker.getNonNullableType(types.checker.getAwaitedType(type) ?? type);
  if (!value || presentMembersOf(types, value).length === 0) return undefined;
  const name = (value.aliasSymbol ?? value.symbol)?.name;
  // `IUser` is a user. `T` and `__type` say nothing.
  const word = name && /^(?:I(?=[A-Z][a-z]))?([A-Z][A-Za-z\d]+)$/.exec(name)?.[1];
  return word?.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

/** A name for the value of `node` in a callback that holds `body`. It shadows nothing. */
export function parameterFor(
  file: TypedFile,
  node: TSESTree.Node,
  body: readonly TSESTree.Node[] = [],
): string {
  const inner = node.type === "AwaitExpression" ? node.argument : node;
  const callee = inner.type === "CallExpression" ? inner.callee : undefined;
  const called = callee?.type === "MemberExpression" ? staticNameOf(callee) : undefined;
  const suggested = nameSuggestedBy(inner);
  // `findUser()` suggests "user", but `load()` only its own name.
  const isVerb = suggested === (callee?.type === "Identifier" ? callee.name : called);
  const names = [isVerb ? undefined : suggested, nameOfType(file, node)];
  const taken = namesIn(body);
  return freeName(
    [...(callee ? names.reverse() : names), "value", "it"],
    (name) => taken.has(name) || variableNamed(file, name, node) !== undefined,
  );
}
