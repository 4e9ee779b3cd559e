import type { TSESTree } from "@typescript-eslint/utils";
import { isGlobal } from "../../analysis/syntax/bindings.js";
import { methodCallOf, unwrap } from "../../analysis/syntax/expressions.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { typeOf } from "../../analysis/types/absence.js";
import type { TypedFile } from "./conversion.js";
import { hasFlag, isThenable } from "./value-types.js";

/** Whether an async function that returns the expression may have to wait for it. */
export function mayBePromise(file: TypedFile, node: TSESTree.Node): boolean {
  const inner = unwrap(node);
  const method = methodCallOf(inner);
  if (inner.type === "AwaitExpression" || (method && isGlobal(file, method.receiver, "JSON"))) {
    return false;
  }
  const type = typeOf(file.types, node);
  return !type || isThenable(file.types, type) || hasFlag(file.types, node, "Any");
}

/** `return promise` leaves a `try` or a `using` before the promise settles. `await` would not. */
export function canAwaitAt(node: TSESTree.Node): boolean {
  const fn = enclosingFunction(node);
  for (let at = node; at !== fn && at.parent; at = at.parent) {
    const { parent } = at;
    const isUsing = (it: TSESTree.Node): boolean =>
      it.type === "VariableDeclaration" && it.kind.endsWith("using");
    // Leaving a loop closes its iterator.
    if (parent.type === "TryStatement" || parent.type === "ForOfStatement") return false;
    if (parent.type === "BlockStatement" && parent.body.some(isUsing)) return false;
    if (parent.type === "CallExpression") return false;
  }
  return fn?.async ?? false;
}
