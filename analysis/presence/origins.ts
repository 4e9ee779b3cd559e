import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { operationOf } from "../recognition/operations.js";
import { variableOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { certainPresenceOf } from "./presence.js";

/**
 * Whether an Option that is certainly present is so by the way it was made, as `Option.of(1)` and
 * `o.or(() => Option.of(1))` are, and not because the code has checked it.
 */
export function isPresentByConstruction(file: LintedFile, node: TSESTree.Node): boolean {
  const isPresent = (it: TSESTree.Node): boolean => certainPresenceOf(file, it) === "present";
  const pending = new Set([unwrap(node)]);
  for (const value of pending) {
    const operation = operationOf(file, value);
    if (operation) {
      if (operation.subject && isPresent(operation.subject)) pending.add(unwrap(operation.subject));
    } else if (value.type === "ConditionalExpression") {
      pending.add(unwrap(value.consequent)).add(unwrap(value.alternate));
    } else {
      const variable = variableOf(file, value);
      const writes = variable?.references.filter((it) => it.isWrite()) ?? [];
      if (writes.length === 0 || variable?.defs[0]?.type !== "Variable") return false;
      for (const { writeExpr } of writes) {
        if (!writeExpr || !isPresent(writeExpr)) return false;
        pending.add(unwrap(writeExpr));
      }
    }
  }
  return true;
}
