// Which tsconfig governs a file, found without the compiler.
import { existsSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import type * as tsconfigs from "get-tsconfig";
import { rememberBriefly } from "./remember-briefly.js";

export interface Tsconfig {
  readonly path: string;
  readonly config: tsconfigs.TsConfigJsonResolved;
  includes(file: string): boolean;
  /** Where its `paths` send an import. */
  targetsOf(specifier: string): readonly string[];
}

const COMPONENT = /\.(vue|svelte)$/;

const tsconfigAt = rememberBriefly((path): Tsconfig | undefined => {
  const { createFilesMatcher, createPathsMatcher, parseTsconfig } =
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
    require("get-tsconfig") as typeof tsconfigs;
  let config: tsconfigs.TsConfigJsonResolved;
  let targetsOf: Tsconfig["targetsOf"];
  try {
    config = parseTsconfig(path);
    targetsOf = createPathsMatcher({ path, config }) ?? (() => []);
  } catch {
    // The compiler reports a broken config. Here it only means that nothing is known.
    return undefined;
  }
  // The matcher knows only scripts, so it gets `App.vue.ts`, and `src/**/*.vue.ts` to match.
  const asScript = (name: string): string => (COMPONENT.test(name) ? `${name}.ts` : name);
  const matchScript = createFilesMatcher({ path, config });
  const matchComponent = createFilesMatcher({
    path,
    config: {
      ...config,
      files: config.files?.map(asScript),
      include: config.include?.filter((it) => !/^\.[cm]?[jt]sx?$/.test(extname(it))).map(asScript),
    },
  });
  return {
    path,
    config,
    targetsOf,
    includes: (file) =>
      Boolean((COMPONENT.test(file) ? matchComponent : matchScript)(asScript(file))),
  };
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
 * The config that includes a file, or else the nearest. In Vite's layout, tsconfig.json only
 * references tsconfig.app.json, which has the files and the `paths`.
 */
export function tsconfigOf(file: string): Tsconfig | undefined {
  const configs = tsconfigsAround(dirname(file));
  if (configs.length <= 1) return configs[0];
  // Without `allowJs`, a JavaScript file goes with the TypeScript beside it.
  const neighbour = file.replace(/\.\w+$/, ".ts");
  return configs.find((it) => it.includes(file) || it.includes(neighbour)) ?? configs[0];
}
