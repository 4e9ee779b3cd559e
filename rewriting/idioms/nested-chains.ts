import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationOf,
} from "../../analysis/recognition/operations.js";
import { pipelineOf } from "../../analysis/recognition/pipes.js";
import { isHarmless } from "../../analysis/safety/harmless.js";
import type { TextEdit } from "../../analysis/source.js";
import { indentAt, lineStartOf, styleOf } from "../../analysis/syntax/code-style.js";
import { codeEndBefore } from "../../analysis/syntax/comments.js";
import { rangeWithParentheses, textFor } from "../../analysis/syntax/parentheses.js";
import { copyOf } from "../../analysis/syntax/snippets.js";
import { contains } from "../../analysis/syntax/walk.js";
import { isOneLine } from "../chains/print.js";
import { wordFor } from "../chains/words.js";
import { type PlainCallback, plainCallbackOf } from "./callbacks.js";
import type { Improvement } from "./improvement.js";

/** The steps that do nothing to an empty Option. */
const MOVABLE: readonly Role[] = ["map", "mapNullable", "flatMap", "filter"];

function usesParameterOf(file: LintedFile, { fn }: PlainCallback, code: TSESTree.Node): boolean {
  return file.scopeManager
    .getDeclaredVariables(fn)
    .some(({ references }) => references.some(({ identifier }) => contains(code, identifier)));
}

/** The callback, and the rest of its call, once its chain ends at `subject`. */
function shortened(
  file: LintedFile,
  flatMap: Operation,
  { fn, result }: PlainCallback,
  last: Operation,
  subject: TSESTree.Node,
): TextEdit {
  const end = flatMap.node.range[1];
  const isBare = last.style === "method" || pipelineOf(file, result)?.[0] === subject;
  const rest = textFor(file, subject, fn.body === result ? "arrowBody" : "argument");
  const opening = codeEndBefore(file, fn.range[0]);
  const arrow = file.text.slice(
    fn.range[0],
    codeEndBefore(file, rangeWithParentheses(file, result)[0]),
  );
  // What is left may fit on the line of the call.
  if (isBare && fn.body === result && isOneLine(arrow + rest) && flatMap.args.length === 1)
    return { range: [opening, end], text: `${arrow} ${rest})` };
  const [start, stop] = isBare ? result.range : [subject.range[1], last.node.range[1]];
  return { range: [start, end], text: (isBare ? rest : "") + file.text.slice(stop, end) };
}

/** The last step of the callback's chain, as it stands after the `flatMap`: on its own line if that is. */
function movedStep(file: LintedFile, flatMap: Operation, last: Operation): string {
  const isPiped = last.style === "piped";
  const [outer, inner] = isPiped
    ? [flatMap.node, last.node]
    : [nameNodeOf(flatMap), nameNodeOf(last)];
  const indent = indentAt(file.text, outer.range[0]);
  const lead = file.text.slice(lineStartOf(file.text, outer.range[0]), outer.range[0]);
  const gap = /^\s*\.?$/.test(lead) ? styleOf(file).newline + indent : isPiped ? " " : "";
  const text = copyOf(
    file,
    [inner.range[0], last.node.range[1]],
    [inner, ...last.args],
    [],
  )(indent);
  return isPiped ? `,${gap}${text}` : `${gap}.${text}`;
}

/** `flatMap(x => f(x).map(g))` is `flatMap(x => f(x)).map(g)` if `g` does not need `x`. */
export function chainInFlatMap(file: LintedFile, flatMap: Operation): Improvement | undefined {
  const { library, style } = flatMap;
  const callback = style === "method" || style === "piped" ? plainCallbackOf(flatMap) : undefined;
  const last = callback && operationOf(file, callback.result);
  if (!callback || !last?.subject || last.style !== style || last.library !== library) {
    return undefined;
  }
  if (last.callee.type === "MemberExpression" && (last.callee.computed || last.callee.optional))
    return undefined;
  const inner = MOVABLE.includes(last.role) ? argumentOf(last, "onPresent") : undefined;
  if (!inner || usesParameterOf(file, callback, inner)) return undefined;
  const { range, text } = shortened(file, flatMap, callback, last, last.subject);
  return {
    node: nameNodeOf(last),
    better: `\`${wordFor(library, last.role)}\` after the \`${flatMap.name}\`, not inside it`,
    edits: [{ range, text: text + movedStep(file, flatMap, last) }],
    // Outside, the argument is evaluated for an empty Option too.
    isSafe: isHarmless(file, inner),
  };
}
