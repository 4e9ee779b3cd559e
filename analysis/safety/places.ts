import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { codeEndBefore, commentsIn } from "../syntax/comments.js";
import { rangeWithParentheses } from "../syntax/parentheses.js";
import { covers, firstIndexFrom, type Range } from "../syntax/ranges.js";
import { childrenOf } from "../syntax/walk.js";
import { isTypeChecked } from "../types/checked-javascript.js";
import { isAssertion } from "./narrowing.js";

// In some places the compiler looks at how an expression is written, and not only at its type: it
// narrows by the argument of `assert` and by a `case` of `switch (true)`, and types `{}` by the
// pattern that it is given to. A fix cannot afford to ask the compiler. So it is applied only in the
// places listed here, where the other proofs are known to be enough.

/** Kept, since a function may have thousands of statements, and each of them a fix to place. */
const childrenInOrder = memoize(childrenOf);

/** The expression that the range spans, parentheses aside, or else the smallest node around it. */
function nodeAt(source: Source, range: Range): TSESTree.Node {
  const isSpanned = (node: TSESTree.Node | undefined): boolean =>
    node !== undefined &&
    covers(range, node.range) &&
    covers(rangeWithParentheses(source, node), range);
  for (let found: TSESTree.Node = source.ast; ;) {
    const children = childrenInOrder(found);
    const next = firstIndexFrom(children, range[0] + 1);
    const around = children[next - 1];
    if (!around || !covers(around.range, range))
      return [around, children[next]].find(isSpanned) ?? found;
    found = around;
  }
}

function hasJsDocCast(source: Source, node: TSESTree.Node): boolean {
  const [start] = rangeWithParentheses(source, node);
  const comments =
    start < node.range[0] ? commentsIn(source, [codeEndBefore(source, start), start]) : [];
  return comments.some(({ value }) => /@(type|satisfies)\b/.test(value));
}

function isListed(source: Source, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent || /(Statement|Declaration|Specifier)$/.test(node.type)) return true;
  if (hasJsDocCast(source, node)) return false;
  switch (parent.type) {
    case "ArrowFunctionExpression":
    case "BinaryExpression":
    case "DoWhileStatement":
    case "ExpressionStatement":
    case "ForOfStatement":
    case "ForStatement":
    case "IfStatement":
    case "JSXExpressionContainer":
    case "NewExpression":
    case "PropertyDefinition":
    case "ReturnStatement":
    case "ThrowStatement":
    case "WhileStatement":
      return true;
    case "VariableDeclarator":
      return parent.id.type === "Identifier" || parent.id.typeAnnotation !== undefined;
    case "AssignmentExpression":
      return !parent.left.type.endsWith("Pattern");
    case "CallExpression":
      return parent.callee === node ? isListed(source, parent) : !isAssertion(source, parent);
    case "MemberExpression":
      return parent.object === node || parent.computed || isListed(source, parent);
    // These hand the value on to a place of their own.
    case "ArrayExpression":
    case "AwaitExpression":
    case "ChainExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "TemplateLiteral":
    case "TSNonNullExpression":
    case "UnaryExpression":
      return isListed(source, parent);
    case "Property":
      return parent.value === node && isListed(source, parent.parent);
    default:
      return false;
  }
}

/** Whether the code in the range stands where a fix is known to keep the file compiling. */
export function isKnownSafePlace(source: Source, range: Range): boolean {
  const node = nodeAt(source, range);
  return isListed(source, node) || !(isTypeChecked(source) || hasJsDocCast(source, node));
}
