import { LAZY_TWINS, type Role } from "../analysis/libraries/roles.js";
import { argumentOf, type Operation } from "../analysis/recognition/operations.js";
import { callbackObstacleOf } from "../analysis/safety/callback.js";
import { isCostly } from "../analysis/safety/cost.js";
import { wordFor } from "../rewriting/chains/references.js";
import { rename, thunkText } from "../rewriting/chains/steps.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { yielding } from "./framework/overlaps.js";

export default createRule({
  name: "no-eager-fallback",
  description: "Disallow a fallback that does real work even when the Option is present",
  preset: "recommended",
  remedy: "fix",
  options: {
    defaults: { allow: [] as string[], fix: false },
    schema: {
      allow: {
        type: "array",
        items: { type: "string" },
        description: "Functions and classes whose calls count as cheap.",
      },
      fix: { type: "boolean", description: "Let `--fix` apply the suggestion." },
    },
  },
  messages: {
    eager:
      "The argument of `{{eager}}` is evaluated even when it is not needed. Use `{{lazy}}` with a callback.",
    suspends:
      "The argument of `{{eager}}` is evaluated even when it is not needed. It cannot move into a callback: check `{{test}}` first.",
    makeLazy: "Use `{{lazy}}`.",
  },
  create({ file, options, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);
    function check(operation: Operation): void {
      const { library, role, name } = operation;
      const twin = LAZY_TWINS[role];
      const lazy = twin && wordFor(library, twin);
      const fallback = argumentOf(operation, "fallback");
      if (!twin || !lazy || !fallback || !isCostly(file, fallback, options.allow)) return;
      const obstacle = callbackObstacleOf(file, [fallback]);
      const renaming = obstacle ? undefined : rename(file, operation, twin);
      // Parentheses around a sequence stay outside the callback, where they do no harm.
      const edits = renaming && [
        ...renaming,
        { range: fallback.range, text: thunkText(file, fallback) },
      ];
      unlessClaimed([operation.node], {
        node: fallback,
        messageId: obstacle === "await" || obstacle === "yield" ? "suspends" : "eager",
        data: { eager: name, lazy, test: wordFor(library, "isPresent") },
        remedy: { messageId: "makeLazy", edits, isSafe: options.fix },
      });
    }
    const eagerRoles = Object.keys(LAZY_TWINS) as Role[];
    return { ...listeners, ...onOperation(file, eagerRoles, check, { companions: true }) };
  },
});
