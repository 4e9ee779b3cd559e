import type { Improvement } from "../../rewriting/idioms/improvement.js";
import { withImportsInUse } from "../../rewriting/chains/unused-imports.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Report } from "./reports.js";

/** The label of an improvement where it is only a suggestion. */
export const IMPROVE = { improve: "Use {{better}}." } as const;

/** Reports what a finder has found, if anything. Gives whether it did. */
export function improver<MessageId extends string>(
  file: LintedFile,
  report: (report: Report<MessageId | "improve">) => void,
): (messageId: MessageId, found: Improvement | undefined) => boolean {
  return (messageId, found) => {
    if (!found) return false;
    const { node, better, isSafe } = found;
    const edits = found.edits && withImportsInUse(file, found.edits);
    report({ node, messageId, data: { better }, remedy: { messageId: "improve", edits, isSafe } });
    return true;
  };
}
