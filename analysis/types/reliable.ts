import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source } from "../source.js";
import { absentLiteralOf } from "../syntax/bindings.js";
import {
  type Absence,
  absenceOfType,
  hasStrictNullChecks,
  typeOf,
  unionMembersOf,
} from "./absence.js";
import { Hidden, hiddenBy } from "./hidden-values.js";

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

function hiddenIn({ types }: Source, node: TSESTree.Node): Hidden {
  const tsNode = types && hasStrictNullChecks(types) ? types.nodeOf(node) : undefined;
  return types && tsNode ? hiddenBy(types, tsNode) : Hidden.anything;
}

/** The type of an expression, unless its value may be something that the type leaves out. */
export function reliableTypeOf(source: Source, node: TSESTree.Node): ts.Type | undefined {
  return source.types && hiddenIn(source, node) === Hidden.nothing
    ? typeOf(source.types, node)
    : undefined;
}

export interface PossibleValues {
  /** Holds every value other than null and undefined. */
  readonly type: ts.Type;
  /** Those of the type, and those that it hides: `users[0]` may be undefined, but not null. */
  readonly absent: ReadonlySet<"null" | "undefined">;
}

/** What an expression may give, or undefined where that may be anything. */
export function possibleValuesOf(source: Source, node: TSESTree.Node): PossibleValues | undefined {
  const { types } = source;
  const hidden = hiddenIn(source, node);
  const type = types && hidden < Hidden.anything ? typeOf(types, node) : undefined;
  if (!types || !type) return undefined;
  const { Any, Unknown, Instantiable, Null, Undefined, Void } = types.ts.TypeFlags;
  const has = (wanted: number): boolean =>
    unionMembersOf(types, type).some(({ flags }) => flags & wanted);
  // A `void` result may be anything at run time.
  if (has(Any | Unknown | Instantiable | Void)) return undefined;
  const absent = new Set<"null" | "undefined">();
  if (has(Undefined) || hidden >= Hidden.undefined) absent.add("undefined");
  if (has(Null) || hidden >= Hidden.absent) absent.add("null");
  return { type, absent };
}
