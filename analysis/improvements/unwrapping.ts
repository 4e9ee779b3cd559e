import type { TSESTree } from "@typescript-eslint/utils";
import { UNWRAPPING } from "../libraries/roles.js";
import { absentValueGivenBy, defaultOf } from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../recognition/operations.js";
import { pipelineOf } from "../recognition/pipes.js";
import { hasNullTypes, shapeOf, trustedAbsenceOf } from "../recognition/shapes.js";
import { isCostly } from "../safety/cost.js";
import { isInert, isInitializedAt } from "../safety/inert.js";
import { Precedence, precedenceOf, textFor } from "../safety/parentheses.js";
import { textOf } from "../source.js";
import { replaceNode } from "../spelling/steps.js";
import { variableOf } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import type { Improvement } from "./improvement.js";
import { readsThroughGetter } from "./reads.js";
import { isTypeChecked } from "./typing.js";
import { hasTypeArguments } from "./wrapping.js";

interface Native {
  readonly better: string;
  readonly text: string;
  readonly precedence: Precedence;
  readonly isSafe: boolean;
}

/** Whether it makes no difference if the expression is not evaluated. */
function canBeSkipped(file: LintedFile, node: TSESTree.Node): boolean {
  if (isInert(file, node)) return true;
  if (node.type === "MemberExpression" && !node.computed) {
    const isObject =
      node.object.type === "ThisExpression" || trustedAbsenceOf(file, node.object) === "never";
    return isObject && canBeSkipped(file, node.object) && !readsThroughGetter(file, node);
  }
  const variable = variableOf(file, node);
  return (
    variable !== undefined &&
    (variable.defs[0]?.type === "ImportBinding" || isInitializedAt(variable, node))
  );
}

function nativeTest(file: LintedFile, value: TSESTree.Node, isPresent: boolean): Native {
  const search = value.type === "CallExpression" ? methodCallOf(value) : undefined;
  const array = search?.name === "find" ? shapeOf(file, search.receiver) : undefined;
  // `find` gives undefined for a matching element that is itself absent, where `some` gives true.
  const callee = search?.call.callee;
  if (
    array?.collection === "array" &&
    array.content().absence === "never" &&
    callee?.type === "MemberExpression" &&
    !callee.computed &&
    !search?.call.typeArguments
  ) {
    const [start, end] = callee.property.range;
    const some = `${file.text.slice(value.range[0], start)}some${file.text.slice(end, value.range[1])}`;
    const precedence = isPresent ? Precedence.call : Precedence.unary;
    return { better: "`some`", text: isPresent ? some : `!${some}`, precedence, isSafe: true };
  }
  const test = isPresent ? "!= null" : "== null";
  const text = `${textFor(file, value, { leftOf: Precedence.equality })} ${test}`;
  return { better: `\`${test}\``, text, precedence: Precedence.equality, isSafe: true };
}

function nativeDefault(
  file: LintedFile,
  value: TSESTree.Node,
  exit: Operation,
): Native | undefined {
  const fallback = defaultOf(exit);
  const right = fallback
    ? textFor(file, fallback, { rightOf: Precedence["??"] })
    : absentValueGivenBy(file, exit);
  const isEager = exit.role === "orElse" && fallback !== undefined;
  // A costly eager default is `no-eager-fallback`'s to report.
  if (right === undefined || (isEager && isCostly(file, fallback))) return undefined;
  const text = `${textFor(file, value, { leftOf: Precedence["??"] })} ?? ${right}`;
  // A callback widens a literal's type, and `??` does not.
  const keepsType =
    isEager ||
    !fallback ||
    !file.types ||
    shapeOf(file, exit.node).type === shapeOf(file, exit.subject ?? value).content().type ||
    fallback.type !== "Literal";
  return {
    better: "`??`",
    text,
    precedence: Precedence["??"],
    isSafe: keepsType && (!isEager || canBeSkipped(file, fallback)),
  };
}

function nativeFor(
  file: LintedFile,
  creation: Operation,
  value: TSESTree.Node,
  exit: Operation,
): Native | undefined {
  const absence = trustedAbsenceOf(file, value);
  if (creation.role === "of") {
    const mayThrow = creation.library.ofNull === "throws" && absence !== "never";
    // A nullable argument is `no-nullable-of`'s to report.
    if (
      !UNWRAPPING.includes(exit.role) ||
      exit.args.length > 0 ||
      (mayThrow && absence !== "unknown")
    )
      return undefined;
    // Called as a method, the value would get a `this`.
    const isCallee =
      exit.node.parent?.type === "CallExpression" && exit.node.parent.callee === exit.node;
    return {
      better: "the value itself",
      text: textOf(file, value),
      precedence: precedenceOf(value),
      isSafe: !mayThrow && !isCallee && !(isTypeChecked(file) && value.type === "Literal"),
    };
  }
  // A value that is never or always absent is `no-needless-of-nullable`'s to report.
  const isKnown =
    (absence === "never" || absence === "always") && (!file.types || hasNullTypes(file));
  if (creation.role !== "ofNullable" || creation.library.ofNullableQuirk || isKnown)
    return undefined;
  if (exit.role === "isPresent" || exit.role === "isEmpty")
    return nativeTest(file, value, exit.role === "isPresent");
  return nativeDefault(file, value, exit);
}

/** The whole expression that a constructor and its exit make, if they are all of it. */
function wholeOf(
  file: LintedFile,
  creation: Operation,
  exit: Operation,
): TSESTree.Node | undefined {
  if (exit.style !== "piped") return creation.style === "function" ? exit.node : undefined;
  const pipe = exit.node.parent;
  const pipeline = pipe && pipelineOf(file, pipe);
  const length = creation.style === "piped" ? 3 : 2;
  return pipeline?.length === length && pipeline.at(-1) === exit.node ? pipe : undefined;
}

/** `ofNullable(x).orElse(y)` is `x ?? y`, and the like. */
export function madeToBeUnwrapped(file: LintedFile, exit: Operation): Improvement | undefined {
  const creation = exit.subject && operationOf(file, exit.subject);
  const value =
    creation && !creation.subject && creation.args.length === 1
      ? argumentOf(creation, "value")
      : undefined;
  const whole = creation && value && wholeOf(file, creation, exit);
  const native = whole && nativeFor(file, creation, value, exit);
  if (!native) return undefined;
  return {
    node: whole,
    better: native.better,
    edits: replaceNode(file, whole, native.text, native.precedence),
    isSafe: native.isSafe && !hasTypeArguments(creation) && !hasTypeArguments(exit),
  };
}
