import type { TSESTree } from "@typescript-eslint/utils";
import { callbackObstacleOf } from "../../../analysis/safety/callback.js";
import {
  codeEndBefore,
  codeStartFrom,
  commentsDroppedBy,
  dropsComment,
  isLineDirective,
  isUnderLineDirective,
} from "../../../analysis/syntax/comments.js";
import { type Slot, textFor } from "../../../analysis/syntax/parentheses.js";
import { type Source, type TextEdit, textOf } from "../../../analysis/source.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import { copyOf, type Snippet } from "../../../analysis/syntax/snippets.js";
import { indentAt } from "../../../analysis/syntax/code-style.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";
import type { Call, Chain } from "./layout.js";

/** The replacement for one range, in the making: it knows which of the old text it has copied. */
export class Draft {
  private readonly copied: { range: Range }[] = [];

  constructor(
    readonly context: Context,
    readonly range: Range,
  ) {}

  copy(range: Range, nodes: readonly TSESTree.Node[], edits: readonly TextEdit[] = []): Snippet {
    const { source } = this.context;
    const own = edits.filter((edit) => covers(range, edit.range));
    if (own.some((edit) => dropsComment(source, edit.range))) refuse("clumsy");
    this.copied.push({ range });
    return copyOf(source, range, nodes, own);
  }

  expression(node: TSESTree.Node, slot: Slot, edits: readonly TextEdit[] = []): Snippet {
    const { source } = this.context;
    const copy = this.copy(node.range, [node], edits);
    if (slot === "arrowBody" && node.type.startsWith("JSX") && /[\n\r]/.test(textOf(source, node)))
      return this.enclosed("(", copy, ")");
    // Operands that stood level with the first are indented once it follows something else.
    const { text } = source;
    const secondLine = /\n([ \t]*)\S/.exec(textOf(source, node))?.[1];
    const isLevel =
      /^(Binary|Logical|Conditional)/.test(node.type) &&
      secondLine === indentAt(text, node.range[0]);
    const extra = isLevel ? this.context.style.indent : "";
    return (indent) => textFor(source, node, slot, copy(indent + extra));
  }

  /** The range of neighbouring statements with the comments around them. */
  extentOf(statements: readonly TSESTree.Node[]): Range {
    const { source } = this.context;
    const first = statements[0]?.range[0] ?? 0;
    const last = statements.at(-1)?.range[1] ?? 0;
    const next = codeStartFrom(source, last);
    const uncopiedIn = (range: Range): TSESTree.Comment[] =>
      commentsDroppedBy(source, range, this.copied);
    // A comment on a line of its own is about the statement that follows, if there is one.
    const endsBlock = next >= this.range[1] || source.text[next] === "}";
    const after = uncopiedIn([last, Math.min(next, this.range[1])]).filter(
      ({ range }) => endsBlock || !/[\n\r]/.test(source.text.slice(last, range[0])),
    );
    const before = uncopiedIn([codeEndBefore(source, first), first]);
    return [before[0]?.range[0] ?? first, after.at(-1)?.range[1] ?? last];
  }

  block(statements: readonly TSESTree.Node[], edits: readonly TextEdit[] = []): Snippet {
    if (statements.length === 0) return () => "{}";
    return this.braced(this.copy(this.extentOf(statements), statements, edits));
  }

  braced(content: Snippet): Snippet {
    return this.enclosed("{", content, "}");
  }

  private enclosed(open: string, content: Snippet, close: string): Snippet {
    const { newline, indent: unit } = this.context.style;
    return (indent) =>
      `${open}${newline}${indent}${unit}${content(indent + unit)}${newline}${indent}${close}`;
  }

  arrow(parameter: string | undefined, body: Snippet): Snippet {
    const isBare = parameter !== undefined && !this.context.style.wrapsParameter;
    return (indent) => `${isBare ? parameter : `(${parameter ?? ""})`} => ${body(indent)}`;
  }

  /** Refuses unless the code can run in a callback. */
  requireMovable(
    code: readonly TSESTree.Node[],
    options: { isReplaced?: (node: TSESTree.Node) => boolean; allowReturn?: boolean } = {},
  ): void {
    const { source, isChecked } = this.context;
    const obstacle = callbackObstacleOf(source, code, { ...options, isTypeChecked: isChecked });
    if (obstacle) refuse(obstacle);
  }

  /** Gives each comment that was not copied to the call that took the place of its code. */
  withComments(chain: Chain): Chain {
    const { source } = this.context;
    const comments = commentsDroppedBy(source, this.range, this.copied);
    if (comments.some(isLineDirective) || isUnderLineDirective(source, this.range))
      refuse("directive");
    const ownerOf = ({ range }: TSESTree.Comment): Call | undefined =>
      chain.calls.find(({ until = Infinity }) => range[0] < until) ?? chain.calls.at(-1);
    const copy = ({ range }: TSESTree.Comment): Snippet => copyOf(source, range, [], []);
    const calls = chain.calls.map((call) => {
      const own = comments.filter((comment) => ownerOf(comment) === call);
      const byArgument = (call.origins ?? []).map((origin) =>
        own.filter((comment) => origin && isAbout(source, comment, origin)),
      );
      return {
        ...call,
        comments: own.filter((comment) => !byArgument.flat().includes(comment)).map(copy),
        argumentComments: byArgument.map((list) => list.map(copy)),
      };
    });
    return { ...chain, calls };
  }
}

/** Whether the comment follows the code on its line, or has a line of its own above it. */
function isAbout(source: Source, { range }: TSESTree.Comment, code: TSESTree.Node): boolean {
  const previous = codeEndBefore(source, range[0]);
  const startsLine = /[\n\r]/.test(source.text.slice(previous, range[0]));
  return startsLine
    ? codeStartFrom(source, range[1]) === code.range[0]
    : previous === code.range[1];
}
