import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeRecursive } from "../memoize.js";
import { textOf } from "../source.js";
import { variableOf } from "../syntax/bindings.js";
import { withWrappers } from "../syntax/expressions.js";
import { enclosingFunction, type FunctionNode } from "../syntax/functions.js";
import { shapeOfType } from "./checked-shape.js";
import { isInherited } from "./heritage.js";
import { functionShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { type Shape, UNKNOWN } from "./shape.js";
import { hasNullTypes, shapeOfAnnotation } from "./shapes.js";

export type Signature =
  | FunctionNode
  | TSESTree.TSCallSignatureDeclaration
  | TSESTree.TSConstructorType
  | TSESTree.TSConstructSignatureDeclaration
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSFunctionType
  | TSESTree.TSMethodSignature;

const isPassedOn = memoizeRecursive(
  false,
  (file: LintedFile, name: TSESTree.Node | null): boolean => {
    const references = (name && variableOf(file, name)?.references) ?? [];
    return references.some((it) => it.isRead() && isGivenType(file, it.identifier));
  },
);

/** Whether a node is `exports`, `module.exports` or a property of theirs. */
export function isCommonJsExport(file: LintedFile, node: TSESTree.Node): boolean {
  return /^(module\.)?exports\b/.test(textOf(file, node));
}

/** Whether a function gets its type from where it stands, as in `const f: Handler = ...` or `on(f)`. */
function isGivenType(file: LintedFile, node: TSESTree.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  const isConstAssertion = (cast: TSESTree.Node): boolean =>
    textOf(file, cast).endsWith("as const");
  if (outer !== node && !isConstAssertion(outer)) return true;
  switch (parent?.type) {
    case "VariableDeclarator":
      return Boolean(parent.id.typeAnnotation) || isPassedOn(file, parent.id);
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
      return maker !== undefined && (Boolean(maker.returnType) || hasImposedSignature(file, maker));
    }
    case "CallExpression":
      // A function that is called on the spot takes what it is given.
      return parent.callee !== outer || node.type !== "Identifier";
    case "ExportDefaultDeclaration":
    case "ExportSpecifier":
    case "TSExportAssignment":
    case "TSTypeQuery":
      return false;
    case "MemberExpression":
      return node.type !== "Identifier";
    case "AssignmentExpression":
      return !isCommonJsExport(file, parent.left);
    default:
      return true;
  }
}

/** Whether an interface, a base class or a callback type decides a signature, and not its author. */
export function hasImposedSignature(file: LintedFile, signature: Signature): boolean {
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
  const inferred = (): Shape => functionShapeOf(file, fn).returned().awaited();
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

/** The name of a function, for a report to point at; the function itself if it has none. */
export function headOf(fn: FunctionNode): TSESTree.Node {
  const { parent } = fn;
  if ("key" in parent) return parent.key;
  if (parent.type === "AssignmentExpression") return parent.left;
  return (parent.type === "VariableDeclarator" ? parent.id : fn.id) ?? fn;
}
