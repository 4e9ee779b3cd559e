import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { limitBehind } from "../../analysis/limits.js";
import { memoize } from "../../analysis/memoize.js";
import type { Context } from "./linted-file.js";

/** Set this variable, and an error in a rule stops ESLint with its stack trace. */
const THROW = "ESLINT_PLUGIN_OPTIONAL_THROW";

export const FAILURE_MESSAGES = {
  limit: `{{path}} {{cause}}, so ${PACKAGE_NAME} has not checked all of it. Split it, or ignore it in your ESLint config.`,
  failed: `{{rule}} failed on {{path}}, and has not checked all of it: {{cause}} (Run with ${THROW}=1 for the stack trace.)`,
};

interface Failures {
  /** All rules stop at a limit, since they share the analysis that met it. */
  isPastLimit: boolean;
  /** Rules that fail for the same cause give one report between them. */
  readonly causes: Set<string>;
}

const failuresIn = memoize<TSESTree.Program, Failures>(() => ({
  isPastLimit: false,
  causes: new Set(),
}));

function reportFailure(context: Context, error: unknown, node: TSESTree.Node): void {
  const limit = limitBehind(error);
  if (!limit && process.env[THROW]) throw error;
  const failures = failuresIn(context.sourceCode.ast);
  const cause = limit?.message ?? String(error);
  if (limit) failures.isPastLimit = true;
  if (failures.causes.has(cause)) return;
  failures.causes.add(cause);
  context.report({
    loc: node.loc.start,
    messageId: limit ? "limit" : "failed",
    data: { rule: context.id, path: context.filename, cause },
  });
}

/**
 * Runs a rule so that an error in it becomes one report, and ends only that rule in that file.
 * Left to ESLint, it would end the user's whole run.
 */
export function reportingFailures(
  context: Context,
  createListeners: () => TSESLint.RuleListener,
): TSESLint.RuleListener {
  const failures = failuresIn(context.sourceCode.ast);
  let hasFailed = false;
  const guard =
    (listener: (node: TSESTree.Node) => void) =>
    (node: TSESTree.Node): void => {
      try {
        if (!hasFailed && !failures.isPastLimit) listener(node);
      } catch (error) {
        hasFailed = true;
        reportFailure(context, error, node);
      }
    };
  try {
    return Object.fromEntries(
      Object.entries(createListeners()).map(([selector, listener]) => [
        selector,
        guard(listener as () => void),
      ]),
    );
  } catch (error) {
    return { Program: (node) => reportFailure(context, error, node) };
  }
}
