import { dropsComment } from "../../../analysis/syntax/comments.js";
import { type TextEdit, textOf } from "../../../analysis/source.js";
import { unwrap } from "../../../analysis/syntax/expressions.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import { type Outcome, resultOf } from "../reading/ladder.js";
import type { Draft } from "./draft.js";
import { type Fork, moveFailure } from "./endings.js";
import type { Call } from "./layout.js";
import { effectRoleOf, has, runEither } from "./operations.js";
import { parameterFor } from "./parameter.js";

/** A longer call would not fit on the line of its arrow. */
const LONGEST_BARE_CALL = 70;

/** The body of a callback that runs for its effect: a lone call needs no braces. */
function effectBody(draft: Draft, outcome: Outcome, edits: readonly TextEdit[] = []): Snippet {
  const { context } = draft;
  const [first, second] = outcome;
  const lone = first?.type === "ExpressionStatement" ? first.expression : resultOf(outcome);
  if (!lone || second) return draft.block(outcome, edits);
  // Where the library passes the result on, it could be mistaken for one that matters.
  const ignoresResult = effectRoleOf(context) !== undefined;
  const isCommented =
    lone !== first && dropsComment(context.source, draft.extentOf(outcome), [lone]);
  const text = textOf(context.source, lone);
  const isShort = text.length <= LONGEST_BARE_CALL && !/[\n\r]/.test(text);
  if (ignoresResult && isShort && !isCommented && unwrap(lone).type === "CallExpression") {
    return draft.expression(lone, "arrowBody", edits);
  }
  if (lone !== first) return draft.block(outcome, edits);
  const expression = draft.expression(lone, "arrowBody", edits);
  return draft.braced((indent) => expression(indent) + context.style.semicolon);
}

/** The call that runs the fork's statements. */
export function effectEnding(draft: Draft, fork: Fork): Call {
  const { context } = draft;
  const { links, success, failure } = fork;
  const { name, edits } = parameterFor(draft, links, success);
  if (failure.length > 0) moveFailure(draft, fork, false);
  // `caseOf` wants one type from both callbacks, which blocks give it.
  const needsBlocks = failure.length > 0 && !has(context, "ifPresentOrElse");
  const bodyOf = (outcome: Outcome, own?: readonly TextEdit[]): Snippet =>
    needsBlocks ? draft.block(outcome, own) : effectBody(draft, outcome, own);
  const onEmpty = failure.length > 0 ? draft.arrow(undefined, bodyOf(failure)) : undefined;
  return runEither(context, draft.arrow(name, bodyOf(success, edits)), onEmpty);
}
