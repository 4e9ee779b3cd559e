import type { TSESTree } from "@typescript-eslint/utils";
import { placeOf, placesChangedWith } from "../presence/places.js";
import { certainPresenceOf } from "../presence/presence.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { operationOf } from "../recognition/operations.js";
import { isAccessor } from "../rewrite/proof/accessors.js";
import { applyEdits } from "../rewrite/writing/snippets.js";
import { callbackObstacleOf } from "../safety/callback.js";
import { parameterNameFor } from "../safety/names.js";
import { textFor } from "../safety/parentheses.js";
import { textOf } from "../source.js";
import { pathSpelledBy } from "../syntax/mentions.js";
import { descendantsOf } from "../syntax/walk.js";
import { isWriteTarget } from "../syntax/writes.js";

/** The Option whose value an expression takes out, where that expression would throw for empty. */
export function subjectOfGet(file: LintedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  const get = node.type === "CallExpression" ? operationOf(file, node) : undefined;
  const isGet = get?.role === "get" || get?.role === "getOrThrow";
  return isGet && get.library.kind === "option" ? get.subject : undefined;
}

/** How a piece of code uses one Option. */
export interface Reads {
  readonly code: TSESTree.Node;
  readonly gets: readonly TSESTree.Node[];
  /** It also uses the Option in some other way. */
  readonly usesOtherwise: boolean;
  /** Each `get` is sure to see the very Option that was there at the start. */
  readonly isSteady: boolean;
}

export function readsThroughGetter(file: LintedFile, subject: TSESTree.Node): boolean {
  return [...descendantsOf(subject)].some(
    (it) => it.type === "MemberExpression" && isAccessor(file, it, "get"),
  );
}

export function readsOf(file: LintedFile, subject: TSESTree.Node, code: TSESTree.Node): Reads {
  const place = placeOf(file, subject);
  const isGet = (node: TSESTree.Node): boolean => {
    const read = subjectOfGet(file, node);
    return place !== undefined && read !== undefined && placeOf(file, read) === place;
  };
  const nodes = [...descendantsOf(code, (node) => !isGet(node))];
  const gets = nodes.filter(isGet);
  const usesOtherwise = nodes.some((node) => {
    const path = pathSpelledBy(file, node);
    return (
      path &&
      place &&
      (path === place || (isWriteTarget(node) && placesChangedWith(path).has(place)))
    );
  });
  const isSteady =
    !readsThroughGetter(file, subject) &&
    gets.every(
      (get) => certainPresenceOf(file, subjectOfGet(file, get) as TSESTree.Node) === "present",
    );
  return { code, gets, usesOtherwise, isSteady };
}

/** The code as a callback whose parameter stands for each `get`; undefined if it cannot be one. */
export function callbackOf(
  file: LintedFile,
  subject: TSESTree.Node,
  { code, gets }: Reads,
): string | undefined {
  const isReplaced = (node: TSESTree.Node): boolean => gets.includes(node);
  if (callbackObstacleOf(file, [code], { isReplaced })) return undefined;
  const name = gets.length > 0 ? parameterNameFor(subject, [code, subject], isReplaced) : "";
  const edits = gets.map(({ range }) => ({ range, text: name }));
  const body = applyEdits(textOf(file, code), edits, code.range[0]);
  return `(${name}) => ${code.type === "BlockStatement" ? body : textFor(file, code, "arrowBody", body)}`;
}
