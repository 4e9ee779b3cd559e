import type * as ts from "typescript";
import { loadTypeScript } from "../host/compiler.js";

/** Calls `visit` for each node below `root`, parents first, without recursion. */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

export function withoutParentheses(node: ts.Node): ts.Node {
  const ts = loadTypeScript();
  let inner = node;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  const ts = loadTypeScript();
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** The expression inside parentheses, casts and `!`. */
export function withoutCasts(node: ts.Node): ts.Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The reverse of {@link withoutCasts}. */
export function withCasts(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

/** `exports.find = ...` declares `find` in JavaScript. */
function assignedValueOf(node: ts.Node): ts.Node | undefined {
  const ts = loadTypeScript();
  const { parent } = node;
  const isAssigned =
    ts.isPropertyAccessExpression(node) &&
    /^(module\.)?exports$/.test(node.expression.getText()) &&
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    parent.left === node;
  return isAssigned ? parent.right : undefined;
}

function functionTypeIn(node: ts.TypeNode): ts.SignatureDeclaration | undefined {
  const ts = loadTypeScript();
  if (ts.isParenthesizedTypeNode(node)) return functionTypeIn(node.type);
  return ts.isFunctionTypeNode(node) ? node : undefined;
}

/**
 * The signatures that a declaration writes out: its own, or those of its type and of the function
 * that it holds. None if it is not written as a function.
 */
export function signaturesOf(declaration: ts.Node): ts.SignatureDeclaration[] {
  const ts = loadTypeScript();
  const isSignature =
    ts.isFunctionDeclaration(declaration) ||
    ts.isMethodDeclaration(declaration) ||
    ts.isMethodSignature(declaration) ||
    ts.isGetAccessor(declaration);
  if (isSignature) return [declaration];
  const isHolder =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isPropertySignature(declaration);
  const { type, initializer } = isHolder ? (declaration as Partial<ts.VariableDeclaration>) : {};
  const given = ts.isExportAssignment(declaration)
    ? declaration.expression
    : (initializer ?? assignedValueOf(declaration));
  const value = given && withoutParentheses(given);
  const fn = value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? [value] : [];
  const written = type && functionTypeIn(type);
  return value && fn.length === 0 ? [] : [...(written ? [written] : []), ...fn];
}

/** Whether a declaration has a type such as `Finder`, which cannot change for it alone. */
export function hasSharedType(declaration: ts.Node): boolean {
  const { type } = declaration as Partial<ts.VariableDeclaration>;
  return (
    !loadTypeScript().isFunctionLike(declaration) && type !== undefined && !functionTypeIn(type)
  );
}

export function isMember({ parent }: ts.Node): boolean {
  const ts = loadTypeScript();
  return (
    ts.isClassLike(parent) ||
    ts.isInterfaceDeclaration(parent) ||
    ts.isTypeLiteralNode(parent) ||
    ts.isObjectLiteralExpression(parent)
  );
}

export function isDefaultExport(declaration: ts.Node): boolean {
  const ts = loadTypeScript();
  const flags = ts.getCombinedModifierFlags(declaration as ts.Declaration);
  return ts.isExportAssignment(declaration) || (flags & ts.ModifierFlags.Default) !== 0;
}

/** The name by which code refers to a declaration. Undefined for a computed one. */
export function nameOf(declaration: ts.Node): string | undefined {
  const ts = loadTypeScript();
  const { name } = declaration as ts.NamedDeclaration;
  if (!name) return isDefaultExport(declaration) ? "default" : undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** `Store.load`, `api.users.find`, or `outer.inner` for a function declared in another. */
export function qualifiedNameOf(declaration: ts.Node): string {
  const ts = loadTypeScript();
  const names = [nameOf(declaration)];
  for (let at = declaration.parent; !ts.isSourceFile(at); at = at.parent) {
    const isOwner =
      ts.isClassDeclaration(at) ||
      ts.isInterfaceDeclaration(at) ||
      ts.isTypeAliasDeclaration(at) ||
      ts.isModuleDeclaration(at) ||
      ts.isVariableDeclaration(at) ||
      ts.isFunctionDeclaration(at) ||
      ts.isExportAssignment(at) ||
      isMember(at);
    if (isOwner) names.unshift(nameOf(at));
  }
  return names.filter((name) => name !== undefined).join(".");
}

/** The named functions, methods and function-valued constants of a file, in source order. */
export function functionsIn(source: ts.SourceFile): ts.Node[] {
  const found: ts.Node[] = [];
  walk(source, (node) => {
    if (node !== source && signaturesOf(node).length > 0 && nameOf(node) !== undefined) {
      found.push(node);
    }
  });
  return found;
}

/** The same for a declaration in whichever program it is read. */
export function keyOf(declaration: ts.Node): string {
  const { pos, end, kind } = declaration;
  return `${declaration.getSourceFile().fileName}:${pos}:${end}:${kind}`;
}

/** The declaration that holds a function expression, under whose name the function is known. */
function holderOf(declaration: ts.Node): ts.Node {
  const ts = loadTypeScript();
  if (!ts.isFunctionExpression(declaration) && !ts.isArrowFunction(declaration)) return declaration;
  const { parent } = withCasts(declaration);
  return signaturesOf(parent).includes(declaration) ? parent : declaration;
}

/** The property that `const { find } = users` reads. */
export function propertyBoundBy(
  checker: ts.TypeChecker,
  element: ts.BindingElement,
): ts.Symbol | undefined {
  const ts = loadTypeScript();
  const key = element.propertyName ?? element.name;
  if (!ts.isObjectBindingPattern(element.parent) || element.dotDotDotToken) return undefined;
  if (!ts.isIdentifier(key) && !ts.isStringLiteralLike(key)) return undefined;
  return propertyOf(checker, checker.getTypeAtLocation(element.parent), key.text);
}

export function propertyOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  name: string,
): ts.Symbol | undefined {
  return checker.getApparentType(checker.getNonNullableType(type)).getProperty(name);
}

/** What a symbol stands for, past imports, re-exports and destructuring. */
export function declarationsOf(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Node[] {
  const ts = loadTypeScript();
  if (!symbol) return [];
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOnlyAType = (it: ts.Node): boolean =>
    ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it);
  return (target.declarations ?? [])
    .filter((declaration) => !isOnlyAType(declaration))
    .flatMap((declaration) => {
      const bound = ts.isBindingElement(declaration) && propertyBoundBy(checker, declaration);
      return bound && bound !== target ? declarationsOf(checker, bound) : holderOf(declaration);
    });
}
