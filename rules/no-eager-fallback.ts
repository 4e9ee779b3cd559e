import type { TSESTree } from "@typescript-eslint/utils";
import { LAZY_TWINS, type Role } from "../analysis/libraries/roles.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { argumentOf, type Operation } from "../analysis/recognition/operations.js";
import { callbackObstacleOf } from "../analysis/safety/callback.js";
import { isCostly } from "../analysis/safety/cost.js";
import type { TextEdit } from "../analysis/source.js";
import { textFor } from "../analysis/syntax/parentheses.js";
import { step } from "../rewriting/chains/print.js";
import { rename, replaceSteps, thunkText } from "../rewriting/chains/steps.js";
import { roleIn, wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { yielding } from "./framework/overlaps.js";

/** The roles that take a callback for each side, for a Result that has no lazy default. */
const FOLDS = ["fold", "foldPresentFirst", "match"] as const;
const IDENTITY = "(value) => value";

/** The role that takes the fallback of an eager operation as a callback. */
function lazyRoleFor({ library, role }: Operation): Role | undefined {
  const twin = role === "mapOrDefault" ? "orElseGet" : LAZY_TWINS[role];
  const folds = library.holdsError && role === "orElse" ? FOLDS : [];
  return twin && roleIn(library, twin, ...folds);
}

function lazyEdits(
  file: LintedFile,
  operation: Operation,
  lazy: Role,
  fallback: TSESTree.Node,
): TextEdit[] | undefined {
  const thunk = thunkText(file, fallback);
  const callback = argumentOf(operation, "onPresent");
  if (operation.role === "mapOrDefault") {
    // Elsewhere `map` would treat a null from the callback differently.
    if (!callback || operation.library.mapToNull !== "wraps") return undefined;
    const steps = [step("map", textFor(file, callback, "argument")), step(lazy, thunk)];
    return replaceSteps(file, operation, operation, steps);
  }
  if (lazy === "match") return undefined;
  if (lazy !== LAZY_TWINS[operation.role]) {
    const callbacks = lazy === "fold" ? [thunk, IDENTITY] : [IDENTITY, thunk];
    return replaceSteps(file, operation, operation, [step(lazy, ...callbacks)]);
  }
  const renaming = rename(file, operation, lazy);
  // Parentheses around a sequence stay outside the callback, where they do no harm.
  return renaming && [...renaming, { range: fallback.range, text: thunk }];
}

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
      const lazyRole = lazyRoleFor(operation);
      const fallback = argumentOf(operation, "fallback");
      if (!lazyRole || !fallback || !isCostly(file, fallback, options.allow)) return;
      const obstacle = callbackObstacleOf(file, [fallback]);
      // A React hook must run on every render, whether or not its value is needed.
      if (obstacle === "hook") return;
      const edits = obstacle ? undefined : lazyEdits(file, operation, lazyRole, fallback);
      const roles: Role[] = role === "mapOrDefault" ? ["map", lazyRole] : [lazyRole];
      const lazy = roles.map((it) => wordFor(library, it)).join("(...).");
      unlessClaimed([operation.node], {
        node: fallback,
        messageId: obstacle === "await" || obstacle === "yield" ? "suspends" : "eager",
        data: { eager: name, lazy, test: wordFor(library, "isPresent") },
        remedy: { messageId: "makeLazy", edits, isSafe: options.fix },
      });
    }
    const eagerRoles = [...Object.keys(LAZY_TWINS), "mapOrDefault"] as Role[];
    return { ...listeners, ...onOperation(file, eagerRoles, check, { companions: true }) };
  },
});
