import type { TextEdit } from "../../analysis/source.js";
import { dropsComment } from "../../analysis/syntax/comments.js";
import { unwrap } from "../../analysis/syntax/expressions.js";
import type { Snippet } from "../../analysis/syntax/snippets.js";
import { effectRoleOf, runEither } from "./adapt.js";
import type { BoundValue } from "./callbacks.js";
import type { Draft } from "./draft.js";
import type { Branches } from "./endings.js";
import { type Outcome, resultOf } from "./outcomes.js";
import { isOneLine, type Step } from "./print.js";

/** A longer call would not fit on the line of its arrow. */
const LONGEST_BARE_CALL = 70;

/** The body of a callback that runs for its effect: a lone call needs no braces. */
function effectBody(draft: Draft, outcome: Outcome, edits: readonly TextEdit[] = []): Snippet {
  const { source } = draft;
  const [first, second] = outcome;
  const lone = first?.type === "ExpressionStatement" ? first.expression : resultOf(outcome);
  if (!lone || second) return draft.block(outcome, edits);
  // Where the library passes the result on, it could be mistaken for one that matters.
  const ignoresResult = effectRoleOf(draft) !== undefined;
  const isCommented = lone !== first && dropsComment(source, draft.extentOf(outcome), [lone]);
  const text = source.text.slice(...lone.range);
  const isShort = text.length <= LONGEST_BARE_CALL && isOneLine(text);
  if (ignoresResult && isShort && !isCommented && unwrap(lone).type === "CallExpression") {
    return draft.expression(lone, "arrowBody", edits);
  }
  if (lone !== first) return draft.block(outcome, edits);
  const expression = draft.expression(lone, "arrowBody", edits);
  return draft.enclosed((indent) => expression(indent) + draft.style.semicolon);
}

/** The step that runs the branches for their effects. */
export function effectEnding(
  draft: Draft,
  { success, failure }: Branches,
  value: BoundValue,
): Step {
  draft.requireMovable(failure);
  // `caseOf` wants one type from both callbacks, which blocks give it.
  const needsBlocks = failure.length > 0 && !draft.has("ifPresentOrElse");
  const bodyOf = (outcome: Outcome, edits?: readonly TextEdit[]): Snippet =>
    needsBlocks ? draft.block(outcome, edits) : effectBody(draft, outcome, edits);
  const onEmpty = failure.length > 0 ? draft.arrow(undefined, bodyOf(failure)) : undefined;
  return runEither(draft, draft.arrow(value.name, bodyOf(success, value.edits)), onEmpty);
}
