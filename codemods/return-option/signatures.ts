import type * as ts from "typescript";
import { collectionOf } from "../../analysis/recognition/checked-shape.js";
import type { Types } from "../../analysis/source.js";
import { hasStrictNullChecks, unionMembersOf } from "../../analysis/types/absence.js";
import type { Absent } from "../../rewriting/returns/conversion.js";
import { absentsIn, isThenable, presentMembersOf } from "../../rewriting/returns/value-types.js";
import { promisedTypeOf, writtenResultOf } from "../../rewriting/returns/written-type.js";
import { type Refusal, refusal } from "./reasons.js";
import type { CheckedFile } from "./workspace.js";

export interface Signature {
  readonly file: CheckedFile;
  readonly node: ts.SignatureDeclaration;
  /** The declaration whose signature it is. */
  readonly declaration: ts.Node;
}

/** What a function gives, once awaited. */
export interface Result {
  readonly type: ts.Type;
  readonly isPromise: boolean;
  readonly absents: readonly Absent[];
  readonly values: readonly ts.Type[];
}

export function resultOf(types: Types, node: ts.SignatureDeclaration): Result {
  const { checker, ts } = types;
  const returned =
    checker.getSignatureFromDeclaration(node)?.getReturnType() ?? checker.getAnyType();
  const isPromise = unionMembersOf(types, returned).every((it) => isThenable(types, it));
  const type = (isPromise && checker.getAwaitedType(returned)) || returned;
  const values = presentMembersOf(types, type).filter(({ flags }) => !(flags & ts.TypeFlags.Never));
  return { type, isPromise, absents: absentsIn(types, type), values };
}

function hasVoid(types: Types, { type }: Result): boolean {
  return unionMembersOf(types, type).some(({ flags }) => flags & types.ts.TypeFlags.Void);
}

/** Whether it gives a value, or else null or undefined. `void` says that the result is not to be read. */
export function isNullable(types: Types, result: Result): boolean {
  // In `not<T extends Code | null>(x: T): T`, the caller decides whether there is a null.
  const isGeneric = result.type.isTypeParameter();
  return (
    result.absents.length > 0 && result.values.length > 0 && !hasVoid(types, result) && !isGeneric
  );
}

/** Whether null is one kind of data among others, as in a function that returns a `Json`. */
export function hasNullAsData(types: Types, node: ts.SignatureDeclaration): boolean {
  const { ts, checker } = types;
  const written = writtenResultOf(types, node);
  if (!written || /\b(null|undefined)\b/.test(written.getText())) return false;
  const { type, values } = resultOf(types, node);
  const kinds = new Set(
    values.map((it) =>
      it.flags & ts.TypeFlags.Object ? "object" : checker.getBaseTypeOfLiteralType(it),
    ),
  );
  return kinds.size > 1 && !type.aliasTypeArguments;
}

function refusalOf({ file, node, declaration }: Signature, result: Result): Refusal | undefined {
  const { types } = file;
  const { ts } = types;
  if (!hasStrictNullChecks(types)) return refusal("lax", declaration);
  if (ts.isGetAccessor(node) || ("asteriskToken" in node && node.asteriskToken)) {
    return refusal("accessor", declaration);
  }
  const isUnknown = result.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  // A method that only throws is inferred to give void.
  const written = writtenResultOf(types, node);
  if (isUnknown || (hasVoid(types, result) && (written ?? result.values.length > 0))) {
    return refusal("notNullable", declaration);
  }
  const isAliased = result.isPromise && written && !promisedTypeOf(types, written);
  const isMixed = result.values.some((it) => isThenable(types, it)) && result.values.length > 1;
  if (isAliased || isMixed) return refusal("mixedPromise", declaration);
  const isCollection = (it: ts.Type): boolean => collectionOf(types, it) !== undefined;
  return result.values.length > 0 && result.values.every(isCollection)
    ? refusal("collection", declaration)
    : undefined;
}

/** How the signatures of one function, with its overloads and implementations, say "nothing". */
export function absenceAmong(
  signatures: readonly Signature[],
  first: ts.Node,
): { absent: Absent; isAsync: boolean } | Refusal {
  const read = signatures.map((it) => ({ ...it, result: resultOf(it.file.types, it.node) }));
  for (const signature of read) {
    const found = refusalOf(signature, signature.result);
    if (found) return found;
  }
  const nullable = read.filter(({ file, result }) => isNullable(file.types, result));
  const [model] = nullable;
  const [absent] = model?.result.absents ?? [];
  if (!model || !absent) return refusal("notNullable", first);
  const isAsync = model.result.isPromise;
  for (const { file, node, declaration, result } of read) {
    const givesNothing = result.values.length + result.absents.length === 0;
    if (givesNothing || (hasVoid(file.types, result) && !result.isPromise)) continue;
    if (result.isPromise !== isAsync) return refusal("mixedPromise", declaration);
    const absents = hasVoid(file.types, result) ? [] : result.absents;
    if (absents.some((it) => it !== absent)) return refusal("both", declaration);
    const isOverload = read.some((it) => it.node !== node && it.node.parent === node.parent);
    const isSibling = isOverload && !file.types.ts.isFunctionTypeNode(node) && node === declaration;
    if (isSibling && result.absents.length === 0) return refusal("overload", declaration);
  }
  return { absent, isAsync };
}
