import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Library } from "../../analysis/libraries/library.js";
import { installedPackage } from "../../analysis/libraries/packages.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { fitsVersion } from "../../analysis/libraries/table.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Operation } from "../../analysis/recognition/operations.js";

export const IMPORT_STYLES = ["esm", "cjs", "none"] as const;
export type ImportStyle = (typeof IMPORT_STYLES)[number];

/** How Option is brought into a file. */
export interface ImportOptions {
  /** A package, or the absolute path of a file, to import in place of the library's own module. */
  readonly runtime?: string | undefined;
  readonly import?: ImportStyle | undefined;
  readonly name?: string | undefined;
}

/**
 * The library that new code is written for, and the `node` where it is to stand. An operation is a
 * target too, and shows how the code there refers to its library.
 */
export interface Target
  extends Pick<Operation, "library" | "node">, Partial<Omit<Operation, "library" | "node">> {
  /**
   * Set where the new code brings Option to a place that had none. Only then may it import a
   * package that the file does not, or spell out an operation that the library lacks.
   */
  readonly introduces?: ImportOptions;
}

function isWritable({ standsForNull, isUndeclared }: Library): boolean {
  return Boolean(standsForNull) && !isUndeclared;
}

/** The libraries that chains can be written for. A team's own type goes by its own name. */
export function targetNamesIn(table: readonly Library[]): string[] {
  return [...new Set(table.filter(isWritable).map(({ name }) => name))];
}

/** The row of that name, for the release that the file would import. */
export function libraryNamed(
  { table, path }: Pick<LintedFile, "table" | "path">,
  name: string,
): Library {
  const rows = table.filter((row) => row.name === name && isWritable(row));
  const version = rows.length > 1 ? installedPackage(name, path)?.version : undefined;
  const library = rows.find((row) => fitsVersion(row, version));
  if (library) return library;
  const known = targetNamesIn(table).join(", ");
  throw new Error(`${PACKAGE_NAME}: the library "${name}" is not one of ${known}.`);
}

const RUNTIME_EXTENSIONS = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"];

/** The `runtime` option as a user wrote it: a path is made absolute, and a package stays as it is. */
export function runtimeFrom(written: string, folder: string): string {
  const path = resolve(folder, written);
  const file = RUNTIME_EXTENSIONS.map((extension) => path + extension).find((it) =>
    statSync(it, { throwIfNoEntry: false })?.isFile(),
  );
  const isPath =
    /^\.\.?[\\/]/.test(written) ||
    (file === undefined ? namesFutureFile(written, folder) : /[./\\]/.test(written));
  return isPath ? (file ?? path) : written;
}

/** Tells `src/option.ts`, before it is written, from a package such as `option.js` or an alias. */
function namesFutureFile(written: string, folder: string): boolean {
  const [first = "", ...rest] = written.split(/[\\/]/);
  if (rest.length === 0) return /^[^#].*\.[cm]?ts$/.test(written);
  return /\.[cm]?[jt]s$/.test(written) && existsSync(resolve(folder, first));
}
