// The patterns that a config needs to fit a project's folders.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { searchUpwards } from "../../analysis/libraries/packages.js";
import { tsconfigOf } from "../../analysis/libraries/tsconfigs.js";
import { foldersFrom, isInside } from "../../analysis/source-files.js";
import { nameOf, OUTPUT_FOLDERS } from "../project/sources.js";
import type { Survey } from "./survey.js";

/** These may not exist before the first build. */
const USUAL_OUTPUT = /^(build|out|lib|target|\.(next|nuxt|output|svelte-kit|astro|turbo|vercel))$/;

/** The folders that a .gitignore names outright. ESLint does not read that file. */
function gitIgnoredFolders(root: string, folder: string): string[] {
  const path = join(folder, ".gitignore");
  const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n") : [];
  return lines.flatMap((line) => {
    const [, anchor, name] = /^(\/?)([\w.@-]+(?:\/[\w.@-]+)*)\/?$/.exec(line.trim()) ?? [];
    if (name === undefined || name === "node_modules" || OUTPUT_FOLDERS.includes(name)) return [];
    const exists = statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory();
    if (!exists && !USUAL_OUTPUT.test(name)) return [];
    const isAnchored = anchor || name.includes("/");
    return `${nameOf(join(folder, isAnchored ? "" : "**", name), root)}/`;
  });
}

/** Built and generated code. */
export function ignoredGlobs({ root, packages, files }: Survey): string[] {
  const outDirs = [...new Set(files.map(({ path }) => tsconfigOf(path)))].flatMap((tsconfig) => {
    const outDir = tsconfig?.config.compilerOptions?.outDir;
    const path = tsconfig && outDir && resolve(dirname(tsconfig.path), outDir);
    const isOwnFolder = path && isInside(root, path) && !isInside(path, dirname(tsconfig.path));
    return isOwnFolder && !/(^|\/)(dist|node_modules)(\/|$)/.test(nameOf(path, root))
      ? `${nameOf(path, root)}/`
      : [];
  });
  const yarn = existsSync(join(root, ".pnp.cjs")) ? [".pnp.*", ".yarn/"] : [];
  const ignored = [root, ...packages].flatMap((folder) => gitIgnoredFolders(root, folder));
  // A pattern must not hide source, such as src/coverage, or a lib that a later line takes back.
  const hidesSource = (glob: string): boolean =>
    files.some(({ path }) => {
      const [before = "", after] = glob.split("**/");
      const name = nameOf(path, root);
      return (
        name.startsWith(before) &&
        (after === undefined || `/${name.slice(before.length)}`.includes(`/${after}`))
      );
    });
  const output = OUTPUT_FOLDERS.flatMap((name) =>
    hidesSource(`**/${name}/`)
      ? [root, ...packages].map((it) => `${nameOf(join(it, name), root)}/`)
      : `**/${name}/`,
  );
  return [
    ...new Set([...output, ...ignored.filter((it) => !hidesSource(it)), ...outDirs, ...yarn]),
  ];
}

/** Whether the project service will find a tsconfig that includes a file. */
export function isInTsconfig(path: string): boolean {
  const tsconfig = tsconfigOf(path);
  if (tsconfig) return tsconfig.includes(path);
  // One that cannot be read yet, as SvelteKit's before its first build, gets the benefit of the doubt.
  return (
    searchUpwards(path, (folder) => existsSync(join(folder, "tsconfig.json")) || undefined) ?? false
  );
}

/** The fewest patterns that match all of `wanted` and none of `others`: "scripts/**", "a.config.ts". */
export function globsFor(
  root: string,
  wanted: readonly string[],
  others: readonly string[],
): string[] {
  const mixed = new Set(others.flatMap((path) => foldersFrom(dirname(path))));
  const escaped = (path: string): string => nameOf(path, root).replace(/[[\]{}()*?!]/g, "\\$&");
  const globs = wanted.map((path) => {
    const folder = foldersFrom(dirname(path)).findLast(
      (it) => it !== root && isInside(root, it) && !mixed.has(it),
    );
    return folder ? `${escaped(folder)}/**` : escaped(path);
  });
  return [...new Set(globs)];
}
