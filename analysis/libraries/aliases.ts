// Where an import such as "@/option" or "#option" leads, without the compiler.
import { dirname, isAbsolute, relative, resolve } from "node:path";
import type * as packageMaps from "resolve-pkg-maps";
import { packageJsonIn, searchUpwards } from "./packages.js";
import { type Tsconfig, tsconfigOf } from "./tsconfigs.js";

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
