import type { TSESTree } from "@typescript-eslint/utils";
import { codeEndBefore, codeStartFrom, dropsComment } from "../../../analysis/syntax/comments.js";
import type { Source, TextEdit } from "../../../analysis/source.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import { indentAt, lineStartOf } from "../../../analysis/syntax/code-style.js";
import { refuse } from "../reasons.js";
import type { Draft } from "./draft.js";
import { type Chain, printChain } from "./layout.js";

/** Where the parentheses around an operand are never part of the syntax, a lone argument's aside. */
const MAY_DROP_GROUPING =
  /^(ReturnStatement|VariableDeclarator|Property|(Array|ArrowFunction|Assignment|Await|Binary|Call|Conditional|Logical|Unary)Expression)$/;
/** How much of the line after an expression is looked at to see whether a chain fits there. */
const LONGEST_REST = 200;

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
  const rest = after?.(lastIndent || indent) ?? "";
  // A read that ends a chain of one step a line is a step too.
  const isStep = rest.startsWith(".") && /[\n\r][ \t]*\..*$/.test(text);
  return before + text + (isStep ? draft.context.style.newline + lastIndent : "") + rest;
}

function leadOf({ context: { source }, range }: Pick<Draft, "context" | "range">): string {
  return source.text.slice(lineStartOf(source.text, range[0]), range[0]);
}

/** Takes in the parentheses that only grouped the old expression: a chain needs none. */
function withoutGrouping(source: Source, node: TSESTree.Node, range: Range): Range {
  const { parent } = node;
  const [start, end] = [codeEndBefore(source, range[0]) - 1, codeStartFrom(source, range[1]) + 1];
  const isGrouped =
    covers(range, node.range) && source.text[start] === "(" && source.text[end - 1] === ")";
  // A comment before the parentheses may be a JSDoc cast.
  const around: Range = [codeEndBefore(source, start), end];
  if (!isGrouped || !parent || dropsComment(source, around, [{ range }])) return range;
  const isSoleArgument =
    parent.type === "CallExpression" && parent.callee !== node && parent.arguments.length === 1;
  return MAY_DROP_GROUPING.test(parent.type) && !isSoleArgument ? [start, end] : range;
}

/** Whether the node is an index or a part of a template, which are read as one word. */
function isInsideBrackets(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === "MemberExpression") return parent.property === node;
  const isOperand = /^(Binary|Conditional|Logical|Unary)Expression$/.test(parent?.type ?? "");
  return parent && isOperand ? isInsideBrackets(parent) : parent?.type === "TemplateLiteral";
}

/** Puts a chain in place of an expression. A chain binds tighter than what it replaces. */
export function asExpression(
  draft: Draft,
  node: TSESTree.Node,
  chain: Chain,
  frame: Frame = {},
): TextEdit {
  const { context } = draft;
  const range = frame.before ? draft.range : withoutGrouping(context.source, node, draft.range);
  const lead = leadOf({ context, range });
  const rest = /^.*/.exec(context.source.text.slice(range[1], range[1] + LONGEST_REST))?.[0] ?? "";
  const text = print(draft, chain, frame, indentAt(context.source.text, range[0]), lead + rest);
  if (isInsideBrackets(node) && /[\n\r]/.test(text)) refuse("clumsy");
  // As in `return(a != null)`, where nothing parted the keyword from the old text.
  const before = /[\w$]$/.test(lead) ? " " : "";
  const after = /[\w$]/.test(context.source.text.charAt(range[1])) ? " " : "";
  return { range, text: before + text + after };
}

/** A block whose one statement is the chain. */
export function asBlock(draft: Draft, chain: Chain, frame: Frame, indent: string): string {
  const statement: Snippet = (inner) =>
    print(draft, chain, frame, inner, inner) + draft.context.style.semicolon;
  return draft.braced(statement)(indent);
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
  const block = asBlock(draft, chain, frame, indent);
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
