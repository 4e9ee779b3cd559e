import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { operationOf } from "../../analysis/recognition/operations.js";
import { type CallbackOptions, certainObstacleOf } from "../../analysis/safety/callback.js";
import { doubt, refuse } from "../../analysis/safety/gate.js";
import { typeFactLostBy } from "../../analysis/safety/narrowing.js";
import { type Source, type TextEdit, textOf } from "../../analysis/source.js";
import { indentAt } from "../../analysis/syntax/code-style.js";
import {
  codeEndBefore,
  codeStartFrom,
  commentsDroppedBy,
  commentsIn,
  dropsComment,
  isLineDirective,
  isUnderLineDirective,
} from "../../analysis/syntax/comments.js";
import { callOf } from "../../analysis/syntax/expressions.js";
import { rangeWithParentheses, type Slot, textFor } from "../../analysis/syntax/parentheses.js";
import { covers, type Range } from "../../analysis/syntax/ranges.js";
import { copyOf, type Snippet } from "../../analysis/syntax/snippets.js";
import type { Import } from "./imports.js";
import type { Chain, Step } from "./print.js";
import type { Target } from "./target.js";
import { Writer } from "./writer.js";

/** An edit that puts a chain in the place of old code, with the imports that the chain needs. */
export interface Replacement extends TextEdit {
  readonly imports: readonly Import[];
  /** What the steps of the chain do, where the edit holds just one chain. */
  readonly roles?: readonly Role[];
}

/** A JSDoc comment that gives a type to the code after it. */
function isTypeComment({ type, value }: TSESTree.Comment): boolean {
  return type === "Block" && /^\*[^]*@(type|satisfies)\b/.test(value);
}

/** The replacement for one range, in the making: it knows which of the old text it has copied. */
export class Draft extends Writer {
  private readonly copied: { range: Range }[] = [];

  constructor(
    source: LintedFile,
    target: Target,
    readonly range: Range,
  ) {
    super(source, target);
  }

  copy(range: Range, nodes: readonly TSESTree.Node[], edits: readonly TextEdit[] = []): Snippet {
    const { source } = this;
    const own = edits.filter((edit) => covers(range, edit.range));
    if (own.some((edit) => dropsComment(source, edit.range))) refuse("clumsy");
    this.copied.push({ range });
    return copyOf(source, range, nodes, own);
  }

  expression(node: TSESTree.Node, slot: Slot, edits: readonly TextEdit[] = []): Snippet {
    const { source } = this;
    const range = this.withCast(node);
    const copy = this.copy(range, [node], edits);
    if (range[1] > node.range[1]) return copy;
    if (slot === "arrowBody" && node.type.startsWith("JSX") && /[\n\r]/.test(textOf(source, node)))
      return this.enclosed(copy, "()");
    // Operands that stood level with the first are indented once it follows something else.
    const { text } = source;
    const secondLine = /\n([ \t]*)\S/.exec(textOf(source, node))?.[1];
    const isLevel =
      /^(Binary|Logical|Conditional)/.test(node.type) &&
      secondLine === indentAt(text, node.range[0]);
    const extra = isLevel ? this.style.indent : "";
    return (indent) => textFor(source, node, slot, copy(indent + extra));
  }

  /** The range of neighbouring statements with the comments around them. */
  extentOf(statements: readonly TSESTree.Node[]): Range {
    const { source } = this;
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
    return this.enclosed(this.copy(this.extentOf(statements), statements, edits));
  }

  /** Refuses unless the code can run in a callback. */
  requireMovable(
    code: readonly TSESTree.Node[],
    { isReplaced, allowReturn }: CallbackOptions = {},
  ): void {
    const { source, target } = this;
    // `Option.of` and the like mean the same in a callback, and need no looking into.
    const namesLibrary = (node: TSESTree.Node): boolean => {
      const operation = target.introduces ? undefined : operationOf(source, callOf(node) ?? node);
      return operation?.callee === node && !["method", "property", "tag"].includes(operation.style);
    };
    const isLeftOut = (node: TSESTree.Node): boolean =>
      Boolean(isReplaced?.(node)) || namesLibrary(node);
    const obstacle = certainObstacleOf(source, code, { allowReturn, isReplaced: isLeftOut });
    if (obstacle) refuse(obstacle);
    const lost = typeFactLostBy(source, { nodes: code, isReplaced: isLeftOut });
    if (lost) doubt(lost);
  }

  /** The range of an expression with the JSDoc cast, if any, that it starts with or stands in. */
  private withCast(node: TSESTree.Node): Range {
    const { source } = this;
    const outer = rangeWithParentheses(source, node);
    const [start] = outer;
    const before: Range = [Math.max(codeEndBefore(source, start), this.range[0]), start];
    const comment = source.text[start] === "(" ? commentsIn(source, before).at(-1) : undefined;
    return comment && isTypeComment(comment) ? [comment.range[0], outer[1]] : node.range;
  }

  /** Gives each comment that was not copied to the step that took the place of its code. */
  withComments(chain: Chain): Chain {
    const { source } = this;
    const comments = commentsDroppedBy(source, this.range, this.copied);
    if (
      comments.some((it) => isLineDirective(it) || isTypeComment(it)) ||
      isUnderLineDirective(source, this.range)
    )
      refuse("directive");
    const ownerOf = ({ range }: TSESTree.Comment): Step | undefined =>
      chain.steps.find(({ until = Infinity }) => range[0] < until) ?? chain.steps.at(-1);
    const copy = ({ range }: TSESTree.Comment): Snippet => copyOf(source, range, [], []);
    const steps = chain.steps.map((step) => {
      const own = comments.filter((comment) => ownerOf(comment) === step);
      const byArgument = (step.origins ?? []).map((origin) =>
        own.filter((comment) => origin && isAbout(source, comment, origin)),
      );
      return {
        ...step,
        comments: own.filter((comment) => !byArgument.flat().includes(comment)).map(copy),
        argumentComments: byArgument.map((list) => list.map(copy)),
      };
    });
    return { ...chain, steps };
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
