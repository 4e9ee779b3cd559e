import type { TSESTree } from "@typescript-eslint/utils";
import { shapeOf } from "../../../analysis/recognition/shapes.js";
import { isInert } from "../../../analysis/safety/inert.js";
import { fitsTypeOf, takesExpectedType } from "../../../analysis/safety/inference.js";
import { Precedence } from "../../../analysis/syntax/parentheses.js";
import { hasLiteralType } from "../../../analysis/safety/widening.js";
import type { TextEdit } from "../../../analysis/source.js";
import { absentLiteralOf, variableNamed } from "../../../analysis/syntax/bindings.js";
import { isFunction } from "../../../analysis/syntax/functions.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Context } from "../context.js";
import { requireSameInference, takesHeldType } from "../proof/inference.js";
import {
  needsConstAssertion,
  requireNoLaterWidening,
  requireNoWidening,
} from "../proof/literals.js";
import { requireNoNarrowingIn } from "../proof/lost-narrowing.js";
import { type Outcome, resultOf } from "../reading/ladder.js";
import { isValueOf, type Link } from "../reading/links.js";
import { refuse } from "../reasons.js";
import { widens } from "../targets.js";
import type { Draft } from "./draft.js";
import type { Call } from "./layout.js";
import { fold, has } from "./operations.js";
import { parameterFor } from "./parameter.js";

// As the ending of a chain that gives a value, an outcome is one expression, no code at all for
// `undefined`, or statements that return or throw.

/** The tests of a site, and what runs when they pass and when they do not. */
export interface Fork {
  /** The links that lead to the value that `success` gets. */
  readonly links: readonly Link[];
  /** Those, and the links of earlier alternatives. */
  readonly tested: readonly Link[];
  readonly success: Outcome;
  readonly failure: Outcome;
}

export function thrownBy([first, second]: Outcome): TSESTree.Node | undefined {
  return first?.type === "ThrowStatement" && !second ? first.argument : undefined;
}

function isBlock(outcome: Outcome): boolean {
  return outcome.length > 0 && !resultOf(outcome);
}

function hasOneTypeParameter(context: Context): boolean {
  return !widens(context.target) && context.isChecked;
}

function undefinedAt({ source }: Context, { links }: Fork): string {
  const place = links[0]?.subject;
  return place && variableNamed(source, "undefined", place) ? "void 0" : "undefined";
}

/** Refuses unless the failure can run in a callback, where no test narrows it. */
export function moveFailure(draft: Draft, { tested, failure }: Fork, allowReturn: boolean): void {
  draft.requireMovable(failure, { allowReturn });
  requireNoNarrowingIn(draft.context, tested, failure, () => false);
}

/** The body of a callback that gives the outcome's result. */
function resultBody(
  draft: Draft,
  fork: Fork,
  outcome: Outcome,
  edits: readonly TextEdit[] = [],
): Snippet {
  const { context } = draft;
  const other = resultOf(outcome === fork.success ? fork.failure : fork.success);
  const result = resultOf(outcome);
  if (outcome.length === 0) return () => undefinedAt(context, fork);
  if (!result) {
    for (const returned of returnedIn(outcome)) {
      requireSameInference(context, returned, returned);
      if (needsConstAssertion(context, returned, other)) refuse("inference");
    }
    return draft.block(outcome, edits);
  }
  requireSameInference(context, result, isBlock(fork.success) ? result : other);
  if (!needsConstAssertion(context, result, other))
    return draft.expression(result, "arrowBody", edits);
  const literal = draft.expression(result, { leftOf: Precedence.relational }, edits);
  return (indent) => `${literal(indent)} as const`;
}

function returnedIn(statements: Outcome): TSESTree.Node[] {
  return statements
    .flatMap((statement) => [...descendantsOf(statement, (node) => !isFunction(node))])
    .flatMap((node) => (node.type === "ReturnStatement" && node.argument) || []);
}

/** Leaves the chain with its value, which has the type of `held`, or else with the failure. */
export function orFailure(draft: Draft, fork: Fork, held: TSESTree.Node): Call {
  const { context } = draft;
  const { source } = context;
  const { failure } = fork;
  const fallback = resultOf(failure);
  const thrown = thrownBy(failure);
  moveFailure(draft, fork, true);

  if (
    thrown &&
    has(context, "orElseThrow") &&
    (!hasOneTypeParameter(context) || isNewError(thrown))
  ) {
    return {
      role: "orElseThrow",
      args: [draft.arrow(undefined, draft.expression(thrown, "arrowBody"))],
    };
  }
  const absent = failure.length === 0 ? "undefined" : fallback && absentLiteralOf(source, fallback);
  const toAbsent = absent === "null" ? "toNull" : "toUndefined";
  if (absent && has(context, toAbsent)) return { role: toAbsent, args: [] };
  if (!thrown && hasOneTypeParameter(context)) {
    if (isBlock(failure) || !fitsTypeOf(source, fallback, held, "model")) refuse("library");
  }
  if (has(context, "orElse") && failure.length === 0) {
    return { role: "orElse", args: [() => undefinedAt(context, fork)] };
  }
  if (fallback && context.isChecked && takesHeldType(context, fallback, held)) {
    return { role: "orElse", args: [draft.expression(fallback, "argument")] };
  }
  if (has(context, "orElse") && fallback && isInert(source, fallback)) {
    if (!hasOneTypeParameter(context)) requireSameInference(context, fallback, held);
    if (source.types) requireNoLaterWidening(context, fallback);
    return { role: "orElse", args: [draft.expression(fallback, "argument")] };
  }
  return { role: "orElseGet", args: [draft.arrow(undefined, resultBody(draft, fork, failure))] };
}

function isNewError(node: TSESTree.Node): boolean {
  return (
    node.type === "NewExpression" &&
    node.callee.type === "Identifier" &&
    node.callee.name.endsWith("Error")
  );
}

/** Whether `map` passes the result on as it is: never absent, and with its type unchanged. */
function canMap(context: Context, { success, failure }: Fork): boolean {
  const { source } = context;
  const result = resultOf(success);
  if (!result || absenceOf(source, result) !== "never" || shapeOf(source, result).library)
    return false;
  if (!context.isChecked) return true;
  if (takesExpectedType(source, result) || hasLiteralType(source, result)) return false;
  const fallback = resultOf(failure);
  const isAbsent = failure.length === 0 || (fallback && absentLiteralOf(source, fallback));
  const leavesAsIs = thrownBy(failure) ?? (isAbsent && has(context, "toNull"));
  return (
    widens(context.target) || Boolean(leavesAsIs) || fitsTypeOf(source, fallback, result, "model")
  );
}

/** The calls that turn the chain into the value of the fork. */
export function valueEnding(draft: Draft, fork: Fork, { isDiscarded = false } = {}): Call[] {
  const { context } = draft;
  const { source } = context;
  const { links, tested, success, failure } = fork;
  const link = links.at(-1) ?? refuse("unrelated");
  const result = resultOf(success);
  const { name, edits } = parameterFor(draft, links, success, { allowReturn: true, tested });
  requireNoWidening(context, [result, resultOf(failure)]);
  if (result && isValueOf(source, link, result)) return [orFailure(draft, fork, result)];

  const onPresent = draft.arrow(name, resultBody(draft, fork, success, edits));
  if (result && !isDiscarded && canMap(context, fork)) {
    return [
      { role: "map", args: [onPresent], until: result.range[1] },
      orFailure(draft, fork, result),
    ];
  }
  moveFailure(draft, fork, true);
  if (hasOneTypeParameter(context) && !thrownBy(failure)) {
    const fallback = resultOf(failure);
    const agree =
      fitsTypeOf(source, fallback, result, "both") || fitsTypeOf(source, result, fallback, "both");
    if (isBlock(success) || isBlock(failure) || !agree) refuse("library");
  }
  const onEmpty = draft.arrow(undefined, resultBody(draft, fork, failure));
  const origins = [resultOf(failure), result].map((it) =>
    it?.parent?.type === "ReturnStatement" ? it.parent : it,
  );
  return [{ ...fold(context, onEmpty, onPresent), origins }];
}
