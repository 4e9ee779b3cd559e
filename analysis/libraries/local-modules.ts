import { type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { aliasTargetsOf } from "./aliases.js";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"];
const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

export interface LocalModule {
  readonly path: string;
  /** Changes when the file does. */
  readonly stamp: string;
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The source file that a relative import or a path alias leads to. */
export function localModuleOf(specifier: string, importer: string): LocalModule | undefined {
  const targets = specifier.startsWith(".")
    ? [resolve(dirname(importer), specifier)]
    : aliasTargetsOf(specifier, importer).filter(isAbsolute);
  for (const target of targets) {
    const stems = [target.replace(/\.[cm]?jsx?$/, ""), resolve(target, "index")];
    const exact = SOURCE_FILE.test(target) ? [target] : [];
    for (const path of [...exact, ...stems.flatMap((stem) => EXTENSIONS.map((it) => stem + it))]) {
      const stats = statsOf(path);
      if (stats?.isFile()) return { path, stamp: `${stats.mtimeMs} ${stats.size}` };
    }
  }
  return undefined;
}

/** "effect/Option" for "#option", if package.json says so. Any other specifier stays as it is. */
export function packageBehind(specifier: string, importer: string): string {
  const targets = specifier.startsWith("#") ? aliasTargetsOf(specifier, importer) : [];
  return targets.find((it) => !isAbsolute(it)) ?? specifier;
}
