import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { isGlobal } from "../syntax/bindings.js";
import { enclosingFunction } from "../syntax/functions.js";
import { covers, type Range } from "../syntax/ranges.js";
import { descendantsOf } from "../syntax/walk.js";

/** The `with` statements, and the functions that call `eval` directly. */
export const dynamicScopesIn = memoize((source: Source): readonly TSESTree.Node[] => {
  if (!/\b(eval|with)\s*\(/.test(source.text)) return [];
  return [...descendantsOf(source.ast)].flatMap((node): TSESTree.Node[] => {
    if (node.type === "WithStatement") return [node];
    const isEval = node.type === "CallExpression" && isGlobal(source, node.callee, "eval");
    return isEval ? [enclosingFunction(node) ?? source.ast] : [];
  });
});

export function touchesDynamicScope(source: Source, range: Range): boolean {
  return dynamicScopesIn(source).some(
    (scope) => covers(scope.range, range) || covers(range, scope.range),
  );
}
