import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation, operationIn } from "../../analysis/recognition/operations.js";
import { libraryOfSureOption } from "../../analysis/recognition/sure-options.js";
import { isInert } from "../../analysis/safety/inert.js";
import { fitsTypeOf, hasTypeOf } from "../../analysis/safety/inference.js";
import { keepsTypeInCallback } from "../../analysis/safety/same-type.js";
import { absentLiteralOf } from "../../analysis/syntax/bindings.js";
import { textFor } from "../../analysis/syntax/parentheses.js";
import { copyOf, type Snippet } from "../../analysis/syntax/snippets.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { type Step, step } from "../chains/print.js";
import { replaceSteps } from "../chains/steps.js";
import { roleIn } from "../chains/words.js";
import { Writer } from "../chains/writer.js";
import { type PlainCallback, plainCallbackOf } from "./callbacks.js";
import { isParameterOf } from "./chain-steps.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { isNarrowingUsedAfter, keepingBooleanReturn } from "./narrowing.js";
import { hasTypeArguments } from "./typing.js";
import { wrappingOf } from "./wrapping.js";

/** A step that says what both callbacks say, and whether it is sure to have their type. */
interface Shorter {
  readonly step: Step;
  readonly keepsType: boolean;
}

/** The callback's text, with another expression as its result if one is given. */
function callbackText(
  file: LintedFile,
  { fn, result }: PlainCallback,
  other?: TSESTree.Node,
): Snippet {
  const slot = fn.body === result ? "arrowBody" : "argument";
  const edits = other ? [{ range: result.range, text: textFor(file, other, slot) }] : [];
  return copyOf(file, fn.range, [fn], edits);
}

/** `() => false` and `() => true` */
function asTest(
  match: Operation,
  onEmpty: PlainCallback,
  onPresent: PlainCallback,
): Shorter | undefined {
  const [ifEmpty, ifPresent] = [onEmpty, onPresent].map(
    ({ result }) => result.type === "Literal" && result.raw,
  );
  if (![ifEmpty, ifPresent].includes("true") || ![ifEmpty, ifPresent].includes("false"))
    return undefined;
  const role = roleIn(match.library, ifPresent === "true" ? "isPresent" : "isEmpty");
  return role && { step: step(role), keepsType: true };
}

/** `() => fallback` and `(value) => value` */
function asDefault(
  file: LintedFile,
  match: Operation,
  onEmpty: PlainCallback,
  onPresent: PlainCallback,
): Shorter | undefined {
  if (!isParameterOf(file, onPresent, onPresent.result)) return undefined;
  const { library } = match;
  const fallback = onEmpty.result;
  const absent = absentLiteralOf(file, fallback);
  const toAbsent = absent && roleIn(library, absent === "null" ? "toNull" : "toUndefined");
  if (toAbsent) return { step: step(toAbsent), keepsType: true };
  const role = isInert(file, fallback)
    ? roleIn(library, "orElseGet", "orElse")
    : roleIn(library, "orElseGet");
  if (!role) return undefined;
  const fits = fitsTypeOf(file, fallback, onPresent.result, "model");
  const widens = new Writer(file, match).widens(role) && isTypeChecked(file);
  if (file.types && !fits && !widens) return undefined;
  const argument =
    role === "orElse" ? textFor(file, fallback, "argument") : callbackText(file, onEmpty);
  return {
    step: {
      ...step(role, argument),
      isWide: widens && !hasTypeOf(file, fallback, onPresent.result),
    },
    keepsType: hasTypeOf(file, fallback, onPresent.result) || keepsTypeInCallback(file, fallback),
  };
}

/** `() => none` and `(value) => some(f(value))` or `(value) => find(value)` */
function asMapping(
  file: LintedFile,
  match: Operation,
  onEmpty: PlainCallback,
  onPresent: PlainCallback,
): Shorter | undefined {
  const { library, node } = match;
  const empty = operationIn(file, onEmpty.result, "empty");
  if (empty?.library !== library || libraryOfSureOption(file, onPresent.result) !== library)
    return undefined;
  const wrapping = wrappingOf(file, library, onPresent.result, node);
  const short = wrapping?.keepsType && wrapping.treatsNullAlike ? wrapping : undefined;
  return {
    step: step(short?.role ?? "flatMap", callbackText(file, onPresent, short?.value)),
    keepsType: !hasTypeArguments(empty),
  };
}

/** A `match` or a `fold` that one other operation says: `getOrElse`, `map`, `flatMap` or `isSome`. */
export function needlessMatch(file: LintedFile, match: Operation): Improvement | undefined {
  const { library, subject, node, args } = match;
  const [onEmpty, onPresent] = [plainCallbackOf(match, "onEmpty"), plainCallbackOf(match)];
  const [cases] = args;
  const hasOtherCases = cases?.type === "ObjectExpression" && cases.properties.length > 2;
  if (!subject || !onEmpty || !onPresent || hasOtherCases || !library.standsForNull)
    return undefined;
  const isMethod = ({ fn: { parent } }: PlainCallback): boolean =>
    parent.type === "Property" && parent.method;
  if ([onEmpty, onPresent].some(isMethod)) return undefined;
  const shorter =
    asTest(match, onEmpty, onPresent) ??
    asDefault(file, match, onEmpty, onPresent) ??
    asMapping(file, match, onEmpty, onPresent);
  if (!shorter) return undefined;
  const edits = replaceSteps(file, match, match, [shorter.step]);
  // Unlike a `match`, a test narrows: its function could become a type guard.
  const narrows = shorter.step.role.startsWith("is") && library.presentTypes !== undefined;
  return {
    node: nameNodeOf(match),
    better: summaryOf(library, [shorter.step]),
    edits: narrows ? keepingBooleanReturn(file, node, subject, edits) : edits,
    isSafe:
      (shorter.keepsType || !isTypeChecked(file)) &&
      !(narrows && isNarrowingUsedAfter(file, library, subject, node)),
  };
}
