import type { Library } from "../libraries/library.js";
import { installedPackage } from "../libraries/packages.js";
import { PACKAGE_NAME } from "../libraries/rows/bundled.js";
import { memoize } from "../memoize.js";
import { librariesInProgram } from "../recognition/declarations.js";
import { libraryNamesOf } from "../recognition/imported-names.js";
import type { LintedFile } from "../recognition/linted-file.js";
import type { TextEdit } from "../source.js";
import { exportOf } from "../syntax/imports.js";
import { mayOrphanImport } from "./edits.js";
import { isKnownSafePlace } from "./places.js";

/** Whether the file imports a library of which neither the declarations nor the version are known. */
const usesUnknownRelease = memoize((file: LintedFile): boolean => {
  const isKnown = (library: Library): boolean =>
    library.package === undefined ||
    library.package === PACKAGE_NAME ||
    installedPackage(library.package, file.path) !== undefined ||
    (file.types !== undefined && librariesInProgram(file.table, file.types.program).has(library));
  return file.scopeManager.scopes
    .filter(({ block }) => block === file.ast)
    .flatMap(({ variables }) => variables.flatMap(({ identifiers }) => identifiers.slice(0, 1)))
    .flatMap((identifier) => libraryNamesOf(file, exportOf(file, identifier)))
    .some(({ library }) => !isKnown(library));
});

/** Whether `--fix` may apply edits whose own proofs have passed. If not, they are a suggestion. */
export function mayFix(file: LintedFile, edits: readonly TextEdit[]): boolean {
  const changes = edits.filter(({ range }) => range[0] < range[1]);
  return (
    changes.every(
      ({ range, text }) => text === file.text.slice(...range) || isKnownSafePlace(file, range),
    ) &&
    !mayOrphanImport(file, edits) &&
    !usesUnknownRelease(file)
  );
}
