import type { TSESTree } from "@typescript-eslint/utils";
import { freeName, namesIn, wouldShadow } from "../../analysis/safety/names.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import type { Draft } from "./draft.js";

/** A callback's parameter, and the edits that put it in place of the value in the callback's code. */
export interface BoundValue {
  /** Undefined if the code does not use the value. */
  readonly name: string | undefined;
  readonly edits: readonly TextEdit[];
}

/** The names by which the chain's own code may refer to the library, inside a callback too. */
function libraryWordsOf({ library, target }: Draft): string[] {
  const { of = [], ofNullable = [], empty = [] } = library.functions;
  const roots =
    library.namespace?.names ??
    [...of, ...ofNullable, ...empty].map((it) => it.replace(/\..*/, ""));
  return [...roots, target.introduces?.name ?? ""];
}

/** The expression with its `!`, if it has one. A parameter is never absent, so it replaces both. */
export function withAssertion(use: TSESTree.Node): TSESTree.Node {
  return use.parent?.type === "TSNonNullExpression" ? use.parent : use;
}

/** The first of the names that shadows no variable, nor a global that `code` goes on to use. */
export function freeNameIn(
  draft: Draft,
  code: readonly TSESTree.Node[],
  replaced: readonly TSESTree.Node[],
  names: readonly (string | undefined)[],
): string {
  const taken = namesIn(code, (node) => replaced.includes(node));
  return freeName(
    names,
    (name) =>
      taken.has(name) ||
      libraryWordsOf(draft).includes(name) ||
      wouldShadow(draft.source, name, draft.target.node, draft.range),
  );
}

/** Puts a parameter, under the first free one of the names, in place of each of the `uses` in `code`. */
export function bindValue(
  draft: Draft,
  code: readonly TSESTree.Node[],
  uses: readonly TSESTree.Node[],
  names: readonly (string | undefined)[],
): BoundValue {
  if (uses.length === 0) return { name: undefined, edits: [] };
  const { source } = draft;
  const name = freeNameIn(draft, code, uses, names);
  const edits = uses
    .map(withAssertion)
    .filter((use) => textOf(source, use) !== name)
    .map((use): TextEdit => {
      const isShorthand = use.parent?.type === "Property" && use.parent.shorthand;
      return { range: use.range, text: isShorthand ? `${textOf(source, use)}: ${name}` : name };
    });
  return { name, edits };
}
