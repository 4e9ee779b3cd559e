import { memoize } from "../memoize.js";
import type { Source, TextEdit, Types } from "../source.js";
import type { Variable } from "../syntax/bindings.js";
import { covers, firstIndexFrom, type Range } from "../syntax/ranges.js";
import { commentsIn, isLineDirective, isUnderLineDirective } from "../syntax/comments.js";

function repeatsComments(source: Source, { range, text }: TextEdit): boolean {
  const comments = commentsIn(source, range).map((it) => source.text.slice(...it.range));
  return comments.every(
    (comment) => text.split(comment).length > comments.filter((it) => it === comment).length,
  );
}

/**
 * Whether the range is under `@ts-expect-error`. Any edit may take the expected error away, which
 * is an error itself.
 */
function expectsError(source: Source, range: Range): boolean {
  const before = source.comments[firstIndexFrom(source.comments, range[0]) - 1];
  return Boolean(before?.value.includes("@ts-expect-error")) && isUnderLineDirective(source, range);
}

function keepsDirectives(source: Source, { range, text }: TextEdit): boolean {
  if (expectsError(source, range)) return false;
  const movesLines = text.includes("\n") || source.text.slice(...range).includes("\n");
  if (!movesLines) return true;
  return !commentsIn(source, range).some(isLineDirective) && !isUnderLineDirective(source, range);
}

/** Whether every comment that the edits cover stands again in their text, and keeps its meaning. */
export function keepsComments(source: Source, edits: readonly TextEdit[]): boolean {
  return edits
    .filter(({ range, text }) => text !== source.text.slice(...range))
    .every((edit) => repeatsComments(source, edit) && keepsDirectives(source, edit));
}

const importsOnlyUsedAsValues = memoize((source: Source) =>
  source.scopeManager.scopes
    .filter(({ block }) => block === source.ast)
    .flatMap(({ variables }) => variables)
    .filter(({ defs }) => defs[0]?.type === "ImportBinding")
    .filter(({ references }) => references.every(({ isTypeReference }) => !isTypeReference)),
);

/** The parser turns `noUnusedLocals` on in the programs that it builds, so the tsconfig is asked. */
const forbidsUnusedImports = memoize(({ ts, program }: Types): boolean => {
  const { configFilePath, noUnusedLocals } = program.getCompilerOptions();
  if (typeof configFilePath !== "string") return Boolean(noUnusedLocals);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  const config = ts.getParsedCommandLineOfConfigFile(configFilePath, undefined, host);
  return Boolean(config?.options.noUnusedLocals);
});

function mentions({ text }: TextEdit, name: string): boolean {
  return text.match(/(?<![\w$]|[^.]\.)[\w$]+/g)?.includes(name) ?? false;
}

/**
 * The imports that may be unused after these edits, if `noUnusedLocals` makes that an error. ESLint
 * applies several fixes in one pass, so no fix can count on the other uses staying. Each therefore
 * leaves the first use of an import alone.
 */
export function droppedImportsOf(source: Source, edits: readonly TextEdit[]): Variable[] {
  const isEdited = (node: { range: Range } | undefined): boolean =>
    node !== undefined && edits.some(({ range }) => covers(range, node.range));
  const dropped = importsOnlyUsedAsValues(source).filter(
    ({ name, references, identifiers }) =>
      isEdited(references[0]?.identifier) &&
      !isEdited(identifiers[0]) &&
      !edits.some((edit) => mentions(edit, name)),
  );
  return dropped.length > 0 && source.types && forbidsUnusedImports(source.types) ? dropped : [];
}

export function mayOrphanImport(source: Source, edits: readonly TextEdit[]): boolean {
  return droppedImportsOf(source, edits).length > 0;
}
