import type { TSESTree } from "@typescript-eslint/utils";
import { placeOf } from "../presence/places.js";
import { certainPresenceOf } from "../presence/presence.js";
import { type Test, testOf } from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { hasTypeSyntax, isNarrowed } from "../safety/narrowing.js";
import { roleIn, type Step, step } from "../spelling/steps.js";
import { pathSpelledBy } from "../syntax/mentions.js";
import type { Path } from "../syntax/paths.js";
import { descendantsOf } from "../syntax/walk.js";
import { callbackOf, type Reads, readsOf } from "./reads.js";

/** A presence test of a name or a property, perhaps with a further condition on the value. */
export interface Guard extends Test {
  readonly condition: Reads | undefined;
  /** The `filter` that the condition becomes, if there is one. */
  readonly steps: readonly Step[];
}

function plainGuardOf(file: LintedFile, node: TSESTree.Node): Test | undefined {
  const test = testOf(file, node);
  if (!test || test.operation.style === "piped" || !placeOf(file, test.subject)) return undefined;
  // A test with a known outcome is `no-constant-presence`'s to report.
  return certainPresenceOf(file, test.subject) === "unknown" ? test : undefined;
}

export function guardOf(file: LintedFile, node: TSESTree.Node): Guard | undefined {
  if (node.type !== "LogicalExpression") {
    const test = plainGuardOf(file, node);
    return test && { ...test, condition: undefined, steps: [] };
  }
  const test = node.operator === "&&" ? plainGuardOf(file, node.left) : undefined;
  if (!test?.isPositive || !roleIn(test.operation.library, "filter")) return undefined;
  const condition = readsOf(file, test.subject, node.right);
  const predicate =
    condition.gets.length > 0 &&
    !condition.usesOtherwise &&
    callbackOf(file, test.subject, condition);
  return predicate ? { ...test, condition, steps: [step("filter", predicate)] } : undefined;
}

/** Whether `code` may rely on what the guard's condition narrows, which a `filter` would hide. */
export function reliesOnCondition(
  file: LintedFile,
  { condition }: Guard,
  code: TSESTree.Node,
): boolean {
  if (!condition || !(file.types ?? hasTypeSyntax(file))) return false;
  const isGet = (node: TSESTree.Node): boolean => condition.gets.includes(node);
  const mentioned = new Set<Path | undefined>(
    [...descendantsOf(condition.code, (node) => !isGet(node))].map((node) =>
      pathSpelledBy(file, node),
    ),
  );
  return [...descendantsOf(code)].some((node) => {
    const path = node.range[0] >= condition.code.range[1] ? pathSpelledBy(file, node) : undefined;
    return path && mentioned.has(path) && ((file.types && isNarrowed(file.types, node)) ?? true);
  });
}
