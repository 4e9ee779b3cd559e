import { readFileSync, statSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import {
  DECLARATION_FILE,
  filesBelow,
  isGitIgnored,
  realPathOf,
  SCRIPT_FILE,
} from "../../analysis/source-files.js";
import { WrongUse } from "./errors.js";
import { shownPath } from "./shown-path.js";
import { causeOf } from "./write.js";

const BYTE_ORDER_MARK = "\uFEFF";

/** No one writes a line of code as long as this. */
const MINIFIED_LINE = 500;

export interface FoundFiles {
  /** Real paths, each once. */
  readonly files: readonly string[];
  /** What was named but is left out. Each reason completes "The file ...". */
  readonly skipped: ReadonlyMap<string, string>;
  /** The folders that cannot be read, with the cause. */
  readonly unreadable: ReadonlyMap<string, string>;
}

/** Judged from the current folder: whoever works inside node_modules means the files there. */
export function isInNodeModules(path: string): boolean {
  return [resolve(path), realPathOf(path)].some((it) =>
    relative(process.cwd(), it).split(/[\\/]/).includes("node_modules"),
  );
}

/** The JavaScript and TypeScript files that a command's PATH arguments stand for. */
export function findFiles(paths: readonly string[]): FoundFiles {
  const files = new Set<string>();
  const skipped = new Map<string, string>();
  const unreadable = new Map<string, string>();
  const onUnreadable = (folder: string, error: unknown): void =>
    void unreadable.set(folder, causeOf(error));
  for (const given of paths) {
    const path = realPathOf(given);
    const isFolder = isFolderAt(given);
    if (isInNodeModules(given)) skipped.set(resolve(given), "is in node_modules");
    else if (isGitIgnored(path)) skipped.set(path, "is ignored by Git");
    else if (isFolder) {
      for (const file of filesBelow(path, { name: SCRIPT_FILE, onUnreadable })) {
        if (!isInNodeModules(file)) files.add(realPathOf(file));
      }
    } else if (SCRIPT_FILE.test(path)) files.add(path);
    else skipped.set(path, "is not JavaScript or TypeScript");
  }
  return { files: [...files].filter((it) => !DECLARATION_FILE.test(it)), skipped, unreadable };
}

function isFolderAt(given: string): boolean {
  try {
    return statSync(given).isDirectory();
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    const hint = /[*?{]/.test(given) ? " Name files or folders: patterns are not expanded." : "";
    const name = shownPath(resolve(given));
    throw new WrongUse(
      isMissing ? `${name} does not exist.${hint}` : `${name} cannot be read: ${causeOf(error)}.`,
    );
  }
}

/** The compiler and the parsers count positions without the byte order mark. */
export function splitMark(whole: string): { mark: string; text: string } {
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return { mark, text: whole.slice(mark.length) };
}

/** A file's text, decoded as jscodeshift does it. `requireUtf8` tells whether that lost anything. */
export function readText(path: string): { mark: string; text: string } {
  return splitMark(readFileSync(path, "utf8"));
}

/** By its name, or because most of it is long lines of code. A long string does not make it so. */
export function isMinified(path: string, text: string): boolean {
  if (/[.-]min\.[cm]?js$/.test(basename(path))) return true;
  const dense = text
    .split(/[\r\n]/)
    .filter((line) => line.length > MINIFIED_LINE)
    .filter((line) => line.split(/[;(]/).length > line.length / 80);
  return dense.reduce((sum, line) => sum + line.length, 0) > text.length / 2;
}
