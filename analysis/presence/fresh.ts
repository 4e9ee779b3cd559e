import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { type Operation, operationOf } from "../recognition/operations.js";
import { constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf, unwrap } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";

/** Past this many mentions of a variable, a walk costs less than a look at each. */
const MOST_MENTIONS = 100;

type Test = (file: LintedFile, node: TSESTree.Node) => boolean;

/** True for `ofNullable(x)`, and for `o.map(f)` where `o` passes the test: neither adds certainty. */
function startsFrom(file: LintedFile, { role, subject }: Operation, test: Test): boolean {
  if (!subject) return role === "ofNullable";
  return role === "map" && test(file, subject);
}

/** The result of a call, an `await` or a `yield`, to which no earlier test can apply. */
function isOpaque(file: LintedFile, node: TSESTree.Node): boolean {
  const value = unwrap(node);
  if (value.type === "AwaitExpression" || value.type === "YieldExpression") return true;
  if (value.type !== "CallExpression" || isFunction(unwrap(value.callee))) return false;
  const operation = operationOf(file, value);
  return !operation || startsFrom(file, operation, isOpaque);
}

function propertyReadFrom({ parent }: TSESTree.Node): string | undefined {
  return parent?.type === "MemberExpression" ? staticNameOf(parent) : undefined;
}

/** The update of a `for` runs after the body that it stands before. */
function isInUpdate(node: TSESTree.Node): boolean {
  for (let at = node; at.parent; at = at.parent) {
    if (at.parent.type === "ForStatement" && at.parent.update === at) return true;
  }
  return false;
}

/** Whether no code before has touched a variable, or the property of it that is read here. */
function isFirstMention(file: LintedFile, name: TSESTree.Identifier, property?: string): boolean {
  const variable = variableOf(file, name);
  if (!variable || variable.references.length > MOST_MENTIONS || isInUpdate(name)) return false;
  const isFirst = variable.references.every(({ identifier, init }) => {
    if (init || identifier.range[0] >= name.range[0]) return true;
    return property !== undefined && (propertyReadFrom(identifier) ?? property) !== property;
  });
  if (!isFirst) return false;
  const value = constantInitializerOf(file, name);
  return value ? isOpaque(file, value) : variable.defs[0]?.type === "Parameter";
}

/**
 * Whether nothing can be certain of a value because no earlier code has touched it, as at the first
 * use of a parameter. This quick test spares most functions the walk.
 */
export function isFresh(file: LintedFile, node: TSESTree.Node): boolean {
  const value = unwrap(node);
  const operation = operationOf(file, value);
  if (operation) return startsFrom(file, operation, isFresh);
  if (value.type === "Identifier") return isFirstMention(file, value);
  if (value.type !== "MemberExpression") return isOpaque(file, value);
  return value.object.type === "Identifier"
    ? isFirstMention(file, value.object, staticNameOf(value))
    : isFresh(file, value.object);
}
