import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { functionInView, reassignmentsOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import {
  enclosingFunction,
  type FunctionNode,
  isFunction,
  returnedBy,
} from "../syntax/functions.js";
import { namesVariable } from "../syntax/mentions.js";
import { covers, type Range } from "../syntax/ranges.js";
import { isLoop } from "../syntax/statements.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { isWriteTarget } from "../syntax/writes.js";
import { isTypeChecked } from "../types/checked-javascript.js";
import { doubt } from "./gate.js";

// To type a chain, the compiler must first type all that is in it. That can lead in a circle where
// an `if` or a ternary did not.

function nodesIn(site: TSESTree.Node, range: Range): TSESTree.Node[] {
  const overlaps = ({ range: [start, end] }: TSESTree.Node): boolean =>
    start < range[1] && range[0] < end;
  return [...descendantsOf(site.parent ?? site, overlaps)].filter((it) => covers(range, it.range));
}

/** Makes a test for the expressions that refer to the function itself: `walk`, or `this.walk`. */
function selfTestOf({ id, parent }: FunctionNode): (node: TSESTree.Node) => boolean {
  const holder = parent.type === "VariableDeclarator" ? parent.id : undefined;
  const variable = holder?.type === "Identifier" && !holder.typeAnnotation ? holder : undefined;
  const key = "key" in parent && "name" in parent.key ? parent.key.name : undefined;
  return (node) =>
    node.type === "MemberExpression"
      ? key !== undefined && staticNameOf(node)?.replace(/^#/, "") === key
      : node.type === "Identifier" &&
        (node.name === id?.name || node.name === variable?.name) &&
        namesVariable(node);
}

/**
 * Doubts a chain that uses the function whose return type it may decide. To infer that type, the
 * compiler passes over tests, assignments and a bare `return self(...)`, but not over a chain.
 */
export function requireNoCircularReturn(source: Source, site: TSESTree.Node, range: Range): void {
  const owner = enclosingFunction(site);
  if (!owner || owner.returnType || !isTypeChecked(source)) return;
  const isSelf = selfTestOf(owner);
  const reached = new Set(nodesIn(site, range));
  for (const node of reached) {
    if (isSelf(node)) return doubt("inference");
    const callee = node.type === "CallExpression" ? functionInView(source, node.callee) : undefined;
    if (!callee || callee.returnType) continue;
    for (const result of returnedBy(callee)) {
      for (const part of result ? descendantsOf(result) : []) reached.add(part);
    }
  }
}

/**
 * Doubts a chain that reads a variable which its loop assigns, as `previous` in a walk down a list.
 * The compiler may type the chain while it knows only the variable's first value.
 */
export function requireNoLoopVariable(source: Source, site: TSESTree.Node, range: Range): void {
  const loops: TSESTree.Node[] = [];
  for (let at = site.parent; at && !isFunction(at); at = at.parent) if (isLoop(at)) loops.push(at);
  if (loops.length === 0 || !isTypeChecked(source)) return;
  const isCarried = (node: TSESTree.Node): boolean => {
    const variable = isWriteTarget(node) ? undefined : variableOf(source, node);
    return (variable ? reassignmentsOf(variable) : []).some(
      ({ identifier }) =>
        // Counting does not change a type.
        identifier.parent.type !== "UpdateExpression" &&
        loops.some((loop) => contains(loop, identifier)),
    );
  };
  if (nodesIn(site, range).some(isCarried)) doubt("inference");
}
