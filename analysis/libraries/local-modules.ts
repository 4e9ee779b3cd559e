import { type Stats, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type * as tsconfigs from "get-tsconfig";
import { rememberBriefly } from "./remember-briefly.js";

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

/** Where the `paths` of the nearest tsconfig or jsconfig send a specifier. */
const aliasesIn = rememberBriefly((folder): ((specifier: string) => string[]) | undefined => {
  const config = ["tsconfig.json", "jsconfig.json"].map((it) => resolve(folder, it)).find(statsOf);
  if (!config) return dirname(folder) === folder ? undefined : aliasesIn(dirname(folder));
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const { createPathsMatcher, parseTsconfig } = require("get-tsconfig") as typeof tsconfigs;
  try {
    return createPathsMatcher({ path: config, config: parseTsconfig(config) }) ?? undefined;
  } catch {
    // The compiler reports a broken config. Here it only means that no alias is known.
    return undefined;
  }
});

/** The source file that a relative import or a path alias leads to. */
export function localModuleOf(specifier: string, importer: string): LocalModule | undefined {
  const folder = dirname(importer);
  const targets = specifier.startsWith(".")
    ? [resolve(folder, specifier)]
    : (aliasesIn(folder)?.(specifier) ?? []);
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
