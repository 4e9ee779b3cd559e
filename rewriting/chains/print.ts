import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import { refuse } from "../../analysis/safety/gate.js";
import type { Snippet } from "../../analysis/syntax/snippets.js";
import { at, type Code, type Writer } from "./writer.js";

/** One operation of a chain, with its arguments other than the Option. */
export interface Step {
  readonly role: Role;
  readonly args: readonly Code[];
  /** Set where the arguments are passed as one object, under these keys. */
  readonly keys?: readonly string[];
  /** Its default or its branches may differ in type, so it needs a name such as `getOrElseW`. */
  readonly isWide?: boolean;
  /** Where the code that it replaces ends; comments before there are written above it. */
  readonly until?: number | undefined;
  readonly comments?: readonly Snippet[];
  /** For each argument, the code that it stands for, and the comments that were about that code. */
  readonly origins?: readonly (TSESTree.Node | undefined)[];
  readonly argumentComments?: readonly (readonly Snippet[])[];
}

export const step = (role: Role, ...args: Code[]): Step => ({ role, args });

/** An Option and the steps on it, in no library's words. */
export interface Chain {
  /** The Option, as it is written before a dot. */
  readonly head: Code;
  /** The same as an argument, if that needs fewer parentheses. */
  readonly bareHead?: Code;
  /** The head's node, if the code has the Option already. Otherwise the head is a call that makes it. */
  readonly subject?: TSESTree.Node;
  /** The code has the Option, but no node has its type yet: the head is a call that is to give one. */
  readonly isGiven?: boolean;
  readonly steps: readonly Step[];
}

export function followedBy(chain: Chain, ...steps: readonly Step[]): Chain {
  return { ...chain, steps: [...chain.steps, ...steps] };
}

const LINE_WIDTH = 100;
const TAB_WIDTH = 4;
/** The overloads of `pipe` end about here. */
const MAX_PIPED_STEPS = 18;

function widthOf(line: string): number {
  return line.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

export function isOneLine(text: string): boolean {
  return !/[\n\r]/.test(text);
}

/** `name(arguments)`, with one argument a line where they do not fit on one. */
function printCall(
  writer: Writer,
  name: string,
  { args, keys, argumentComments = [] }: Step,
  indent: string,
): string {
  const { newline, indent: unit, trailingComma } = writer.style;
  const entries = (level: string): string[] =>
    args.map((argument, index) => {
      const comments = (argumentComments[index] ?? []).map((it) => it(level) + newline + level);
      return comments.join("") + (keys ? `${keys[index]}: ` : "") + at(argument, level);
    });
  const flat = entries(indent).join(", ");
  const inline = keys ? `${name}({ ${flat} })` : `${name}(${flat})`;
  const fits = widthOf(indent + inline) + 2 <= LINE_WIDTH;
  if (args.length === 0 || (isOneLine(inline) ? fits : args.length < 2)) return inline;
  const inner = indent + unit;
  const [open, close] = keys ? ["({", "})"] : ["(", ")"];
  const lines = entries(inner).join(`,${newline}${inner}`);
  return `${name}${open}${newline}${inner}${lines}${trailingComma}${newline}${indent}${close}`;
}

/** `map(f)` or `isJust`, as it follows a dot; undefined if the role is neither method nor property. */
export function printMember(
  writer: Writer,
  it: Step,
  indent: string,
  holder?: TSESTree.Node,
): string | undefined {
  const method = writer.member("methods", it.role, holder);
  return method
    ? printCall(writer, method, it, indent)
    : writer.member("properties", it.role, holder);
}

/** `O.map(f)` or `O.isSome`, as an argument of `pipe`. */
export function printPiped(writer: Writer, it: Step, indent: string): string {
  const name = writer.reference(it.role, it.isWide);
  return it.args.length === 0 ? name : printCall(writer, name, it, indent);
}

/** `O.map(option, f)` or `map(f, option)`. */
function printApplied(writer: Writer, it: Step, input: string, indent: string): string {
  if (it.args.length > 0 && !writer.isUncurried(it.role, it.isWide)) refuse("library");
  const name = writer.reference(it.role, it.isWide);
  const rest = printCall(writer, "", it, indent).slice(1, -1);
  if (rest === "") return `${name}(${input})`;
  if (writer.library.subject === "last") return `${name}(${rest.replace(/,?\s*$/, "")}, ${input})`;
  const gap = /^\s+/.exec(rest)?.[0];
  return `${name}(${gap ?? ""}${input},${gap ? "" : " "}${rest})`;
}

/** Writes a chain that starts after `lead` on a line with the given indentation. */
export function printChain(writer: Writer, chain: Chain, indent: string, lead = indent): string {
  const { head, bareHead = head, subject, isGiven = subject !== undefined, steps } = chain;
  const { library, style } = writer;
  const [first] = steps;
  if (!first) return at(head, indent);
  const isDotted = steps.every(
    ({ role }) =>
      writer.member("methods", role, subject) ?? writer.member("properties", role, subject),
  );
  // Outside a pipe, the callback of a curried function gets no type for its parameter.
  const needsNoPipe = first.args.length === 0 || writer.isUncurried(first.role, first.isWide);
  if (!isDotted && (!library.pipes || (isGiven && steps.length === 1 && needsNoPipe))) {
    return steps.reduce(
      (input, it) => printApplied(writer, it, input, indent),
      at(bareHead, indent),
    );
  }
  if (!isDotted && steps.length > MAX_PIPED_STEPS) refuse("library");

  const pipe = isDotted ? undefined : writer.pipe();
  const print = (it: Step, level: string): string =>
    isDotted ? `.${printMember(writer, it, level, subject)}` : printPiped(writer, it, level);
  const parts = steps.map((it) => print(it, indent));
  const flat = isDotted
    ? at(head, indent) + parts.join("")
    : pipe
      ? `${pipe}(${[at(bareHead, indent), ...parts].join(", ")})`
      : `${at(head, indent)}.pipe(${parts.join(", ")})`;
  // As formatters do, give each of three calls a line. A yes or no is part of a larger line.
  const callCount = steps.length + (isGiven ? 0 : 1);
  const isShort = callCount < 3 || /^is(Present|Empty)$/.test(steps.at(-1)?.role ?? "");
  const fits = isShort && isOneLine(flat) && widthOf(lead + flat) < LINE_WIDTH;
  const hugsBlock =
    isDotted && steps.length === 1 && (isGiven || (first.args.length === 1 && !isOneLine(flat)));
  if (!steps.some(({ comments }) => comments?.length) && (fits || hugsBlock)) return flat;

  const inner = indent + style.indent;
  const onLine = (text: string): string => style.newline + inner + text;
  const lines = steps.map(
    (it) =>
      (it.comments ?? []).map((comment) => onLine(comment(inner))).join("") +
      onLine(print(it, inner)),
  );
  if (isDotted) return at(head, indent) + lines.join("");
  const opening = pipe ? `${pipe}(${onLine(at(bareHead, inner))},` : `${at(head, indent)}.pipe(`;
  return `${opening}${lines.join(",")}${style.trailingComma}${style.newline}${indent})`;
}
