import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { librariesDeclaredIn } from "../libraries/declaring-files.js";
import type { Library } from "../libraries/library.js";
import { installedPackage } from "../libraries/packages.js";
import { PACKAGE_NAME } from "../libraries/rows/bundled.js";
import { fitsVersion } from "../libraries/table.js";
import { memoizeInFile } from "../memoize.js";
import type { Export } from "../syntax/imports.js";
import type { LintedFile } from "./linted-file.js";

/** A name as the library table spells it, such as "Maybe.of"; "" for the library's top level. */
export interface LibraryName {
  readonly library: Library;
  readonly name: string;
}

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The ejected copy or the team's own Option that a relative import leads to. */
const librariesBehind = memoizeInFile((file: LintedFile, module: string): readonly Library[] => {
  const target = resolve(dirname(file.path), module);
  const stems = [target.replace(/\.[cm]?jsx?$/, ""), resolve(target, "index")];
  const path = [target, ...stems.flatMap((stem) => EXTENSIONS.map((it) => stem + it))].find(isFile);
  return path ? librariesDeclaredIn(file.table, path, readFileSync(path, "utf8")) : [];
});

const isInstalled = memoizeInFile(
  (file: LintedFile, library: Library): boolean =>
    library.major === undefined ||
    fitsVersion(library, installedPackage(library.package ?? "", file.path)?.version),
);

function nameIn(library: Library, { module, path }: Export): string | undefined {
  for (let length = path.length; length >= 0; length--) {
    const key = length === 0 ? module : `${module}#${path.slice(0, length).join(".")}`;
    if (!Object.hasOwn(library.modules, key)) continue;
    const rest = path.slice(length);
    // The default import of a CommonJS package is the package; that of an own file, the type.
    if (length === 0 && rest[0] === "default") rest[0] = library.isOwn ? library.types[0] : "";
    return [library.modules[key], ...rest].filter(Boolean).join(".");
  }
  return undefined;
}

/** Reading another file is slow: only an own Option or one of the runtime's names is worth it. */
function mayBeLocal(file: LintedFile, [first]: readonly string[]): boolean {
  const isRuntimeType = (library: Library): boolean =>
    library.package === PACKAGE_NAME && (first === undefined || library.types.includes(first));
  return file.table.some((library) => library.isOwn ?? isRuntimeType(library));
}

/** What an export is called in the rows that claim it. */
export function libraryNamesOf(file: LintedFile, exported: Export | undefined): LibraryName[] {
  if (!exported) return [];
  const { module, path } = exported;
  if (!module.startsWith(".")) {
    return file.table.flatMap((library) => {
      const name = nameIn(library, exported);
      return name !== undefined && isInstalled(file, library) ? [{ library, name }] : [];
    });
  }
  if (!mayBeLocal(file, path)) return [];
  return librariesBehind(file, module).flatMap((library) => {
    if (!library.isOwn && library.package !== PACKAGE_NAME) return [];
    return [{ library, name: nameIn({ ...library, modules: { [module]: "" } }, exported) ?? "" }];
  });
}
