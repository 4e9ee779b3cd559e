import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type * as ts from "typescript";
import { foldersFrom } from "../../analysis/source-files.js";
import { isStandIn, loadTypeScript, problemWithCompiler } from "./compiler.js";

/** A tsconfig as the compiler reads it. */
export interface Config {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
  readonly files: ReadonlySet<string>;
}

/** Why a file has to do without types. Files that share the cause share the text. */
export type Problem = string;

/** "No inputs were found" and "the files list is empty" are normal beside project references. */
const HARMLESS_ERRORS = new Set([18002, 18003]);

/** "Unknown compiler option", with and without a proposal. */
const UNKNOWN_OPTION = new Set([5023, 5025]);

/** The tsconfig files in the folders above a file, the nearest first. */
export function configsAbove(file: string): string[] {
  return foldersFrom(dirname(file))
    .flatMap((folder) => [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")])
    .filter((path) => existsSync(path));
}

/** Tells from its text alone, without the compiler, that a tsconfig does not check JavaScript. */
export function ignoresJavaScript(path: string): boolean {
  return existsSync(path) && !/"(checkJs|extends|references)"/.test(readFileSync(path, "utf8"));
}

const configs = new Map<string, Config | Problem>();

export function configAt(path: string): Config | Problem {
  const config = configs.get(path) ?? problemWithCompiler() ?? readConfig(path);
  configs.set(path, config);
  return config;
}

function readConfig(path: string): Config | Problem {
  if (!existsSync(path)) return `${path} does not exist`;
  const ts = loadTypeScript();
  const errors: ts.Diagnostic[] = [];
  const host = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error),
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host);
  if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const error = errors.find(
    // TypeScript 7 has options that 6 does not know.
    ({ code }) => !HARMLESS_ERRORS.has(code) && !(UNKNOWN_OPTION.has(code) && isStandIn()),
  );
  if (!parsed || error) {
    const cause = ts.flattenDiagnosticMessageText(error?.messageText, " ").replace(/\.$/, "");
    return `${path} is broken: ${cause}`;
  }
  return { path, parsed, files: new Set(parsed.fileNames.map((name) => resolve(name))) };
}

/** The first of the tsconfigs, or of the projects that they refer to, that includes the file. */
export function configFor(file: string, paths: readonly string[]): Config | Problem {
  for (const start of paths) {
    const pending = new Set([start]);
    for (const path of pending) {
      const config = configAt(path);
      if (typeof config === "string" || config.files.has(file)) return config;
      for (const reference of config.parsed.projectReferences ?? []) {
        pending.add(resolve(loadTypeScript().resolveProjectReferencePath(reference)));
      }
    }
  }
  // A file that the tsconfig does not list may still be imported by one that it does.
  return paths[0] === undefined ? "no tsconfig.json was found" : configAt(paths[0]);
}
