import type * as ts from "typescript";
import {
  DEEPEST_TYPE,
  isOwn,
  objectMembersOf,
  relate,
  relateProperties,
  typeArgumentsOf,
} from "./assignments.js";
import { withoutCasts } from "./declarations.js";
import type { Search } from "./reference-index.js";

// The places where a value takes on another type. assignments.ts draws the consequences.

/** The expressions that an expression's value comes from. The compiler may merge their types. */
function originsOf(search: Search, node: ts.Node): ts.Node[] {
  const { ts } = search.file.types;
  if (ts.isParenthesizedExpression(node)) return originsOf(search, node.expression);
  if (ts.isConditionalExpression(node)) {
    return [node.whenTrue, node.whenFalse].flatMap((it) => originsOf(search, it));
  }
  if (ts.isLiteralExpression(node) || ts.isTemplateExpression(node)) return [];
  // `fake as unknown as Store` is still `fake`.
  return [withoutCasts(node)];
}

function flowInto(
  search: Search,
  value: ts.Node,
  target: () => ts.Type | undefined,
  isToLibrary = false,
): void {
  const { ts, checker } = search.file.types;
  const { Any, Unknown } = ts.TypeFlags;
  for (const at of originsOf(search, value)) {
    const source = checker.getTypeAtLocation(at);
    const mayHaveMembers =
      source.flags & (Any | Unknown) || objectMembersOf(search, source).length > 0;
    const wanted = mayHaveMembers ? target() : undefined;
    if (wanted) relate({ ...search, at, isToLibrary }, source, wanted, 0);
  }
}

function flowIntoContext(search: Search, value: ts.Expression | undefined): void {
  const { ts, checker } = search.file.types;
  if (!value || ts.isSpreadElement(value) || ts.isOmittedExpression(value)) return;
  flowInto(search, value, () => checker.getContextualType(value));
}

/** Of two types that are alike, `[a, b]` and `a ?? b` keep only one. It then stands for both. */
function noteMerge(
  search: Search,
  parts: readonly ts.Node[],
  whole: () => ts.Type | undefined,
): void {
  const { checker } = search.file.types;
  const mayHoldMembers = (part: ts.Node): boolean =>
    objectMembersOf(search, checker.getTypeAtLocation(part)).some(
      (it) => isOwn(search, it) || typeArgumentsOf(search, it).length > 0,
    );
  for (const part of parts.filter(mayHoldMembers)) flowInto(search, part, whole);
}

/** What the function around a `return` is inferred to give. */
function inferredResultAt({ file }: Search, statement: ts.Node): ts.Type | undefined {
  const { ts, checker } = file.types;
  const fn = ts.findAncestor(statement, ts.isFunctionLike);
  const result =
    fn && !fn.type ? checker.getSignatureFromDeclaration(fn)?.getReturnType() : undefined;
  return result && checker.getAwaitedType(result);
}

/** Within `function use<T extends Loader>(loader: T)`, an argument is known by its constraint. */
function noteCall(search: Search, call: ts.CallExpression | ts.NewExpression): void {
  const { ts, checker, program } = search.file.types;
  const isHarmless = /^(Object\.(freeze|seal|keys)|console\.\w+)$/;
  const { expression: callee } = call;
  if (!call.arguments?.length) return;
  if (ts.isPropertyAccessExpression(callee) && ts.isIdentifier(callee.expression)) {
    if (isHarmless.test(`${callee.expression.text}.${callee.name.text}`)) return;
  }
  for (const argument of call.arguments) flowIntoContext(search, argument);
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return;
  const home = declaration.getSourceFile();
  const generic = checker.getSignatureFromDeclaration(declaration);
  if (!generic?.typeParameters || program.isSourceFileDefaultLibrary(home)) return;
  for (const [position, argument] of call.arguments.entries()) {
    const parameter = generic.parameters[position];
    const isToLibrary = !search.workspace.checkedAt(home.fileName);
    if (parameter)
      flowInto(search, argument, () => checker.getTypeOfSymbol(parameter), isToLibrary);
  }
}

/** `Cache<Store>`, for a `class Cache<T extends Loader>`. */
function noteTypeArguments(
  search: Search,
  name: ts.Node,
  given: readonly ts.TypeNode[] | undefined,
): void {
  if (!given) return;
  const { ts, checker } = search.file.types;
  const symbol = checker.getSymbolAtLocation(name);
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const [declaration] = (target?.declarations ?? []) as ts.ClassDeclaration[];
  for (const [position, at] of given.entries()) {
    const constraint = declaration?.typeParameters?.[position]?.constraint;
    if (!constraint || !search.workspace.checkedAt(constraint.getSourceFile().fileName)) continue;
    const [source, wanted] = [
      checker.getTypeFromTypeNode(at),
      checker.getTypeFromTypeNode(constraint),
    ];
    relate({ ...search, at, isToLibrary: false }, source, wanted, 0);
  }
}

function noteHeritage(search: Search, clause: ts.HeritageClause): void {
  const { ts, checker } = search.file.types;
  const { parent } = clause;
  const own = checker.getTypeAtLocation(parent);
  const instance = ts.isClassExpression(parent) ? checker.getDeclaredTypeOfSymbol(own.symbol) : own;
  for (const at of clause.types) {
    const flow = { ...search, at, isToLibrary: false };
    for (const base of objectMembersOf(search, checker.getTypeAtLocation(at))) {
      relateProperties(flow, instance, base, 0);
    }
    if (ts.isClassLike(parent) && clause.token === ts.SyntaxKind.ExtendsKeyword) {
      const statics = checker.getTypeOfSymbol(instance.symbol);
      relateProperties(flow, statics, checker.getTypeAtLocation(at.expression), DEEPEST_TYPE);
    }
    noteTypeArguments(search, at.expression, at.typeArguments);
  }
}

/** Links the members that a value has at this node with those of the type that receives it. */
export function noteFlowsAt(search: Search, node: ts.Node): void {
  const { ts, checker } = search.file.types;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    noteCall(search, node);
    noteTypeArguments(search, node.expression, node.typeArguments);
  } else if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isParameter(node)
  ) {
    const isDocumented = (): boolean => ts.getJSDocType(node) !== undefined;
    if (node.type ?? isDocumented()) flowIntoContext(search, node.initializer);
  } else if (ts.isReturnStatement(node) || ts.isYieldExpression(node) || ts.isJsxExpression(node)) {
    flowIntoContext(search, node.expression);
    if (ts.isReturnStatement(node) && node.expression) {
      noteMerge(search, [node.expression], () => inferredResultAt(search, node));
    }
  } else if (ts.isConditionalExpression(node)) {
    noteMerge(search, [node.whenTrue, node.whenFalse], () => checker.getTypeAtLocation(node));
  } else if (ts.isArrowFunction(node)) {
    if (!ts.isBlock(node.body)) flowIntoContext(search, node.body);
  } else if (ts.isArrayLiteralExpression(node)) {
    for (const element of node.elements) flowIntoContext(search, element);
    if (node.elements.length > 1) {
      noteMerge(search, node.elements, () => checker.getTypeAtLocation(node).getNumberIndexType());
    }
  } else if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node)) {
    const isLast = !ts.isAssertionExpression(node.parent) && node.type.getText() !== "const";
    // `(users as any).find(id)` is followed by name.
    const isAny = node.type.kind === ts.SyntaxKind.AnyKeyword;
    if (isLast && !isAny)
      flowInto(search, node.expression, () => checker.getTypeFromTypeNode(node.type));
  } else if (ts.isBinaryExpression(node)) {
    if (/^(\?\?|\|\|)$/.test(ts.tokenToString(node.operatorToken.kind) ?? "")) {
      noteMerge(search, [node.left, node.right], () => checker.getTypeAtLocation(node));
    }
    const isAssignment = /^(\?\?|\|\||&&)?=$/.test(ts.tokenToString(node.operatorToken.kind) ?? "");
    const isPattern =
      ts.isObjectLiteralExpression(node.left) || ts.isArrayLiteralExpression(node.left);
    if (isAssignment && !isPattern && !/^(module\.)?exports\b/.test(node.left.getText())) {
      flowIntoContext(search, node.right);
    }
  } else if (ts.isJsxSpreadAttribute(node)) {
    flowIntoContext(search, node.expression);
  } else if (ts.isHeritageClause(node)) {
    noteHeritage(search, node);
  } else if (ts.isTypeReferenceNode(node)) {
    noteTypeArguments(search, node.typeName, node.typeArguments);
  }
}
