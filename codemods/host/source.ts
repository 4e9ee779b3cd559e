import type { Library } from "../../analysis/libraries/library.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Types } from "../../analysis/source.js";
import { parse } from "./parse.js";

/**
 * Parses a file for the analysis. `path` is absolute, and `text` has no byte order mark. The table
 * and the types are asked for once, when first needed: both can take seconds to load.
 */
export function lintedFileOf(
  path: string,
  text: string,
  load: { table(): readonly Library[]; types(): Types | undefined },
): LintedFile {
  const { ast, comments, analyzeScopes } = parse(path, text);
  let scopeManager: LintedFile["scopeManager"] | undefined;
  let table: readonly Library[] | undefined;
  let loaded: { types: Types | undefined } | undefined;
  return {
    path,
    text,
    ast,
    comments,
    get table() {
      return (table ??= load.table());
    },
    get scopeManager() {
      return (scopeManager ??= analyzeScopes());
    },
    get types() {
      return (loaded ??= { types: load.types() }).types;
    },
  };
}
