import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, nameOf } from "../../../analysis/libraries/library.js";
import type { Role } from "../../../analysis/libraries/roles.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";

/** One operation of a chain. */
export interface Call {
  readonly role: Role;
  readonly args: readonly Snippet[];
  /** Set where the arguments are passed as one object, under these keys. */
  readonly keys?: readonly string[];
  /** Where the code that it replaces ends; comments before there are written above it. */
  readonly until?: number;
  readonly comments?: readonly Snippet[];
  /** For each argument, the code that it stands for, and the comments that were about that code. */
  readonly origins?: readonly (TSESTree.Node | undefined)[];
  readonly argumentComments?: readonly (readonly Snippet[])[];
}

/** `ofNullable(subject)` and the operations on it. */
export interface Chain {
  readonly subject: Snippet;
  readonly calls: readonly Call[];
}

const LINE_WIDTH = 100;

const TAB_WIDTH = 4;
/** The overloads of `pipe` end about here. */
const MAX_PIPED_CALLS = 18;

function widthOf(line: string): number {
  return line.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

function isOneLine(text: string): boolean {
  return !/[\n\r]/.test(text);
}

function spell({ target, imports, isChecked }: Context, role: Role): string {
  const widening = isChecked ? target.widening?.[role] : undefined;
  const name = lastSegmentOf(widening ?? nameOf(target.library, role) ?? refuse("library"));
  return target.pipe || role === "ofNullable" ? `${imports.option}.${name}` : name;
}

function printCall(
  context: Context,
  { role, args, keys, argumentComments = [] }: Call,
  indent: string,
): string {
  const { newline, indent: unit, trailingComma } = context.style;
  const name = spell(context, role);
  if (args.length === 0 && context.target.pipe) return name;
  const entries = (at: string): string[] =>
    args.map((argument, index) => {
      const comments = (argumentComments[index] ?? []).map((it) => it(at) + newline + at);
      return comments.join("") + (keys ? `${keys[index]}: ` : "") + argument(at);
    });
  const flat = entries(indent).join(", ");
  const inline = keys ? `${name}({ ${flat} })` : `${name}(${flat})`;
  const [firstLine = ""] = inline.split(/[\n\r]/);
  const fits = widthOf(indent + firstLine) + 2 <= LINE_WIDTH;
  if (isOneLine(inline) ? fits : args.length < 2) return inline;
  const inner = indent + unit;
  const [open, close] = keys ? ["({", "})"] : ["(", ")"];
  const lines = entries(inner).join(`,${newline}${inner}`);
  return `${name}${open}${newline}${inner}${lines}${trailingComma}${newline}${indent}${close}`;
}

/** Writes a chain that starts after `lead` on a line with the given indentation. */
export function printChain(
  context: Context,
  { subject, calls }: Chain,
  indent: string,
  lead = indent,
): string {
  const { target, style, imports } = context;
  if (target.pipe && calls.length > MAX_PIPED_CALLS) refuse("library");
  const inner = indent + style.indent;
  const start = (at: string): string => `${spell(context, "ofNullable")}(${subject(at)})`;
  if (calls.length === 0) return start(indent);

  const flatCalls = calls.map((call) => printCall(context, call, indent));
  const flat = !target.pipe
    ? [start(indent), ...flatCalls].join(".")
    : target.pipe === "method"
      ? `${start(indent)}.pipe(${flatCalls.join(", ")})`
      : `${imports.pipe}(${[start(indent), ...flatCalls].join(", ")})`;
  const hasComments = calls.some(({ comments }) => comments?.length);
  // As formatters do, give each step a line. A yes or no is part of a larger line, and may stay in it.
  const isShort = calls.length === 1 || /^is(Present|Empty)$/.test(calls.at(-1)?.role ?? "");
  const fits = isShort && isOneLine(flat) && widthOf(lead + flat) < LINE_WIDTH;
  const hugsBlock =
    !target.pipe && calls.length === 1 && calls[0]?.args.length === 1 && !isOneLine(flat);
  if (!hasComments && (fits || hugsBlock)) return flat;

  const onLine = (text: string): string => style.newline + inner + text;
  const lines = calls.map(
    (call) =>
      (call.comments ?? []).map((comment) => onLine(comment(inner))).join("") +
      onLine((target.pipe ? "" : ".") + printCall(context, call, inner)),
  );
  if (!target.pipe) return start(indent) + lines.join("");
  const opening =
    target.pipe === "method"
      ? `${start(indent)}.pipe(`
      : `${imports.pipe}(${onLine(start(inner))},`;
  return `${opening}${lines.join(",")}${style.trailingComma}${style.newline}${indent})`;
}
