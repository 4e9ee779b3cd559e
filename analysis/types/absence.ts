import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../source.js";
import type { FunctionNode } from "../syntax/functions.js";

/** Whether a value is null or undefined. "unknown" means that nothing is proven either way. */
export type Absence = "never" | "maybe" | "always" | "unknown";

export function typeOf(types: Types, node: TSESTree.Node): ts.Type | undefined {
  const tsNode = types.nodeOf(node);
  return tsNode && types.checker.getTypeAtLocation(tsNode);
}

/** The members of a union, with each type parameter replaced by its constraint. */
export function unionMembersOf(types: Types, type: ts.Type): readonly ts.Type[] {
  if (type.isUnion()) return type.types.flatMap((member) => unionMembersOf(types, member));
  if (!(type.flags & types.ts.TypeFlags.Instantiable)) return [type];
  const constraint = types.checker.getBaseConstraintOfType(type);
  if (!constraint) return [type];
  return constraint.isUnion() ? constraint.types : [constraint];
}

export function isAbsentType({ ts }: Types, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)) !== 0;
}

export function hasStrictNullChecks({ ts, program }: Types): boolean {
  const { strict, strictNullChecks } = program.getCompilerOptions();
  const strictByDefault = Number.parseInt(ts.versionMajorMinor) >= 6;
  return strictNullChecks ?? strict ?? strictByDefault;
}

/** What the type alone says. An index read has a type that may lie: the caller checks for that. */
export function absenceOfType(types: Types, type: ts.Type): Absence {
  if (!hasStrictNullChecks(types)) return "unknown";
  const { Any, Unknown, Never, Instantiable } = types.ts.TypeFlags;
  const members = unionMembersOf(types, type);
  const absent = members.filter((member) => isAbsentType(types, member));
  if (absent.length > 0) return absent.length === members.length ? "always" : "maybe";
  const isOpen = members.some(({ flags }) => flags & (Any | Unknown | Never | Instantiable));
  return isOpen ? "unknown" : "never";
}

export function signatureOfFunction(types: Types, fn: FunctionNode): ts.Signature | undefined {
  // A concise body may stand in parentheses, which are a node to the compiler.
  let owner = types.nodeOf(fn.body)?.parent;
  while (owner && !types.ts.isFunctionLike(owner)) owner = owner.parent;
  return owner && types.checker.getSignatureFromDeclaration(owner);
}
