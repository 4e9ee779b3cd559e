import type { TSESTree } from "@typescript-eslint/utils";
import { absentValueGivenBy } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation } from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { isInert } from "../../analysis/safety/inert.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import { absentLiteralOf } from "../../analysis/syntax/bindings.js";
import { textFor } from "../../analysis/syntax/parentheses.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { step } from "../chains/print.js";
import { rename, replaceSteps } from "../chains/steps.js";
import { roleIn } from "../chains/words.js";
import { type PlainCallback, plainCallbackOf } from "./callbacks.js";
import { isOfHeldType } from "./defaults.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { areEquivalentTypes, hasTypeArguments } from "./typing.js";
import { wrappingOf } from "./wrapping.js";

function replaceResult(
  file: LintedFile,
  { fn, result }: PlainCallback,
  node: TSESTree.Node,
  text?: string,
): TextEdit {
  const slot = fn.body === result ? "arrowBody" : "argument";
  return { range: result.range, text: textFor(file, node, slot, text) };
}

export function isParameterOf(
  file: LintedFile,
  { fn }: PlainCallback,
  node: TSESTree.Node,
): boolean {
  const [parameter] = fn.params;
  if (parameter?.type !== "Identifier" || parameter.typeAnnotation) return false;
  return textOf(file, node) === parameter.name;
}

/** `flatMap(x => of(f(x)))` is `map(x => f(x))`. */
export function rewrappingFlatMap(file: LintedFile, flatMap: Operation): Improvement | undefined {
  const callback = plainCallbackOf(flatMap);
  const wrapping = callback && wrappingOf(file, flatMap.library, callback.result, flatMap.node);
  if (!wrapping) return undefined;
  const renaming = rename(file, flatMap, wrapping.role);
  return {
    node: nameNodeOf(flatMap),
    better: summaryOf(flatMap.library, [step(wrapping.role)]),
    edits: renaming && [...renaming, replaceResult(file, callback, wrapping.value)],
    // The parameter was in an Option already, so the constructor would not have rejected it.
    isSafe:
      wrapping.keepsType &&
      (wrapping.treatsNullAlike || isParameterOf(file, callback, wrapping.value)),
  };
}

/** `map(x => x)` does nothing. */
export function identityMap(file: LintedFile, map: Operation): Improvement | undefined {
  const callback = plainCallbackOf(map);
  if (!callback || !map.subject || !isParameterOf(file, callback, callback.result))
    return undefined;
  // It may still change the type, as from `Option<T>` to `Option<NonNullable<T>>`.
  const [before, after] = [map.subject, map.node].map((it) => shapeOf(file, it).content().type);
  return {
    node: nameNodeOf(map),
    better: "the Option itself",
    edits: replaceSteps(file, map, map, []),
    isSafe: !before || !after || areEquivalentTypes(file, before, after),
  };
}

function isPrimitiveLiteral(node: TSESTree.Node): boolean {
  if (node.type === "UnaryExpression") return isPrimitiveLiteral(node.argument);
  return node.type === "TemplateLiteral" || (node.type === "Literal" && !("regex" in node));
}

/** `orElseGet(() => 0)` is `orElse(0)`. */
export function literalInCallback(file: LintedFile, orElseGet: Operation): Improvement | undefined {
  const { library } = orElseGet;
  const literal = plainCallbackOf(orElseGet, "onEmpty")?.result;
  if (!literal || !roleIn(library, "orElse")) return undefined;
  const isAbsent = absentLiteralOf(file, literal) !== undefined;
  if (!isAbsent && !(isPrimitiveLiteral(literal) && isInert(file, literal))) return undefined;
  const steps = [step("orElse", textOf(file, literal))];
  return {
    node: nameNodeOf(orElseGet),
    better: summaryOf(library, steps),
    edits: replaceSteps(file, orElseGet, orElseGet, steps),
    // Only an `orElse` that widens is sure to take a null.
    isSafe: isAbsent
      ? Boolean(library.widens?.includes("orElse")) || !isTypeChecked(file)
      : isOfHeldType(file, orElseGet, literal),
  };
}

/** `getOrElse(() => null)` is `getOrNull`, where the library has that. */
export function absentDefault(file: LintedFile, exit: Operation): Improvement | undefined {
  const { library, role } = exit;
  const absent = hasTypeArguments(exit) ? undefined : absentValueGivenBy(file, exit);
  const better = absent && roleIn(library, absent === "null" ? "toNull" : "toUndefined");
  if (!better || better === role) return undefined;
  const steps = [step(better)];
  return {
    node: nameNodeOf(exit),
    better: summaryOf(library, steps),
    edits: replaceSteps(file, exit, exit, steps),
    // monet declares that `orLazy(() => null)` gives no null, so `orNull()` has a wider type.
    isSafe:
      role !== "orElseGet" ||
      Boolean(library.widens?.includes(role)) ||
      !isTypeChecked(file) ||
      shapeOf(file, exit.node).absence === "maybe",
  };
}
