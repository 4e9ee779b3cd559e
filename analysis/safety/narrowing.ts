import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoize } from "../memoize.js";
import type { Source, Types } from "../source.js";
import { absentLiteralOf, reassignmentsOf, type Variable, variableOf } from "../syntax/bindings.js";
import { withWrappers } from "../syntax/expressions.js";
import { type FunctionNode, isFunction, thisOwnerOf } from "../syntax/functions.js";
import { holdsJump } from "../syntax/jumps.js";
import { mentionsAround, pathSpelledBy } from "../syntax/mentions.js";
import type { Path } from "../syntax/paths.js";
import { startingIn } from "../syntax/ranges.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { isWriteTarget } from "../syntax/writes.js";
import { signatureOfFunction, typeOf } from "../types/absence.js";
import { isTypeChecked } from "../types/checked-javascript.js";

/** Code that is to move into a callback. */
export interface MovedCode {
  readonly nodes: readonly TSESTree.Node[];
  /** Accepts the parts that the callback's parameter will replace. */
  readonly isReplaced: (node: TSESTree.Node) => boolean;
}

/** The type of a name or property read before control flow has narrowed it. */
function declaredTypeOf(types: Types, node: TSESTree.Node): ts.Type | undefined {
  const { checker, ts } = types;
  const tsNode = types.nodeOf(node);
  if (!tsNode) return undefined;
  const symbol = ts.isShorthandPropertyAssignment(tsNode.parent)
    ? checker.getShorthandAssignmentValueSymbol(tsNode.parent)
    : checker.getSymbolAtLocation(
        ts.isElementAccessExpression(tsNode) && ts.isLiteralExpression(tsNode.argumentExpression)
          ? tsNode.argumentExpression
          : tsNode,
      );
  if (!symbol) return undefined;
  return symbol.flags & ts.SymbolFlags.Signature ? undefined : checker.getTypeOfSymbol(symbol);
}

/** Whether the checker sees less than the declared type here; undefined where it cannot tell. */
export function isNarrowed(types: Types, node: TSESTree.Node): boolean | undefined {
  const declared = declaredTypeOf(types, node);
  const seen = typeOf(types, node);
  if (!declared || !seen) return seen && seen.flags & types.ts.TypeFlags.Any ? false : undefined;
  if (declared === seen) return false;
  const isAny = ((declared.flags | seen.flags) & types.ts.TypeFlags.Any) !== 0;
  return isAny || !types.checker.isTypeAssignableTo(declared, seen);
}

function isTested(call: TSESTree.Node): boolean {
  return withWrappers(call).parent?.type !== "ExpressionStatement";
}

/** Without types, only its name tells an assertion from another call that stands alone. */
function mayAssert({ callee }: TSESTree.CallExpression): boolean {
  return [...descendantsOf(callee)].some(
    (node) =>
      node.type === "Identifier" &&
      /assert|invariant|ensure|expect|check|require|valid|verify|must|^ok$/i.test(node.name),
  );
}

/**
 * Whether TypeScript may narrow what is mentioned here, as in `if (a)`, `a.kind === "x"` or `a =
 * b`.
 */
export function mayNarrow(mention: TSESTree.Node): boolean {
  if (isWriteTarget(mention)) return true;
  let node = withWrappers(mention);
  // A test of `a.kind` or `a.isReady()` narrows `a`.
  if (node.parent?.type === "MemberExpression" && node.parent.object === node) {
    node = withWrappers(node.parent);
  }
  const { parent } = node;
  switch (parent?.type) {
    case "BinaryExpression":
      return /^([=!]==?|in|instanceof)$/.test(parent.operator);
    case "CallExpression":
      return parent.callee !== withWrappers(mention) && (isTested(parent) || mayAssert(parent));
    case "LogicalExpression":
    case "SwitchStatement":
    case "UnaryExpression":
      return true;
    case "VariableDeclarator":
      return (
        parent.id === node &&
        Boolean(parent.init && node.type === "Identifier" && node.typeAnnotation)
      );
    default:
      return parent !== undefined && "test" in parent && parent.test === node;
  }
}

/** Whether what a mention narrows may still hold after the `if` or ternary that tests it. */
function outlastsItsTest(mention: TSESTree.Node): boolean {
  for (let node = mention; node.parent && !isFunction(node); node = node.parent) {
    const { parent } = node;
    if (parent.type === "ConditionalExpression" && parent.test === node)
      return isWriteTarget(mention);
    if (parent.type === "IfStatement" && parent.test === node)
      return isWriteTarget(mention) || holdsJump(parent);
  }
  return true;
}

const firstLastingAmong = memoize((mentions: readonly TSESTree.Node[]) =>
  mentions.find((mention) => mayNarrow(mention) && outlastsItsTest(mention)),
);

/** From syntax alone: whether code before `start` may have narrowed the path that `node` spells. */
function mayBeNarrowed(source: Source, node: TSESTree.Node, path: Path, start: number): boolean {
  const mentions = mentionsAround(source, node, path);
  if ((firstLastingAmong(mentions)?.range[0] ?? start) < start) return true;
  for (let at = node.parent; at && !isFunction(at); at = at.parent) {
    if (at.type !== "IfStatement" && at.type !== "ConditionalExpression") continue;
    const [from, to] = at.test.range;
    if (startingIn(mentions, [from, Math.min(to, start)]).some(mayNarrow)) return true;
  }
  return false;
}

/** TypeScript carries the narrowing of these into a callback. */
function keepsNarrowing(node: TSESTree.Node, variable: Variable | undefined): boolean {
  if (node.type === "ThisExpression") return true;
  if (node.type !== "Identifier") return false;
  const definition = variable?.defs[0];
  if (!variable || !definition) return node.name === "undefined";
  if (definition.type === "Variable") return definition.parent.kind === "const";
  if (definition.type === "ImportBinding")
    return definition.node.type === "ImportNamespaceSpecifier";
  if (definition.type === "CatchClause") return false;
  return reassignmentsOf(variable).length === 0;
}

/** `let x;` and `const xs = []` get their type from later code, which a callback hides. */
export function hasEvolvingType(source: Source, variable: Variable | undefined): boolean {
  const declarator = variable?.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.typeAnnotation) return false;
  const { init, parent } = declarator;
  if (init?.type === "ArrayExpression") return init.elements.length === 0;
  if (parent.kind === "const" || /^For(In|Of)/.test(parent.parent.type)) return false;
  return !init || absentLiteralOf(source, init) !== undefined;
}

function isAssignedAtBirth(variable: Variable): boolean {
  const declarator = variable.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator") return true;
  return declarator.init !== null || /^For(In|Of)/.test(declarator.parent.parent.type);
}

/** Whether code outside the callback may count on a write that TypeScript will no longer see. */
function hidesWrite(source: Source, target: TSESTree.Node, path: Path, code: MovedCode): boolean {
  if (target.type === "MemberExpression" && target.object.type === "ThisExpression") {
    // Read-only fields and definite assignment both need the constructor's own body.
    const member = thisOwnerOf(target).parent;
    if (member?.type === "MethodDefinition" && member.kind === "constructor") return true;
  }
  if (!path.parent && path.variable && !isAssignedAtBirth(path.variable)) return true;
  const isOutside = (mention: TSESTree.Node): boolean =>
    !code.nodes.some((node) => contains(node, mention));
  if (!mentionsAround(source, target, path).some(isOutside)) return false;
  const { types } = source;
  const declared = types && declaredTypeOf(types, target);
  return (
    !types || !declared || declared.isUnion() || (declared.flags & types.ts.TypeFlags.Unknown) !== 0
  );
}

/** Whether the call narrows its arguments for the code after it, as `assert(user)` does. */
export function isAssertion({ types }: Source, call: TSESTree.CallExpression): boolean {
  if (isTested(call)) return false;
  const node = types?.nodeOf(call);
  const signature = node && types?.checker.getResolvedSignature(node as ts.CallExpression);
  if (!types || !signature?.declaration) return mayAssert(call);
  const { AssertsIdentifier, AssertsThis } = types.ts.TypePredicateKind;
  const kind = types.checker.getTypePredicateOfSignature(signature)?.kind;
  return kind === AssertsIdentifier || kind === AssertsThis;
}

/** What TypeScript would stop knowing, in the callback or after it, if the code moved into one. */
export function typeFactLostBy(
  source: Source,
  code: MovedCode,
): "narrowing" | "assignment" | undefined {
  if (!isTypeChecked(source)) return undefined;
  const start = Math.min(...code.nodes.map(({ range }) => range[0]));
  const seenWhole = new Set<Path>();
  const written = new Set<Path>();
  const runsInPlace = (node: TSESTree.Node): boolean =>
    !code.isReplaced(node) && !isFunction(node) && node.type !== "TSTypeReference";
  for (const root of code.nodes) {
    for (const node of descendantsOf(root, runsInPlace)) {
      const path = code.isReplaced(node) ? undefined : pathSpelledBy(source, node);
      if (!path) continue;
      const declaration = path.variable?.identifiers[0];
      if (declaration && code.nodes.some((moved) => contains(moved, declaration))) continue;
      if (hasEvolvingType(source, variableOf(source, node))) return "narrowing";
      if (isWriteTarget(node)) {
        if (hidesWrite(source, node, path, code)) return "assignment";
        written.add(path);
        if (node.parent?.type === "AssignmentExpression" && node.parent.operator === "=") continue;
      }
      if (seenWhole.has(path) || keepsNarrowing(node, path.variable)) continue;
      const isKnown = source.types && isNarrowed(source.types, node);
      if (isKnown ?? mayBeNarrowed(source, node, path, start)) return "narrowing";
      // The path was not narrowed before the moved code. What narrows it later moves into the
      // callback too.
      if (!written.has(path)) seenWhole.add(path);
    }
  }
  return undefined;
}

/** Whether the compiler reads the function as a type guard; undefined without types. */
export function isTypeGuard({ types }: Source, fn: FunctionNode): boolean | undefined {
  const signature = types && signatureOfFunction(types, fn);
  return signature && types?.checker.getTypePredicateOfSignature(signature) !== undefined;
}
