import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoizeInFile } from "../memoize.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { roughTypesOf } from "../recognition/rough-types.js";
import type { Source, Types } from "../source.js";
import { functionInView, isGlobal, variableOf } from "../syntax/bindings.js";
import { mayComplete } from "../syntax/completion.js";
import { methodCallOf } from "../syntax/expressions.js";
import { type FunctionNode, returnedBy } from "../syntax/functions.js";
import { exportOf } from "../syntax/imports.js";
import { typeOf } from "../types/absence.js";
import { signaturesOf, unlessOpen } from "../types/rough.js";

/** A call never returns, or returns only if one of its arguments is truthy (or falsy). */
export type CallEffect =
  | { readonly kind: "never" }
  | { readonly kind: "asserts"; readonly index: number; readonly truthy: boolean };

const NEVER: CallEffect = { kind: "never" };

function asserts(index: number, truthy = true): CallEffect | undefined {
  return index < 0 ? undefined : { kind: "asserts", index, truthy };
}

/** The name of the function under `node:assert`, or under a module that works like it. */
export function assertionNameOf(source: Source, callee: TSESTree.Node): string | undefined {
  const exported = exportOf(source, callee);
  if (!exported) return undefined;
  const path = exported.path.filter((name) => name !== "default" && name !== "strict");
  if (/^((node:)?assert(\/strict)?|(tiny-)?invariant)$/.test(exported.module))
    return path[0] ?? "ok";
  const isChai = ["chai", "vitest"].includes(exported.module) && path[0] === "assert";
  return isChai ? (path[1] ?? "ok") : undefined;
}

function knownEffectOf(source: Source, call: TSESTree.CallExpression): CallEffect | undefined {
  const method = methodCallOf(call);
  if (method?.name === "exit" && isGlobal(source, method.receiver, "process")) return NEVER;
  const name = assertionNameOf(source, call.callee) ?? "";
  if (name === "fail") return NEVER;
  if (["ok", "isOk", "isTrue"].includes(name)) return asserts(0);
  if (["isNotOk", "isFalse"].includes(name)) return asserts(0, false);
  const expected = call.arguments[1];
  const isBoolean = expected?.type === "Literal" && typeof expected.value === "boolean";
  const isEquality = /^(equal|(deep|strict|deepStrict)Equal)$/.test(name);
  return isBoolean && isEquality ? asserts(0, expected.value as boolean) : undefined;
}

function resultOf(
  { checker }: Types,
  call: TSESTree.CallExpression,
  signature: ts.Signature,
): ts.Type {
  const returned = signature.getReturnType();
  const isAwaited = call.parent.type === "AwaitExpression";
  return (isAwaited ? checker.getAwaitedType(returned) : returned) ?? returned;
}

function effectOfSignatures(
  types: Types,
  call: TSESTree.CallExpression,
  signatures: readonly ts.Signature[],
): CallEffect | undefined {
  const { checker, ts } = types;
  const givesNever = signatures.every((it) => resultOf(types, call, it).flags & ts.TypeFlags.Never);
  if (signatures.length > 0 && givesNever) return NEVER;
  const predicate = signatures.map((it) => checker.getTypePredicateOfSignature(it)).find(Boolean);
  const assertsTruth =
    predicate?.kind === ts.TypePredicateKind.AssertsIdentifier && !predicate.type;
  return assertsTruth ? asserts(predicate.parameterIndex) : undefined;
}

function checkedEffectOf(file: LintedFile, call: TSESTree.CallExpression): CallEffect | undefined {
  const { types } = file;
  if (!types) return undefined;
  const rough = signaturesOf(types, roughTypesOf(file, call.callee));
  // A result that is a type parameter may turn out to be `never`.
  const results = unlessOpen(
    types,
    rough.map((it) => resultOf(types, call, it)),
  );
  if (results && !rough.some((it) => effectOfSignatures(types, call, [it]))) return undefined;
  return effectOfSignatures(types, call, typeOf(types, call.callee)?.getCallSignatures() ?? []);
}

type Declared = FunctionNode | TSESTree.TSDeclareFunction;

function indexOfParameter({ params }: Declared, name: TSESTree.Node): number {
  return params.findIndex(
    (it) => it.type === "Identifier" && "name" in name && it.name === name.name,
  );
}

export function hasDeclaredEffect({ returnType }: FunctionNode): boolean {
  return /^TS(NeverKeyword|TypePredicate)$/.test(returnType?.typeAnnotation.type ?? "");
}

function writtenEffectOf(source: Source, call: TSESTree.CallExpression): CallEffect | undefined {
  const declared = variableOf(source, call.callee)?.defs[0]?.node;
  const fn =
    declared?.type === "TSDeclareFunction" ? declared : functionInView(source, call.callee);
  const returnType = fn?.returnType?.typeAnnotation;
  if (returnType?.type === "TSNeverKeyword") return NEVER;
  if (
    fn &&
    returnType?.type === "TSTypePredicate" &&
    returnType.asserts &&
    !returnType.typeAnnotation
  ) {
    return asserts(indexOfParameter(fn, returnType.parameterName));
  }
  if (fn?.body?.type !== "BlockStatement" || fn.type === "TSDeclareFunction") return undefined;
  if (fn.async || fn.generator || returnedBy(fn).length > 0) return undefined;
  if (!mayComplete(fn.body)) return NEVER;
  const [first] = fn.body.body;
  const throwsOn = first?.type === "IfStatement" && !mayComplete(first.consequent) && first.test;
  const isNegation = throwsOn && throwsOn.type === "UnaryExpression" && throwsOn.operator === "!";
  return isNegation ? asserts(indexOfParameter(fn, throwsOn.argument)) : undefined;
}

/** Only a call whose value is not wanted is worth a question to the checker. */
function standsAlone(call: TSESTree.CallExpression): boolean {
  const { parent } = call.parent.type === "AwaitExpression" ? call.parent : call;
  return (
    parent.type === "ExpressionStatement" ||
    parent.type === "ArrowFunctionExpression" ||
    parent.type === "SequenceExpression" ||
    (parent.type === "LogicalExpression" && parent.left !== call) ||
    (parent.type === "ConditionalExpression" && parent.test !== call)
  );
}

export const effectOfCall = memoizeInFile(
  (file: LintedFile, call: TSESTree.CallExpression): CallEffect | undefined =>
    standsAlone(call)
      ? (knownEffectOf(file, call) ?? writtenEffectOf(file, call) ?? checkedEffectOf(file, call))
      : undefined,
);

/** The condition of a call that is an assertion. */
export function assertedBy(
  file: LintedFile,
  call: TSESTree.CallExpression,
): TSESTree.Node | undefined {
  const effect = call.arguments.length > 0 ? effectOfCall(file, call) : undefined;
  return effect?.kind === "asserts" ? call.arguments[effect.index] : undefined;
}
