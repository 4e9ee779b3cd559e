import type { TSESTree } from "@typescript-eslint/utils";
import { absentValueGivenBy, defaultOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation } from "../../analysis/recognition/operations.js";
import { hasNullTypes, shapeOf } from "../../analysis/recognition/shapes.js";
import { isHarmless } from "../../analysis/safety/harmless.js";
import { fitsTypeOf, writtenTypeFor } from "../../analysis/safety/inference.js";
import { keepsTypeInCallback } from "../../analysis/safety/same-type.js";
import { hasLiteralType, reliesOnWidening } from "../../analysis/safety/widening.js";
import { textOf } from "../../analysis/source.js";
import { absentLiteralOf, variableNamed } from "../../analysis/syntax/bindings.js";
import { callOf, staticNameOf, withWrappers } from "../../analysis/syntax/expressions.js";
import { isFunction } from "../../analysis/syntax/functions.js";
import { Precedence, precedenceOf, type Slot, textFor } from "../../analysis/syntax/parentheses.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { plainCallbackOf } from "./callbacks.js";
import { isOfHeldType } from "./defaults.js";
import { readsUnsettledVariable } from "./narrowing.js";

/** Plain JavaScript that does what a needless Option did, such as `x ?? y` or `x != null`. */
export interface Native {
  readonly better: string;
  readonly text: string;
  readonly precedence: Precedence;
  readonly isSafe: boolean;
}

/** A cast or an `await` is easily misread beside an operator, even where it binds tighter. */
function operandText(file: LintedFile, node: TSESTree.Node, slot: Slot): string {
  const isLoose = /^(Await|TSAs|TSSatisfies)Expression$/.test(node.type);
  return isLoose ? `(${textOf(file, node)})` : textFor(file, node, slot);
}

/** `xs.some(p)` for `xs.find(p)`, unless a matching element could itself be absent. */
function searchAsTest(file: LintedFile, value: TSESTree.Node): string | undefined {
  if (value.type !== "CallExpression" || value.typeArguments) return undefined;
  const { callee } = value;
  if (callee.type !== "MemberExpression" || callee.computed) return undefined;
  if (staticNameOf(callee) !== "find" || !hasNullTypes(file)) return undefined;
  const array = shapeOf(file, callee.object);
  if (array.collection !== "array" || array.content().absence !== "never") return undefined;
  const renaming = { range: callee.property.range, text: "some" };
  return applyEdits(textOf(file, value), [renaming], value.range[0]);
}

export function nativeTest(file: LintedFile, value: TSESTree.Node, isPresent: boolean): Native {
  const some = searchAsTest(file, value);
  if (some) {
    const precedence = isPresent ? Precedence.call : Precedence.unary;
    return { better: "`some`", text: isPresent ? some : `!${some}`, precedence, isSafe: true };
  }
  const test = isPresent ? "!= null" : "== null";
  const text = `${operandText(file, value, { leftOf: Precedence.equality })} ${test}`;
  return { better: `\`${test}\``, text, precedence: Precedence.equality, isSafe: true };
}

type Operand = Pick<Native, "text" | "isSafe">;

function defaultText(file: LintedFile, node: TSESTree.Node): string {
  // `a ?? (b ?? c)` is `a ?? b ?? c`.
  const isSameOperator = precedenceOf(node) === Precedence["??"];
  return isSameOperator
    ? textOf(file, node)
    : operandText(file, node, { rightOf: Precedence["??"] });
}

function lazyOperand(file: LintedFile, exit: Operation): Operand | undefined {
  const callback = plainCallbackOf(exit, "onEmpty");
  if (callback?.fn.params.length === 0) {
    const { fn, result } = callback;
    const isWidened = hasLiteralType(file, result) && !absentLiteralOf(file, result);
    const keepsType = !isWidened || isOfHeldType(file, exit, result);
    return {
      text: defaultText(file, result),
      isSafe: keepsType && !readsUnsettledVariable(file, fn),
    };
  }
  const supplier = argumentOf(exit, "onEmpty");
  if (supplier?.type !== "Identifier") return undefined;
  return { text: `${supplier.name}()`, isSafe: isHarmless(file, supplier) };
}

function defaultOperand(file: LintedFile, exit: Operation): Operand | undefined {
  if (exit.role === "orElseGet") return lazyOperand(file, exit);
  if (exit.role !== "orElse") {
    const text = absentValueGivenBy(file, exit);
    return text && { text, isSafe: !variableNamed(file, text, exit.node) };
  }
  const fallback = argumentOf(exit, "fallback");
  return fallback && { text: defaultText(file, fallback), isSafe: isHarmless(file, fallback) };
}

/**
 * Whether `value ?? fallback` has the type that the Option gave. It may not: `??` drops the
 * fallback's type if the value's has no null, and widens a literal.
 */
function keepsTypeAsOperator(file: LintedFile, value: TSESTree.Node, exit: Operation): boolean {
  if (!isTypeChecked(file) || writtenTypeFor(exit.node)) return true;
  const fallback = defaultOf(exit);
  if (exit.role === "orElse" && fallback && reliesOnWidening(file, exit.node, [value, fallback]))
    return false;
  if (file.types) {
    const looksPresent = shapeOf(file, value).absence === "never";
    return !looksPresent || (fallback !== undefined && fitsTypeOf(file, fallback, value, "model"));
  }
  const isIndexRead = value.type === "MemberExpression" && value.computed;
  return !isIndexRead || !absentValueGivenBy(file, exit);
}

export function nativeDefault(
  file: LintedFile,
  value: TSESTree.Node,
  exit: Operation,
): Native | undefined {
  const right = defaultOperand(file, exit);
  if (!right) return undefined;
  const text = `${operandText(file, value, { leftOf: Precedence["??"] })} ?? ${right.text}`;
  return {
    better: "`??`",
    text,
    precedence: Precedence["??"],
    isSafe: right.isSafe && keepsTypeAsOperator(file, value, exit),
  };
}

/** The value in the place of `whole`, which wraps and unwraps it. */
export function bareValue(file: LintedFile, value: TSESTree.Node, whole: TSESTree.Node): Native {
  const { parent } = withWrappers(whole);
  const isCalled = Boolean(callOf(whole)) || parent?.type === "TaggedTemplateExpression";
  const isReceiver = isCalled || (parent?.type === "MemberExpression" && parent.object === whole);
  const text = isReceiver ? textFor(file, value, "receiver") : textOf(file, value);
  return {
    better: "the value itself",
    text,
    precedence: isReceiver ? Precedence.call : precedenceOf(value),
    // A called property would gain a `this`, and a function its variable's name.
    isSafe: !isCalled && !isFunction(value) && keepsTypeInCallback(file, value),
  };
}
