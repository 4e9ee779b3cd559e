import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, nameOf } from "../../analysis/libraries/library.js";
import { localModuleOf } from "../../analysis/libraries/local-modules.js";
import { packageJsonIn, searchUpwards } from "../../analysis/libraries/packages.js";
import {
  declaringFileOf,
  dependenciesOf,
  ejectedCopiesFor,
  isDevDependency,
  isEjectedCopy,
  packagesListedIn,
  projectFolderOf,
} from "../../analysis/libraries/project-options.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { type LibraryName, libraryNamesOf } from "../../analysis/recognition/imported-names.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { isInside } from "../../analysis/source-files.js";
import { type Export, exportOf } from "../../analysis/syntax/imports.js";

/** What a flag or a rule option asks for. */
export interface AskedOption {
  /** The name of a row in the file's table. */
  readonly library?: string | undefined;
  /** A package, or the absolute path of a file, to import in place of the library's own module. */
  readonly runtime?: string | undefined;
}

export interface OptionChoice extends AskedOption {
  readonly library: string;
  /** Which step of {@link chooseOption} decided. */
  readonly basis: "asked" | "file" | "own" | "ejected" | "dependency" | "default";
  /** For the default: the project's other Option types, of which none could be chosen. */
  readonly rivals: readonly string[];
}

/**
 * The Option that new code in a file should use. The first that applies: the one that was asked
 * for; the one that the file imports; the project's own type or ejected copy; the only Option
 * library among the package's dependencies; the bundled runtime.
 */
export function chooseOption(file: LintedFile, asked: AskedOption = {}): OptionChoice {
  const choice = askedFor(file, asked) ?? usedBy(file) ?? ownType(file) ?? ejectedCopy(file);
  if (choice) return choice;
  const folder = projectFolderOf(file.path);
  const listed = folder === undefined ? [] : librariesAmong(file, dependenciesOf(folder));
  // Of several, a file with `import { Effect } from "effect"` is best served by effect's.
  const imported = listed.filter((name) => importsOf(file).some((it) => it.library.name === name));
  const [only, another] = imported.length > 0 ? imported : listed;
  if (only !== undefined && another === undefined) return chosen("dependency", only);

  const forDevelopment = folder === undefined ? [] : packagesListedIn(folder, "devDependencies");
  const rivals = [
    ...file.table
      .filter(({ isOwn, standsForNull }) => isOwn && standsForNull)
      .map(({ name }) => name),
    ...ejectedCopiesFor(file.path).map((path) => basename(path)),
    ...listed,
    ...librariesAmong(file, forDevelopment),
  ];
  return { ...chosen("default", PACKAGE_NAME), rivals: [...new Set(rivals)] };
}

/**
 * Whether `--fix` may add an import of the chosen Option. Nobody reads a fix before it is applied,
 * so it must not bring in a second Option type, or make production code need a dev dependency.
 */
export function mayImportUnasked(file: LintedFile, { basis, rivals }: OptionChoice): boolean {
  return basis !== "default" || (rivals.length === 0 && !isDevDependency(PACKAGE_NAME, file.path));
}

function chosen(basis: OptionChoice["basis"], library: string, runtime?: string): OptionChoice {
  return { basis, library, runtime, rivals: [] };
}

function askedFor(file: LintedFile, { library, runtime }: AskedOption): OptionChoice | undefined {
  if (runtime !== undefined) {
    return chosen("asked", library ?? libraryAt(file.table, runtime) ?? PACKAGE_NAME, runtime);
  }
  if (library === undefined) return undefined;
  const own = file.table.find(({ name, isOwn }) => isOwn && name === library);
  return chosen("asked", library, own && ownFileOf(own, file));
}

/** The team's own type that a module declares, where only the module was named. */
export function libraryAt(table: readonly Library[], runtime: string): string | undefined {
  return table.find(
    (row) => row.isOwn && (row.package === runtime || (!row.package && row.files?.test(runtime))),
  )?.name;
}

function ownFileOf(library: Library, { path }: LintedFile): string | undefined {
  return library.package === undefined ? declaringFileOf(library, path) : undefined;
}

interface Import extends LibraryName {
  readonly exported: Export;
}

/** What the file's top level imports or requires from Option libraries. */
function importsOf(file: LintedFile): Import[] {
  const binds = (statement: TSESTree.Node): boolean =>
    /^(Import|TSImportEquals|Variable)Declaration$/.test(statement.type);
  return file.ast.body
    .filter(binds)
    .flatMap((statement) => file.scopeManager.getDeclaredVariables(statement))
    .flatMap(({ identifiers }) => identifiers.flatMap((it) => exportOf(file, it) ?? []))
    .flatMap((exported) => libraryNamesOf(file, exported).map((it) => ({ ...it, exported })))
    .filter(({ library }) => library.standsForNull && !library.isUndeclared);
}

/** True of `Option` and `some`, and of the whole module; false of effect's `Effect` or `pipe`. */
function isAboutOption({ library, name }: LibraryName): boolean {
  const headOf = (qualified: string): string | undefined => qualified.split(".")[0];
  const names = [...library.types, ...Object.values(library.functions).flat()];
  return name === "" || names.some((it) => headOf(it) === headOf(name));
}

function usedBy(file: LintedFile): OptionChoice | undefined {
  const imports = importsOf(file).filter(isAboutOption);
  // A file that is moving from one to another keeps the import that can make an Option.
  const used = imports.find(({ library }) => nameOf(library, "ofNullable")) ?? imports[0];
  if (!used) return undefined;
  const { library, exported } = used;
  if (library.isOwn) return chosen("file", library.name, ownFileOf(library, file));
  if (library.name !== PACKAGE_NAME || exported.module.startsWith(`${PACKAGE_NAME}/`)) {
    return chosen("file", library.name);
  }
  // An ejected copy, or a module that passes Option on: import it as the file does.
  const module = localModuleOf(exported.module, file.path)?.path;
  if (exported.path.join(".") === "Option" || (module && isEjectedCopy(module))) {
    return chosen("file", PACKAGE_NAME, exported.module);
  }
  return chosen("file", PACKAGE_NAME, ejectedCopyFor(file.path));
}

function ownType(file: LintedFile): OptionChoice | undefined {
  const folder = projectFolderOf(file.path);
  const choices = file.table
    .filter(({ isOwn, standsForNull }) => isOwn && standsForNull)
    .flatMap((library) => {
      const home = ownFileOf(library, file);
      // A relative import must not reach into another package of a workspace.
      const isInReach =
        library.package !== undefined ||
        (home !== undefined &&
          isInside(folder ?? dirname(home), home) &&
          canImport(file.path, home));
      return isInReach ? [chosen("own", library.name, home)] : [];
    });
  return choices[0];
}

function ejectedCopy({ path }: LintedFile): OptionChoice | undefined {
  const copy = ejectedCopyFor(path);
  return copy === undefined ? undefined : chosen("ejected", PACKAGE_NAME, copy);
}

/** The nearest ejected copy in the file's package that the file is able to import. */
export function ejectedCopyFor(path: string): string | undefined {
  return ejectedCopiesFor(path).find((copy) => canImport(path, copy));
}

/**
 * Plain JavaScript may be run without a compiler, so it cannot import TypeScript. TypeScript gets
 * no types from JavaScript without declarations. CommonJS may be unable to require an ES module.
 */
function canImport(importer: string, module: string): boolean {
  if (/\.(vue|svelte)$/.test(importer)) return true;
  const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);
  if (isTypeScript(importer) !== isTypeScript(module)) {
    return isTypeScript(importer) && existsSync(module.replace(/\.([cm]?)jsx?$/, ".d.$1ts"));
  }
  const isEsm =
    /\.m[jt]s$/.test(module) ||
    (!/\.c[jt]s$/.test(module) && searchUpwards(module, packageJsonIn)?.type === "module");
  return !(isEsm && /\.c[jt]s$/.test(importer));
}

function librariesAmong({ table }: LintedFile, packages: readonly string[]): string[] {
  const rows = table.filter(
    (row) =>
      row.standsForNull && row.package !== PACKAGE_NAME && packages.includes(row.package ?? ""),
  );
  return [...new Set(rows.map(({ name }) => name))];
}
