import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { TextEdit } from "../../analysis/source.js";
import { wordFor } from "../chains/references.js";
import type { Step } from "../chains/steps.js";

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
  return steps.map(({ role }) => `\`${wordFor(library, role)}\``).join(" and ");
}
