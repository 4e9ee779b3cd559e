import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, type Library, nameOf } from "../libraries/library.js";
import type { Role } from "../libraries/roles.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { nameNodeOf, type Operation } from "../recognition/operations.js";
import {
  Precedence,
  rangeWithParentheses,
  replacementFor,
  textFor,
} from "../safety/parentheses.js";
import { type TextEdit, textOf } from "../source.js";
import { mayHave, pipeAt, referenceTo, type Site, type Written } from "./references.js";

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

/** `map(f)` or `isJust`, as it follows a dot. */
function memberText(file: LintedFile, like: Site, { role, args }: Step): string | undefined {
  const { library, subject } = like;
  const method = library.methods?.[role]?.[0];
  const name = method ?? library.properties?.[role]?.[0];
  if (name === undefined || (subject && !mayHave(file, library, subject, name))) return undefined;
  return method ? `${method}(${args.join(", ")})` : name;
}

function pipedText(file: LintedFile, like: Site, { role, args }: Step): Written | undefined {
  const reference = referenceTo(file, like, role);
  const isNamedOnly = args.length === 0;
  return (
    reference &&
    (isNamedOnly ? reference : { ...reference, text: `${reference.text}(${args.join(", ")})` })
  );
}

function joined(parts: readonly (Written | undefined)[], separator: string): Written | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const text = parts.map((part) => part.text).join(separator);
  return { text, imports: parts.flatMap((part) => part.imports) };
}

/** Steps applied to an Option, in the style that the library of `like` has for them. */
export function chainText(
  file: LintedFile,
  like: Site,
  subject: TSESTree.Node,
  steps: readonly Step[],
): Written | undefined {
  const { library } = like;
  const members = steps.map((it) => memberText(file, { ...like, subject }, it));
  if (members.every((it) => it !== undefined)) {
    return { text: [textFor(file, subject, "receiver"), ...members].join("."), imports: [] };
  }
  let written: Written | undefined = { text: textFor(file, subject, "argument"), imports: [] };
  const isUncurried = ({ role, args }: Step): boolean =>
    args.length === 0 ||
    (library.uncurried?.includes(lastSegmentOf(nameOf(library, role) ?? "")) ?? true);
  if (!steps.every(isUncurried)) {
    const pipe = pipeAt(file, like);
    const parts = joined([written, ...steps.map((it) => pipedText(file, like, it))], ", ");
    return pipe && parts ? { ...parts, text: `${pipe}(${parts.text})` } : undefined;
  }
  for (const { role, args } of steps) {
    const reference = referenceTo(file, like, role);
    if (!reference || !written) return undefined;
    const all: string[] =
      library.subject === "last" ? [...args, written.text] : [written.text, ...args];
    written = {
      text: `${reference.text}(${all.join(", ")})`,
      imports: [...written.imports, ...reference.imports],
    };
  }
  return written;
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
  return [...imports, { range: node.range, text: replacementFor(file, node, text, precedence) }];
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
): TextEdit[] {
  const pipe = first.node.parent as TSESTree.CallExpression;
  if (subject.parent === pipe) {
    return [{ range: [rangeWithParentheses(file, subject)[1], last.node.range[1]], text: "" }];
  }
  const next = pipe.arguments[pipe.arguments.findIndex((it) => it === last.node) + 1];
  if (next) return [{ range: [first.node.range[0], next.range[0]], text: "" }];
  return [{ range: [rangeWithParentheses(file, subject)[1], pipe.range[1]], text: "" }];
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
  if (isDotted(first) && isDotted(last)) {
    if (steps.length === 0) {
      // Without its `?.`, the rest of the chain would run on undefined.
      const isOptional = "optional" in first.callee && first.callee.optional;
      return isOptional
        ? undefined
        : [{ range: [rangeWithParentheses(file, subject)[1], end], text: "" }];
    }
    // Parentheses in the midst of the chain open before the part that stays.
    if (first !== last && rangeWithParentheses(file, first.node)[0] !== first.node.range[0])
      return undefined;
    const members = steps.map((it) => memberText(file, first, it));
    if (members.includes(undefined)) return undefined;
    return [{ range: [nameNodeOf(first).range[0], end], text: members.join(".") }];
  }
  if (first.style !== "piped" && last.style !== "piped") {
    return replaceNode(file, last.node, chainText(file, first, subject, steps));
  }
  if (first.style !== last.style || first.node.parent !== last.node.parent) return undefined;
  if (steps.length === 0) return removePiped(file, first, last, subject);
  const written = joined(
    steps.map((it) => pipedText(file, first, it)),
    ", ",
  );
  return written && [...written.imports, { range: [first.node.range[0], end], text: written.text }];
}

/** Calls another function or method with the same arguments. */
export function rename(file: LintedFile, operation: Operation, role: Role): TextEdit[] | undefined {
  const { library, callee, subject, style } = operation;
  if (style === "tag") return undefined;
  if (style !== "method" && style !== "property") {
    const reference = referenceTo(file, operation, role);
    const isCurriedOnly = library.uncurried?.includes(nameOf(library, role) ?? "") === false;
    if (
      !reference ||
      (style === "function" && subject && operation.args.length > 0 && isCurriedOnly)
    )
      return undefined;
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
