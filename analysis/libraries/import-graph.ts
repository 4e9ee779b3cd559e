import { readFileSync } from "node:fs";
import { localModuleOf } from "./local-modules.js";
import { rememberBriefly } from "./remember-briefly.js";

const COMMENT = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;
const TYPE_IMPORT = /\b(import|export)\s+type\b[^"';=]*["'][^"']*["']/g;
const SPECIFIER = /\b(?:from|import|require\s*\()\s*["']([^"']+)["']/g;

/** What is loaded with a file. It is read from the text, so it may hold a little too much. */
export interface ImportGraph {
  /** The file itself and the project's files that it leads to, each with its code. */
  readonly files: ReadonlyMap<string, string>;
  /** The specifiers that lead outside the project. */
  readonly packages: ReadonlySet<string>;
}

/** A file's text without its comments, or nothing if it cannot be read. */
function codeOf(path: string): string {
  try {
    return readFileSync(path, "utf8").replace(COMMENT, "");
  } catch {
    return "";
  }
}

export const importGraphFrom = rememberBriefly((start): ImportGraph => {
  const files = new Map([[start, codeOf(start)]]);
  const packages = new Set<string>();
  for (const [path, code] of files) {
    for (const [, specifier = ""] of code.replace(TYPE_IMPORT, "").matchAll(SPECIFIER)) {
      const module = localModuleOf(specifier, path)?.path;
      if (module === undefined) packages.add(specifier);
      else if (!files.has(module)) files.set(module, codeOf(module));
    }
  }
  return { files, packages };
});
