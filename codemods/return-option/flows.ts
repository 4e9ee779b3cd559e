import type * as ts from "typescript";
import { memoize } from "../../analysis/memoize.js";
import { unionMembersOf } from "../../analysis/types/absence.js";
import { declarationsOf, withoutCasts } from "./declarations.js";
import { refusal } from "./reasons.js";
import type { Search } from "./references.js";

// TypeScript's types are structural: a class implements an interface wherever an instance is given
// as one, with or without `implements`. So members are linked by following values into the types
// that receive them.

const DEEPEST_TYPE = 6;

/** One value on its way into another type. */
interface Flow extends Search {
  readonly at: ts.Node;
  /** A library receives it, and may call whatever it finds in it. */
  readonly isToLibrary: boolean;
}

const pairsSeenBy = memoize<object, Map<ts.Type, Set<ts.Type | undefined>>>(() => new Map());

function isNewPair({ index }: Flow, source: ts.Type, target: ts.Type | undefined): boolean {
  const pairs = pairsSeenBy(index);
  const targets = pairs.get(source) ?? new Set();
  pairs.set(source, targets);
  return !targets.has(target) && Boolean(targets.add(target));
}

function isOwn({ workspace }: Search, { symbol }: ts.Type): boolean {
  return (
    !symbol?.declarations ||
    symbol.declarations.some((it) => workspace.checkedAt(it.getSourceFile().fileName))
  );
}

function objectMembersOf({ file }: Search, type: ts.Type): ts.Type[] {
  const { Object, Intersection } = file.types.ts.TypeFlags;
  return unionMembersOf(file.types, type).filter(({ flags }) => flags & (Object | Intersection));
}

/** An object literal or a module. Unlike a class's methods, its functions are found by listing it. */
function isListable({ file }: Search, { symbol }: ts.Type): boolean {
  const { ObjectLiteral, ValueModule } = file.types.ts.SymbolFlags;
  return symbol !== undefined && (symbol.flags & (ObjectLiteral | ValueModule)) !== 0;
}

/** The value goes where no type follows it: into `any`, `object` or a library's `T`. */
function escape(flow: Flow, source: ts.Type, depth: number): void {
  const { checker } = flow.file.types;
  if (depth > DEEPEST_TYPE || !isListable(flow, source) || !isOwn(flow, source)) return;
  if (!isNewPair(flow, source, undefined)) return;
  for (const property of source.getProperties()) {
    if (flow.index.names.has(property.name)) {
      flow.index.refuse(declarationsOf(checker, property), refusal("value", flow.at));
    }
    for (const inner of objectMembersOf(flow, checker.getTypeOfSymbol(property))) {
      escape(flow, inner, depth + 1);
    }
  }
}

function typeArgumentsOf({ file }: Search, type: ts.Type): readonly ts.Type[] {
  const { ts, checker } = file.types;
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

function relateSignatures(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  const { checker } = flow.file.types;
  const signaturesOf = (type: ts.Type): ts.Signature | undefined =>
    type.getCallSignatures().at(-1) ?? type.getConstructSignatures().at(-1);
  const [given, wanted] = [signaturesOf(source), signaturesOf(target)];
  if (!given || !wanted) return;
  relate(flow, given.getReturnType(), wanted.getReturnType(), depth + 1);
  for (const [position, parameter] of given.parameters.entries()) {
    const other = wanted.parameters[position];
    if (other)
      relate(flow, checker.getTypeOfSymbol(other), checker.getTypeOfSymbol(parameter), depth + 1);
  }
}

function relateProperties(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  const { index, file, at } = flow;
  const { checker } = file.types;
  const element = target.getStringIndexType();
  for (const property of source.getProperties()) {
    const other = target.getProperty(property.name);
    const wanted = other ? checker.getTypeOfSymbol(other) : element;
    if (!wanted || other === property) continue;
    if (index.names.has(property.name)) {
      const [ours, theirs] = [declarationsOf(checker, property), declarationsOf(checker, other)];
      index.link([...ours, ...theirs]);
      if (theirs.length === 0) index.refuse(ours, refusal("value", at));
      if (ours.length === 0) index.refuse(theirs, refusal("implementation", at));
    }
    relate(flow, checker.getTypeOfSymbol(property), wanted, depth + 1);
  }
}

function relateObjects(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  if (!isNewPair(flow, source, target)) return;
  const [given, wanted] = [typeArgumentsOf(flow, source), typeArgumentsOf(flow, target)];
  const isSameGeneric = given.length > 0 && source.symbol === target.symbol;
  const isForeign = !isOwn(flow, source) && !isOwn(flow, target);
  const areLists = [source, target].every((it) => flow.file.types.checker.isArrayLikeType(it));
  if (isSameGeneric || isForeign || areLists) {
    // `Store[]` as an `Iterable<Loader>`. A tuple's elements may all go into one type.
    for (const [position, argument] of given.entries()) {
      const other = wanted[position] ?? wanted[0];
      if (other) relate(flow, argument, other, depth + 1);
    }
    return;
  }
  const hasNoMembers = target.getProperties().length + target.getCallSignatures().length === 0;
  if (hasNoMembers && !target.getStringIndexType()) return escape(flow, source, depth);
  relateProperties(flow, source, target, depth);
  relateSignatures(flow, source, target, depth);
}

function noteUntypedSource(flow: Flow, targets: readonly ts.Type[]): void {
  const { index, file, at } = flow;
  for (const target of targets.filter((it) => isOwn(flow, it) && isNewPair(flow, it, it))) {
    for (const property of target.getProperties().filter(({ name }) => index.names.has(name))) {
      index.link(declarationsOf(file.types.checker, property))?.untypedSources.push(at);
    }
  }
}

function relate(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  if (source === target || depth > DEEPEST_TYPE) return;
  const { types } = flow.file;
  const { Any, Unknown, NonPrimitive, TypeParameter } = types.ts.TypeFlags;
  if (source.flags & (Any | Unknown)) {
    return depth === 0 ? noteUntypedSource(flow, objectMembersOf(flow, target)) : undefined;
  }
  const sources = objectMembersOf(flow, source);
  if (sources.length === 0) return;
  const targets = objectMembersOf(flow, target);
  const opaque = Any | Unknown | NonPrimitive | (flow.isToLibrary ? TypeParameter : 0);
  const isOpaque = unionMembersOf(types, target).some(({ flags }) => flags & opaque);
  for (const given of sources.filter((it) => !targets.includes(it))) {
    if (isOpaque) escape(flow, given, depth);
    const fits = (it: ts.Type): boolean => types.checker.isTypeAssignableTo(given, it);
    for (const wanted of targets.length > 1 ? targets.filter(fits) : targets) {
      relateObjects(flow, given, wanted, depth);
    }
  }
}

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
