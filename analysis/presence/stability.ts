import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import { isLoop } from "../syntax/statements.js";
import { reassignmentsOf, type Variable } from "../syntax/bindings.js";
import { enclosingFunction, isFunction } from "../syntax/functions.js";
import { contains, findAncestor } from "../syntax/walk.js";
import { isRerun, isSetBySvelte } from "./svelte-variables.js";

function ownerOf(variable: Variable): TSESTree.Node | undefined {
  const { block } = variable.scope.variableScope;
  return isFunction(block) ? block : undefined;
}

/** Whether a variable is written by code that runs at some other time than where it stands. */
const isWrittenByClosure = memoize(
  (variable: Variable): boolean =>
    isSetBySvelte(variable) ||
    reassignmentsOf(variable).some(
      ({ identifier }) =>
        enclosingFunction(identifier) !== ownerOf(variable) ||
        (!ownerOf(variable) && isRerun(identifier)),
    ),
);

/** Whether a call made by `unit` may change a variable. */
export function mayChangeInCall(variable: Variable, unit: TSESTree.Node): boolean {
  if (variable.defs[0]?.type === "ImportBinding" || isWrittenByClosure(variable)) return true;
  if (reassignmentsOf(variable).length === 0) return false;
  return !contains(unit, variable.scope.variableScope.block);
}

/** The position after which a write cannot happen again: its end, or that of a loop around it. */
function settledAfter(write: TSESTree.Node, variable: Variable): number {
  const isWrite = (node: TSESTree.Node): node is TSESTree.Node =>
    /^(Assignment|Update)Expression$|^VariableDeclarator$|Statement$/.test(node.type);
  let last = findAncestor(write, isWrite) ?? write;
  const { block } = variable.scope;
  for (let at = last.parent; at && contains(block, at); at = at.parent) {
    // Each turn of a loop has its own copy of what the loop's head declares with `const`.
    if (isLoop(at) && (at !== block || reassignmentsOf(variable).length > 0)) last = at;
  }
  return last.range[1];
}

const lastWriteOf = memoize((variable: Variable): number => {
  if (isWrittenByClosure(variable)) return Infinity;
  return variable.references
    .filter((reference) => reference.isWrite())
    .reduce((last, { identifier }) => Math.max(last, settledAfter(identifier, variable)), 0);
});

/** Whether a variable has its last value by the time that a closure is made. */
export function isSettledAt(variable: Variable, closure: TSESTree.Node): boolean {
  return lastWriteOf(variable) <= closure.range[0];
}
