import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../source.js";
import { absentLiteralOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import {
  type Absence,
  absenceOfType,
  hasStrictNullChecks,
  typeOf,
  unionMembersOf,
} from "./absence.js";

/** How far a value is followed back through variables before it counts as unknown. */
const MAX_STEPS = 64;

const NEVER_ABSENT = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "BinaryExpression",
  "ClassExpression",
  "FunctionExpression",
  "JSXElement",
  "JSXFragment",
  "Literal",
  "NewExpression",
  "ObjectExpression",
  "TemplateLiteral",
  "UpdateExpression",
]);

/** Whether an expression is null or undefined, as far as syntax and trustworthy types prove it. */
export function absenceOf(source: Source, node: TSESTree.Node): Absence {
  if (absentLiteralOf(source, node)) return "always";
  if (NEVER_ABSENT.has(node.type)) return "never";
  if (node.type === "UnaryExpression") return node.operator === "void" ? "always" : "never";
  const isPresent = (part: TSESTree.Node): boolean => absenceOf(source, part) === "never";
  if (node.type === "LogicalExpression" && node.operator !== "&&" && isPresent(node.right)) {
    return "never";
  }
  if (node.type === "ConditionalExpression" && [node.consequent, node.alternate].every(isPresent)) {
    return "never";
  }
  const type = reliableTypeOf(source, node);
  return type && source.types ? absenceOfType(source.types, type) : "unknown";
}

/**
 * The type of an expression, unless it may hide null or undefined: without `strictNullChecks`,
 * and where the value comes from an index read, a cast, a `!` or an `any`.
 */
export function reliableTypeOf(source: Source, node: TSESTree.Node): ts.Type | undefined {
  const { types } = source;
  if (!types || !hasStrictNullChecks(types)) return undefined;
  return mayHideAbsence(source, types, node) ? undefined : typeOf(types, node);
}

function mayHideAbsence(source: Source, types: Types, root: TSESTree.Node): boolean {
  const origins = new Set([root]);
  for (const node of origins) {
    if (origins.size > MAX_STEPS || isUnchecked(types, node)) return true;
    for (const origin of originsOf(source, node)) origins.add(origin);
  }
  return false;
}

/** The expressions and patterns whose absent values would show up in this one. */
function originsOf(source: Source, node: TSESTree.Node): readonly TSESTree.Node[] {
  switch (node.type) {
    case "AwaitExpression":
      return [node.argument];
    case "ChainExpression":
      return [node.expression, ...optionalObjectsIn(node.expression)];
    case "TSSatisfiesExpression":
    case "TSAsExpression":
      return [node.expression];
    case "AssignmentExpression":
      return [node.right];
    case "SequenceExpression":
      return node.expressions.slice(-1);
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return node.operator === "&&" ? [node.left, node.right] : [node.right];
    case "Identifier":
      return (variableOf(source, node)?.references ?? []).flatMap(({ identifier, writeExpr }) => {
        if (!writeExpr) return [];
        const { parent } = identifier;
        if (parent.type === "Property" || parent.type === "ArrayPattern") return [parent];
        const isLoopVariable = writeExpr.parent?.type === "ForOfStatement";
        return isLoopVariable ? [] : [writeExpr];
      });
    default:
      return [];
  }
}

/** What stands before each `?.` of a chain: if that is absent, so is the whole. */
function optionalObjectsIn(link: TSESTree.Node): TSESTree.Node[] {
  if (link.type === "TSNonNullExpression") return optionalObjectsIn(link.expression);
  if (link.type !== "MemberExpression" && link.type !== "CallExpression") return [];
  const before = link.type === "MemberExpression" ? link.object : link.callee;
  return [...(link.optional ? [before] : []), ...optionalObjectsIn(before)];
}

function isUnchecked(types: Types, node: TSESTree.Node): boolean {
  switch (node.type) {
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return true;
    case "TSAsExpression": {
      const { typeAnnotation: target } = node;
      const name = target.type === "TSTypeReference" ? target.typeName : undefined;
      return name?.type !== "Identifier" || name.name !== "const";
    }
    case "ArrayPattern":
      return !declares(types, node, String(node.elements.length - 1));
    case "Property":
      return !declares(types, node.parent, staticNameOf(node));
    case "MemberExpression":
      return !declares(types, node.object, staticNameOf(node)) || isAny(types, node);
    default:
      return isAny(types, node);
  }
}

function isAny(types: Types, node: TSESTree.Node): boolean {
  const type = typeOf(types, node);
  return !type || (type.flags & types.ts.TypeFlags.Any) !== 0;
}

/** Whether the object's type lists the property, as opposed to having an index signature. */
function declares(types: Types, object: TSESTree.Node, name: string | undefined): boolean {
  if (name === undefined) return false;
  if (name.startsWith("#")) return true;
  const { checker } = types;
  const type = typeOf(types, object);
  if (!type) return false;
  return unionMembersOf(types, checker.getNonNullableType(type)).every((member) =>
    checker.getPropertyOfType(checker.getApparentType(member), name),
  );
}
