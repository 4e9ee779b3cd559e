// Where an import such as "@/option" or "#option" leads, without the compiler.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type * as tsconfigs from "get-tsconfig";
import type * as packageMaps from "resolve-pkg-maps";
import { packageJsonIn, searchUpwards } from "./packages.js";
import { rememberBriefly } from "./remember-briefly.js";

interface Tsconfig {
  readonly path: string;
  readonly config: tsconfigs.TsConfigJsonResolved;
  includes(file: string): boolean;
  targetsOf(specifier: string): readonly string[];
}

const tsconfigAt = rememberBriefly((path): Tsconfig | undefined => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const { createFilesMatcher, createPathsMatcher, parseTsconfig } =
    require("get-tsconfig") as typeof tsconfigs;
  try {
    const parsed = { path, config: parseTsconfig(path) };
    const [matchFile, matchPaths] = [createFilesMatcher(parsed), createPathsMatcher(parsed)];
    return {
      ...parsed,
      includes: (file) => Boolean(matchFile(file)),
      targetsOf: matchPaths ?? (() => []),
    };
  } catch {
    // The compiler reports a broken config. Here it only means that no alias is known.
    return undefined;
  }
});

/** The nearest tsconfig or jsconfig, and all that it references. */
const tsconfigsAround = rememberBriefly((folder): readonly Tsconfig[] => {
  const nearest = ["tsconfig.json", "jsconfig.json"].map((it) => join(folder, it)).find(existsSync);
  if (!nearest) return dirname(folder) === folder ? [] : tsconfigsAround(dirname(folder));
  const paths = new Set([nearest]);
  for (const path of paths) {
    for (const reference of tsconfigAt(path)?.config.references ?? []) {
      const target = resolve(dirname(path), reference.path);
      paths.add(target.endsWith(".json") ? target : join(target, "tsconfig.json"));
    }
  }
  return [...paths].flatMap((path) => tsconfigAt(path) ?? []);
});

/**
 * The config that governs a file. In Vite's layout, tsconfig.json only references
 * tsconfig.app.json, which has the files and the `paths`.
 */
export function tsconfigOf(file: string): Tsconfig | undefined {
  const configs = tsconfigsAround(dirname(file));
  // The matcher knows no `.vue`, and no `.js` without `allowJs`: they go with their neighbours.
  const neighbour = file.replace(/\.\w+$/, ".ts");
  return configs.length > 1
    ? (configs.find((it) => it.includes(file) || it.includes(neighbour)) ?? configs[0])
    : configs[0];
}

/** Tools differ in the conditions that they match, and any of them will do to find the source. */
const CONDITIONS = [["source", "development", "import", "node"], ["types"], ["require", "browser"]];

/** What the `imports` of the nearest package.json make of "#name": paths, or other packages. */
function subpathTargetsOf(specifier: string, importer: string): string[] {
  const folder = searchUpwards(importer, (it) => packageJsonIn(it) && it);
  const imports =
    folder && (packageJsonIn(folder)?.imports as packageMaps.PathConditionsMap | undefined);
  if (!imports) return [];
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const { resolveImports } = require("resolve-pkg-maps") as typeof packageMaps;
  return CONDITIONS.flatMap((conditions) => {
    try {
      return resolveImports(imports, specifier, conditions);
    } catch {
      // No entry matches.
      return [];
    }
  }).map((target) => (target.startsWith(".") ? resolve(folder, target) : target));
}

/** As the compiler does, takes `dist/option.js` to mean `src/option.js`. */
function sourceOf(built: string, tsconfig: Tsconfig | undefined): string[] {
  const { outDir, rootDir } = tsconfig?.config.compilerOptions ?? {};
  if (!tsconfig || !outDir || !rootDir || !isAbsolute(built)) return [];
  const folder = dirname(tsconfig.path);
  const inner = relative(resolve(folder, outDir), built);
  return inner.startsWith("..")
    ? []
    : [resolve(folder, rootDir, inner.replace(/\.d\.([cm]?)ts$/, ".$1js"))];
}

/** What an import may stand for, by `paths` and `imports`: absolute paths, and names of packages. */
export function aliasTargetsOf(specifier: string, importer: string): readonly string[] {
  const tsconfig = tsconfigOf(importer);
  const subpaths = specifier.startsWith("#") ? subpathTargetsOf(specifier, importer) : [];
  return [
    ...(tsconfig?.targetsOf(specifier) ?? []),
    ...subpaths.flatMap((it) => [...sourceOf(it, tsconfig), it]),
  ];
}
