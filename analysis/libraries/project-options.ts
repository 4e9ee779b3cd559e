import { closeSync, existsSync, openSync, readFileSync, readSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { DECLARATION_FILE, filesBelow, foldersFrom, SCRIPT_FILE } from "../source-files.js";
import { declaresTypeOf } from "./declaring-files.js";
import type { Library } from "./library.js";
import { packageJsonIn } from "./packages.js";
import { rememberBriefly } from "./remember-briefly.js";
import { EJECTED_MARK } from "./rows/bundled.js";

/** Production code must not import from these, even if they hold a copy of Option. */
const NOT_SOURCE = /^(\..*|dist|build|out|coverage|(__)?(tests?|fixtures|mocks)(__)?)$/;

/** Room for a licence header above the mark of an ejected copy. */
const HEAD_BYTES = 4096;

/** A search reads every source file of a package, so its result is kept longer than others. */
const SEARCH_FRESH_FOR_MS = 20_000;

/** `{ "type": "module" }` alone sets the format of a folder, and does not make it a package. */
function isPackage(folder: string): boolean {
  return Object.keys(packageJsonIn(folder) ?? {}).some((key) => key !== "type");
}

/** The folder of the package that a file belongs to, or without one that of its tsconfig. */
export function projectFolderOf(file: string): string | undefined {
  const folders = foldersFrom(dirname(file));
  const has = (name: string) => (folder: string) => existsSync(join(folder, name));
  return (
    folders.find(isPackage) ??
    folders.find(has("package.json")) ??
    folders.find(has("tsconfig.json"))
  );
}

/** The names under one of a package.json's keys, such as "devDependencies". */
export function packagesListedIn(folder: string, key: string): string[] {
  return Object.keys(packageJsonIn(folder)?.[key] ?? {});
}

/** What production code in a package may import. */
export function dependenciesOf(folder: string): string[] {
  return ["dependencies", "peerDependencies"].flatMap((key) => packagesListedIn(folder, key));
}

/** Whether the nearest package.json that lists a package has it for development only. */
export function isDevDependency(name: string, file: string): boolean {
  for (const folder of foldersFrom(dirname(file))) {
    if (dependenciesOf(folder).includes(name)) return false;
    if (packagesListedIn(folder, "devDependencies").includes(name)) return true;
  }
  return false;
}

const sourceFilesIn = rememberBriefly(
  (folder): string[] =>
    filesBelow(folder, {
      name: SCRIPT_FILE,
      cwd: folder,
      skipsFolder: (path) => NOT_SOURCE.test(basename(path)) || isPackage(path),
    }).filter((path) => !DECLARATION_FILE.test(path)),
  SEARCH_FRESH_FOR_MS,
);

export function isEjectedCopy(path: string): boolean {
  try {
    const handle = openSync(path, "r");
    try {
      const head = Buffer.allocUnsafe(HEAD_BYTES);
      return EJECTED_MARK.test(head.toString("utf8", 0, readSync(handle, head)));
    } finally {
      closeSync(handle);
    }
  } catch {
    return false;
  }
}

const ejectedCopiesIn = rememberBriefly(
  (folder) => sourceFilesIn(folder).filter(isEjectedCopy),
  SEARCH_FRESH_FOR_MS,
);

/** The files that `eject` wrote in the package of `file`, the nearest to it first. */
export function ejectedCopiesFor(file: string): string[] {
  const folder = projectFolderOf(file);
  const distanceTo = (copy: string): number => relative(dirname(file), copy).split(sep).length;
  return (folder === undefined ? [] : ejectedCopiesIn(folder))
    .filter((copy) => existsSync(copy))
    .sort((a, b) => distanceTo(a) - distanceTo(b));
}

const declaringFilesIn = rememberBriefly(
  () => new Map<Library, string | undefined>(),
  SEARCH_FRESH_FOR_MS,
);

/** The file that declares a team's own type: the one in its settings, or else one in this package. */
export function declaringFileOf(library: Library, file: string): string | undefined {
  const folder = projectFolderOf(file);
  if (library.home || folder === undefined) return library.home?.path;
  const known = declaringFilesIn(folder);
  if (!known.has(library)) {
    const declares = (path: string): boolean =>
      existsSync(path) && declaresTypeOf(library, readFileSync(path, "utf8"));
    known.set(library, sourceFilesIn(folder).find(declares));
  }
  return known.get(library);
}
