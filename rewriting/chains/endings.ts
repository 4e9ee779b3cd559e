import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { doubt, refuse } from "../../analysis/safety/gate.js";
import { isInert } from "../../analysis/safety/inert.js";
import { fitsTypeOf, hasTypeOf } from "../../analysis/safety/inference.js";
import {
  needsConstAssertion,
  requireNoLaterWidening,
  requireNoWidening,
} from "../../analysis/safety/literals.js";
import {
  keepsTypeInCallback,
  requireSameInference,
  takesHeldType,
} from "../../analysis/safety/same-type.js";
import type { TextEdit } from "../../analysis/source.js";
import { absentLiteralOf, variableNamed } from "../../analysis/syntax/bindings.js";
import { isFunction } from "../../analysis/syntax/functions.js";
import { Precedence } from "../../analysis/syntax/parentheses.js";
import type { Snippet } from "../../analysis/syntax/snippets.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import type { Absence } from "../../analysis/types/absence.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { absenceOf, possibleValuesOf } from "../../analysis/types/reliable.js";
import {
  fold,
  foldRoleOf,
  lazyDefaultRoleOf,
  mapNullable,
  orElseGet,
  orElseThrow,
} from "./adapt.js";
import type { BoundValue } from "./callbacks.js";
import type { Draft } from "./draft.js";
import { type Outcome, resultOf, thrownBy } from "./outcomes.js";
import { type Step, step } from "./print.js";
import { roleIn } from "./words.js";

/** What runs if an Option is present, and what runs if it is empty. */
export interface Branches {
  readonly success: Outcome;
  readonly failure: Outcome;
  /** Set where annotations alone show that the failure's result has the type of the value. */
  readonly failureFits?: boolean | undefined;
  /** Set where the failure is a variable that nothing can change while the chain runs. */
  readonly isFailureSettled?: boolean;
}

function isBlock(outcome: Outcome): boolean {
  return outcome.length > 0 && !resultOf(outcome);
}

function undefinedIn({ source, target }: Draft): string {
  return variableNamed(source, "undefined", target.node) ? "void 0" : "undefined";
}

function absentValueOf({ source }: Draft, outcome: Outcome): "null" | "undefined" | undefined {
  const result = resultOf(outcome);
  return outcome.length === 0 ? "undefined" : result && absentLiteralOf(source, result);
}

function returnedIn(statements: Outcome): TSESTree.Node[] {
  return statements
    .flatMap((statement) => [...descendantsOf(statement, (node) => !isFunction(node))])
    .flatMap((node) => (node.type === "ReturnStatement" && node.argument) || []);
}

/** The body of a callback that gives the outcome's result. */
function resultBody(
  draft: Draft,
  branches: Branches,
  outcome: Outcome,
  edits: readonly TextEdit[] = [],
): Snippet {
  const { success, failure } = branches;
  const other = resultOf(outcome === success ? failure : success);
  const result = resultOf(outcome);
  if (outcome.length === 0) return () => undefinedIn(draft);
  if (!result) {
    for (const returned of returnedIn(outcome)) {
      requireSameInference(draft, returned, returned);
      if (needsConstAssertion(draft, returned, other)) doubt("inference");
    }
    return draft.block(outcome, edits);
  }
  requireSameInference(draft, result, isBlock(success) ? result : other);
  if (!needsConstAssertion(draft, result, other))
    return draft.expression(result, "arrowBody", edits);
  const literal = draft.expression(result, { leftOf: Precedence.relational }, edits);
  return (indent) => `${literal(indent)} as const`;
}

/**
 * Whether the step needs its widening form. Many libraries have none, and want one type of the value
 * and the default: for those, this refuses unless the types `fit`.
 */
export function needsWidening(draft: Draft, role: Role, fit: () => boolean): boolean {
  const { source, library } = draft;
  if (!isTypeChecked(source)) return false;
  if (draft.widens(role)) return library.wideningNames !== undefined && !fit();
  if (!fit()) (source.types ? refuse : doubt)("library");
  return false;
}

function isNewError(node: TSESTree.Node): boolean {
  return (
    node.type === "NewExpression" &&
    node.callee.type === "Identifier" &&
    node.callee.name.endsWith("Error")
  );
}

/** Leaves the chain with its value, which has the type of `held`, or else with the failure. */
export function orFailure(draft: Draft, branches: Branches, held: TSESTree.Node): Step {
  const { source } = draft;
  const { failure, failureFits } = branches;
  const fallback = resultOf(failure);
  const thrown = thrownBy(failure);
  const isSettled = branches.isFailureSettled && draft.has("orElse");
  if (!isSettled) draft.requireMovable(failure, { allowReturn: true });
  if (thrown) {
    // Some libraries take only an Error from the callback.
    const isAccepted = draft.widens("orElseThrow") || !isTypeChecked(source) || isNewError(thrown);
    if (draft.has("orElseThrow") && isAccepted)
      return orElseThrow(draft, draft.expression(thrown, "arrowBody"));
    if (!draft.target.introduces) refuse("library");
    const ending = orElseGet(draft, draft.arrow(undefined, draft.block(failure)));
    return { ...ending, isWide: draft.widens(ending.role) && isTypeChecked(source) };
  }
  const absent = absentValueOf(draft, failure);
  const toAbsent = absent && roleIn(draft.library, absent === "null" ? "toNull" : "toUndefined");
  if (toAbsent) return step(toAbsent);

  const isEager =
    draft.has("orElse") &&
    (isSettled || failure.length === 0 || (fallback && isInert(source, fallback)));
  const role = isEager ? "orElse" : lazyDefaultRoleOf(draft);
  if (absent && !draft.widens(role) && isTypeChecked(source)) refuse("library");
  const isWide = needsWidening(
    draft,
    role,
    () =>
      failureFits ??
      (!isBlock(failure) &&
        (draft.widens(role)
          ? hasTypeOf(source, fallback, held)
          : fitsTypeOf(source, fallback, held, "model"))),
  );
  if (!isEager)
    return {
      ...orElseGet(draft, draft.arrow(undefined, resultBody(draft, branches, failure))),
      isWide,
    };
  if (!fallback) return step("orElse", undefinedIn(draft));
  if (draft.widens("orElse") && !takesHeldType(draft, fallback, held))
    requireSameInference(draft, fallback, held);
  if (source.types) requireNoLaterWidening(source, fallback, held);
  return step("orElse", draft.expression(fallback, "argument"));
}

/** Whether the result, whatever its value, keeps its type and its meaning in a `map`. */
function suitsMap(draft: Draft, { failure }: Branches, result: TSESTree.Node): boolean {
  const { source } = draft;
  // React's linters ask for a key in any `map`.
  if (shapeOf(source, result).library || (result.type.startsWith("JSX") && foldRoleOf(draft)))
    return false;
  return keepsTypeInCallback(source, result, resultOf(failure));
}

/** Whether the default of a `map` to `result` can have the failure's type. */
function acceptsDefault(draft: Draft, { failure }: Branches, result: TSESTree.Node): boolean {
  const { source } = draft;
  const absent = absentValueOf(draft, failure);
  const needsNone =
    thrownBy(failure) ?? (absent && draft.has(absent === "null" ? "toNull" : "toUndefined"));
  if (needsNone || !isTypeChecked(source) || draft.widens("orElse") || draft.widens("orElseGet"))
    return true;
  return !foldRoleOf(draft) || fitsTypeOf(source, resultOf(failure), result, "model");
}

/** How a `map` can pass the result on as it is, so that a default follows it. */
function mappingFor(
  draft: Draft,
  branches: Branches,
  result: TSESTree.Node,
  absence: Absence,
): "map" | "nullable" | undefined {
  const { source, library } = draft;
  const keepsNull = library.mapToNull === "wraps";
  if (!foldRoleOf(draft) && (absence === "never" || keepsNull)) return "map";
  if (!suitsMap(draft, branches, result) || !acceptsDefault(draft, branches, result))
    return undefined;
  // A default that must be computed needs a `fold` anyway where there is no `orElseGet`.
  const fallback = resultOf(branches.failure);
  const isLazy = branches.failure.length > 0 && !(fallback && isInert(source, fallback));
  if (isLazy && !draft.has("orElseGet") && !draft.has("orElseThrow")) return undefined;
  if (absence === "never") return "map";
  // `user.nickname` may be undefined, and so is the default: it is all one which of them is given.
  const absent = absentValueOf(draft, branches.failure);
  const possible = absent && possibleValuesOf(source, result)?.absent;
  if (
    possible &&
    [...possible].every((it) => it === absent) &&
    (library.mapToNull === "empties" || draft.has("mapNullable"))
  )
    return "nullable";
  return keepsNull && absence === "unknown" && !draft.target.introduces ? "map" : undefined;
}

export interface ValueOptions {
  /** The success does nothing but give the Option's value. */
  readonly givesValue: boolean;
  /** Nobody uses the result, so a `map` would be dropped. */
  readonly isDiscarded?: boolean;
  /** Of the success's result, if the caller knows more than its type says. */
  readonly absence?: Absence;
}

/** The steps that turn an Option into what its branches give. */
export function valueEnding(
  draft: Draft,
  branches: Branches,
  value: BoundValue,
  options: ValueOptions,
): Step[] {
  const { source } = draft;
  const { success, failure } = branches;
  const [result, fallback] = [resultOf(success), resultOf(failure)];
  requireNoWidening(source, [result, fallback]);
  if (result && options.givesValue) return [orFailure(draft, branches, result)];

  const body = resultBody(draft, branches, success, value.edits);
  const onPresent = draft.arrow(value.name, body);
  const absence = result && (options.absence ?? absenceOf(source, result));
  const mapping =
    result && absence && !options.isDiscarded && mappingFor(draft, branches, result, absence);
  if (result && mapping) {
    if (!suitsMap(draft, branches, result)) doubt("inference");
    const steps =
      mapping === "map"
        ? [step("map", onPresent)]
        : mapNullable(draft, { parameter: value.name, body }, result);
    return [
      ...steps.map((it) => ({ ...it, until: result.range[1] })),
      orFailure(draft, branches, result),
    ];
  }
  draft.requireMovable(failure, { allowReturn: true });
  if (thrownBy(failure) && !draft.target.introduces) refuse("clumsy");
  const agree = (): boolean =>
    Boolean(thrownBy(failure)) ||
    (!isBlock(success) &&
      !isBlock(failure) &&
      (fitsTypeOf(source, fallback, result, "both") ||
        fitsTypeOf(source, result, fallback, "both")));
  const role = foldRoleOf(draft) ?? refuse("library");
  const isWide = needsWidening(draft, role, () => !draft.widens(role) && agree());
  const onEmpty = draft.arrow(undefined, resultBody(draft, branches, failure));
  const origins = [fallback, result].map((it) =>
    it?.parent?.type === "ReturnStatement" ? it.parent : it,
  );
  return [{ ...fold(draft, onEmpty, onPresent), isWide, origins }];
}
