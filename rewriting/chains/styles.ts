import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, type Library, nameOf } from "../../analysis/libraries/library.js";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { pipeInputOf, pipelineOf } from "../../analysis/recognition/pipes.js";
import { rangeWithParentheses, type Slot, textFor } from "../../analysis/syntax/parentheses.js";
import { textOf } from "../../analysis/source.js";
import { dottedText } from "./layout.js";
import { mayHave, pipeAt, referenceTo, type Site, type Written } from "./references.js";
import type { Step } from "./steps.js";

// The text of steps in each style: as methods, in a pipe, and as free functions.

/** `map(f)` or `isJust`, as it follows a dot. */
export function memberText(file: LintedFile, like: Site, { role, args }: Step): string | undefined {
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

/** The steps as arguments of a `pipe`. */
export function pipedSteps(
  file: LintedFile,
  like: Site,
  steps: readonly Step[],
): Written | undefined {
  const parts = steps.map((it) => pipedText(file, like, it));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const text = parts.map((part) => part.text).join(", ");
  return { text, imports: parts.flatMap((part) => part.imports) };
}

/** The text of an Option. A step of a pipe stands for that pipe as far as the step. */
export function optionText(file: LintedFile, subject: TSESTree.Node, slot: Slot): string {
  const pipe = pipeInputOf(file, subject) && subject.parent;
  if (!pipe) return textFor(file, subject, slot);
  const isLast = pipelineOf(file, pipe)?.at(-1) === subject;
  return isLast ? textOf(file, pipe) : `${file.text.slice(pipe.range[0], subject.range[1])})`;
}

/** The line break, if any, that parts the operation at `like` from its Option. */
export function breakBefore(file: LintedFile, { callee }: Site, subject: TSESTree.Node): string {
  if (callee?.type !== "MemberExpression" || callee.object !== subject) return "";
  const gap = file.text.slice(rangeWithParentheses(file, subject)[1], callee.property.range[0]);
  return /^\s+(?=\.$)/.exec(gap)?.[0] ?? "";
}

export function methodChain(
  file: LintedFile,
  like: Site,
  subject: TSESTree.Node,
  steps: readonly Step[],
): Written | undefined {
  const members = steps.map((it) => memberText(file, { ...like, subject }, it));
  if (!members.every((it) => it !== undefined)) return undefined;
  const gap = steps.length > 0 ? breakBefore(file, like, subject) : "";
  const receiver = optionText(file, subject, "receiver") + gap;
  return { text: dottedText(file, like.node, [receiver, ...members]), imports: [] };
}

export function pipedChain(
  file: LintedFile,
  like: Site,
  input: string,
  steps: readonly Step[],
): Written | undefined {
  const pipe = pipeAt(file, like);
  const parts = pipedSteps(file, like, steps);
  return pipe && parts ? { ...parts, text: `${pipe}(${input}, ${parts.text})` } : undefined;
}

export function hasUncurriedForm(library: Library, role: Role): boolean {
  return library.uncurried?.includes(lastSegmentOf(nameOf(library, role) ?? "")) ?? true;
}

/** One step as a call of a free function: `map(o, f)` or `map(f, o)`. */
export function appliedText(
  file: LintedFile,
  like: Site,
  input: Written | undefined,
  { role, args }: Step,
): Written | undefined {
  const reference = referenceTo(file, like, role);
  if (!reference || !input) return undefined;
  const all = like.library.subject === "last" ? [...args, input.text] : [input.text, ...args];
  return {
    text: `${reference.text}(${all.join(", ")})`,
    imports: [...input.imports, ...reference.imports],
  };
}
