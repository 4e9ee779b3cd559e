import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { variableOf } from "../syntax/bindings.js";
import { rootOf } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";
import { mentionsAround, pathSpelledBy } from "../syntax/mentions.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { isTypeChecked, isTypeScript } from "../types/checked-javascript.js";
import { isAssertion, type MovedCode } from "./narrowing.js";

// Some statements tell the compiler something about the code after them. In a callback they do not.

/** Whether the node is an `assert(token)` in moved code, and `token` is used after that code. */
export function assertsForLaterCode(source: Source, node: TSESTree.Node, code: MovedCode): boolean {
  if (node.type !== "CallExpression" || node.parent.type !== "ExpressionStatement") return false;
  const end = code.nodes.at(-1)?.range[1] ?? 0;
  const { callee } = node;
  const operands = [
    ...node.arguments,
    ...(callee.type === "MemberExpression" ? [callee.object] : []),
  ];
  const isUsedLater = (mention: TSESTree.Node): boolean => {
    const path = code.isReplaced(mention) ? undefined : pathSpelledBy(source, mention);
    return (path ? (mentionsAround(source, mention, path).at(-1)?.range[0] ?? 0) : 0) >= end;
  };
  const mentions = operands.flatMap((it) => [...descendantsOf(it, (at) => !code.isReplaced(at))]);
  return mentions.some(isUsedLater) && isTypeChecked(source) && isAssertion(source, node);
}

/** Without types, its comments are the only sign that a JavaScript file may be checked. */
const hasJsDocTypes = memoize(({ comments }: Source): boolean =>
  comments.some(({ value }) => /@(param|returns?|type|typedef)\s*\{/.test(value)),
);

/**
 * Whether the code gives a property to a function or, in JavaScript, to `const card = {}`. Such an
 * assignment declares the property, but only in the function that declares its owner.
 */
export function declaresProperty(source: Source, { nodes }: MovedCode): boolean {
  const declares = (node: TSESTree.Node): boolean => {
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return false;
    const owner = variableOf(source, rootOf(node.left))?.defs[0];
    if (!owner || nodes.some((moved) => contains(moved, owner.name))) return false;
    const isPlainVariable = owner.type === "Variable" && !owner.node.id.typeAnnotation;
    const value = isPlainVariable
      ? owner.node.init
      : owner.type === "Parameter"
        ? null
        : owner.node;
    if (!value) return false;
    const isEmptyObject = value.type === "ObjectExpression" && value.properties.length === 0;
    const isOpenInJavaScript = isEmptyObject || value.type.startsWith("Class");
    return isFunction(value) || (isOpenInJavaScript && !isTypeScript(source));
  };
  const code = nodes.flatMap((root) => [...descendantsOf(root, (node) => !isFunction(node))]);
  return code.some(declares) && (hasJsDocTypes(source) || isTypeChecked(source));
}
