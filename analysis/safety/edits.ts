import { memoize } from "../memoize.js";
import type { Source, TextEdit } from "../source.js";
import { covers } from "../syntax/ranges.js";
import { commentsIn, isLineDirective, isUnderLineDirective } from "./comments.js";

/** Whether every comment that the edits cover stands again in their text, and keeps its meaning. */
export function keepsComments(source: Source, edits: readonly TextEdit[]): boolean {
  return edits.every(({ range, text }) => {
    const comments = commentsIn(source, range);
    const written = comments.map((comment) => source.text.slice(...comment.range));
    const occurrences = (comment: string): number => text.split(comment).length - 1;
    const areKept = written.every(
      (it) => occurrences(it) >= written.filter((other) => other === it).length,
    );
    const movesLines = text.includes("\n") || source.text.slice(...range).includes("\n");
    const isDirected = comments.some(isLineDirective) || isUnderLineDirective(source, range);
    return areKept && !(movesLines && isDirected);
  });
}

/** For each import that is used only as a value, its first use. */
const soleAnchorsOf = memoize((source: Source) =>
  source.scopeManager.scopes
    .filter(({ block }) => block === source.ast)
    .flatMap(({ variables }) => variables)
    .filter(({ defs }) => defs[0]?.type === "ImportBinding")
    .filter(({ references }) => references.every(({ isTypeReference }) => !isTypeReference))
    .flatMap(({ references }) => references.slice(0, 1).map(({ identifier }) => identifier)),
);

/**
 * Whether the edits, with the others of the same pass, could leave an import unused where that is
 * a compile error. Sparing each import's first use is enough to rule it out.
 */
export function mayOrphanImport(source: Source, edits: readonly TextEdit[]): boolean {
  if (!source.types?.program.getCompilerOptions().noUnusedLocals) return false;
  return soleAnchorsOf(source).some(({ name, range }) =>
    edits.some((edit) => covers(edit.range, range) && !edit.text.split(/[^\w$]+/).includes(name)),
  );
}
