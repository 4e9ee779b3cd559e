import {
  type Dirent,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type ignore from "ignore";

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
export const DECLARATION_FILE = /\.d\.([^./\\]+\.)?[cm]?ts$/;

const NEVER_ENTERED = new Set(["node_modules", ".git", ".hg", ".svn", ".yarn"]);

/** The patterns of one `.gitignore`, which apply to the paths below its folder. */
interface IgnoreFile {
  readonly folder: string;
  readonly patterns: ignore.Ignore;
}

export interface Search {
  /** Tested on the name of each file. */
  readonly name: RegExp;
  /** The folder that the user works in. By default, the current one. */
  readonly cwd?: string;
  /** Keeps the search out of further folders. */
  readonly skipsFolder?: (path: string) => boolean;
  readonly onUnreadable?: (folder: string, error: unknown) => void;
}

/** A folder and those above it, the nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** The absolute path with its links resolved. The file need not exist yet. */
export function realPathOf(given: string): string {
  const path = resolve(given);
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function readIgnoreFile(folder: string, name: string): IgnoreFile[] {
  let text: string;
  try {
    text = readFileSync(join(folder, name), "utf8");
  } catch {
    return [];
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most lint runs never need it
  const create = require("ignore") as typeof ignore;
  return [
    {
      folder,
      patterns: create({ ignorecase: false, allowRelativePaths: true }).add(
        text.replace(/^\uFEFF/, ""),
      ),
    },
  ];
}

/** As in Git, the innermost file that has a pattern for the path decides. */
function isIgnored(files: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of files.toReversed()) {
    if (folder === path) continue;
    const name = relative(folder, path).replaceAll(sep, "/");
    const { ignored, unignored } = patterns.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The ignore files of the folders above a path, from the root of its repository inwards. */
function ignoreFilesAbove(path: string, cwd: string): IgnoreFile[] {
  const folders = foldersFrom(path);
  const root = folders.findIndex((folder) => existsSync(join(folder, ".git")));
  const home = isInside(cwd, path) ? cwd : path;
  const outermost = root >= 0 ? root : folders.indexOf(home);
  const files = [
    ...(root >= 0 ? readIgnoreFile(folders[root] ?? path, ".git/info/exclude") : []),
    ...folders
      .slice(1, outermost + 1)
      .reverse()
      .flatMap((folder) => readIgnoreFile(folder, ".gitignore")),
  ];
  // Someone who works in an ignored folder, such as tmp/try-out, means the files in it.
  return files.filter((file) => !isInside(file.folder, home) || !isIgnored([file], home, true));
}

/** Whether Git ignores a file or folder that exists. The path is absolute. */
export function isGitIgnored(path: string, cwd: string = process.cwd()): boolean {
  return isIgnored(ignoreFilesAbove(path, cwd), path, statSync(path).isDirectory());
}

function isFile(entry: Dirent, path: string): boolean {
  try {
    return entry.isFile() || (entry.isSymbolicLink() && statSync(path).isFile());
  } catch {
    // A link that leads nowhere.
    return false;
  }
}

/**
 * The files below an absolute folder, in order of name, without node_modules and what Git ignores.
 * Links to files are listed. Links to folders are not followed, as Git does not follow them.
 */
export function filesBelow(root: string, search: Search): string[] {
  const found: string[] = [];
  function visit(folder: string, outer: readonly IgnoreFile[]): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return search.onUnreadable?.(folder, error);
    }
    const hasOwn = entries.some(({ name }) => name === ".gitignore");
    const ignoreFiles = hasOwn ? [...outer, ...readIgnoreFile(folder, ".gitignore")] : outer;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        const isSkipped = NEVER_ENTERED.has(entry.name) || isIgnored(ignoreFiles, path, true);
        if (!isSkipped && !search.skipsFolder?.(path)) visit(path, ignoreFiles);
      } else if (search.name.test(entry.name) && isFile(entry, path)) {
        if (!isIgnored(ignoreFiles, path, false)) found.push(path);
      }
    }
  }
  visit(root, ignoreFilesAbove(root, search.cwd ?? process.cwd()));
  return found;
}
