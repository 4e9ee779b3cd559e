import type { TSESTree } from "@typescript-eslint/utils";
import { bundled } from "../../analysis/libraries/rows/bundled.js";
import { placeOf } from "../../analysis/presence/places.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { operationOf } from "../../analysis/recognition/operations.js";
import { shapeOf, trustedAbsenceOf } from "../../analysis/recognition/shapes.js";
import { libraryOf, libraryOfSureOption } from "../../analysis/recognition/sure-options.js";
import { isInert } from "../../analysis/safety/inert.js";
import { fitsTypeOf } from "../../analysis/safety/inference.js";
import { textFor } from "../../analysis/syntax/parentheses.js";
import { roleIn, type Step, step } from "../chains/steps.js";
import { absentLiteralOf } from "../../analysis/syntax/bindings.js";
import { callbackText } from "./callbacks.js";
import type { Outcome } from "./choices.js";
import { isAnnotatedAs } from "./defaults.js";
import type { Guard } from "./guards.js";
import { onlyGets, type Reads, subjectOfGet } from "./reads.js";
import {
  goesToWrittenType,
  hasTypeArguments,
  isEmptyCollection,
  isTypeChecked,
  keepsTypeInCallback,
} from "./typing.js";
import { wrappingOf } from "./wrapping.js";

/** The steps that say what the two sides of a choice say. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly isSafe: boolean;
}

const widensDefault = (library: Guard["operation"]["library"]): boolean =>
  !library.wideningNames && Boolean(library.widens?.length);

function orThrow(file: LintedFile, guard: Guard, error: TSESTree.Node): Plan | undefined {
  const { library } = guard.operation;
  const thunk = roleIn(library, "orElseThrow") && callbackText(file, guard.subject, error);
  // Some libraries take only an Error from the callback.
  const isSafe = widensDefault(library) || error.type === "NewExpression" || !isTypeChecked(file);
  return thunk ? { steps: [step("orElseThrow", thunk)], isSafe } : undefined;
}

/** Whether the compiler takes `fallback` as the default of an Option that holds `value`. */
function acceptsDefault(
  file: LintedFile,
  { operation: { library } }: Guard,
  fallback: TSESTree.Node,
  value: TSESTree.Node,
): "yes" | "no" | "perhaps" {
  if (!isTypeChecked(file)) return "yes";
  const fits = fitsTypeOf(file, fallback, value, "model");
  if (!widensDefault(library)) {
    if (fits) return "yes";
    return file.types || absentLiteralOf(file, fallback) ? "no" : "perhaps";
  }
  // `[]` and `{}` would get a type of their own, where beside the value they took its type.
  const isCollection = fallback.type === "ArrayExpression" || fallback.type === "ObjectExpression";
  const takesHeldType = library === bundled && (fits || isEmptyCollection(fallback));
  return !isCollection || takesHeldType ? "yes" : "perhaps";
}

/** The last step of a chain that holds `value`, and otherwise gives or throws `absent`. */
export function wayOut(
  file: LintedFile,
  guard: Guard,
  value: TSESTree.Node,
  { value: fallback, isThrown }: Outcome,
): Plan | undefined {
  if (isThrown) return orThrow(file, guard, fallback);
  const { library } = guard.operation;
  const literal = absentLiteralOf(file, fallback);
  const toNullable = literal && roleIn(library, literal === "null" ? "toNull" : "toUndefined");
  if (toNullable) return { steps: [step(toNullable)], isSafe: true };
  const isOwnValue =
    !file.types &&
    placeOf(file, subjectOfGet(file, value) ?? value) === placeOf(file, guard.subject);
  const isOfValueType = isOwnValue ? isAnnotatedAs(file, guard.subject, fallback) : undefined;
  const verdict = isOfValueType ? "yes" : acceptsDefault(file, guard, fallback, value);
  if (verdict === "no") return undefined;
  if (isInert(file, fallback) && roleIn(library, "orElse")) {
    const steps = [step("orElse", textFor(file, fallback, "argument"))];
    return { steps, isSafe: verdict === "yes" };
  }
  const thunk = roleIn(library, "orElseGet") && callbackText(file, guard.subject, fallback);
  const isSafe = verdict === "yes" && (isOfValueType ?? keepsTypeInCallback(file, fallback, value));
  return thunk ? { steps: [step("orElseGet", thunk)], isSafe } : undefined;
}

/** The choice gives the Option itself or another. */
function alternative(file: LintedFile, guard: Guard, other: TSESTree.Node): Plan | undefined {
  const { library } = guard.operation;
  const creation = operationOf(file, other);
  if (creation?.role === "empty") return { steps: [], isSafe: !hasTypeArguments(creation) };
  const { type, absence } = shapeOf(file, other);
  const isUnknown = !type && absence === "unknown" && !libraryOf(file, other);
  const mayBeOption = isUnknown || (libraryOf(file, other) === library && absence !== "maybe");
  if (!mayBeOption) return undefined;
  const fits = !isTypeChecked(file) || fitsTypeOf(file, other, guard.subject, "model");
  if (!fits && file.types && !widensDefault(library)) return undefined;
  const isSafe = (fits || library === bundled) && libraryOfSureOption(file, other) === library;
  if (isInert(file, other) && roleIn(library, "orEager")) {
    return { steps: [step("orEager", textFor(file, other, "argument"))], isSafe };
  }
  const thunk = roleIn(library, "or") && callbackText(file, guard.subject, other);
  return thunk ? { steps: [step("or", thunk)], isSafe } : undefined;
}

/** The choice gives an Option made from the value, or the empty one. */
function flatMapping(file: LintedFile, guard: Guard, { code, gets }: Reads): Plan | undefined {
  const wrapping = wrappingOf(file, guard.operation.library, code, code);
  const short = wrapping?.keepsType && wrapping.treatsNullAlike ? wrapping : undefined;
  const callback = callbackText(file, guard.subject, short?.value ?? code, gets);
  return callback ? { steps: [step(short?.role ?? "flatMap", callback)], isSafe: true } : undefined;
}

function mapping(
  file: LintedFile,
  guard: Guard,
  code: TSESTree.Node,
  callback: string,
  absent: Outcome,
): Plan | undefined {
  const keepsNull = guard.operation.library.mapToNull === "wraps";
  const survivesMap = keepsNull || trustedAbsenceOf(file, code) === "never";
  const ending = survivesMap && !libraryOf(file, code) && wayOut(file, guard, code, absent);
  if (!ending) return undefined;
  const isSafe =
    ending.isSafe && keepsTypeInCallback(file, code, absent.isThrown ? undefined : absent.value);
  return { steps: [step("map", callback), ...ending.steps], isSafe };
}

function folding(
  file: LintedFile,
  guard: Guard,
  code: TSESTree.Node,
  callback: string,
  { value: other, isThrown }: Outcome,
): Plan | undefined {
  const { library } = guard.operation;
  const thunk = !isThrown && roleIn(library, "fold") && callbackText(file, guard.subject, other);
  if (!thunk) return undefined;
  const steps = [step("fold", thunk, callback)];
  const keepsTypes =
    keepsTypeInCallback(file, code, other) && keepsTypeInCallback(file, other, code);
  if (library === bundled) return { steps, isSafe: keepsTypes || goesToWrittenType(code) };
  // Elsewhere both callbacks must give one type.
  if (file.types && !fitsTypeOf(file, code, other, "both")) return undefined;
  const isMutual = fitsTypeOf(file, code, other, "model") && fitsTypeOf(file, other, code, "model");
  return { steps, isSafe: keepsTypes && (isMutual || !isTypeChecked(file)) };
}

/** `o`, or `of(o.get())`. */
function givesOptionItself(file: LintedFile, guard: Guard, { code, gets }: Reads): boolean {
  if (placeOf(file, code) === placeOf(file, guard.subject)) return true;
  const wrapping = wrappingOf(file, guard.operation.library, code, code);
  // Where an Option can hold null, `ofNullable` of its value is not that Option.
  return wrapping?.role === "map" && wrapping.keepsType && gets.includes(wrapping.value);
}

/** The steps for a choice between the code of `reads`, for a present Option, and `absent`. */
export function planFor(
  file: LintedFile,
  guard: Guard,
  reads: Reads,
  absent: Outcome,
): Plan | undefined {
  const { code, gets } = reads;
  if (givesOptionItself(file, guard, reads)) {
    return absent.isThrown ? undefined : alternative(file, guard, absent.value);
  }
  if (!onlyGets(reads)) return undefined;
  if (gets[0] === code) return wayOut(file, guard, code, absent);
  const isEmpty = !absent.isThrown && operationOf(file, absent.value)?.role === "empty";
  if (isEmpty && libraryOfSureOption(file, code) === guard.operation.library) {
    return flatMapping(file, guard, reads);
  }
  const callback = callbackText(file, guard.subject, code, gets);
  if (!callback) return undefined;
  const plans = [mapping, folding].flatMap((it) => it(file, guard, code, callback, absent) ?? []);
  return plans.find(({ isSafe }) => isSafe) ?? plans[0];
}
