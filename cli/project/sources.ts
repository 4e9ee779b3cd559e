import { readFileSync, statSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { DECLARATION_FILE, filesBelow } from "../../analysis/source-files.js";
import { CommandError, messageOf } from "../command-error.js";

export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;
const LINTABLE_FILE = /\.([cm]?[jt]sx?|vue|svelte)$/;

/** Beside a package.json, these hold built code, even where no .gitignore says so. */
export const OUTPUT_FOLDERS = ["dist", "coverage"];

function cannotRead(path: string, error: unknown): never {
  throw new CommandError(`Cannot read ${nameOf(path)}: ${messageOf(error)}`);
}

/** The scripts and components at or below a path, without dependencies and what Git ignores. */
export function lintableFilesAt(path: string): SourceFile[] {
  const paths = statSync(path).isDirectory()
    ? filesBelow(path, {
        name: LINTABLE_FILE,
        skipsFolder: (folder) =>
          OUTPUT_FOLDERS.includes(basename(folder)) && packageJsonIn(dirname(folder)) !== undefined,
        onUnreadable: cannotRead,
      })
    : [path].filter((it) => LINTABLE_FILE.test(it));
  return paths
    .filter((it) => !basename(it).startsWith(".pnp."))
    .map((it) => {
      try {
        return { path: it, text: readFileSync(it, "utf8") };
      } catch (error) {
        return cannotRead(it, error);
      }
    });
}

/** False for declarations, minified files and the configs of tools, such as vite.config.ts. */
export function isProgramCode({ path }: SourceFile): boolean {
  const name = basename(path);
  // `app.config.ts` in `src` is Angular's or NestJS's, and part of the program.
  const isConfig = /\.(config|conf)\.\w+$/.test(name) && !nameOf(path).split("/").includes("src");
  return !isConfig && !DECLARATION_FILE.test(name) && !/^\.|\.min\.js$/.test(name);
}

/** A path as the user would type it, with forward slashes. */
export function nameOf(path: string, from: string = process.cwd()): string {
  return relative(from, path).replaceAll(sep, "/") || ".";
}

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

/** The modules that a file names, by a search of its text, which needs no parser. */
export function modulesNamedIn({ text }: SourceFile): string[] {
  return [...text.matchAll(IMPORT)].flatMap(([, specifier]) => specifier ?? []);
}

/** "effect" for "effect/Option", "@swan-io/boxed" for itself. */
export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
