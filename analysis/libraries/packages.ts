import { readFileSync } from "node:fs";
import Module from "node:module";
import { dirname, join } from "node:path";
import { rememberBriefly } from "./remember-briefly.js";

export interface Manifest {
  readonly name: string;
  readonly version: string | undefined;
}

/** The package.json in a folder; undefined if there is none, or if it does not parse. */
export const packageJsonIn = rememberBriefly((folder): Record<string, unknown> | undefined => {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "");
    return (JSON.parse(text) as Record<string, unknown> | null) ?? undefined;
  } catch {
    return undefined;
  }
});

function manifestIn(folder: string): Manifest | undefined {
  const { name, version } = (packageJsonIn(folder) ?? {}) as Partial<Manifest>;
  return typeof name === "string" ? { name, version } : undefined;
}

/** The first thing that `look` finds in the folders around a file, from the nearest outwards. */
export function searchUpwards<Found>(
  file: string,
  look: (folder: string) => Found | undefined,
): Found | undefined {
  for (let inner = file, folder = dirname(file); folder !== inner; folder = dirname(inner)) {
    const found = look(folder);
    if (found) return found;
    inner = folder;
  }
  return undefined;
}

/** The package that a file belongs to: in node_modules, in pnpm's store or in a workspace. */
export function packageOf(file: string): Manifest | undefined {
  return searchUpwards(file, manifestIn);
}

/** What Yarn's Plug'n'Play adds to `node:module`. It keeps packages in archives, not in node_modules. */
interface PlugAndPlay {
  findPnpApi?(
    path: string,
  ): { resolveToUnqualified(name: string, from: string): string | null } | null;
}

function folderByPlugAndPlay(name: string, file: string): string | undefined {
  try {
    return (
      (Module as PlugAndPlay).findPnpApi?.(file)?.resolveToUnqualified(name, file) ?? undefined
    );
  } catch {
    // The file's package does not depend on it.
    return undefined;
  }
}

/** The folder of the package that `file` gets when it imports `name`. */
export function installedFolderOf(name: string, file: string): string | undefined {
  // Not `require.resolve`: a package's `exports` may hide its package.json, and Node would keep
  // giving an editor the version from before an upgrade.
  const inNodeModules = (folder: string): string | undefined => {
    const candidate = join(folder, "node_modules", name);
    return manifestIn(candidate) && candidate;
  };
  return folderByPlugAndPlay(name, file) ?? searchUpwards(file, inNodeModules);
}

export function installedPackage(name: string, file: string): Manifest | undefined {
  const folder = installedFolderOf(name, file);
  return folder === undefined ? undefined : manifestIn(folder);
}

/** Whether Node loads the file as an ES module, by its extension or its package's "type". */
export function isNativeModule(file: string): boolean {
  const [, marker] = /\.([cm])[jt]s$/.exec(file) ?? [];
  return marker ? marker === "m" : searchUpwards(file, packageJsonIn)?.type === "module";
}
