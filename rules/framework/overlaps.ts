import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../../analysis/memoize.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Report } from "./reports.js";

// One mistake gives one report. Where two rules see the same mistake, the one nearer its root
// claims the node and the other gives way. A rule that is off claims nothing, so nothing is lost.

const claimsIn = memoize<LintedFile, Set<TSESTree.Node>>(() => new Set());

export function claim(file: LintedFile, node: TSESTree.Node): void {
  claimsIn(file).add(node);
}

export interface Yielding<MessageId extends string> {
  /** Reports at the end of the file, unless one of the nodes is claimed by then. */
  unlessClaimed(
    nodes: readonly (TSESTree.Node | null | undefined)[],
    report: Report<MessageId>,
  ): void;
  readonly listeners: TSESLint.RuleListener;
}

export function yielding<MessageId extends string>(
  file: LintedFile,
  report: (report: Report<MessageId>) => void,
): Yielding<MessageId> {
  const waiting: Parameters<Yielding<MessageId>["unlessClaimed"]>[] = [];
  const claims = claimsIn(file);
  return {
    unlessClaimed: (...held) => waiting.push(held),
    listeners: {
      "Program:exit"() {
        for (const [nodes, held] of waiting) {
          if (!nodes.some((node) => node && claims.has(node))) report(held);
        }
      },
    },
  };
}
