import type * as ts from "typescript";
import { memoizeInFile } from "../memoize.js";
import type { Types } from "../source.js";
import { unionMembersOf } from "./absence.js";

// A declared type is trusted. But where the compiler takes the programmer's word, or looks away, a
// value may be something that its type leaves out, and so may every value that is made from it.

/** What a value may be although its type does not say so. Each includes those before it. */
export const Hidden = {
  nothing: 0,
  /** `names[0]`, `const [first] = names`, `JSON.stringify(value)` */
  undefined: 1,
  /** `name!` */
  absent: 2,
  /** `value as User`, and the members of that; `any` */
  anything: 3,
} as const;
export type Hidden = (typeof Hidden)[keyof typeof Hidden];

/** How many expressions a value is followed back through before it counts as unknown. */
const MAX_STEPS = 64;

/**
 * How a value comes from a node: it is the node's value; it is that value unless absent, as the left
 * side of `??`; or it is a part of that value, as a property is.
 */
type Relation = "same" | "present" | "part";
type Origin = readonly [node: ts.Node | undefined, relation: Relation];

/** What the node itself hides, and where its value comes from. */
interface Trace {
  readonly hidden?: Hidden;
  readonly origins?: readonly Origin[];
}

export function hiddenBy(types: Types, root: ts.Node): Hidden {
  let worst: Hidden = Hidden.nothing;
  const origins: Origin[] = [[root, "same"]];
  for (const [node, relation] of origins) {
    if (origins.length > MAX_STEPS) return Hidden.anything;
    if (!node) continue;
    // A member of a declared type is trusted even if an `any` was assigned to its owner.
    if (relation !== "part" && isAny(types, node)) return Hidden.anything;
    const { hidden = Hidden.nothing, origins: earlier = [] } = traceOf(types, node, relation);
    if (hidden === Hidden.anything) return hidden;
    if (relation === "same" && hidden > worst) worst = hidden;
    for (const [origin, own] of earlier) {
      const next = relation === "part" || own === "same" ? relation : own;
      if (!origins.some((it) => it[0] === origin && it[1] === next)) origins.push([origin, next]);
    }
  }
  return worst;
}

function isAny({ checker, ts }: Types, node: ts.Node): boolean {
  return ts.isExpression(node) && (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) !== 0;
}

const same = (...nodes: (ts.Node | undefined)[]): Trace => ({
  origins: nodes.map((node) => [node, "same"]),
});

function traceOf(types: Types, node: ts.Node, relation: Relation): Trace {
  const { ts, checker } = types;
  if (ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)) {
    return node.type.getText() === "const" ? same(node.expression) : { hidden: Hidden.anything };
  }
  if (ts.isNonNullExpression(node)) return { hidden: Hidden.absent, ...same(node.expression) };
  if (ts.isParenthesizedExpression(node)) {
    const isCast = /@type\b/.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));
    return isCast ? { hidden: Hidden.anything } : same(node.expression);
  }
  if (ts.isAwaitExpression(node) || ts.isSatisfiesExpression(node)) return same(node.expression);
  if (ts.isConditionalExpression(node)) return same(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) return traceOfOperator(types, node);
  if (ts.isPropertyAccessExpression(node)) return traceOfRead(types, node, node.name.text);
  if (ts.isElementAccessExpression(node)) {
    const key = checker.getTypeAtLocation(node.argumentExpression);
    const names = unionMembersOf(types, key).map((it) => (it.isLiteral() ? String(it.value) : ""));
    return traceOfRead(types, node, ...names);
  }
  if (ts.isCallExpression(node)) return traceOfCall(types, node);
  if (ts.isBindingElement(node)) return traceOfBinding(types, node);
  if (ts.isFunctionLike(node)) return same(...inferredResultsOf(types, node));
  return ts.isIdentifier(node) ? traceOfName(types, node, relation) : {};
}

function traceOfOperator(
  { ts }: Types,
  { left, operatorToken, right }: ts.BinaryExpression,
): Trace {
  const { SyntaxKind: Kind } = ts;
  switch (operatorToken.kind) {
    case Kind.AmpersandAmpersandToken:
    case Kind.AmpersandAmpersandEqualsToken:
      return same(left, right);
    case Kind.BarBarToken:
    case Kind.BarBarEqualsToken:
    case Kind.QuestionQuestionToken:
    case Kind.QuestionQuestionEqualsToken:
      return {
        origins: [
          [left, "present"],
          [right, "same"],
        ],
      };
    case Kind.CommaToken:
    case Kind.EqualsToken:
      return same(right);
    default:
      return {};
  }
}

/** The properties of these names, or undefined if the type has an index signature in place of one. */
function propertiesOf(types: Types, owner: ts.Node, names: string[]): ts.Symbol[] | undefined {
  const { checker } = types;
  const members = unionMembersOf(
    types,
    checker.getNonNullableType(checker.getTypeAtLocation(owner)),
  );
  const found = members.flatMap((member) =>
    names.map((name) => checker.getPropertyOfType(checker.getApparentType(member), name)),
  );
  return found.every((it) => it !== undefined) ? found : undefined;
}

/** What gives a property its type where none is written, as in `{ first: names[0] }`. */
function inferredValuesOf({ ts }: Types, properties: readonly ts.Symbol[]): Origin[] {
  return properties
    .flatMap((property) => property.declarations ?? [])
    .map((it): Origin => {
      if (ts.isShorthandPropertyAssignment(it)) return [it.name, "same"];
      const isInferred = ts.isPropertyAssignment(it) || (ts.isPropertyDeclaration(it) && !it.type);
      return [
        isInferred ? it.initializer : ts.isGetAccessorDeclaration(it) ? it : undefined,
        "same",
      ];
    });
}

/** In `a?.b.c`, an absent `a` makes the whole undefined. */
function ownerOf(node: ts.AccessExpression | ts.CallExpression, { ts }: Types): Origin {
  return [node.expression, ts.isOptionalChain(node) ? "same" : "part"];
}

function traceOfRead(types: Types, node: ts.AccessExpression, ...names: string[]): Trace {
  const owner = ownerOf(node, types);
  const properties = names[0]?.startsWith("#") ? [] : propertiesOf(types, node.expression, names);
  return properties
    ? { origins: [owner, ...inferredValuesOf(types, properties)] }
    : { hidden: Hidden.undefined, origins: [owner] };
}

function traceOfBinding(types: Types, node: ts.BindingElement): Trace {
  const { ts } = types;
  const { parent: pattern, propertyName = node.name, initializer } = node;
  const key = ts.isArrayBindingPattern(pattern)
    ? String(pattern.elements.indexOf(node))
    : "text" in propertyName
      ? propertyName.text
      : "";
  const properties = node.dotDotDotToken ? [] : propertiesOf(types, pattern, [key]);
  const holder = pattern.parent;
  const owner = ts.isBindingElement(holder) ? holder : holder.initializer;
  return {
    hidden: properties || initializer ? Hidden.nothing : Hidden.undefined,
    origins: [[owner, "part"], [initializer, "same"], ...inferredValuesOf(types, properties ?? [])],
  };
}

/** What a function returns, unless its return type is written. */
function inferredResultsOf({ ts }: Types, fn: ts.SignatureDeclaration): ts.Node[] {
  const body = "body" in fn && !fn.type ? fn.body : undefined;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const results: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    else if (!ts.isFunctionLike(node) && !ts.isExpression(node)) node.forEachChild(visit);
  };
  visit(body);
  return results;
}

function traceOfCall(types: Types, call: ts.CallExpression): Trace {
  const { ts, checker } = types;
  if (call.expression.getText() === "JSON.stringify") {
    // It gives undefined for undefined, a function or a symbol; a literal is none of those.
    const [value] = call.arguments;
    const isData =
      value && (ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value));
    return { hidden: isData ? Hidden.nothing : Hidden.undefined };
  }
  const fn = checker.getResolvedSignature(call)?.declaration;
  if (!fn || !ts.isFunctionLike(fn)) return { origins: [ownerOf(call, types)] };
  // `identity(names[0])` and `run(() => names[0])` take their type from the argument.
  const returned = fn.type?.getText();
  const passesOn = fn.typeParameters?.some(({ name }) => name.text === (returned ?? name.text));
  const { origins = [] } = same(fn, ...(passesOn ? call.arguments : []));
  return { origins: [ownerOf(call, types), ...origins] };
}

/** What is assigned to each name in a function or a file, other than by its declaration. */
const assignmentsIn = memoizeInFile(({ ts }: Types, scope: ts.Node) => {
  const assigned = new Map<string, ts.Node[]>();
  const visit = (node: ts.Node, pattern?: ts.Node): void => {
    const add = (name: string, value: ts.Node): unknown =>
      assigned.set(name, [...(assigned.get(name) ?? []), value]);
    if (pattern && ts.isIdentifier(node)) add(node.text, pattern);
    if (!ts.isBinaryExpression(node) || !/^(&&|\|\||\?\?)?=$/.test(node.operatorToken.getText())) {
      return void node.forEachChild((child) => visit(child, pattern));
    }
    const { left, right } = node;
    if (ts.isIdentifier(left)) add(left.text, right);
    const isPattern = ts.isArrayLiteralExpression(left) || ts.isObjectLiteralExpression(left);
    visit(left, isPattern ? left : undefined);
    visit(right);
  };
  visit(scope);
  return assigned;
});

function traceOfName(types: Types, name: ts.Identifier, relation: Relation): Trace {
  const { ts, checker } = types;
  const local = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  const isImported = local && local.flags & ts.SymbolFlags.Alias;
  const declaration = (isImported ? checker.getAliasedSymbol(local) : local)?.valueDeclaration;
  if (!declaration) return {};
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isParameter(declaration);
  if (!isVariable && !ts.isBindingElement(declaration)) return {};
  if (isVariable && declaration.type && relation === "part") return {};
  const loop = declaration.parent.parent;
  const first: Origin = !isVariable
    ? [declaration, "same"]
    : ts.isForOfStatement(loop) && !ts.isParameter(declaration)
      ? [loop.expression, "part"]
      : [declaration.initializer, "same"];
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return { origins: [first] };

  let scope: ts.Node = declaration;
  while (scope.parent && !ts.isFunctionLike(scope)) scope = scope.parent;
  const later = assignmentsIn(types, scope).get(declaration.name.getText()) ?? [];
  // `[first] = names` is recorded as its pattern.
  const isPattern = ({ parent, pos }: ts.Node): boolean => parent.pos === pos;
  const { origins = [] } = same(...later.filter((it) => !isPattern(it)));
  return {
    hidden: later.some(isPattern) ? Hidden.anything : Hidden.nothing,
    origins: [first, ...origins],
  };
}
