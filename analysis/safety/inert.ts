import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { reassignmentsOf, type Variable, variableOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { isFunction, thisOwnerOf } from "../syntax/functions.js";
import { contains } from "../syntax/walk.js";

const CONSTANT_GLOBALS = new Set(["undefined", "NaN", "Infinity"]);

/**
 * Whether an expression can be evaluated early or needlessly: it has no effect, cannot throw,
 * and no code that runs in between can change its value.
 */
export function isInert(source: Source, node: TSESTree.Node): boolean {
  return isBuiltFrom(node, (leaf) => {
    if (leaf.type === "ThisExpression") return !isInDerivedConstructor(leaf);
    if (leaf.type !== "Identifier") return false;
    const variable = variableOf(source, leaf);
    if (!variable) return CONSTANT_GLOBALS.has(leaf.name);
    return reassignmentsOf(variable).length === 0 && isInitializedAt(variable, leaf);
  });
}

/**
 * Whether the node is made only of literals, functions, arrays, objects and parts that `accepts`
 * takes.
 */
function isBuiltFrom(node: TSESTree.Node, accepts: (leaf: TSESTree.Node) => boolean): boolean {
  const inner = unwrap(node);
  switch (inner.type) {
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "Literal":
      return true;
    case "TemplateLiteral":
      return inner.expressions.length === 0;
    case "UnaryExpression":
      if (inner.operator === "!" || inner.operator === "void") {
        return isBuiltFrom(inner.argument, accepts);
      }
      return inner.operator === "-" && isNumeral(inner.argument);
    case "ArrayExpression":
      return inner.elements.every((element) => !element || isBuiltFrom(element, accepts));
    case "ObjectExpression":
      return inner.properties.every(
        (entry) =>
          entry.type === "Property" && !entry.computed && isBuiltFrom(entry.value, accepts),
      );
    default:
      return accepts(inner);
  }
}

function isNumeral(node: TSESTree.Node): boolean {
  return node.type === "Literal" && ["number", "bigint"].includes(typeof node.value);
}

/** In the constructor of a derived class, `this` throws until `super()` has run. */
function isInDerivedConstructor(node: TSESTree.Node): boolean {
  const member = thisOwnerOf(node).parent;
  if (member?.type !== "MethodDefinition" || member.kind !== "constructor") return false;
  return member.parent.parent.superClass !== null;
}

/** Whether reading the variable at `use` is sure not to throw a ReferenceError. */
export function isInitializedAt(variable: Variable, use: TSESTree.Node): boolean {
  const definition = variable.defs.find(({ type }) => type !== "Type");
  switch (definition?.type) {
    case "CatchClause":
      return true;
    case "FunctionName":
      return definition.node.type !== "TSDeclareFunction";
    case "Parameter":
      return definition.node.params.every(
        (parameter) => !contains(parameter, use) || parameter.range[0] > definition.name.range[0],
      );
    case "Variable":
      if (definition.parent.declare) return false;
      return definition.parent.kind === "var" || runsBefore(definition.node, use);
    default:
      return false;
  }
}

function runsBefore(declarator: TSESTree.VariableDeclarator, use: TSESTree.Node): boolean {
  const declaration = declarator.parent;
  const { parent } = declaration;
  const block = parent.type === "ExportNamedDeclaration" ? parent.parent : parent;
  // A jump to a later case skips the declaration.
  if (!contains(block, use)) return false;
  if ("right" in block && contains(block.right as TSESTree.Node, use)) return false;
  let outermost: TSESTree.Node | undefined;
  for (let at: TSESTree.Node | undefined = use; at && at !== block; at = at.parent) {
    if (isFunction(at)) outermost = at;
  }
  if (outermost?.type !== "FunctionDeclaration") return declarator.range[1] <= use.range[0];
  // A hoisted function may be called by any code that runs before the declaration.
  return declarator.range[1] <= firstCallIn(block);
}

/** Where the first statement that may run other code starts. */
const firstCallIn = memoize((block: TSESTree.Node): number => {
  if (block.type !== "Program" && block.type !== "BlockStatement") return 0;
  // Imports run first wherever they stand, and a project's own module may import this one back.
  if (block.body.some(loadsOwnModule)) return 0;
  return block.body.find((statement) => !runsNothing(statement))?.range[0] ?? Infinity;
});

function loadsOwnModule(statement: TSESTree.Node): boolean {
  if (!("source" in statement) || statement.source?.type !== "Literal") return false;
  const isErased = "importKind" in statement && statement.importKind === "type";
  return !isErased && /^([.#~/]|@\/)/.test(String(statement.source.value));
}

function runsNothing(statement: TSESTree.Node): boolean {
  switch (statement.type) {
    case "ExportNamedDeclaration":
      return !statement.declaration || runsNothing(statement.declaration);
    case "ExpressionStatement":
      return statement.expression.type === "Literal";
    case "VariableDeclaration":
      return statement.declarations.every(
        ({ id, init }) => id.type === "Identifier" && (!init || isBuiltFrom(init, () => false)),
      );
    case "FunctionDeclaration":
    case "ImportDeclaration":
    case "TSDeclareFunction":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return true;
    default:
      return false;
  }
}
