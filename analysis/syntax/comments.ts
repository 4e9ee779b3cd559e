import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { covers, firstIndexFrom, type Range, startingIn } from "./ranges.js";

const LINE_DIRECTIVE =
  /^[\s*/]*(@ts-(expect-error|ignore)|(es|ox)lint-disable-(next-)?line|(prettier|biome|deno-lint)-ignore|(istanbul|[cv]8) ignore|tslint:disable-(next-)?line|\$Flow[A-Z])/;

export function commentsIn(source: Source, range: Range): TSESTree.Comment[] {
  return startingIn(source.comments, range);
}

/** The comments that are lost when `range` is replaced by text that copies only `kept`. */
export function commentsDroppedBy(
  source: Source,
  range: Range,
  kept: readonly { readonly range: Range }[] = [],
): TSESTree.Comment[] {
  return commentsIn(source, range).filter(
    (comment) => !kept.some((part) => covers(part.range, comment.range)),
  );
}

export function dropsComment(
  source: Source,
  range: Range,
  kept: readonly { readonly range: Range }[] = [],
): boolean {
  return commentsDroppedBy(source, range, kept).length > 0;
}

/** Whether a comment speaks to a tool about one line, as `@ts-expect-error` does. */
export function isLineDirective(comment: TSESTree.Comment): boolean {
  return LINE_DIRECTIVE.test(comment.value);
}

/** Whether a directive outside the range governs its first or its last line. */
export function isUnderLineDirective(source: Source, [start, end]: Range): boolean {
  const { comments, text } = source;
  const before = comments[firstIndexFrom(comments, start) - 1];
  const after = comments[firstIndexFrom(comments, end)];
  const governsStart =
    before !== undefined &&
    isLineDirective(before) &&
    !/\S.*\r?\n/.test(text.slice(before.range[1], start).replace(/^\}/, ""));
  const governsEnd =
    after !== undefined &&
    isLineDirective(after) &&
    !text.slice(end, after.range[0]).includes("\n");
  return governsStart || governsEnd;
}

/** The position just past the last character before `position` that is not space or comment. */
export function codeEndBefore(source: Source, position: number): number {
  let at = position;
  for (let index = firstIndexFrom(source.comments, position) - 1; ; index--) {
    const comment = source.comments[index];
    const floor = comment?.range[1] ?? 0;
    while (at > floor && /\s/.test(source.text.charAt(at - 1))) at--;
    if (!comment || at > floor) return at;
    at = comment.range[0];
  }
}

/** The position of the first character from `position` on that is not space or comment. */
export function codeStartFrom(source: Source, position: number): number {
  let at = position;
  for (let index = firstIndexFrom(source.comments, position); ; index++) {
    while (/\s/.test(source.text.charAt(at))) at++;
    const comment = source.comments[index];
    if (comment?.range[0] !== at) return at;
    at = comment.range[1];
  }
}

/** Whether the comments of a file ask Flow to check it. */
export function hasFlowPragma(comments: readonly { readonly value: string }[]): boolean {
  return comments.some(({ value }) => /^[\s*]*@flow\b/m.test(value));
}
