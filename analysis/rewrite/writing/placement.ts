import type { TSESTree } from "@typescript-eslint/utils";
import { codeStartFrom } from "../../safety/comments.js";
import type { TextEdit } from "../../source.js";
import type { Draft } from "./draft.js";
import { type Chain, printChain } from "./layout.js";
import type { Snippet } from "./snippets.js";
import { indentAt, lineStartOf } from "./style.js";

/** The text before and after a chain, such as `return ` or `.length`. */
export interface Frame {
  readonly before?: string;
  readonly after?: Snippet;
}

function print(
  draft: Draft,
  chain: Chain,
  { before = "", after }: Frame,
  indent: string,
  lead: string,
): string {
  const text = printChain(draft.context, draft.withComments(chain), indent, lead + before);
  const lastIndent = indentAt(text, text.length);
  return before + text + (after?.(lastIndent || indent) ?? "");
}

function leadOf({ context: { source }, range }: Draft): string {
  return source.text.slice(lineStartOf(source.text, range[0]), range[0]);
}

/** Puts a chain in place of an expression. A chain binds tighter than what it replaces. */
export function asExpression(draft: Draft, chain: Chain, frame: Frame = {}): TextEdit {
  const { range, context } = draft;
  const lead = leadOf(draft);
  const text = print(draft, chain, frame, indentAt(context.source.text, range[0]), lead);
  // As in `return(a != null)`, where nothing parted the keyword from the old text.
  const before = /[\w$]$/.test(lead) ? " " : "";
  const after = /[\w$]/.test(context.source.text.charAt(range[1])) ? " " : "";
  return { range, text: before + text + after };
}

/** Puts a chain in place of statements that start with `first`. */
export function asStatement(
  draft: Draft,
  first: TSESTree.Node,
  chain: Chain,
  frame: Frame = {},
): TextEdit {
  const { range, context } = draft;
  const { source, style } = context;
  const indent = indentAt(source.text, range[0]);
  const { parent } = first;
  if (
    parent?.type !== "IfStatement" ||
    parent.alternate !== first ||
    parent.consequent.type !== "BlockStatement"
  ) {
    return { range, text: print(draft, chain, frame, indent, leadOf(draft)) + terminatorOf(draft) };
  }
  // The last arm of an `else if` gets braces like the arm before it.
  const inner = indent + style.indent;
  const statement = print(draft, chain, frame, inner, inner) + style.semicolon;
  const block = draft.braced(() => statement)(indent);
  const brace = parent.consequent.range[0];
  const isOnOwnLine = lineStartOf(source.text, brace) + indent.length === brace;
  if (!isOnOwnLine || !leadOf(draft).endsWith("else ")) return { range, text: block };
  return { range: [range[0] - 1, range[1]], text: style.newline + indent + block };
}

/** A file without semicolons still needs one where the next code would continue the chain. */
function terminatorOf({ context: { source, style }, range: [, end] }: Draft): string {
  const nextAt = codeStartFrom(source, end);
  const next = source.text.charAt(nextAt);
  const sharesLine = !/[\n\r]/.test(source.text.slice(end, nextAt)) && !/^\}?$/.test(next);
  // There the old statement ended in a semicolon that was written to guard the next line.
  const wasGuard = source.text[end - 1] === ";";
  return sharesLine || wasGuard || /[([`+\-/<]/.test(next) ? ";" : style.semicolon;
}
