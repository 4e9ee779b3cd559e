import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { isGlobal, reassignmentsOf, type Variable, variableOf } from "../syntax/bindings.js";
import { isGetterCall } from "../syntax/conditions.js";
import { staticNameOf, unwrap } from "../syntax/expressions.js";
import { enclosingFunction, isFunction } from "../syntax/functions.js";
import { namesVariable } from "../syntax/mentions.js";
import { isLoop } from "../syntax/statements.js";
import { valuePathOf } from "../syntax/values.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { isWriteTarget } from "../syntax/writes.js";
import { typeOf, unionMembersOf } from "../types/absence.js";
import { hidesCall, isAccessor } from "../types/accessors.js";
import { dynamicScopesIn } from "./dynamic-scope.js";

/** What the value of an expression such as `a.b[i]` depends on. */
interface Dependencies {
  readonly names: ReadonlySet<string>;
  readonly properties: readonly TSESTree.MemberExpression[];
  /** Whether code out of sight can change it. */
  readonly isShared: boolean;
}

const isWrittenOnlyAtHome = memoize((variable: Variable): boolean =>
  reassignmentsOf(variable).every(
    ({ from }) => from.variableScope === variable.scope.variableScope,
  ),
);

/** Whether a call made where `use` stands cannot change the variable. */
function isOutOfReach(source: Source, use: TSESTree.Node): boolean {
  const variable = variableOf(source, use);
  const definition = variable?.defs[0];
  if (!variable || !definition || definition.type === "ImportBinding") return false;
  if (definition.type === "Variable" && definition.parent.kind === "const") return true;
  const { scope } = variable;
  const isAliased = definition.type === "Parameter" && !scope.isStrict && usesArguments(variable);
  if (scope.type === "global" || isAliased || dynamicScopesIn(source).length > 0) return false;
  if (reassignmentsOf(variable).length === 0) return true;
  const home = scope.variableScope.block;
  return isWrittenOnlyAtHome(variable) && home === (enclosingFunction(use) ?? source.ast);
}

function usesArguments({ scope }: Variable): boolean {
  return Boolean(scope.set.get("arguments")?.references.length);
}

function dependenciesOf(source: Source, expression: TSESTree.Node): Dependencies {
  const nodes = [...descendantsOf(expression)];
  const identifiers = nodes.filter((node) => node.type === "Identifier").filter(namesVariable);
  const properties = nodes.filter((node) => node.type === "MemberExpression");
  return {
    names: new Set(identifiers.map(({ name }) => name)),
    properties,
    isShared:
      properties.length > 0 ||
      nodes.some(({ type }) => type === "CallExpression") ||
      !identifiers.every((identifier) => isOutOfReach(source, identifier)),
  };
}

/** Whether a callback that runs at any later time still reads the same value. */
export function isConstant(source: Source, use: TSESTree.Node): boolean {
  if (use.type === "ThisExpression") return true;
  const variable = variableOf(source, use);
  if (!variable || reassignmentsOf(variable).length > 0) return false;
  // In a loop, the declaration of a `var` writes it again.
  const [definition] = variable.defs;
  const isVar = definition?.type === "Variable" && definition.parent.kind === "var";
  return !isVar && isOutOfReach(source, use);
}

function isTextOrNumber({ types }: Source, node: TSESTree.Node): boolean {
  const type = types && node.type !== "SpreadElement" ? typeOf(types, node) : undefined;
  if (!types || !type) return false;
  const { StringLike, NumberLike } = types.ts.TypeFlags;
  return unionMembersOf(types, type).every(({ flags }) => flags & (StringLike | NumberLike));
}

/**
 * A call such as `name.slice(1)`: a standard method of a string or a number, whose arguments are
 * strings or numbers too. It cannot run any of the user's code.
 */
function isPrimitiveMethodCall(
  source: Source,
  { callee, arguments: args }: TSESTree.CallExpression,
): boolean {
  if (callee.type !== "MemberExpression") return false;
  const { types } = source;
  if (!types || ![callee.object, ...args].every((it) => isTextOrNumber(source, it))) return false;
  const declarations = typeOf(types, callee)?.getSymbol()?.declarations ?? [];
  return (
    declarations.length > 0 &&
    declarations.every((it) => types.program.isSourceFileDefaultLibrary(it.getSourceFile()))
  );
}

function runsOtherCode(source: Source, node: TSESTree.Node, assumePureGetters: boolean): boolean {
  switch (node.type) {
    case "CallExpression": {
      const { callee } = node;
      const isMath = callee.type === "MemberExpression" && isGlobal(source, callee.object, "Math");
      if (isMath || isPrimitiveMethodCall(source, node)) return false;
      return !(assumePureGetters && isGetterCall(node));
    }
    case "MemberExpression":
      return isAccessor(source, node, isWriteTarget(node) ? "set" : "get");
    case "SpreadElement":
      return node.parent.type !== "ObjectExpression" || hidesCall(source, node);
    case "ArrayPattern":
    case "ClassDeclaration":
    case "ClassExpression":
    case "ForOfStatement":
    case "NewExpression":
    case "TaggedTemplateExpression":
      return true;
    default:
      return hidesCall(source, node);
  }
}

function writesTo(source: Source, node: TSESTree.Node, value: Dependencies): boolean {
  if (node.type === "Identifier") {
    const isDeclared = node.parent.type === "VariableDeclarator" && node.parent.id === node;
    return value.names.has(node.name) && (isDeclared || isWriteTarget(node));
  }
  if (node.type !== "MemberExpression" || !value.isShared || !isWriteTarget(node)) return false;
  const name = staticNameOf(node);
  if (node.computed || name === undefined || value.names.has(name)) return true;
  // A native setter may change its object's other properties, as `innerHTML` does `firstChild`.
  const owner = valuePathOf(source, node.object);
  return value.properties.some(
    (read) =>
      read.computed || staticNameOf(read) === name || valuePathOf(source, read.object) === owner,
  );
}

/**
 * The earliest position at which code can run after the node has had its effect. That is usually
 * the node's end. In a loop it is the loop's start, since the next round comes after it.
 */
function effectiveFrom(node: TSESTree.Node, root: TSESTree.Node): number {
  const { parent } = node;
  // A write happens once its right side is known.
  const isAssigned = parent?.type === "AssignmentExpression" && parent.left === node;
  let position = isAssigned ? parent.range[1] : node.range[1];
  for (let at: TSESTree.Node | undefined = node; at && at !== root.parent; at = at.parent) {
    if (isLoop(at)) position = Math.min(position, headEndOf(at));
    // The left side of a destructuring runs after the right.
    const isPattern = at.type === "AssignmentExpression" && at.left.type.endsWith("Pattern");
    const isDeclared = at.type === "VariableDeclarator" && at.id.type !== "Identifier";
    if (isPattern || isDeclared) position = Math.min(position, at.range[0]);
    // All tests of a `switch` may run before any of its statements.
    if (at.parent?.type === "SwitchCase" && at.parent.test === at) {
      position = Math.min(position, at.parent.parent.discriminant.range[1]);
    }
  }
  return position;
}

/** Where the part of a loop that runs only once ends. */
function headEndOf(loop: TSESTree.Node): number {
  if (loop.type === "ForStatement" && loop.init) return loop.init.range[1];
  const hasPlainHead =
    (loop.type === "ForOfStatement" || loop.type === "ForInStatement") &&
    loop.left.type === "VariableDeclaration" &&
    loop.left.declarations[0].id.type === "Identifier";
  return hasPlainHead ? loop.right.range[1] : loop.range[0];
}

/** Whether the two nodes are in opposite branches of one `if` or ternary. */
function exclude(one: TSESTree.Node, other: TSESTree.Node): boolean {
  let branch = one;
  while (branch.parent && !contains(branch.parent, other)) branch = branch.parent;
  const fork = branch.parent;
  const isFork = fork?.type === "IfStatement" || fork?.type === "ConditionalExpression";
  return isFork && fork.consequent === branch && !contains(fork.test, other);
}

/** Whether `code` may change the value of `expression` before one of its `uses` reads it. */
export function mayChangeBefore(
  source: Source,
  expression: TSESTree.Node,
  code: readonly TSESTree.Node[],
  uses: readonly TSESTree.Node[],
  assumePureGetters = false,
): boolean {
  const value = dependenciesOf(source, unwrap(expression));
  for (const root of code) {
    for (const node of descendantsOf(root, (parent) => !isFunction(parent))) {
      if (
        !writesTo(source, node, value) &&
        !(value.isShared && runsOtherCode(source, node, assumePureGetters))
      )
        continue;
      const from = effectiveFrom(node, root);
      // If the effect reaches back before the node, it is in a loop, and another round may take the
      // other branch.
      const isRepeated = from < node.range[1];
      // Outside a loop, a declaration's pattern runs only after its initialiser.
      const { parent } = node;
      const isPattern = parent?.type === "VariableDeclarator" && node.type.endsWith("Pattern");
      const earlier = isPattern && from === parent.range[0] ? parent.init : null;
      const isAffected = (use: TSESTree.Node): boolean =>
        use.range[0] >= from &&
        !(earlier && contains(earlier, use)) &&
        (isRepeated || !exclude(node, use));
      if (uses.some(isAffected)) return true;
    }
  }
  return false;
}
