import type * as ts from "typescript";
import { loadTypeScript } from "../host/compiler.js";
import { withCasts } from "./declarations.js";
import { isMockedAt } from "./mocks.js";
import type { Reason } from "./reasons.js";

/** The call that `callee` makes: `find(id)`, `find.call(this, id)` or `find.apply(this, ids)`. */
export function callMadeBy(
  callee: ts.Node,
): { call: ts.CallExpression; isDirect: boolean } | undefined {
  const ts = loadTypeScript();
  let outer = callee;
  while (ts.isParenthesizedExpression(outer.parent) || ts.isNonNullExpression(outer.parent)) {
    outer = outer.parent;
  }
  const { parent } = outer;
  if (ts.isCallExpression(parent) && parent.expression === outer) {
    return { call: parent, isDirect: true };
  }
  const isIndirect =
    ts.isPropertyAccessExpression(parent) && /^(call|apply)$/.test(parent.name.text);
  const call = isIndirect ? callMadeBy(parent)?.call : undefined;
  return call && { call, isDirect: false };
}

/** Whether only the existence of a function is asked for: `if (store.load)`, `typeof find`. */
function isExistenceTest(use: ts.Node): boolean {
  const ts = loadTypeScript();
  const { SyntaxKind } = ts;
  const { parent } = use;
  if (ts.isTypeOfExpression(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isIfStatement(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === use;
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (operator === "&&") return parent.left === use || isExistenceTest(parent);
  return /^[=!]==?$/.test(operator);
}

function isCommonJsExport(use: ts.Node): boolean {
  const ts = loadTypeScript();
  const isMember =
    ts.isShorthandPropertyAssignment(use.parent) || ts.isPropertyAssignment(use.parent);
  const { parent } = isMember ? use.parent.parent : use;
  const isJavaScript = /\.[cm]?jsx?$/.test(use.getSourceFile().fileName);
  const target = isMember ? /^module\.exports$/ : /^(module\.exports|(module\.)?exports\.[\w$]+)$/;
  return isJavaScript && ts.isBinaryExpression(parent) && target.test(parent.left.getText());
}

/** Why a use that is not a call stands in the way, if it does. */
export function reasonAgainst(use: ts.Node): Reason | undefined {
  const ts = loadTypeScript();
  const { parent } = withCasts(use);
  if (isExistenceTest(use) || ts.isExportAssignment(use.parent) || isCommonJsExport(use))
    return undefined;
  if (ts.isImportEqualsDeclaration(parent)) return undefined;
  if (
    ts.isTypeQueryNode(parent) ||
    ts.isIndexedAccessTypeNode(use) ||
    ts.isImportTypeNode(parent)
  ) {
    const outer = ts.isIndexedAccessTypeNode(use) ? parent : parent.parent;
    const isParameters = ts.isTypeReferenceNode(outer) && outer.typeName.getText() === "Parameters";
    return isParameters ? undefined : "type";
  }
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) return "component";
  return isMockedAt(parent) ? "mocked" : "value";
}
