import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../source.js";
import { staticNameOf } from "../syntax/expressions.js";
import { enclosingFunction } from "../syntax/functions.js";
import type { Absence } from "./absence.js";

// Without `strictNullChecks` the checker drops every `?` and `| null`, but declarations keep them.
// Here "never" means only that a class or an interface is named, with nothing beside it.

const DEEPEST_ALIAS = 12;

function absenceOfTypeNode(types: Types, node: ts.TypeNode | undefined, depth = 0): Absence {
  const { ts, checker } = types;
  if (!node || depth > DEEPEST_ALIAS) return "unknown";
  const of = (part: ts.TypeNode | undefined): Absence => absenceOfTypeNode(types, part, depth + 1);
  if (ts.isParenthesizedTypeNode(node)) return of(node.type);
  const { kind } = ts.isLiteralTypeNode(node) ? node.literal : node;
  if (kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword) return "maybe";
  if (ts.isUnionTypeNode(node)) {
    const members = node.types.map(of);
    return members.find((it) => it === "maybe") ?? members.find((it) => it !== "never") ?? "never";
  }
  const named = ts.isTypeReferenceNode(node)
    ? checker.getSymbolAtLocation(node.typeName)
    : undefined;
  const symbol =
    named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  if (alias) return of(alias.type);
  return symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
    ? "never"
    : "unknown";
}

type Declaration = ts.Node &
  Partial<Pick<ts.PropertyDeclaration, "initializer" | "questionToken" | "type">>;

function absenceOfDeclaration(types: Types, declaration: Declaration | undefined): Absence {
  return declaration?.questionToken ? "maybe" : absenceOfTypeNode(types, declaration?.type);
}

function absenceOfResult(types: Types, node: ts.TypeNode | undefined, isAwaited: boolean): Absence {
  if (!isAwaited) return absenceOfTypeNode(types, node);
  const isPromise =
    node && types.ts.isTypeReferenceNode(node) && node.typeName.getText() === "Promise";
  return isPromise ? absenceOfTypeNode(types, node.typeArguments?.[0]) : "unknown";
}

function signatureCalledBy(types: Types, call: TSESTree.Node): ts.SignatureDeclaration | undefined {
  const { ts, checker } = types;
  const tsNode = types.nodeOf(call);
  const declaration =
    tsNode && ts.isCallOrNewExpression(tsNode)
      ? checker.getResolvedSignature(tsNode)?.declaration
      : undefined;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}

function propertyDeclarationOf(types: Types, member: TSESTree.Node): Declaration | undefined {
  const tsNode = types.nodeOf(member);
  return tsNode && types.checker.getSymbolAtLocation(tsNode)?.valueDeclaration;
}

/** What the declaration of a called function, or of a property that is read, says of its value. */
export function declaredAbsenceOf(types: Types, node: TSESTree.Node): Absence {
  const { ts } = types;
  const call = node.type === "AwaitExpression" ? node.argument : node;
  if (call.type === "CallExpression") {
    return absenceOfResult(types, signatureCalledBy(types, call)?.type, call !== node);
  }
  const declaration =
    node.type === "MemberExpression" ? propertyDeclarationOf(types, node) : undefined;
  const mayBeUnset =
    declaration && ts.isPropertyDeclaration(declaration) && !declaration.initializer;
  const absence = absenceOfDeclaration(types, declaration);
  return mayBeUnset && absence === "never" ? "unknown" : absence;
}

/** What the declaration of the parameter or the property that takes a value allows. */
export function allowedAbsenceAt(types: Types, value: TSESTree.Node): Absence {
  const { parent } = value;
  switch (parent?.type) {
    case "AssignmentExpression":
      return absenceOfDeclaration(types, propertyDeclarationOf(types, parent.left));
    case "CallExpression":
    case "NewExpression": {
      const index = parent.arguments.findIndex((argument) => argument === value);
      const parameter = signatureCalledBy(types, parent)?.parameters[index];
      return parameter?.initializer ? "maybe" : absenceOfDeclaration(types, parameter);
    }
    case "Property": {
      const object = types.nodeOf(parent.parent) as ts.Expression;
      const property = types.checker
        .getContextualType(object)
        ?.getProperty(staticNameOf(parent) ?? "");
      return absenceOfDeclaration(types, property?.valueDeclaration);
    }
    case "ConditionalExpression":
    case "LogicalExpression":
      return allowedAbsenceAt(types, parent);
    case "ArrowFunctionExpression":
    case "ReturnStatement": {
      const fn = enclosingFunction(value);
      const declaration = fn && (types.nodeOf(fn) as ts.SignatureDeclaration);
      return absenceOfResult(types, declaration?.type, fn?.async ?? false);
    }
    case "PropertyDefinition":
    case "VariableDeclarator":
      return absenceOfDeclaration(types, types.nodeOf(parent));
    default:
      return "unknown";
  }
}
