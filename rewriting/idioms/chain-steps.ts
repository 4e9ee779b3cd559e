import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationOf,
} from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { isHarmless } from "../../analysis/safety/harmless.js";
import { isInert } from "../../analysis/safety/inert.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import { absentLiteralOf } from "../../analysis/syntax/bindings.js";
import { rangeWithParentheses, textFor } from "../../analysis/syntax/parentheses.js";
import { contains } from "../../analysis/syntax/walk.js";
import { step } from "../chains/print.js";
import { optionText, rename, replaceSteps } from "../chains/steps.js";
import { roleIn, wordFor } from "../chains/words.js";
import { type PlainCallback, plainCallbackOf } from "./callbacks.js";
import { isOfHeldType } from "./defaults.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { areAlike } from "./typing.js";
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

function isParameterOf(file: LintedFile, { fn }: PlainCallback, node: TSESTree.Node): boolean {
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
    // The Option's own value has passed the constructor once already.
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
    isSafe: !before || !after || areAlike(file, before, after),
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
  const absent = absentLiteralOf(file, literal);
  if (!absent && !(isPrimitiveLiteral(literal) && isInert(file, literal))) return undefined;
  // monet's `orLazy` takes a null, and its `orSome` does not.
  const toAbsent = absent && roleIn(library, absent === "null" ? "toNull" : "toUndefined");
  const steps = [toAbsent ? step(toAbsent) : step("orElse", textOf(file, literal))];
  return {
    node: nameNodeOf(orElseGet),
    better: summaryOf(library, steps),
    edits: replaceSteps(file, orElseGet, orElseGet, steps),
    isSafe: Boolean(absent) || isOfHeldType(file, orElseGet, literal),
  };
}

/** The steps that do nothing to an empty Option. */
const MOVABLE: readonly Role[] = ["map", "mapNullable", "flatMap", "filter"];

function usesParameterOf(file: LintedFile, { fn }: PlainCallback, code: TSESTree.Node): boolean {
  return file.scopeManager
    .getDeclaredVariables(fn)
    .some(({ references }) => references.some(({ identifier }) => contains(code, identifier)));
}

/** Moves the last step of a callback's chain to stand after the `flatMap`. */
function moveOut(
  file: LintedFile,
  flatMap: Operation,
  callback: PlainCallback,
  last: Operation,
  subject: TSESTree.Node,
): TextEdit[] {
  const end = flatMap.node.range[1];
  if (flatMap.style === "piped") {
    const { result } = callback;
    const rest = replaceResult(file, callback, subject, optionText(file, subject, "argument"));
    const tail = file.text.slice(result.range[1], end);
    return [
      { range: [result.range[0], end], text: `${rest.text}${tail}, ${textOf(file, last.node)}` },
    ];
  }
  const cut = [rangeWithParentheses(file, subject)[1], last.node.range[1]] as const;
  const text = file.text.slice(cut[1], end) + file.text.slice(...cut).trimStart();
  return [{ range: [cut[0], end], text }];
}

/** `flatMap(x => f(x).map(g))` is `flatMap(x => f(x)).map(g)` if `g` does not need `x`. */
export function chainInFlatMap(file: LintedFile, flatMap: Operation): Improvement | undefined {
  const { library, style } = flatMap;
  const callback = style === "method" || style === "piped" ? plainCallbackOf(flatMap) : undefined;
  const last = callback && operationOf(file, callback.result);
  if (!callback || !last?.subject || last.style !== style || last.library !== library) {
    return undefined;
  }
  const inner = MOVABLE.includes(last.role) ? argumentOf(last, "onPresent") : undefined;
  if (!inner || usesParameterOf(file, callback, inner)) return undefined;
  return {
    node: nameNodeOf(last),
    better: `\`${wordFor(library, last.role)}\` after the \`${flatMap.name}\`, not inside it`,
    edits: moveOut(file, flatMap, callback, last, last.subject),
    // Outside, the argument is evaluated for an empty Option too.
    isSafe: isHarmless(file, inner),
  };
}
