import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, nameOf } from "../../analysis/libraries/library.js";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { nameNodeOf, type Operation } from "../../analysis/recognition/operations.js";
import { pipelineOf } from "../../analysis/recognition/pipes.js";
import {
  isParenthesized,
  Precedence,
  rangeWithParentheses,
  replacementFor,
  textFor,
} from "../../analysis/syntax/parentheses.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import { mayHave, referenceTo, type Site, type Written } from "./references.js";
import {
  appliedText,
  breakBefore,
  hasUncurriedForm,
  memberText,
  methodChain,
  optionText,
  pipedChain,
  pipedSteps,
} from "./styles.js";

/** An operation to be written, with the text of its arguments other than the Option. */
export interface Step {
  readonly role: Role;
  readonly args: readonly string[];
}

export const step = (role: Role, ...args: string[]): Step => ({ role, args });

/** The first of the roles that the library has. */
export function roleIn<Wanted extends Role>(
  library: Library,
  ...roles: readonly Wanted[]
): Wanted | undefined {
  return roles.find((role) => nameOf(library, role) !== undefined);
}

/** Steps applied to an Option, in the style that the library of `like` has for them. */
export function chainText(
  file: LintedFile,
  like: Site,
  subject: TSESTree.Node,
  steps: readonly Step[],
): Written | undefined {
  const chain = methodChain(file, like, subject, steps);
  if (chain) return chain;
  const input: Written = { text: optionText(file, subject, "argument"), imports: [] };
  const isCurried = steps.some(
    ({ role, args }) => args.length > 0 && !hasUncurriedForm(like.library, role),
  );
  const piped =
    isCurried || steps.length > 1 ? pipedChain(file, like, input.text, steps) : undefined;
  // Outside a pipe, the callback of a curried function gets no type for its parameter.
  if (piped || isCurried) return piped;
  return steps.reduce<Written | undefined>((text, it) => appliedText(file, like, text, it), input);
}

/** Puts new code, by default a call or the like, in the place of a node. */
export function replaceNode(
  file: LintedFile,
  node: TSESTree.Node,
  written: Written | string | undefined,
  precedence: Precedence = Precedence.call,
): TextEdit[] | undefined {
  if (written === undefined) return undefined;
  const { text, imports } = typeof written === "string" ? { text: written, imports: [] } : written;
  const fitted = replacementFor(file, node, text, precedence);
  // `-x` after a minus would be a decrement.
  const merges = /^(\+\+|--)/.test(file.text.charAt(node.range[0] - 1) + fitted);
  return [...imports, { range: node.range, text: merges ? `(${fitted})` : fitted }];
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
  const end = last.node.range[1];
  // Parentheses in the midst of the chain open before the part that stays.
  if (first !== last && isParenthesized(file, first.node)) return undefined;
  if (steps.length === 0) {
    // Without its `?.`, the rest of the chain would run on undefined.
    if ("optional" in first.callee && first.callee.optional) return undefined;
    return [{ range: [rangeWithParentheses(file, subject)[1], end], text: "" }];
  }
  const members = steps.map((it) => memberText(file, first, it));
  if (members.includes(undefined)) return undefined;
  const text = members.join(`${breakBefore(file, first, subject)}.`);
  return [{ range: [nameNodeOf(first).range[0], end], text }];
}

/** Replaces the operations from `first` to `last` of one chain, and leaves the rest as it is. */
export function replaceSteps(
  file: LintedFile,
  first: Operation,
  last: Operation,
  steps: readonly Step[],
): TextEdit[] | undefined {
  const { subject } = first;
  const end = last.node.range[1];
  if (!subject) return undefined;
  if (isDotted(first) && isDotted(last)) return replaceDotted(file, first, last, subject, steps);
  if (first.style !== "piped" && last.style !== "piped") {
    return replaceNode(file, last.node, chainText(file, first, subject, steps));
  }
  if (first.style !== last.style || first.node.parent !== last.node.parent) return undefined;
  if (steps.length === 0) return removePiped(file, first, last, subject);
  const written = pipedSteps(file, first, steps);
  return written && [...written.imports, { range: [first.node.range[0], end], text: written.text }];
}

/** Calls another function or method with the same arguments. */
export function rename(file: LintedFile, operation: Operation, role: Role): TextEdit[] | undefined {
  const { library, callee, subject, style } = operation;
  if (style === "tag") return undefined;
  if (style !== "method" && style !== "property") {
    const reference = referenceTo(file, operation, role);
    const isUncurried = style === "function" && subject && operation.args.length > 0;
    if (!reference || (isUncurried && !hasUncurriedForm(library, role))) return undefined;
    return [...reference.imports, { range: callee.range, text: reference.text }];
  }
  const name = library[style === "method" ? "methods" : "properties"]?.[role]?.[0];
  if (!name || !subject || !isDotted(operation) || !mayHave(file, library, subject, name))
    return undefined;
  return [{ range: nameNodeOf(operation).range, text: name }];
}

/** A call of one of the library's constructors, or its empty constant. */
export function constructorText(
  file: LintedFile,
  near: Site,
  role: Role,
  value?: TSESTree.Node,
): Written | undefined {
  const reference = referenceTo(file, near, role);
  if (!reference || (role === "empty" && near.library.emptyValue === "constant")) return reference;
  return {
    ...reference,
    text: `${reference.text}(${value ? textFor(file, value, "argument") : ""})`,
  };
}

export function replaceByNegation(
  file: LintedFile,
  node: TSESTree.Node,
  written: Written | undefined,
): TextEdit[] | undefined {
  return replaceNode(
    file,
    node,
    written && { ...written, text: `!${written.text}` },
    Precedence.unary,
  );
}

/** Puts a test of `subject` for presence, or for emptiness, in the place of `node`. */
export function testEdits(
  file: LintedFile,
  site: Site,
  node: TSESTree.Node,
  subject: TSESTree.Node,
  forPresence: boolean,
): TextEdit[] | undefined {
  const role = forPresence ? "isPresent" : roleIn(site.library, "isEmpty");
  const test = chainText(file, site, subject, [step(role ?? "isPresent")]);
  return (role ? replaceNode : replaceByNegation)(file, node, test);
}

/** `() => expression` */
export function thunkText(file: LintedFile, node: TSESTree.Node): string {
  return `() => ${textFor(file, node, "arrowBody")}`;
}

const LONGEST_QUOTE = 40;

/** An expression as a message names it. */
export function describe(file: LintedFile, node: TSESTree.Node, otherwise = "This Option"): string {
  const text = node.range[1] - node.range[0] <= LONGEST_QUOTE ? textOf(file, node) : "\n";
  return /[\n`]/.test(text) ? otherwise : `\`${text}\``;
}
