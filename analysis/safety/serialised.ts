import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { isGlobal, variableOf } from "../syntax/bindings.js";
import { callOf, staticNameOf, unwrap, withWrappers } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";

/** Browser drivers, extensions and worker pools send the text of these functions' callbacks away. */
const RUNS_ELSEWHERE =
  /^(\$\$?eval|evaluate(All|Handle|Async|OnNewDocument|JavaScript)?|waitForFunction|addInitScript|execute(Async)?Script|executeAsync|executeJavaScript|ClientFunction|workerize|greenlet|useWorker|useWebWorkerFn)$/;
/** Too common a name to count on any object: `browser.execute(...)`, `cy.origin(...)`, `pool.exec(...)`. */
const RUNS_ELSEWHERE_ON = /^((browser|driver|client)\.execute|cy\.origin|t\.eval|\w*pool\.exec)$/i;

function nameOf(node: TSESTree.Node): string {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return inner.name;
  return (inner.type === "MemberExpression" && staticNameOf(inner)) || "";
}

function sendsArguments(source: Source, call: TSESTree.CallExpression): boolean {
  const callee = unwrap(call.callee);
  const name = nameOf(callee);
  if (RUNS_ELSEWHERE.test(name) || isGlobal(source, callee, "String")) return true;
  if (callee.type !== "MemberExpression") return false;
  const path = `${nameOf(callee.object)}.${name}`;
  return RUNS_ELSEWHERE_ON.test(path) || path === "toString.call";
}

/** Whether this use of a function takes its text. */
function takesText(source: Source, use: TSESTree.Node): boolean {
  const outer = withWrappers(use);
  const { parent } = outer;
  switch (parent?.type) {
    case "CallExpression":
      return parent.callee !== outer && sendsArguments(source, parent);
    case "MemberExpression":
      return staticNameOf(parent) === "toString" && callOf(parent) !== undefined;
    case "TemplateLiteral":
      // A tag, as of styled-components, gets the function itself.
      return parent.parent.type !== "TaggedTemplateExpression";
    case "BinaryExpression":
      return parent.operator === "+";
    case "Property": {
      // `chrome.scripting.executeScript({ func })`
      const call = parent.parent.parent;
      return call?.type === "CallExpression" && RUNS_ELSEWHERE.test(nameOf(call.callee));
    }
    default:
      return false;
  }
}

/** Whether the node lies in a function or a class that runs from its source text, without imports. */
export function runsFromSourceText(source: Source, node: TSESTree.Node): boolean {
  for (let owner = node.parent; owner; owner = owner.parent) {
    if (!isFunction(owner) && owner.type !== "ClassDeclaration") continue;
    const { parent } = withWrappers(owner);
    const name = parent?.type === "VariableDeclarator" ? parent.id : owner.id;
    const references = (name && variableOf(source, name)?.references) || [];
    const uses = [owner, ...references.map(({ identifier }) => identifier)];
    if (uses.some((use) => takesText(source, use))) return true;
  }
  return false;
}
