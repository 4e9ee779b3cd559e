import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation } from "../../analysis/recognition/operations.js";
import { pipeInputOf, pipelineOf } from "../../analysis/recognition/pipes.js";
import { ifProven, refuse } from "../../analysis/safety/gate.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import { indentAt } from "../../analysis/syntax/code-style.js";
import {
  isParenthesized,
  Precedence,
  rangeWithParentheses,
  replacementFor,
  type Slot,
  textFor,
} from "../../analysis/syntax/parentheses.js";
import { importEdits } from "./imports.js";
import { type Chain, printChain, printMember, printPiped, type Step, step } from "./print.js";
import type { Written } from "./references.js";
import type { Target } from "./target.js";
import { roleIn } from "./words.js";
import { Writer } from "./writer.js";

// Small edits to code that has an Option already. Each gives undefined where it cannot be written.

function written(
  file: LintedFile,
  target: Target,
  write: (writer: Writer) => string,
): Written | undefined {
  const writer = new Writer(file, target);
  return ifProven(() => ({ text: write(writer), imports: writer.imports }));
}

/** Puts new code in the place of a range. */
export function replaceRange(
  file: LintedFile,
  range: TextEdit["range"],
  code: Written | undefined,
): TextEdit[] | undefined {
  return code && [...importEdits(file, code.imports), { range, text: code.text }];
}

/** The text of an Option. A step of a pipe stands for that pipe as far as the step. */
export function optionText(file: LintedFile, subject: TSESTree.Node, slot: Slot): string {
  const pipe = pipeInputOf(file, subject) && subject.parent;
  if (!pipe) return textFor(file, subject, slot);
  const isLast = pipelineOf(file, pipe)?.at(-1) === subject;
  return isLast ? textOf(file, pipe) : `${file.text.slice(pipe.range[0], subject.range[1])})`;
}

/** The line break, if any, that parts an operation from its Option. */
export function breakBefore(file: LintedFile, { callee }: Target, subject: TSESTree.Node): string {
  if (callee?.type !== "MemberExpression" || callee.object !== subject) return "";
  const gap = file.text.slice(rangeWithParentheses(file, subject)[1], callee.property.range[0]);
  return /^\s+(?=\.$)/.exec(gap)?.[0] ?? "";
}

/** Steps on an Option that the code has. */
export function chainOn(file: LintedFile, subject: TSESTree.Node, steps: readonly Step[]): Chain {
  const [head, bareHead] = [
    optionText(file, subject, "receiver"),
    optionText(file, subject, "argument"),
  ];
  return { head, bareHead, subject, steps };
}

export function chainText(
  file: LintedFile,
  like: Target,
  subject: TSESTree.Node,
  steps: readonly Step[],
): Written | undefined {
  const chain = chainOn(file, subject, steps);
  const head = chain.head + (steps.length === 1 ? breakBefore(file, like, subject) : "");
  const indent = indentAt(file.text, like.node.range[0]);
  const lead = " ".repeat(like.node.loc.start.column);
  return written(file, like, (writer) => printChain(writer, { ...chain, head }, indent, lead));
}

/** Puts new code, by default a call or the like, in the place of a node. */
export function replaceNode(
  file: LintedFile,
  node: TSESTree.Node,
  code: Written | string | undefined,
  precedence: Precedence = Precedence.call,
): TextEdit[] | undefined {
  if (code === undefined) return undefined;
  const { text, imports } = typeof code === "string" ? { text: code, imports: [] } : code;
  const fitted = replacementFor(file, node, text, precedence);
  // `-x` after a minus would be a decrement.
  const merges = /^(\+\+|--)/.test(file.text.charAt(node.range[0] - 1) + fitted);
  return replaceRange(file, node.range, { text: merges ? `(${fitted})` : fitted, imports });
}

function isDotted({ style, callee }: Operation): boolean {
  const isMember = style === "method" || style === "property";
  return isMember && callee.type === "MemberExpression" && !callee.computed;
}

function removePiped(
  file: LintedFile,
  first: Operation,
  last: Operation,
  subject: TSESTree.Node,
): TextEdit[] | undefined {
  const pipe = first.node.parent as TSESTree.CallExpression;
  const pipeline = pipelineOf(file, pipe) ?? [];
  const next = pipeline[pipeline.indexOf(last.node) + 1];
  if (next) return [{ range: [first.node.range[0], next.range[0]], text: "" }];
  if (pipeline[0] === subject) return replaceNode(file, pipe, textFor(file, subject, "receiver"));
  return [{ range: [rangeWithParentheses(file, subject)[1], last.node.range[1]], text: "" }];
}

function replaceDotted(
  file: LintedFile,
  first: Operation,
  last: Operation,
  subject: TSESTree.Node,
  steps: readonly Step[],
): TextEdit[] | undefined {
  const [start, end] = [nameNodeOf(first).range[0], last.node.range[1]];
  // Parentheses in the midst of the chain open before the part that stays.
  if (first !== last && isParenthesized(file, first.node)) return undefined;
  if (steps.length === 0) {
    // Without its `?.`, the rest of the chain would run on undefined.
    if ("optional" in first.callee && first.callee.optional) return undefined;
    return [{ range: [rangeWithParentheses(file, subject)[1], end], text: "" }];
  }
  const members = written(file, first, (writer) =>
    steps
      .map(
        (it) => printMember(writer, it, indentAt(file.text, start), subject) ?? refuse("library"),
      )
      .join(`${breakBefore(file, first, subject)}.`),
  );
  return replaceRange(file, [start, end], members);
}

/** Replaces the operations from `first` to `last` of one chain, and leaves the rest as it is. */
export function replaceSteps(
  file: LintedFile,
  first: Operation,
  last: Operation,
  steps: readonly Step[],
): TextEdit[] | undefined {
  const { subject } = first;
  if (!subject) return undefined;
  if (isDotted(first) && isDotted(last)) return replaceDotted(file, first, last, subject, steps);
  if (first.style !== "piped" && last.style !== "piped") {
    return replaceNode(
      file,
      last.node,
      chainText(file, { ...first, node: last.node }, subject, steps),
    );
  }
  if (first.style !== last.style || first.node.parent !== last.node.parent) return undefined;
  if (steps.length === 0) return removePiped(file, first, last, subject);
  const [start] = first.node.range;
  const piped = written(file, first, (writer) =>
    steps.map((it) => printPiped(writer, it, indentAt(file.text, start))).join(", "),
  );
  return replaceRange(file, [start, last.node.range[1]], piped);
}

/** Calls another function or method with the same arguments. */
export function rename(file: LintedFile, operation: Operation, role: Role): TextEdit[] | undefined {
  const { callee, subject, style, args } = operation;
  if (style === "tag") return undefined;
  if (style === "method" || style === "property") {
    const form = style === "method" ? "methods" : "properties";
    const name = isDotted(operation) && new Writer(file, operation).member(form, role, subject);
    return name ? [{ range: nameNodeOf(operation).range, text: name }] : undefined;
  }
  const isUncurried = style === "function" && subject && args.length > 0;
  const reference = written(file, operation, (writer) =>
    isUncurried && !writer.isUncurried(role) ? refuse("library") : writer.reference(role),
  );
  return replaceRange(file, callee.range, reference);
}

/** A call of one of the library's constructors, or its empty constant. */
export function constructorText(
  file: LintedFile,
  near: Target,
  role: Role,
  value?: TSESTree.Node,
): Written | undefined {
  return written(file, near, (writer) =>
    writer.construct(role, value && textFor(file, value, "argument"))(""),
  );
}

export function replaceByNegation(
  file: LintedFile,
  node: TSESTree.Node,
  code: Written | undefined,
): TextEdit[] | undefined {
  return replaceNode(file, node, code && { ...code, text: `!${code.text}` }, Precedence.unary);
}

/** Puts a test of `subject` for presence, or for emptiness, in the place of `node`. */
export function testEdits(
  file: LintedFile,
  near: Target,
  node: TSESTree.Node,
  subject: TSESTree.Node,
  forPresence: boolean,
): TextEdit[] | undefined {
  const role = forPresence ? "isPresent" : roleIn(near.library, "isEmpty");
  const test = chainText(file, near, subject, [step(role ?? "isPresent")]);
  return (role ? replaceNode : replaceByNegation)(file, node, test);
}

/** `() => expression` */
export function thunkText(file: LintedFile, node: TSESTree.Node): string {
  return `() => ${textFor(file, node, "arrowBody")}`;
}
