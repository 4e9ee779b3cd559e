import type { TSESTree } from "@typescript-eslint/utils";
import { variableOf } from "../syntax/bindings.js";
import { staticNameOf, withWrappers } from "../syntax/expressions.js";
import { enclosingFunction, type FunctionNode } from "../syntax/functions.js";
import { typeOf } from "../types/absence.js";
import { shapeOfType } from "./checked-shape.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { type Shape, UNKNOWN } from "./shape.js";
import { hasNullTypes, shapeOfAnnotation } from "./shapes.js";
import { namedShape } from "./written-shape.js";

export type Signature =
  | FunctionNode
  | TSESTree.TSCallSignatureDeclaration
  | TSESTree.TSConstructorType
  | TSESTree.TSConstructSignatureDeclaration
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSFunctionType
  | TSESTree.TSMethodSignature;

type Heritage = Pick<TSESTree.TSInterfaceHeritage, "expression" | "typeArguments"> & {
  readonly node: TSESTree.Node;
};

function heritageOf(owner: TSESTree.Node | undefined): Heritage[] {
  const clauses = (
    nodes: readonly (TSESTree.TSInterfaceHeritage | TSESTree.TSClassImplements)[] = [],
  ): Heritage[] =>
    nodes.map((node) => ({ node, expression: node.expression, typeArguments: node.typeArguments }));
  if (owner?.type === "TSInterfaceDeclaration") return clauses(owner.extends);
  if (owner?.type !== "ClassDeclaration" && owner?.type !== "ClassExpression") return [];
  const { superClass: expression, superTypeArguments: typeArguments } = owner;
  const base = expression ? [{ node: expression, expression, typeArguments }] : [];
  return [...base, ...clauses(owner.implements)];
}

/** A base that cannot be seen may declare anything. */
function mayDeclare(file: LintedFile, base: Heritage, name: string): boolean {
  const type = file.types && typeOf(file.types, base.node);
  const instance = type?.getConstructSignatures()[0]?.getReturnType() ?? type;
  if (instance && shapeOfType(file, instance) !== UNKNOWN) {
    return [type, instance].some((it) => it?.getProperty(name));
  }
  const written = namedShape(file, base.expression, base.typeArguments);
  return written === UNKNOWN || written.property(name) !== UNKNOWN;
}

function isInherited(file: LintedFile, member: TSESTree.Node): boolean {
  if (
    !("computed" in member && "key" in member) ||
    ("kind" in member && member.kind === "constructor")
  )
    return false;
  const name = staticNameOf(member);
  if (name === undefined || ("override" in member && member.override)) return true;
  return heritageOf(member.parent?.parent).some((base) => mayDeclare(file, base, name));
}

function isPassedOn(file: LintedFile, name: TSESTree.Node | null): boolean {
  const references = (name && variableOf(file, name)?.references) ?? [];
  return references.some(({ identifier }) => {
    const { parent } = identifier;
    return parent.type === "CallExpression" && parent.callee !== identifier;
  });
}

/** Whether the place where a function, or an object that holds it, stands gives it a type. */
function isGivenType(file: LintedFile, node: TSESTree.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  const isConstAssertion = (cast: TSESTree.Node): boolean =>
    file.text.slice(...cast.range).endsWith("as const");
  if (outer !== node && !isConstAssertion(outer)) return true;
  switch (parent?.type) {
    case "VariableDeclarator":
      return parent.id.typeAnnotation !== undefined || isPassedOn(file, parent.id);
    case "AccessorProperty":
    case "MethodDefinition":
    case "PropertyDefinition":
    case "TSAbstractMethodDefinition":
      return (
        ("typeAnnotation" in parent && Boolean(parent.typeAnnotation)) || isInherited(file, parent)
      );
    case "Property":
      return isGivenType(file, parent.parent);
    case "ArrowFunctionExpression":
    case "ReturnStatement": {
      const maker = enclosingFunction(outer);
      return maker !== undefined && (Boolean(maker.returnType) || isGivenType(file, maker));
    }
    case "ExportDefaultDeclaration":
      return false;
    case "AssignmentExpression":
      return !/^(module\.)?exports\b/.test(file.text.slice(...parent.left.range));
    default:
      return true;
  }
}

/** Whether an interface, a base class or a callback type decides a signature, and not its author. */
export function isDictated(file: LintedFile, signature: Signature): boolean {
  switch (signature.type) {
    case "FunctionDeclaration":
    case "TSDeclareFunction":
      return isPassedOn(file, signature.id);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "TSEmptyBodyFunctionExpression":
      return isGivenType(file, signature);
    case "TSMethodSignature":
      return isInherited(file, signature);
    default:
      return false;
  }
}

/** What a call of the function gives, once awaited. */
export function resultShapeOf(file: LintedFile, fn: FunctionNode): Shape {
  const { types } = file;
  const inferred = (): Shape => inferredShapeOf(file, fn).returned().awaited();
  if (fn.generator) return UNKNOWN;
  if (!types) return inferred();
  const declaration = types.nodeOf(fn);
  const signature =
    declaration && types.ts.isFunctionLike(declaration)
      ? types.checker.getSignatureFromDeclaration(declaration)
      : undefined;
  const returned = fn.returnType
    ? shapeOfAnnotation(file, fn.returnType.typeAnnotation)
    : shapeOfType(file, signature?.getReturnType());
  if (returned === UNKNOWN) return inferred();
  const result = returned.awaited();
  return hasNullTypes(file) ? result : { ...result, absence: inferred().absence };
}

/** The name of a function, for a report to point at; else its first token's node. */
export function headOf(fn: FunctionNode): TSESTree.Node {
  const { parent } = fn;
  if ("key" in parent) return parent.key;
  return (parent.type === "VariableDeclarator" ? parent.id : fn.id) ?? fn;
}
