import { librariesDeclaredIn, declaresTypeOf } from "../../analysis/libraries/declaring-files.js";
import type { Library } from "../../analysis/libraries/library.js";
import { installedPackage } from "../../analysis/libraries/packages.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { LIBRARIES, RESULTS } from "../../analysis/libraries/table.js";
import { modulesNamedIn, packageNameOf, type SourceFile } from "./sources.js";

/** A package with an Option or a Result, in one version, and the files that import it. */
export interface LibraryUse {
  readonly name: string;
  /** Undefined if it is not installed. */
  readonly version: string | undefined;
  readonly hasOption: boolean;
  /** Some file names its Result, which the rules check only under `settings.optional.results`. */
  usesResult: boolean;
  readonly files: SourceFile[];
}

function namesTypeOf(rows: readonly Library[], { text }: SourceFile): boolean {
  return rows.some(({ types }) => new RegExp(`\\b${types[0]}\\b`).test(text));
}

/** The packages of a table that the files import. */
export function librariesUsedBy(
  files: readonly SourceFile[],
  table: readonly Library[] = LIBRARIES,
): LibraryUse[] {
  const uses = new Map<string, LibraryUse>();
  for (const file of files) {
    // The plugin itself, as a config imports it, is no Option.
    const modules = modulesNamedIn(file).filter((it) => it !== PACKAGE_NAME);
    for (const name of new Set(modules.map(packageNameOf))) {
      const hasOption = table.some((row) => row.package === name && row.standsForNull);
      const results = RESULTS.filter((row) => row.package === name);
      if (!hasOption && results.length === 0) continue;
      const version = installedPackage(name, file.path)?.version;
      const key = `${name}@${version}`;
      const use = uses.get(key) ?? { name, version, hasOption, usesResult: false, files: [] };
      uses.set(key, use);
      use.files.push(file);
      use.usesResult ||= !hasOption || namesTypeOf(results, file);
    }
  }
  return [...uses.values()];
}

/** An Option that the project declares: an ejected copy, a type in the settings, or a look-alike. */
export interface OwnOption {
  readonly library: Library;
  readonly file: SourceFile;
}

export function ownOptionsIn(
  files: readonly SourceFile[],
  table: readonly Library[] = LIBRARIES,
): OwnOption[] {
  return files.flatMap((file) =>
    librariesDeclaredIn(table, file.path, file.text)
      .filter(
        (library) =>
          library.standsForNull &&
          (!library.isOwn || library.files || declaresTypeOf(library, file.text)),
      )
      // In a library's own repository every file is the library's.
      .filter((library) => library.isOwn || library.package === PACKAGE_NAME)
      .map((library) => ({ library, file })),
  );
}

export function describeUse({ name, version }: LibraryUse): string {
  return `${name === PACKAGE_NAME ? `${name}/runtime` : name} ${version ?? "(not installed)"}`;
}
