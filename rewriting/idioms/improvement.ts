import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, writableWideNames } from "../../analysis/libraries/library.js";
import { judge } from "../../analysis/safety/gate.js";
import type { Reason } from "../../analysis/safety/reasons.js";
import type { TextEdit } from "../../analysis/source.js";
import type { Draft, Replacement } from "../chains/draft.js";
import { importEdits } from "../chains/imports.js";
import type { Step } from "../chains/print.js";
import { wordFor } from "../chains/words.js";

/** A better way to write something. */
export interface Improvement {
  /** What to point at. */
  readonly node: TSESTree.Node;
  /** What to write, as a message shows it. */
  readonly better: string;
  /** Undefined where it cannot be written here. */
  readonly edits: readonly TextEdit[] | undefined;
  /** Proven to change neither behaviour nor types. */
  readonly isSafe: boolean;
}

/** "`map` and `orElse`" */
export function summaryOf(library: Library, steps: readonly Step[]): string {
  const words = steps.map(
    ({ role, isWide }) =>
      (isWide && writableWideNames(library, role)?.[0]) || wordFor(library, role),
  );
  return words.map((word) => `\`${word}\``).join(" and ") || "the Option itself";
}

/** A suggestion may leave a type for the user to mend. One that loses a narrowing is of no use. */
function allowsSuggestion(reason: Reason): boolean {
  return reason === "inference" || reason === "library";
}

/**
 * The improvement that a chain is, or undefined if `plan` is refused. If only `place` is refused,
 * there is still something to report, but no edit.
 */
export function improvementByChain(
  draft: Draft,
  node: TSESTree.Node,
  plan: () => readonly Step[] | undefined,
  place: (steps: readonly Step[]) => Replacement,
): Improvement | undefined {
  const planned = judge([plan], allowsSuggestion);
  if (typeof planned !== "object") return undefined;
  const placed = judge([() => place(planned.result)], allowsSuggestion);
  const edit = typeof placed === "object" ? placed.result : undefined;
  return {
    node,
    better: summaryOf(draft.library, planned.result),
    edits: edit && [...importEdits(draft.source, edit.imports), edit],
    isSafe: planned.isProven && typeof placed === "object" && placed.isProven,
  };
}
