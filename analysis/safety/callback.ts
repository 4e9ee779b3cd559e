import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { isGlobal, type Variable } from "../syntax/bindings.js";
import { staticNameOf, unwrap } from "../syntax/expressions.js";
import { enclosingFunction, isFunction } from "../syntax/functions.js";
import { exportOf } from "../syntax/imports.js";
import { isLoop } from "../syntax/statements.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { assertsForLaterCode, declaresProperty } from "./declaring-code.js";
import { typeFactLostBy } from "./narrowing.js";

export type CallbackObstacle =
  "await" | "yield" | "jump" | "hoisting" | "eval" | "hook" | "super" | "narrowing" | "assignment";

export interface CallbackOptions {
  /** Accepts the parts that the callback's parameter will replace. */
  readonly isReplaced?: (node: TSESTree.Node) => boolean;
  /** True where the caller returns what the callback returns. */
  readonly allowReturn?: boolean;
}

/** Why these expressions or statements cannot move into a synchronous arrow function, if so. */
export function callbackObstacleOf(
  source: Source,
  nodes: readonly TSESTree.Node[],
  options: CallbackOptions = {},
): CallbackObstacle | undefined {
  const { isReplaced = () => false } = options;
  return certainObstacleOf(source, nodes, options) ?? typeFactLostBy(source, { nodes, isReplaced });
}

/** The same, without the guesses at what the compiler may stop knowing. */
export function certainObstacleOf(
  source: Source,
  nodes: readonly TSESTree.Node[],
  { isReplaced = () => false, allowReturn = false }: CallbackOptions = {},
): CallbackObstacle | undefined {
  const isMoved = (node: TSESTree.Node): boolean => nodes.some((root) => contains(root, node));
  for (const root of nodes) {
    for (const node of descendantsOf(root, (at) => !isFunction(at) && !isReplaced(at))) {
      if (node.type === "ReturnStatement" && !allowReturn) return "jump";
      const obstacle = obstacleAt(source, node, isMoved);
      if (obstacle) return obstacle;
      if (assertsForLaterCode(source, node, { nodes, isReplaced })) return "narrowing";
    }
  }
  return declaresProperty(source, { nodes, isReplaced }) ? "assignment" : undefined;
}

function obstacleAt(
  source: Source,
  node: TSESTree.Node,
  isMoved: (node: TSESTree.Node) => boolean,
): CallbackObstacle | undefined {
  switch (node.type) {
    case "AwaitExpression":
      return "await";
    case "ForOfStatement":
      return node.await ? "await" : undefined;
    case "YieldExpression":
      return "yield";
    case "BreakStatement":
    case "ContinueStatement":
      return isMoved(targetOf(node)) ? undefined : "jump";
    case "ExportAllDeclaration":
    case "ExportDefaultDeclaration":
    case "ExportNamedDeclaration":
    case "FunctionDeclaration":
    case "ImportDeclaration":
    case "TSExportAssignment":
    case "TSImportEqualsDeclaration":
    case "TSModuleDeclaration":
      return "hoisting";
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "VariableDeclaration": {
      if ("kind" in node && node.kind === "await using") return "await";
      if (node.declare) return "hoisting";
      const variables = source.scopeManager.getDeclaredVariables(node);
      const stays = variables.every((variable) => staysWithin(variable, node, isMoved));
      return stays ? undefined : "hoisting";
    }
    case "CallExpression":
      if (node.callee.type === "Super") return "super";
      if (isGlobal(source, node.callee, "eval")) return "eval";
      return isHook(source, unwrap(node.callee)) ? "hook" : undefined;
    default:
      return undefined;
  }
}

function targetOf(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement): TSESTree.Node {
  const isTarget = (node: TSESTree.Node): boolean =>
    jump.label
      ? node.type === "LabeledStatement" && node.label.name === jump.label.name
      : isLoop(node) || (node.type === "SwitchStatement" && jump.type === "BreakStatement");
  let node: TSESTree.Node = jump;
  while (!isTarget(node) && node.parent) node = node.parent;
  return node;
}

/** Whether a variable means the same once the moved code has a function of its own. */
function staysWithin(
  variable: Variable,
  declaration: TSESTree.Node,
  isMoved: (node: TSESTree.Node) => boolean,
): boolean {
  const uses = variable.references.map(({ identifier }) => identifier);
  if (![...variable.identifiers, ...uses].every(isMoved)) return false;
  // Other scripts see a global.
  if (variable.scope.type === "global") return false;
  if (declaration.type !== "VariableDeclaration" || declaration.kind !== "var") return true;
  const owner = enclosingFunction(declaration);
  if (!owner) return false;
  let repeats = false;
  for (let at: TSESTree.Node = declaration; at !== owner && at.parent; at = at.parent) {
    repeats ||= isLoop(at) && !isMoved(at);
  }
  if (!repeats) return true;
  // In a loop, a `var` carries its value to the next round and is shared by all closures.
  const declarator = variable.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || !declarator.init) return false;
  const block = declarator.parent.parent;
  const isSetFirst = (use: TSESTree.Node): boolean =>
    contains(declarator.id, use) || (use.range[0] >= declarator.range[1] && contains(block, use));
  return (
    (block.type === "BlockStatement" || block.type === "ForStatement") &&
    uses.every((use) => isSetFirst(use) && enclosingFunction(use) === owner)
  );
}

/** React's naming convention, `useState(...)` or `React.useState(...)`, and its own `use(...)`. */
function isHook(source: Source, callee: TSESTree.Node): boolean {
  const member = callee.type === "MemberExpression" ? staticNameOf(callee) : undefined;
  const name = callee.type === "Identifier" ? callee.name : (member ?? "");
  return name === "use" ? exportOf(source, callee)?.module === "react" : /^use[A-Z\d]/.test(name);
}
