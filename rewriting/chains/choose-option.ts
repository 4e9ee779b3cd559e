import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute } from "node:path";
import type { Library } from "../../analysis/libraries/library.js";
import { localModuleOf } from "../../analysis/libraries/local-modules.js";
import { installedPackage, isNativeModule } from "../../analysis/libraries/packages.js";
import {
  declaringFileOf,
  dependenciesOf,
  ejectedCopiesFor,
  isDevDependency,
  isEjectedCopy,
  packagesListedIn,
  projectFolderOf,
} from "../../analysis/libraries/project-options.js";
import { BUNDLED_MODULE, PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { type LibraryName, libraryNamesOf } from "../../analysis/recognition/imported-names.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { isInside } from "../../analysis/source-files.js";
import { type Export, exportOf } from "../../analysis/syntax/imports.js";
import { isTypeScriptPath } from "../../analysis/types/checked-javascript.js";
import { scriptsOf } from "./module-style.js";

/** What a flag or a rule option asks for. */
export interface AskedOption {
  /** The name of a row in the file's table. */
  readonly library?: string | undefined;
  /** A package, or the absolute path of a file, to import in place of the library's own module. */
  readonly runtime?: string | undefined;
}

export interface OptionChoice extends AskedOption {
  readonly library: string;
  /** Where it comes from: a package's module, or the absolute path of a file. */
  readonly origin: string;
  /** Which step of {@link chooseOption} decided. */
  readonly basis: "asked" | "file" | "own" | "ejected" | "dependency" | "default";
  /** For the default: the project's other Option types, of which none could be chosen. */
  readonly rivals: readonly string[];
}

type Choice = Pick<OptionChoice, "library" | "runtime" | "basis"> & Partial<OptionChoice>;

/**
 * The Option that new code in a file should use. The first that applies: the one that was asked
 * for; the one that the file imports; the project's own type or ejected copy; the only Option
 * library among the package's dependencies; the bundled runtime.
 */
export function chooseOption(file: LintedFile, asked: AskedOption = {}): OptionChoice {
  const choice =
    askedFor(file, asked) ??
    usedBy(file) ??
    ownType(file) ??
    ejectedCopy(file) ??
    onlyDependency(file) ??
    bundledRuntime(file);
  return { rivals: [], ...choice, origin: originOf(file, choice) };
}

/**
 * Whether `--fix` may add an import of the chosen Option. Nobody reads a fix before it is applied,
 * so it must not bring in a second Option type, or make production code need a dev dependency.
 */
export function mayImportUnasked(file: LintedFile, choice: OptionChoice): boolean {
  const { basis, rivals } = choice;
  const name = packageOfChoice(choice);
  if (rivals.length > 0 || isUnknownRelease(file, choice)) return false;
  return basis === "asked" || basis === "file" || !name || !isDevDependency(name, file.path);
}

/** "@acme/kit" for an Option from "@acme/kit/option". Undefined for one from a file. */
export function packageOfChoice({ origin }: OptionChoice): string | undefined {
  return isAbsolute(origin) ? undefined : /^(@[^/]+\/)?[^/]*/.exec(origin)?.[0];
}

/** A library that is not installed. Which operations its release has cannot be known. */
export function isUnknownRelease({ path }: LintedFile, { library, origin }: OptionChoice): boolean {
  return origin === library && installedPackage(library, path) === undefined;
}

/** The file that an absolute `runtime` stands for: `option.js` may be `option.ts`, and a folder its index. */
export function fileAt(runtime: string): string | undefined {
  return localModuleOf(`./${basename(runtime)}`, runtime)?.path;
}

function originOf(file: LintedFile, { library, runtime }: Choice): string {
  if (runtime !== undefined) {
    const module = isAbsolute(runtime) ? fileAt(runtime) : localModuleOf(runtime, file.path)?.path;
    return module ?? runtime;
  }
  if (library === PACKAGE_NAME) return BUNDLED_MODULE;
  const row = file.table.find(({ name }) => name === library);
  return row?.home?.path ?? row?.package ?? library;
}

function chosen(basis: OptionChoice["basis"], library: string, runtime?: string): Choice {
  return { basis, library, runtime };
}

function askedFor(file: LintedFile, { library, runtime }: AskedOption): Choice | undefined {
  if (runtime !== undefined) {
    return chosen("asked", library ?? libraryAt(file.table, runtime) ?? PACKAGE_NAME, runtime);
  }
  if (library === undefined) return undefined;
  const own = file.table.find(({ name, isOwn }) => isOwn && name === library);
  return chosen("asked", library, own && runtimeOf(own, file));
}

/** The team's own type that a module declares, where only the module was named. */
export function libraryAt(table: readonly Library[], runtime: string): string | undefined {
  return table.find(
    (row) => row.isOwn && (row.package === runtime || (!row.package && row.files?.test(runtime))),
  )?.name;
}

/** The file of a team's own type, where its settings name neither a file nor a package. */
function runtimeOf(library: Library, { path }: LintedFile): string | undefined {
  return (library.package ?? library.home) ? undefined : declaringFileOf(library, path);
}

interface Import extends LibraryName {
  readonly exported: Export;
}

/** What the file's top level imports or requires from Option libraries. */
function importsOf(file: LintedFile): Import[] {
  return scriptsOf(file.ast)
    .flat()
    .filter(({ type }) => /^(Import|TSImportEquals|Variable)Declaration$/.test(type))
    .flatMap((statement) => file.scopeManager.getDeclaredVariables(statement))
    .flatMap(({ identifiers }) => identifiers.flatMap((it) => exportOf(file, it) ?? []))
    .flatMap((exported) => libraryNamesOf(file, exported).map((it) => ({ ...it, exported })))
    .filter(({ library }) => library.standsForNull);
}

/** True of `Option` and `some`, and of the whole module; false of effect's `Effect` or `pipe`. */
function isAboutOption({ library, name }: LibraryName): boolean {
  const headOf = (qualified: string): string | undefined => qualified.split(".")[0];
  const names = [...library.types, ...Object.values(library.functions).flat()];
  return name === "" || names.some((it) => headOf(it) === headOf(name));
}

function usedBy(file: LintedFile): Choice | undefined {
  const used = importsOf(file).find((it) => !it.library.isUndeclared && isAboutOption(it));
  if (!used) return undefined;
  const { library, exported } = used;
  const isCopy = library.name === PACKAGE_NAME && exported.module !== BUNDLED_MODULE;
  const elsewhere = isCopy ? ejectedCopyFor(file.path) : runtimeOf(library, file);
  if (!isCopy && elsewhere === undefined) return chosen("file", library.name);
  // The row does not know where this one lies, so it is imported as the file does it.
  const module = localModuleOf(exported.module, file.path)?.path;
  const hasUsualName = exported.path.join(".") === library.types[0];
  const isDirect = hasUsualName || (module !== undefined && isEjectedCopy(module));
  return chosen("file", library.name, isDirect ? exported.module : elsewhere);
}

function ownType(file: LintedFile): Choice | undefined {
  const folder = projectFolderOf(file.path);
  const isInReach = (library: Library): boolean => {
    if (library.package !== undefined) return true;
    const home = declaringFileOf(library, file.path);
    // A relative import must not reach into another package of a workspace.
    return !!home && isInside(folder ?? dirname(home), home) && canImport(file.path, home);
  };
  const own = file.table.find((row) => row.isOwn && row.standsForNull && isInReach(row));
  return own && chosen("own", own.name, runtimeOf(own, file));
}

function ejectedCopy({ path }: LintedFile): Choice | undefined {
  const copy = ejectedCopyFor(path);
  return copy === undefined ? undefined : chosen("ejected", PACKAGE_NAME, copy);
}

function onlyDependency(file: LintedFile): Choice | undefined {
  const folder = projectFolderOf(file.path);
  const listed = folder === undefined ? [] : librariesAmong(file, dependenciesOf(folder));
  const [only, another] = listed;
  return only !== undefined && another === undefined ? chosen("dependency", only) : undefined;
}

function bundledRuntime(file: LintedFile): Choice {
  const folder = projectFolderOf(file.path);
  const packages = folder
    ? [...dependenciesOf(folder), ...packagesListedIn(folder, "devDependencies")]
    : [];
  const rivals = [
    ...file.table.filter((row) => row.isOwn && row.standsForNull).map(({ name }) => name),
    ...importsOf(file).map(({ library }) => library.name),
    ...ejectedCopiesFor(file.path).map((path) => basename(path)),
    ...librariesAmong(file, packages),
  ];
  return { ...chosen("default", PACKAGE_NAME), rivals: [...new Set(rivals)] };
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
  if (isTypeScriptPath(importer) !== isTypeScriptPath(module)) {
    return isTypeScriptPath(importer) && existsSync(module.replace(/\.([cm]?)jsx?$/, ".d.$1ts"));
  }
  return !(isNativeModule(module) && /\.c[jt]s$/.test(importer));
}

function librariesAmong({ table }: LintedFile, packages: readonly string[]): string[] {
  const rows = table.filter(
    (row) =>
      row.standsForNull && row.package !== PACKAGE_NAME && packages.includes(row.package ?? ""),
  );
  return [...new Set(rows.map(({ name }) => name))];
}
