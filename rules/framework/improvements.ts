import type { Improvement } from "../../analysis/improvements/improvement.js";
import type { Report } from "./reports.js";

/** The label of an improvement where it is only a suggestion. */
export const IMPROVE = { improve: "Use {{better}}." } as const;

/** Reports what a finder has found, if anything. Gives whether it did. */
export function improver<MessageId extends string>(
  report: (report: Report<MessageId | "improve">) => void,
): (messageId: MessageId, found: Improvement | undefined) => boolean {
  return (messageId, found) => {
    if (!found) return false;
    const { node, better, edits, isSafe } = found;
    report({ node, messageId, data: { better }, remedy: { messageId: "improve", edits, isSafe } });
    return true;
  };
}
