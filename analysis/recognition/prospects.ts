import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../source.js";
import { constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { typeOf } from "../types/absence.js";
import { shapeOfType } from "./checked-shape.js";
import type { LintedFile } from "./linted-file.js";
import { pipeInputOf, pipelineOf } from "./pipes.js";

// Resolving a call checks its arguments, and so whole callbacks; resolving a generic type
// instantiates it. Most of both can be ruled out as Options from a declaration alone.

const PLAIN_VALUES = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "BinaryExpression",
  "FunctionExpression",
  "Literal",
  "ObjectExpression",
  "TemplateLiteral",
  "UnaryExpression",
]);

const PRIMITIVE_TYPES = /^TS(BigInt|Boolean|Number|String)Keyword$/;
const PLAIN_TYPES = /^TS(\w+Keyword|ArrayType|FunctionType|LiteralType|TupleType)$/;

/** Whether a type says little until its type arguments are known. */
function isOpen({ ts }: Types, type: ts.Type): boolean {
  const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  return Boolean(type.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.Any) || isMapped);
}

function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type];
}

/** What calls of these types are declared to give; undefined if that is open. */
function resultsOf(types: Types, callees: readonly ts.Type[] | undefined): ts.Type[] | undefined {
  const parts = callees?.flatMap(partsOf);
  if (!parts || parts.some((part) => isOpen(types, part))) return undefined;
  const signatures = parts.flatMap((part) => part.getCallSignatures());
  return signatures.length > 0 ? signatures.map((it) => it.getReturnType()) : undefined;
}

/** The types that an expression may have, before any call in it is resolved. */
function declaredTypesOf(
  file: LintedFile,
  types: Types,
  node: TSESTree.Node,
): ts.Type[] | undefined {
  if (node.type !== "CallExpression") {
    const type = typeOf(types, node);
    return type && [type];
  }
  const pipeline = pipelineOf(file, node);
  const callee = pipeline && pipeline.length > 1 ? pipeline.at(-1) : node.callee;
  return resultsOf(types, callee && declaredTypesOf(file, types, callee));
}

function mayBecomeOption(file: LintedFile, types: Types, declared: ts.Type): boolean {
  return partsOf(declared).some((part) => isOpen(types, part) || shapeOfType(file, part).library);
}

function mayGiveOption(
  file: LintedFile,
  types: Types,
  call: TSESTree.CallExpression,
  orPromise: boolean,
): boolean {
  const isThenable = (type: ts.Type): boolean => partsOf(type).some((it) => it.getProperty("then"));
  const declared = pipeInputOf(file, call) ? undefined : declaredTypesOf(file, types, call);
  return (
    declared?.some((it) => mayBecomeOption(file, types, it) || (orPromise && isThenable(it))) ??
    true
  );
}

/** A variable is what it is declared to be, or what it is given for good. */
function mayHoldOption(file: LintedFile, name: TSESTree.Identifier, orPromise: boolean): boolean {
  const [declared] = variableOf(file, name)?.identifiers ?? [];
  const type = declared?.typeAnnotation?.typeAnnotation;
  if (type) return !PRIMITIVE_TYPES.test(type.type);
  const value = constantInitializerOf(file, name);
  // One step only: constants may form a long line, or a circle.
  return !value || mayBeOption(file, value, { orPromise, throughNames: false });
}

/** False if an expression, or with `orPromise` what it resolves to, is plainly no Option. */
export function mayBeOption(
  file: LintedFile,
  node: TSESTree.Node,
  { orPromise = false, throughNames = true } = {},
): boolean {
  const may = (part: TSESTree.Node): boolean =>
    mayBeOption(file, part, { orPromise, throughNames });
  switch (node.type) {
    case "AwaitExpression":
      return mayBeOption(file, node.argument, { orPromise: true, throughNames });
    case "ConditionalExpression":
      return may(node.consequent) || may(node.alternate);
    case "LogicalExpression":
      return may(node.right) || may(node.left);
    case "Identifier":
      return !throughNames || mayHoldOption(file, node, orPromise);
    case "CallExpression":
      return !file.types || mayGiveOption(file, file.types, node, orPromise);
    default:
      return !PLAIN_VALUES.has(node.type);
  }
}

/** A type parameter without `extends` is no Option and no collection. */
export function isUnconstrained(file: LintedFile, node: TSESTree.TypeNode): boolean {
  const declared =
    node.type === "TSTypeReference" ? variableOf(file, node.typeName)?.defs[0]?.node : undefined;
  return declared?.type === "TSTypeParameter" && !declared.constraint;
}

/** The type that a reference names, without its type arguments. */
function genericTypeOf({ types }: LintedFile, node: TSESTree.TypeNode): ts.Type | undefined {
  const name = node.type === "TSTypeReference" ? types?.nodeOf(node.typeName) : undefined;
  const symbol = name && types?.checker.getSymbolAtLocation(name);
  return symbol && types?.checker.getDeclaredTypeOfSymbol(symbol);
}

/** Whether a written type is computed from its arguments, as `ReturnType<F>` is. */
export function isComputedType(file: LintedFile, node: TSESTree.TypeNode): boolean {
  const { types } = file;
  return Boolean(
    types && (genericTypeOf(file, node)?.flags ?? 0) & types.ts.TypeFlags.Instantiable,
  );
}

/** False if a written type is plainly no Option. */
export function mayNameOption(file: LintedFile, node: TSESTree.TypeNode): boolean {
  if (PLAIN_TYPES.test(node.type) || isUnconstrained(file, node)) return false;
  const generic = genericTypeOf(file, node);
  return !file.types || !generic || mayBecomeOption(file, file.types, generic);
}
