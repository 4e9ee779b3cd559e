import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../source.js";
import { isAbsentType } from "./absence.js";

/** The types that a value may have, none of them a union. Undefined if it may have any type. */
export type Rough = readonly ts.Type[] | undefined;

/** Types as the declarations give them. Undefined stands for one that is not known. */
export type Found = readonly (ts.Type | undefined)[];

export function hasObjectFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return Boolean((type as ts.ObjectType).objectFlags & flag);
}

export function typeArgumentsOf({ ts, checker }: Types, type: ts.Type): readonly ts.Type[] {
  const isReference = hasObjectFlag(type, ts.ObjectFlags.Reference);
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** `{ [K in keyof T]: ... }` has no members until `T` is known, and may then be an Option. */
function isGenericMappedType({ ts }: Types, type: ts.Type): boolean {
  if (!hasObjectFlag(type, ts.ObjectFlags.Mapped) || !(type.flags & ts.TypeFlags.Object))
    return false;
  return type.getProperties().length === 0 && !type.getStringIndexType();
}

/** Whether a type says little until it is narrowed, or its type arguments are known. */
function isOpen(types: Types, type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some((part) => isOpen(types, part));
  if (type.aliasSymbol?.name === "Readonly" || isGenericMappedType(types, type)) return true;
  const { Any, InstantiableNonPrimitive, NonPrimitive, Unknown } = types.ts.TypeFlags;
  return Boolean(type.flags & (Any | InstantiableNonPrimitive | NonPrimitive | Unknown));
}

/** The members of a union, and the branches of a conditional type. */
function casesOf(types: Types, type: ts.Type): readonly ts.Type[] {
  const { ts, checker } = types;
  if (type.isUnion()) return type.types;
  if (!(type.flags & ts.TypeFlags.Conditional)) return [type];
  // typescript-eslint's `tsgo` backend has no `root`. The type then counts as open.
  const written = (type as Partial<ts.ConditionalType>).root?.node;
  if (!written) return [type];
  return [written.trueType, written.falseType].map((branch) => checker.getTypeFromTypeNode(branch));
}

export function unlessOpen(types: Types, found: Found): Rough {
  if (found.length === 0) return undefined;
  const cases = new Set(found);
  const closed: ts.Type[] = [];
  for (const type of cases) {
    if (!type) return undefined;
    const inner = casesOf(types, type);
    if (inner[0] !== type) inner.forEach((it) => cases.add(it));
    else if (isOpen(types, type)) return undefined;
    else if (!isAbsentType(types, type) && !(type.flags & types.ts.TypeFlags.Never))
      closed.push(type);
  }
  return closed;
}

export function writtenTypeOf(types: Types, node: TSESTree.TypeNode): ts.Type | undefined {
  const tsNode = types.nodeOf(node) as ts.TypeNode | undefined;
  return tsNode && types.checker.getTypeFromTypeNode(tsNode);
}

export function propertiesOf(types: Types, owners: Rough, name: string | undefined): Rough {
  if (!owners || name === undefined) return undefined;
  const { checker } = types;
  const properties = owners.map((owner) => checker.getPropertyOfType(owner, name));
  return unlessOpen(
    types,
    properties.map((property) => property && checker.getTypeOfSymbol(property)),
  );
}

export function signaturesOf(
  { ts, checker }: Types,
  callees: Rough,
  kind: keyof typeof ts.SignatureKind = "Call",
): ts.Signature[] {
  return callees?.flatMap((it) => checker.getSignaturesOfType(it, ts.SignatureKind[kind])) ?? [];
}

export function resultsOf(
  types: Types,
  callees: Rough,
  kind: keyof typeof ts.SignatureKind,
): Found {
  return signaturesOf(types, callees, kind).map((it) => it.getReturnType());
}

/** The type parameter that a type is, also as `NoInfer<T>`. */
export function typeParameterOf({ ts }: Types, type: ts.Type): ts.Type | undefined {
  const base =
    type.flags & ts.TypeFlags.Substitution ? (type as ts.SubstitutionType).baseType : type;
  return base.flags & ts.TypeFlags.TypeParameter ? base : undefined;
}

/** No type if the signature has no such parameter; undefined if a rest parameter may take it. */
export function parameterOf(
  { ts, checker }: Types,
  { parameters }: ts.Signature,
  index: number,
): Found {
  const isRest = ({ valueDeclaration: it }: ts.Symbol): boolean =>
    !it || !ts.isParameter(it) || it.dotDotDotToken !== undefined;
  if (parameters.slice(0, index + 1).some(isRest)) return [undefined];
  return parameters.slice(index, index + 1).map((it) => checker.getTypeOfSymbol(it));
}
