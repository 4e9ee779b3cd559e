import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { keepsComments } from "../../analysis/safety/edits.js";
import { mayFix } from "../../analysis/safety/fixes.js";
import type { TextEdit } from "../../analysis/source.js";

type Data = Readonly<Record<string, string | number | undefined>>;

export interface Remedy<MessageId extends string> {
  /** Labels the remedy where it is a suggestion. It shares the report's data. */
  readonly messageId: MessageId;
  /** Undefined where nothing can be offered. */
  readonly edits: readonly TextEdit[] | undefined;
  /** Proven to change neither behaviour nor types: `--fix` may apply it. */
  readonly isSafe?: boolean | undefined;
}

export interface Report<MessageId extends string> {
  readonly node: TSESTree.Node;
  readonly messageId: MessageId;
  readonly data?: Data;
  readonly remedy?: Remedy<MessageId> | undefined;
}

/** The one place where a remedy becomes a fix, a suggestion or, if it would drop a comment, nothing. */
export function descriptorOf<MessageId extends string>(
  file: LintedFile,
  { node, messageId, data = {}, remedy }: Report<MessageId>,
): TSESLint.ReportDescriptor<MessageId> {
  const descriptor = { node, messageId, data };
  if (!remedy?.edits || !keepsComments(file, remedy.edits)) return descriptor;
  const { edits } = remedy;
  const fix = (): TSESLint.RuleFix[] =>
    edits.map(({ range, text }) => ({ range: [...range], text }));
  return remedy.isSafe && mayFix(file, edits)
    ? { ...descriptor, fix }
    : { ...descriptor, suggest: [{ messageId: remedy.messageId, data, fix }] };
}
