import type { TSESTree } from "@typescript-eslint/utils";
import { placeOf, placesChangedWith } from "../../analysis/presence/places.js";
import { certainPresenceOf } from "../../analysis/presence/presence.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { operationOf } from "../../analysis/recognition/operations.js";
import { pipeInputOf } from "../../analysis/recognition/pipes.js";
import { readsThroughGetter } from "../../analysis/safety/harmless.js";
import { callOf, staticNameOf } from "../../analysis/syntax/expressions.js";
import { pathSpelledBy } from "../../analysis/syntax/mentions.js";
import type { Path } from "../../analysis/syntax/paths.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { isWriteTarget } from "../../analysis/syntax/writes.js";

/** The Option whose value an expression takes out, as `o.get()` and `o.value` do, with no default. */
export function subjectOfGet(file: LintedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  // `o.value()` calls the value with the Option as its `this`.
  const isRead =
    node.type === "MemberExpression" && !node.optional && !callOf(node) && !isWriteTarget(node);
  const get = node.type === "CallExpression" || isRead ? operationOf(file, node) : undefined;
  const isGet = get?.role === "get" || get?.role === "getOrThrow" || get?.role === "checkedGet";
  if (!isGet || !get.library.standsForNull || !get.subject) return undefined;
  return pipeInputOf(file, get.subject) ? undefined : get.subject;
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

function touches(file: LintedFile, node: TSESTree.Node, place: Path): boolean {
  const path = pathSpelledBy(file, node);
  if (!path) return false;
  return path === place || (isWriteTarget(node) && placesChangedWith(path).has(place));
}

/** `b.owner = x` changes `a.owner` if `a` and `b` are one object. */
function mayWriteThroughAlias(subject: TSESTree.Node, nodes: readonly TSESTree.Node[]): boolean {
  const read = [...descendantsOf(subject)].filter((it) => it.type === "MemberExpression");
  const written = nodes.filter((it) => it.type === "MemberExpression").filter(isWriteTarget);
  return written
    .map(staticNameOf)
    .some((name) => read.some((it) => name === (staticNameOf(it) ?? name)));
}

export function readsOf(file: LintedFile, subject: TSESTree.Node, code: TSESTree.Node): Reads {
  const place = placeOf(file, subject);
  if (!place) return { code, gets: [], usesOtherwise: false, isSteady: false };
  const isGet = (node: TSESTree.Node): boolean => {
    const read = subjectOfGet(file, node);
    return read !== undefined && placeOf(file, read) === place;
  };
  const nodes = [...descendantsOf(code, (node) => !isGet(node))];
  const gets = nodes.filter(isGet);
  const isSteady =
    !readsThroughGetter(file, subject) &&
    !mayWriteThroughAlias(subject, nodes) &&
    gets.every((get) => certainPresenceOf(file, subjectOfGet(file, get) ?? get) === "present");
  return { code, gets, usesOtherwise: nodes.some((it) => touches(file, it, place)), isSteady };
}

/** Whether the code uses the Option, and only for its value. */
export function onlyGets({ gets, usesOtherwise }: Reads): boolean {
  return gets.length > 0 && !usesOtherwise;
}

export function ignores({ gets, usesOtherwise }: Reads): boolean {
  return gets.length === 0 && !usesOtherwise;
}
