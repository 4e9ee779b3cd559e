import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoLoopVariable } from "../../analysis/safety/circular-types.js";
import { refuse } from "../../analysis/safety/gate.js";
import type { Source } from "../../analysis/source.js";
import { indentAt, lineStartOf } from "../../analysis/syntax/code-style.js";
import { codeEndBefore, codeStartFrom, dropsComment } from "../../analysis/syntax/comments.js";
import { needsLeadingSemicolon } from "../../analysis/syntax/parentheses.js";
import { covers, type Range } from "../../analysis/syntax/ranges.js";
import type { Snippet } from "../../analysis/syntax/snippets.js";
import type { Draft, Replacement } from "./draft.js";
import { type Chain, printChain } from "./print.js";

/** Where the parentheses around an operand are never part of the syntax, a lone argument's aside. */
const MAY_DROP_GROUPING =
  /^(ReturnStatement|VariableDeclarator|Property|(Array|ArrowFunction|Assignment|Await|Binary|Call|Conditional|Logical|Unary)Expression)$/;
/** How much of the line after an expression is looked at to see whether a chain fits there. */
const LONGEST_REST = 200;

/** The text before and after a chain, such as `return ` or `.length`. */
export interface Surroundings {
  readonly before?: string;
  readonly after?: Snippet;
}

function print(
  draft: Draft,
  chain: Chain,
  { before = "", after }: Surroundings,
  indent: string,
  lead: string,
): string {
  const text = printChain(draft, draft.withComments(chain), indent, lead + before);
  const lastIndent = indentAt(text, text.length);
  const rest = after?.(lastIndent || indent) ?? "";
  // A read that ends a chain of one step a line is a step too.
  const isStep = rest.startsWith(".") && /[\n\r][ \t]*\..*$/.test(text);
  return before + text + (isStep ? draft.style.newline + lastIndent : "") + rest;
}

function replacementOf(
  { imports }: Draft,
  { steps }: Chain,
  range: Range,
  text: string,
): Replacement {
  return { range, text, imports, roles: steps.map(({ role }) => role) };
}

function leadOf({ source, range }: Pick<Draft, "source" | "range">): string {
  return source.text.slice(lineStartOf(source.text, range[0]), range[0]);
}

/** Takes in the parentheses that only grouped the old expression: a chain needs none. */
function withoutGrouping(source: Source, node: TSESTree.Node, range: Range): Range {
  const { parent } = node;
  const [start, end] = [codeEndBefore(source, range[0]) - 1, codeStartFrom(source, range[1]) + 1];
  const isGrouped =
    covers(range, node.range) && source.text[start] === "(" && source.text[end - 1] === ")";
  // A comment before the parentheses may be a JSDoc cast.
  const withLead: Range = [codeEndBefore(source, start), end];
  if (!isGrouped || !parent || dropsComment(source, withLead, [{ range }])) return range;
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
  around: Surroundings = {},
): Replacement {
  const { source } = draft;
  requireNoLoopVariable(source, node, draft.range);
  const range = around.before ? draft.range : withoutGrouping(source, node, draft.range);
  const lead = leadOf({ source, range });
  const rest = /^.*/.exec(source.text.slice(range[1], range[1] + LONGEST_REST))?.[0] ?? "";
  const text = print(draft, chain, around, indentAt(source.text, range[0]), lead + rest);
  if (isInsideBrackets(node) && /[\n\r]/.test(text)) refuse("clumsy");
  // As in `return(a != null)`, where nothing parted the keyword from the old text.
  const before = /[\w$]$/.test(lead) ? " " : needsLeadingSemicolon(source, node, text) ? ";" : "";
  const after = /[\w$]/.test(source.text.charAt(range[1])) ? " " : "";
  return replacementOf(draft, chain, range, before + text + after);
}

/** A block whose one statement is the chain. */
export function asBlock(draft: Draft, chain: Chain, around: Surroundings, indent: string): string {
  const statement: Snippet = (inner) =>
    print(draft, chain, around, inner, inner) + draft.style.semicolon;
  return draft.enclosed(statement)(indent);
}

/** Puts a chain in place of statements that start with `first`. */
export function asStatement(
  draft: Draft,
  first: TSESTree.Node,
  chain: Chain,
  around: Surroundings = {},
): Replacement {
  const { range, source, style } = draft;
  if (around.before?.includes("=")) requireNoLoopVariable(source, first, range);
  const indent = indentAt(source.text, range[0]);
  const { parent } = first;
  if (
    parent?.type !== "IfStatement" ||
    parent.alternate !== first ||
    parent.consequent.type !== "BlockStatement"
  ) {
    const text = print(draft, chain, around, indent, leadOf(draft)) + terminatorOf(draft);
    const guard = needsLeadingSemicolon(source, first, text) ? ";" : "";
    return replacementOf(draft, chain, range, guard + text);
  }
  // The last arm of an `else if` gets braces like the arm before it.
  const block = asBlock(draft, chain, around, indent);
  const brace = parent.consequent.range[0];
  const isOnOwnLine = lineStartOf(source.text, brace) + indent.length === brace;
  if (!isOnOwnLine || !leadOf(draft).endsWith("else "))
    return replacementOf(draft, chain, range, block);
  return replacementOf(draft, chain, [range[0] - 1, range[1]], style.newline + indent + block);
}

/** A file without semicolons still needs one where the next code would continue the chain. */
function terminatorOf({ source, style, range: [, end] }: Draft): string {
  const nextAt = codeStartFrom(source, end);
  const next = source.text.charAt(nextAt);
  const sharesLine = !/[\n\r]/.test(source.text.slice(end, nextAt)) && !/^\}?$/.test(next);
  // There the old statement ended in a semicolon that was written to guard the next line.
  const wasGuard = source.text[end - 1] === ";";
  return sharesLine || wasGuard || /[([`+\-/<]/.test(next) ? ";" : style.semicolon;
}
